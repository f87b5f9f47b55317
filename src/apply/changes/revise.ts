import type { Revise } from '../../changeset/changeset.js';
import { describePlaces } from '../../changeset/describe-place.js';
import { accepted, hasSureMarks, isAdded, rejected } from '../../changeset/marks.js';
import type { Place } from '../../changeset/place.js';
import type { Passage, Shown } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { writeInline } from '../../text/inline.js';
import type { Draft, Slot } from '../draft.js';
import { locate, locateAll } from '../places/locate.js';
import { allUnits, type Extent, isPartOfBlock } from '../places/outline.js';
import { type Reading, wordsIn } from '../places/readings.js';
import { editsBetween } from '../shown/edits.js';
import { elementsOf, isQuotation } from '../shown/elements.js';
import { asExplanation, inBoxNamed, showsSomeLines } from '../shown/form-of-place.js';
import { governing } from '../shown/governing.js';
import { matchPassages } from '../shown/match.js';
import { oneLine, splitFused } from '../shown/mend-words.js';
import { likenessOf, PART_LIKENESS, passagesIn, Quotation, wordingsIn } from '../shown/quotation.js';
import { reword } from '../shown/rewording.js';
import { show } from '../shown/show.js';
import { MUCH_ALIKE, Wording, wordingOf } from '../wording.js';
import type { Author, Work } from '../work.js';
import { designatorsShown, reviseDesignators } from './designator.js';
import { subdivide } from './subdivide.js';

function matchCopy({ slots }: Draft, copy: readonly Shown[]): [Quotation, number | undefined][] {
  const elements = elementsOf(copy, slots);
  const { blocks } = matchPassages(elements, slots, { standing: () => 'stays', inPlace: () => false });
  return elements.filter(isQuotation).map((quotation) => [quotation, blocks.get(quotation)]);
}

const mustMatch = (quotation: Quotation): boolean => !quotation.added && !quotation.structural;

/** The blocks that the current text quotes; else an error. */
function blocksOfCurrent(work: Work, by: Author, draft: Draft, current: readonly Shown[]): Set<number> | undefined {
  const { slots, name } = draft;
  const pairs = matchCopy(draft, current);
  for (const [quotation, at] of pairs.filter(([one]) => mustMatch(one))) {
    const [slot, here] = [slots[at ?? -1], { ...by, position: quotation.passage.position }];
    const gives = `gives ${quote(quotation.said.plain)} as the current text, but ${name}`;
    if (!slot) return work.report('no-match', here, name, `${gives} has no such text. Is an earlier proposal missing?`);
    if (likenessOf(quotation, slot) < PART_LIKENESS && !new Wording(slot.plain).holds(quotation.said))
      work.report('drift', here, name, `${gives} reads ${quote(slot.plain)}. It is taken for the same text.`);
  }
  return new Set(pairs.flatMap(([, at]) => at ?? []));
}

/** The blocks that a marked copy quotes, if all of it is found. */
function blocksOfMarked(draft: Draft, marked: readonly Shown[]): Set<number> | undefined {
  if (!passagesIn(marked).some((passage) => hasSureMarks(passage.text))) return undefined;
  const before = marked.flatMap((each): Shown[] => {
    if (each.type === 'note') return [each];
    return isAdded(each.text, true) ? [] : [{ ...each, text: writeInline(rejected(each.text)) }];
  });
  const pairs = matchCopy(draft, before);
  const lost = pairs.some(([quotation, at]) => at === undefined && mustMatch(quotation));
  return lost ? undefined : new Set(pairs.flatMap(([, at]) => at ?? []));
}

/** The place of a current text that is only some words of a block. */
function wordsOfCurrent(draft: Draft, current: readonly Shown[], [at = 0]: Set<number>): Place | undefined {
  const [only, ...more] = wordingsIn(current);
  const held = new Wording(draft.slots[at]?.plain ?? '');
  const isPart = only && !more.length && held.gist !== only.gist && held.holds(only);
  return isPart ? [{ unit: 'words', quoted: only.plain }] : undefined;
}

/** A current text that is one sentence of a paragraph, and stands nowhere else. */
function sentenceQuoted({ slots }: Draft, current: readonly Shown[]): Reading | undefined {
  const [only, ...more] = wordingsIn(current);
  const isIt = (extent: Extent): boolean => new Wording(wordsIn(slots, extent)).gist === only?.gist;
  const [found, ...others] = more.length ? [] : allUnits(slots, 'sentence').filter(isIt);
  return found && !others.length && isPartOfBlock(slots, found) ? [found] : undefined;
}

