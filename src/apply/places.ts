import type { Destination, Place, Step } from '../changeset/place.js';
import { quote } from '../findings/finding.js';
import { boxKindOf } from '../text/blocks.js';
import { textOfTokens } from '../text/inline.js';
import { SMALL_WORDS } from '../text/prose.js';
import type { Draft, Slot } from './draft.js';
import { type Extent, endOf, explains, isExample, letterOf, linesOf, unitsOf } from './outline.js';
import { findPhrase, gistOf, phraseOf, Wording } from './wording.js';
import type { Author, Work } from './work.js';

/** One way to read a place: all the extents that it then names. */
export type Reading = Extent[];

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];
const ordinal = (at: number): string =>
  at === -1 ? 'last' : at === -2 ? 'next-to-last' : (ORDINALS[at - 1] ?? `no. ${at}`);

export function describePlace(place: Place): string {
  const describe = ({ unit, positions, letters, quoted, about, plural }: Step): string => {
    if (letters) return `${unit === 'line' ? 'item' : unit} ${letters.join(' and ')}`;
    const which = positions?.map(([a, b]) => (a === b ? ordinal(a) : `${ordinal(a)} to ${ordinal(b)}`)).join(' and ');
    return ['the', which, unit + (plural && unit !== 'words' ? 's' : ''), quoted && quote(quoted), about]
      .filter(Boolean)
      .join(' ');
  };
  return place.map(describe).reverse().join(' of ') || 'the text';
}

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

