import type { Place, Step, Unit } from '../../changeset/place.js';
import { boxKindOf } from '../../text/blocks.js';
import { boldTermAt } from '../../text/bold-term.js';
import { textOfTokens } from '../../text/inline.js';
import { SMALL_WORDS } from '../../text/prose.js';
import type { Slot } from '../draft.js';
import { findPhrase, gistOf, phraseOf, Wording } from '../wording.js';
import { type Extent, endOf, explains, footnoteMarkOf, letterOf, linesOf, unitsOf } from './outline.js';

/** One way to read a place: all the extents that it then names. */
export type Reading = Extent[];

export function wordsIn(slots: readonly Slot[], { from, to, words }: Extent): string {
  if (words) return textOfTokens(slots[from]?.tokens.slice(...words) ?? []);
  return slots
    .slice(from, to)
    .flatMap((slot) => (slot.block.kind === 'label' ? [] : slot.plain))
    .join(' ');
}

function atPositions(units: readonly Extent[], positions: readonly [number, number][]): Reading | undefined {
  const index = (position: number): number => (position < 0 ? units.length + position : position - 1);
  const exists = positions.every((ends) => ends.every((end) => units[index(end)]));
  return exists ? positions.flatMap(([first, last]) => units.slice(index(first), index(last) + 1)) : undefined;
}

function withLetters(
  units: readonly Extent[],
  letters: readonly string[],
  letterAt: (unit: Extent) => string | undefined,
): Reading | undefined {
  const ranges = letters.map((written) =>
    written.split('-').map((letter) => units.findIndex((unit) => letterAt(unit) === letter) + 1),
  );
  return ranges.flat().includes(0)
    ? undefined
    : atPositions(
        units,
        ranges.map(([first = 0, last = first]) => [first, last]),
      );
}

/** Some rulebooks put their terms in italics, or after a bracket. */
function termOpening(text: string): string {
  const words = text.replace(/^[^\w*<]+/, '');
  return boldTermAt(words)?.term ?? /^([*_])(.+?)\1/.exec(words)?.[2] ?? '';
}

/** The units that a quotation picks out: those that are it, else open with it, else hold it. */
function holding(slots: readonly Slot[], units: readonly Extent[], quoted: string): Extent[] {
  const gist = new Wording(textOfTokens(phraseOf(quoted))).gist;
  const own = (unit: Extent): string =>
    new Wording(wordsIn(slots, { ...unit, to: unit.from + 1 + Number(slots[unit.from]?.block.kind === 'label') })).gist;
  const term = ({ from }: Extent): string => gistOf(termOpening(slots[from]?.text ?? ''));
  const tests = [
    (unit: Extent): boolean => own(unit) === gist || term(unit) === gist,
    (unit: Extent): boolean => `${own(unit)} `.startsWith(`${gist} `),
    (unit: Extent): boolean => ` ${gistOf(wordsIn(slots, unit))} `.includes(` ${gist} `),
  ];
  return tests.map((test) => units.filter(test)).find((found) => found.length) ?? [];
}

function about(slots: readonly Slot[], units: readonly Extent[], words: string): Extent[] {
  const stems = gistOf(words)
    .split(' ')
    .filter((word) => !SMALL_WORDS.has(word) && !/^(?:about|concerning|regarding|dealing|relating|on)$/.test(word))
    .map((word) => word.replace(/s$/, ''));
  return units.filter((unit) => stems.every((stem) => ` ${gistOf(wordsIn(slots, unit))}`.includes(` ${stem}`)));
}

function phrases(slots: readonly Slot[], within: Extent, quoted: string): Reading[] {
  const blocks = slots
    .slice(within.from, within.to)
    .map((_, at) => ({ from: within.from + at, to: within.from + at + 1 }));
  const gist = gistOf(quoted);
  const whole = blocks.filter(
    (block) => !within.words && new Wording(wordsIn(slots, block)).gist === new Wording(quoted).gist && gist,
  );
  if (whole.length) return whole.map(({ from }) => [{ from, to: endOf(slots, from) }]);
  for (const phrase of [phraseOf(quoted), phraseOf(quoted.replace(/[,.]$/, ''))]) {
    const found = blocks.flatMap((block) =>
      [
        ...new Set(
          [slots[block.from]?.tokens ?? [], slots[block.from]?.oldTokens ?? []].flatMap((tokens) =>
            findPhrase(tokens, phrase),
          ),
        ),
      ]
        .filter((start) => !within.words || (start >= within.words[0] && start < within.words[1]))
        .map((start): Reading => [{ ...block, words: [start, start + phrase.length] }]),
    );
    if (found.length) return found;
  }
  return [];
}