/** How much better than the sentence named another must fit, to show that the directive miscounts. */
const MISCOUNT_MARGIN = 0.3;

/** Sentences or words revised by themselves. False if the proposal shows their whole paragraph instead. */
function reviseWords(
  work: Work,
  by: Author,
  draft: Draft,
  reading: Reading,
  passages: readonly Passage[],
  name: string,
): boolean {
  const { slots } = draft;
  const [first, last, opening] = [reading[0], reading.at(-1), passages[0]];
  if (!first?.words || !last?.words || !opening || (passages.length > 1 && passages.length !== reading.length))
    return false;
  const [start, end] = [first.words[0], last.words[1]];
  const { after } = new Quotation(opening);
  const tokens = slots[first.from]?.tokens ?? [];
  const around = [tokens.slice(0, start), tokens.slice(end)].map(wordingOf);
  const showsAround = around.some((other) => other.gist.includes(' ') && after.holds(other));
  if (passages.length === 1 && (showsAround || hasSureMarks(opening.text))) return false;
  const extents: Reading = passages.length === 1 ? [{ ...first, words: [start, end] }] : reading;
  extents.forEach((extent, at) => {
    const [slot, words] = [slots[extent.from] as Slot, extent.words as [number, number]];
    const fit = after.likeness(new Wording(wordsIn(slots, extent)));
    if (around.some((other) => other.likeness(after) > Math.max(MUCH_ALIKE, fit + MISCOUNT_MARGIN))) {
      const message = `puts ${quote(after.plain)} in place of ${name} of ${draft.name}, but it reads like another sentence. Correct the directive.`;
      work.report('no-match', by, draft.name, message);
    }
    const text = oneLine((passages[at] as Passage).text.replace(/^(?:\.{3}|…) ?| (?:\.{3}|…)$/g, ''));
    const result = reword(slot, splitFused(work, text, slot), { quoted: false, marksAdditions: true }, words);
    slot.quotedBy = by;
    for (const edit of editsBetween(slot.tokens.slice(...words), result.tokens, words[0]))
      draft.reword(extent.from, edit, by);
  });
  return true;
}

const withoutMarks = (shown: readonly Shown[]): Shown[] =>
  shown
    .map((each) => (each.type === 'passage' ? { ...each, text: writeInline(accepted(each.text)) } : each))
    .filter((each) => each.text);

export function applyRevise(work: Work, by: Author, draft: Draft, change: Revise): void {
  const { current, marked, intent } = change;
  const places = change.places.filter((place) => place[0]?.unit !== 'heading');
  const inHeading = change.places.length > places.length;
  let shown = inHeading && !change.heading ? governing(change).slice(1) : governing(change);
  if (!shown.length) {
    if (!current && !inHeading) subdivide(work, by, draft, change);
    return;
  }
  const designators = designatorsShown(draft, shown);
  if (designators) {
    reviseDesignators(work, by, draft, designators, change.places);
    return;
  }
  // An instruction shown as added at its new place is the moved one, in full.
  if (draft.section && intent === 'add' && change.type === 'revise') shown = withoutMarks(shown);
  const reading = locateAll(work, by, draft, places, wordingsIn(current?.children ?? shown));
  const name = describePlaces(places);
  if (!reading || reviseWords(work, by, draft, reading, passagesIn(shown), name)) return;
  let quoted = marked && shown === change.children ? blocksOfMarked(draft, marked.children) : undefined;
  if (current) {
    const sentence = sentenceQuoted(draft, current.children);
    if (sentence && reviseWords(work, by, draft, sentence, passagesIn(shown), name)) return;
    quoted = blocksOfCurrent(work, by, draft, current.children);
    if (!quoted) return;
    const words = wordsOfCurrent(draft, current.children, quoted);
    const part = words && locate(work, by, draft, words);
    if (part && reviseWords(work, by, draft, part, passagesIn(shown), name)) return;
  }
  const isPart = showsSomeLines(shown, draft, places, reading);
  const place =
    reading.length && !isPart ? { reading: reading.map(({ from, to }) => ({ from, to })), name } : undefined;
  const excerpt = (intent === 'excerpt' || inHeading || isPart) && !quoted;
  shown = asExplanation(inBoxNamed(shown, places), draft, places, reading);
  show(work, by, draft, { shown, place, excerpt, marked, headless: !change.heading, quoted });
}