/** The units that a quotation picks out: those that are it, else open with it, else hold it. */
function holding(slots: readonly Slot[], units: readonly Extent[], quoted: string): Extent[] {
  const gist = new Wording(textOfTokens(phraseOf(quoted))).gist;
  const own = (unit: Extent): string =>
    new Wording(wordsIn(slots, { ...unit, to: unit.from + 1 + Number(slots[unit.from]?.block.kind === 'label') })).gist;
  const term = (unit: Extent): string =>
    gistOf(/^\W*?(\*\*?|__?)(.+?)\1/.exec(slots[unit.from]?.text ?? '')?.[2] ?? '');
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

function readStep(slots: readonly Slot[], within: Extent, step: Step): Reading[] {
  const { unit, positions, letters, quoted, plural } = step;
  if (unit === 'words') return phrases(slots, within, quoted ?? '');
  let units = unitsOf(slots, within, unit);
  if (unit === 'line' && !units.length)
    units =
      (['row', 'example'] as const).map((other) => unitsOf(slots, within, other)).find((found) => found.length) ?? [];
  else if (unit === 'line' && (positions ?? letters)) {
    // Each list is counted by itself, and the lists inside its items only if that finds nothing.
    const lists =
      slots[within.from]?.block.kind === 'item' && endOf(slots, within.from) === within.to
        ? [within]
        : unitsOf(slots, within, 'list');
    const pick = (list: Extent): Reading | undefined =>
      letters
        ? withLetters(linesOf(slots, list), letters, ({ from }) => letterOf((slots[from] as Slot).block))
        : atPositions(linesOf(slots, list), positions ?? []);
    const outer = lists.flatMap((list) => [pick(list) ?? []]).filter((reading) => reading.length);
    return outer.length || !letters
      ? outer
      : units
          .filter(({ from, to }) => to > from + 1)
          .map((item) => pick(item) ?? [])
          .filter((reading) => reading.length);
  } else if (unit === 'line') units = linesOf(slots, within, quoted !== undefined || step.about !== undefined);
  if (letters)
    return [
      withLetters(units, letters, ({ from }) => /\^(.+)\]/.exec(slots[from]?.block.prefix ?? '')?.[1]) ?? [],
    ].filter((reading) => reading.length);
  if (positions) return [atPositions(units, positions) ?? []].filter((reading) => reading.length);
  const boxes = unit === 'example' ? unitsOf(slots, within, 'example box') : [];
  if (quoted !== undefined) {
    // "The examples for Maps" are the box that has that subheading.
    const headed = boxes.filter(
      ({ from }) => explains(slots[from + 1]?.text ?? '') && gistOf(slots[from + 1]?.plain ?? '') === gistOf(quoted),
    );
    units = headed.length ? headed : holding(slots, units, quoted);
  } else if (step.about)
    units = unit === 'designator' ? holding(slots, units, step.about) : about(slots, units, step.about);
  else if (boxes.length) units = boxes;
  else if (plural && boxKindOf(unit))
    units = units
      .map(({ from }) =>
        slots.findLastIndex((slot, at) => at <= from && slot.block.kind === 'label' && slot.block.box?.kind === unit),
      )
      .filter((label, at, all) => all.indexOf(label) === at)
      .map((from) => ({ from, to: endOf(slots, from) }));
  return plural || step.count ? [units].filter((reading) => reading.length) : units.map((one) => [one]);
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

/** How well the text that a proposal shows fits a reading: the sum of each passage's best likeness in it. */
function fitOf(slots: readonly Slot[], reading: Reading, shown: readonly Wording[]): number {
  const held = reading
    .flatMap((extent) =>
      extent.words ? [wordsIn(slots, extent)] : slots.slice(extent.from, extent.to).map((slot) => slot.plain),
    )
    .map((plain) => new Wording(plain));
  return shown.reduce(
    (sum, passage) =>
      sum +
      Math.max(
        0,
        ...held
          .map((other) => (other.holds(passage) ? 1 : other.likeness(passage)))
          .filter((fit) => fit > CHANCE_LIKENESS),
      ),
    0,
  );
}

/** Any two sentences of one rulebook share this much. */
const CHANCE_LIKENESS = 0.3;

/** The one reading of a place, helped by the text that the proposal shows for it; else an error. */
export function locate(
  work: Work,
  by: Author,
  draft: Draft,
  place: Place,
  shown: readonly Wording[] = [],
): Reading | undefined {
  const { slots, name } = draft;
  let readings = readingsOf(slots, place);
  const step = place.at(-1);
  if (step?.unit === 'example' && step.positions && shown.length) {
    // The Nth example is the Nth box if the lines shown fit that better than the Nth entry.
    const [box] = readingsOf(slots, [...place.slice(0, -1), { ...step, unit: 'example box' }]);
    const entries = (reading: Reading = []): Reading =>
      reading.flatMap((extent) => unitsOf(slots, extent, 'example')).map(({ from }) => ({ from, to: from + 1 }));
    if (box && fitOf(slots, entries(box), shown) > fitOf(slots, entries(readings[0]), shown) + 0.6) readings = [box];
  } else if (step?.unit === 'example' && !step.positions && !step.quoted && shown.length) {
    const entries = readingsOf(slots, [...place.slice(0, -1), { unit: 'example', positions: [[1, -1]] }]).flat();
    const fitting = entries.filter(
      (entry) =>
        fitOf(
          slots,
          [entry],
          shown.filter((passage) => passage.gist),
        ) >= 0.9,
    );
    if (fitting.length && !step.plural && shown.length <= 3)
      readings = fitting.length > shown.length ? fitting.map((entry) => [entry]) : [fitting];
  }
  if (readings.length > 1 && shown.length) {
    const fits = readings.map((reading) => fitOf(slots, reading, shown));
    const best = Math.max(...fits);
    readings = readings.filter((_, at) => (fits[at] as number) > best - 0.1);
  }
  if (readings.length)
    return work.choose(
      by,
      name,
      `names ${describePlace(place)} of ${name}`,
      readings,
      (reading) =>
        `${quote(wordsIn(slots, { ...(reading[0] as Extent), ...(reading[0]?.words && step?.unit === 'words' && { words: [Math.max(0, reading[0].words[0] - 4), reading[0].words[1] + 4] }) }))}`,
    );
  const count =
    step && place.length === 1 && step.positions
      ? `; it has ${unitsOf(slots, { from: 0, to: slots.length }, step.unit).length}`
      : '';
  const rule =
    place.some((part) => part.quoted) &&
    readingsOf(
      slots,
      place.filter((part) => !part.quoted),
    ).length
      ? 'no-match'
      : 'missing-target';
  return work.report(
    rule,
    by,
    name,
    `names ${describePlace(place)} of ${name}, but ${name} has no such place${count}. Is an earlier proposal missing, or the number wrong?`,
  );
}

/** A gap between slots, or between the tokens of slot `gap`; `like` is the slot whose shape new text takes. */
export interface Spot {
  gap: number;
  token?: number;
  like?: number;
}

/** Where the body ends for new text: before its footnotes. */
export function endOfBody(slots: readonly Slot[]): number {
  return slots.findLastIndex((slot) => slot.block.kind !== 'footnote') + 1;
}

/** The spot that a destination names; else an error. */
export function findSpot(work: Work, by: Author, draft: Draft, { relation, place }: Destination): Spot | undefined {
  const { slots } = draft;
  const step = place.at(-1);
  if (!step || step.unit === 'heading') {
    const core = unitsOf(slots, { from: 0, to: Math.min(1, slots.length) }, 'core element').length;
    return { gap: step || relation === 'start' || relation === 'before' ? core : endOfBody(slots) };
  }
  if (relation === 'as' && !readingsOf(slots, place).length) {
    // One past the last: "as the fourth line" of three, "as item e" after d.
    const [position = 0] = step.positions?.[0] ?? [];
    const letter = step.letters?.[0] ?? '';
    const before = /^\d+$/.test(letter)
      ? String(Number(letter) - 1)
      : /^[b-z]$/.test(letter)
        ? String.fromCharCode(letter.charCodeAt(0) - 1)
        : undefined;
    const previous: Step = before
      ? { unit: step.unit, letters: [before] }
      : { unit: step.unit, positions: [letter ? [-1, -1] : [position - 1, position - 1]] };
    if (readingsOf(slots, [...place.slice(0, -1), previous]).length)
      return findSpot(work, by, draft, { relation: 'after', place: [...place.slice(0, -1), previous] });
    if (position === 1 || position === -1 || letter === '1')
      return { gap: step.unit === 'footnote' ? slots.length : endOfBody(slots) };
  }
  const reading = locate(work, by, draft, place);
  const after =
    relation === 'after' || relation === 'end' || (relation === 'as' && (step.positions?.[0]?.[0] ?? 0) < 0);
  const extent = after ? reading?.at(-1) : reading?.[0];
  if (!extent) return undefined;
  if (extent.words) return { gap: extent.from, token: extent.words[after ? 1 : 0], like: extent.from };
  const isBox = slots[extent.from]?.block.kind === 'label';
  if (isBox && relation === 'start') {
    const headed = isExample(slots[extent.from]?.block) && explains(slots[extent.from + 1]?.text ?? '');
    return { gap: extent.from + 1 + Number(headed), like: extent.from + 1 };
  }
  const inside = relation === 'end' || relation === 'start';
  return { gap: after ? extent.to : extent.from, like: isBox && inside ? extent.from + 1 : extent.from };
}
