import { hasSureMarks } from '../../changeset/marks.js';
import type { Copy, Note, Shown } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import type { Draft, Slot } from '../draft.js';
import { endOf, isExample } from '../places/outline.js';
import type { Reading } from '../places/readings.js';
import type { Spot } from '../places/spots.js';
import type { Author, Work } from '../work.js';
import { applyPassage } from './apply-passage.js';
import { type Element, elementsOf, isNote, isQuotation } from './elements.js';
import { settleGap } from './gaps.js';
import { type Matches, matchPassages } from './match.js';
import { checkFound, settleTwins } from './misfits.js';
import { pinByNotes } from './pins.js';
import { isVerbatim, likenessOf, passagesIn, Quotation } from './quotation.js';
import { gapsBetween } from './runs.js';
import { outgrows, scopeOf } from './scope.js';

export interface Showing {
  shown: readonly Shown[];
  /** The place that the directive names, and its name. */
  place?: { reading: Reading; name: string } | undefined;
  /** What is not shown stays. */
  excerpt?: boolean | undefined;
  /** Unmarked passages are new unless the base has them word for word. */
  adds?: boolean | undefined;
  spot?: Spot | undefined;
  marked?: Copy | undefined;
  /** No heading says that the instruction is shown from its start. */
  headless?: boolean;
  /** The blocks that the current text quotes: only they can go. */
  quoted?: ReadonlySet<number> | undefined;
}

/** Under a directive to add, a passage is the base's only if it has all the base's words. */
function unmatchAdditions(slots: readonly Slot[], { blocks }: Matches): void {
  for (const [quotation, at] of blocks) {
    const slot = slots[at] as Slot;
    const isContext =
      quotation.marked || quotation.structural || isVerbatim(likenessOf(quotation, slot)) || outgrows(quotation, slot);
    if (!isContext) blocks.delete(quotation);
  }
}

/** In an excerpt, two labels are one box only if something keeps them together. Returns the elements that still count. */
function unmatchStrayLabels(
  slots: readonly Slot[],
  elements: readonly Element[],
  { blocks }: Matches,
  placed: boolean,
): Element[] {
  return elements.filter((label, index) => {
    if (!isQuotation(label) || label.passage.kind !== 'label' || label.struck) return true;
    const [at, above, next] = [blocks.get(label), elements[index - 1], elements[index + 1]];
    if (at === undefined || !isQuotation(next)) return true;
    const below = blocks.get(next);
    const underOwnParagraph = !isQuotation(above) || blocks.get(above) === at - 1;
    const together =
      below === undefined ? placed || underOwnParagraph : slots[below]?.block.box === slots[at]?.block.box;
    if (!together) blocks.delete(label);
    return together || below === undefined;
  });
}

/** A struck example takes its explanation with it, unless that is shown. */
function removeExplanations(by: Author, draft: Draft, { blocks }: Matches): void {
  const matched = new Set(blocks.values());
  for (const [quotation, at] of blocks) {
    const { block, removedBy } = draft.slots[at] as Slot;
    if (!quotation.struck || !removedBy || !isExample(block) || block.kind === 'label') continue;
    for (let next = at + 1; next < endOf(draft.slots, at) && !matched.has(next); next++) draft.remove(next, by);
  }
}

/** Paragraphs that go only because they are not shown. Where the author may have meant an excerpt, that is a warning. */
function reportDropped(work: Work, by: Author, draft: Draft, dropped: readonly number[], doubtful: boolean): void {
  const [first, ...more] = dropped;
  if (first === undefined) return;
  const rest = more.length
    ? ` and ${more.length} more paragraph${more.length > 1 ? 's' : ''}, which are`
    : ', which is';
  const message = `shows ${draft.name} without ${quote(draft.slots[first]?.plain ?? '')}${rest} therefore removed.`;
  const suggestion = 'To keep text that is not shown, put "[remainder unchanged]" in its place.';
  work.report(doubtful ? 'assumed' : 'left-out', by, draft.name, message, { suggestion });
}

/** How much deeper the base has the items that are shown: an inner list may be shown by itself. */
function depthHidden(slots: readonly Slot[], { blocks }: Matches): number {
  const depths = [...blocks].flatMap(([{ passage }, at]) =>
    passage.kind === 'item' ? (slots[at] as Slot).block.depth - passage.depth : [],
  );
  return new Set(depths).size === 1 ? Math.max(0, depths[0] ?? 0) : 0;
}

function spotAt({ place }: Showing, whole: boolean): Spot | undefined {
  const [first, last] = [place?.reading[0], place?.reading.at(-1)];
  return first && last && { gap: whole ? first.from : last.to, like: first.from };
}

/** Makes a body read as a proposal shows it: in full, at a named place, in excerpts, or around notes. */
export function show(work: Work, by: Author, draft: Draft, showing: Showing): void {
  const { slots, section } = draft;
  const { place, quoted, adds = false } = showing;
  const pins = pinByNotes(work, by, draft, elementsOf(showing.shown, slots));
  for (const box of pins.boxes) show(work, by, draft, box);
  const scope = scopeOf(slots, showing, pins);
  const { marks, whole, noted, goes } = scope;
  if (section && whole && !noted && !place && !quoted) work.shownInFull.add(section);

  const matches = matchPassages(pins.elements, slots, scope);
  if (adds) unmatchAdditions(slots, matches);
  const missed =
    place !== undefined &&
    ![...matches.blocks].some(([{ passage }, at]) => scope.inPlace(at) && passage.kind !== 'label');
  if (!checkFound(work, by, draft, pins.elements, matches, place, missed)) return;
  if (!whole && !place && !settleTwins(work, by, draft, matches)) return;
  // At a named place an ellipsis stands for what is around the place, not for the place itself.
  const counts = (note: Note): boolean => !missed && (note.rest || note.keeps.length > 0 || note.addsHere === true);
  let elements = pins.elements.filter((each) =>
    isNote(each) ? counts(each) : !each.struck || matches.blocks.has(each),
  );
  if (!whole || noted) elements = unmatchStrayLabels(slots, elements, matches, showing.spot !== undefined);

  const marked = passagesIn(showing.marked?.children ?? []).map((passage) => new Quotation(passage));
  for (const [quotation, at] of [...pins.revised, ...matches.blocks]) {
    const onlyQuotes = quotation.marked
      ? marks || adds
      : marks && !place && !pins.revised.has(quotation) && !isExample(slots[at]?.block);
    applyPassage(work, by, draft, quotation, at, onlyQuotes, marked);
  }
  if (!noted) removeExplanations(by, draft, matches);
  const [spot, deeper] = [showing.spot ?? spotAt(showing, whole), depthHidden(slots, matches)];
  const setting = { work, by, draft, goes, kept: pins.kept, spot, deeper, adds, noted };
  const dropped = gapsBetween(elements, matches, slots.length).flatMap((gap) => settleGap(setting, gap));
  const mayBeExcerpt = !showing.marked && (showing.headless === true || !draft.additions.size);
  const isMarked = pins.elements.some((each) => isQuotation(each) && hasSureMarks(each.passage.text));
  if (!place && !quoted) reportDropped(work, by, draft, dropped, noted || isMarked || mayBeExcerpt);
}