const ifFound = (reading: Reading | undefined): Reading[] => (reading?.length ? [reading] : []);

/** Each list is counted by itself, and the lists inside its items only if that finds nothing. */
function countedLines(slots: readonly Slot[], within: Extent, { positions = [], letters }: Step): Reading[] {
  const pick = (list: Extent): Reading[] =>
    ifFound(
      letters
        ? withLetters(linesOf(slots, list), letters, ({ from }) => letterOf((slots[from] as Slot).block))
        : atPositions(linesOf(slots, list), positions),
    );
  const isOneItem = slots[within.from]?.block.kind === 'item' && endOf(slots, within.from) === within.to;
  const outer = (isOneItem ? [within] : unitsOf(slots, within, 'list')).flatMap(pick);
  if (outer.length || !letters) return outer;
  return linesOf(slots, within)
    .filter(({ from, to }) => to > from + 1)
    .flatMap(pick);
}

/** Where there is no list, a line is a table's row or an example. */
function linesOfAnyKind(slots: readonly Slot[], within: Extent, deep: boolean): Extent[] {
  const kinds = [linesOf(slots, within, deep), unitsOf(slots, within, 'row'), unitsOf(slots, within, 'example')];
  return kinds.find((found) => found.length) ?? [];
}

/** The whole boxes that some exceptions or alternatives stand in. */
function boxesAround(slots: readonly Slot[], entries: readonly Extent[], kind: Unit): Extent[] {
  const labels = entries.map(({ from }) =>
    slots.findLastIndex(({ block }, at) => at <= from && block.kind === 'label' && block.box?.kind === kind),
  );
  return [...new Set(labels)].map((from) => ({ from, to: endOf(slots, from) }));
}

/** The units that a step means when it does not count them. */
function described(slots: readonly Slot[], within: Extent, units: Extent[], step: Step): Extent[] {
  const { unit, quoted } = step;
  const boxes = unit === 'example' ? unitsOf(slots, within, 'example box') : [];
  if (quoted !== undefined) {
    // "The examples for Maps" are the box that has that subheading.
    const headed = boxes.filter(
      ({ from }) => explains(slots[from + 1]?.text ?? '') && gistOf(slots[from + 1]?.plain ?? '') === gistOf(quoted),
    );
    return headed.length ? headed : holding(slots, units, quoted);
  }
  if (step.about) return (unit === 'designator' ? holding : about)(slots, units, step.about);
  if (boxes.length) return boxes;
  return step.plural && !step.count && boxKindOf(unit) ? boxesAround(slots, units, unit) : units;
}

function readStep(slots: readonly Slot[], within: Extent, step: Step): Reading[] {
  const { unit, positions, letters, quoted } = step;
  if (unit === 'words') return phrases(slots, within, quoted ?? '');
  if (unit === 'line' && (positions ?? letters) && linesOf(slots, within).length)
    return countedLines(slots, within, step);
  const byWords = quoted !== undefined || step.about !== undefined;
  const units = unit === 'line' ? linesOfAnyKind(slots, within, byWords) : unitsOf(slots, within, unit);
  if (letters) return ifFound(withLetters(units, letters, ({ from }) => footnoteMarkOf(slots[from]?.block)));
  if (positions) return ifFound(atPositions(units, positions));
  const meant = described(slots, within, units, step);
  return step.plural || step.count ? ifFound(meant) : meant.map((one) => [one]);
}

/** Every way to read a place in a body; none if it is not there. */
export function readingsOf(slots: readonly Slot[], place: Place): Reading[] {
  let readings: Reading[] = [[{ from: 0, to: slots.length }]];
  for (const step of place) {
    readings = readings.flatMap((reading) => {
      const each = reading.map((extent) => readStep(slots, extent, step));
      return each.length === 1 ? (each[0] as Reading[]) : [each.flat(2)].filter((all) => all.length);
    });
  }
  return readings;
}
