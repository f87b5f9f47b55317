import type { Replace } from '../../changeset/changeset.js';
import { isPositioned, numberOf, type Place } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';
import { readInline, type Token } from '../../text/inline.js';
import type { Section } from '../../text/text.js';
import type { Draft, Slot } from '../draft.js';
import { locateAll } from '../places/locate.js';
import { allUnits, blocksIn, type Extent, wholeBody } from '../places/outline.js';
import { readingsOf } from '../places/readings.js';
import { sectionOf, sectionsIn } from '../targets.js';
import { differences, findPhrase, phraseOf, wordingOf } from '../wording.js';
import type { Author, Work } from '../work.js';
import { draftWithFootnote } from './footnote.js';

// Where the words of a replacement stand.

/** Whole words only: not a part of "map-maker", and not in code or an address. */
export function hits(tokens: readonly Token[], phrase: readonly Token[]): number[] {
  const hyphenated = (hyphen?: Token, word?: Token, spaced?: Token): boolean =>
    hyphen?.text === '-' && !hyphen.space && !spaced?.space && /^\p{L}/u.test(word?.key ?? '');
  return findPhrase(tokens, phrase).filter((at) => {
    const end = at + phrase.length;
    return (
      !/^[`<]/.test(tokens[at]?.source ?? '') &&
      !hyphenated(tokens[at - 1], tokens[at - 2], tokens[at]) &&
      !hyphenated(tokens[end], tokens[end + 1], tokens[end + 1])
    );
  });
}

export function mayHold(section: Section, phrase: readonly Token[], end = section.end): boolean {
  const word =
    phrase
      .map((token) => token.key)
      .filter((key) => /^\w+$/.test(key))
      .sort((a, b) => b.length - a.length)[0] ?? '';
  return section.file.content.slice(section.start, end).toLowerCase().includes(word.toLowerCase());
}

export const sectionsSpared = (work: Work, by: Author, { except }: Replace): Set<Section> =>
  new Set(except?.targets.flatMap((target) => sectionsIn(work, by, target) ?? []));

export interface Hit {
  draft: Draft;
  at: number;
  start: number;
}

function hitsIn(draft: Draft, extent: Extent, phrase: readonly Token[]): Hit[] {
  return blocksIn([extent]).flatMap((at) => {
    const { block, tokens, oldTokens } = draft.slots[at] as Slot;
    if (block.kind === 'literal') return [];
    // A span that collapses shifts the words after it.
    const shifts = tokens.length === oldTokens.length ? [] : differences(oldTokens, tokens);
    const before = hits(oldTokens, phrase)
      .filter((start) => !shifts.some(({ aStart, aEnd }) => aStart < start + phrase.length && start < aEnd))
      .map((start) =>
        shifts.reduce((to, shift) => (shift.aEnd <= start ? start + shift.bEnd - shift.aEnd : to), start),
      );
    const [first, last] = extent.words ?? [0, tokens.length];
    const starts = before.length || tokens === oldTokens ? before : hits(tokens, phrase);
    return starts.filter((start) => start >= first && start < last).map((start) => ({ draft, at, start }));
  });
}

/** In prose, "line 2" counts printed lines, which the text does not have; the words themselves must do. */
function withoutPrintedLine({ slots }: Draft, place: Place): Place {
  const step = place.at(-1);
  const isPrinted =
    step?.unit === 'line' && step.positions && !allUnits(slots, 'list').length && !readingsOf(slots, place).length;
  return isPrinted ? place.slice(0, -1) : place;
}

/** Nothing, after an error, if a target or a place is not there. */
function findHits(work: Work, by: Author, change: Replace, phrase: readonly Token[]): Hit[] | undefined {
  const places = change.places.filter((place) => place[0]?.unit !== 'heading');
  if (change.places.length && !places.length) return [];
  const named = change.targets.map((target) => (places.length ? sectionOf : sectionsIn)(work, by, target));
  if (named.includes(undefined)) return undefined;
  const spared = sectionsSpared(work, by, change);
  const drafts = [...new Set(named.flatMap((some) => some ?? []))]
    .filter(
      (section) => !work.removed.has(section) && !spared.has(section) && (places.length || mayHold(section, phrase)),
    )
    .map((section) => draftWithFootnote(work, work.draftOf(section), places[0]));
  const readings = drafts.map((draft) =>
    places.length
      ? locateAll(
          work,
          by,
          draft,
          places.map((place) => withoutPrintedLine(draft, place)),
          places.some(isPositioned) ? [] : [wordingOf(phrase)],
        )
      : [wholeBody(draft.slots)],
  );
  if (readings.includes(undefined)) return undefined;
  return drafts.flatMap((draft, index) => {
    const stay = new Set(
      blocksIn(
        change.except?.units.flatMap((unit) => allUnits(draft.slots, unit === 'example' ? 'example box' : unit)) ?? [],
      ),
    );
    return (readings[index] ?? []).flatMap((extent) => hitsIn(draft, extent, phrase)).filter(({ at }) => !stay.has(at));
  });
}

/** The words of a replacement, and where they stand. */
interface Search {
  from: Token[];
  to: Token[];
  found: Hit[] | undefined;
}

/** Looks for the words as they are quoted and then, unless a heading had them, as they may have been meant. */
export function searchWords(work: Work, by: Author, change: Replace, inHeadings: boolean): Search {
  let [from, to] = [phraseOf(change.from), readInline(change.to)];
  let found = findHits(work, by, change, from);
  if (inHeadings) return { from, to, found };
  // The comma or full stop inside the quotation marks may be the directive's own.
  if (found?.length === 0 && /\w[,.]$/.test(change.from)) {
    [from, to] = [from.slice(0, -1), to.at(-1)?.key === from.at(-1)?.key ? to.slice(0, -1) : to];
    found = findHits(work, by, change, from);
  }
  const named = change.targets.length === 1 ? numberOf(change.targets[0]) : undefined;
  const old = named && work.oldNumberOf(named);
  if (found?.length === 0 && old) {
    found = findHits(work, by, { ...change, targets: [{ kind: 'instruction', number: old }] }, from);
    const message = `names ${named}, which lacks ${quote(change.from)}. It is taken for the new number of ${old}, which has those words.`;
    if (found?.length) work.report('assumed', by, old, message);
  }
  return { from, to, found };
}
