import type { Note } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import type { Draft, Slot } from '../draft.js';
import { blocksIn, endOf, isExample, isInBox, unitsOf } from '../places/outline.js';
import { endOfBody, type Spot } from '../places/spots.js';
import type { Author, Work } from '../work.js';
import { addPassages } from './additions.js';
import type { Quotation } from './quotation.js';
import { type Gap, type NewRun, readGap } from './runs.js';

export interface Setting {
  work: Work;
  by: Author;
  draft: Draft;
  /** Whether a block that nothing shows or keeps is removed. */
  goes: (at: number) => boolean;
  kept: ReadonlyMap<Note, number[]>;
  /** Where the directive says that new text goes. */
  spot?: Spot | undefined;
  /** How much deeper the base has the list items that are shown. */
  deeper: number;
  /** The directive says that text is added, so that none need be taken for a rewording. */
  adds: boolean;
  /** Notes keep other parts, so that a box which is neither shown nor kept may have been forgotten. */
  noted: boolean;
}

/** A new paragraph goes after the list and examples of the one before it, and a new item after its sub-items. */
function pastAttachments(slots: readonly Slot[], at: number, limit: number, { passage }: Quotation): number {
  const { kind, boxes, text, depth } = passage;
  const isSentence = /^\P{L}*\p{Lu}.*[.:]\W*$/su.test(text.replace(/<\/?\w+>/g, ''));
  const standsApart = kind === 'label' || (kind === 'paragraph' && !boxes.length && isSentence);
  const inExample = boxes.at(-1) === 'example';
  const isAttached = ({ block }: Slot): boolean => {
    if (!standsApart) return kind === 'item' && block.depth > depth;
    if (block.kind === 'label') return block.depth > 0 || (isExample(block) && !inExample);
    return block.kind === 'item' || block.depth > 0 || block.quote > 0;
  };
  const above = slots[at - 1]?.block;
  const followsExample = inExample && isExample(above) && isInBox(above) && !text.includes('**');
  let end = followsExample ? Math.min(limit, endOf(slots, at - 1)) : at;
  while (end < limit && isAttached(slots[end] as Slot)) end++;
  return end;
}

/** New passages take the place of the first block that goes; a box that keeps its kind keeps its label. */
function replacedSpot({ draft: { slots }, spot }: Setting, run: NewRun, removed: readonly number[]): Spot | undefined {
  const { kind, boxes } = (run.quotations[0] as Quotation).passage;
  const isLabel = (at: number): boolean => slots[at]?.block.kind === 'label';
  const keepsLabel = (at: number): boolean =>
    isLabel(at) && kind !== 'label' && slots[at]?.block.box?.kind === boxes.at(-1);
  const gap = removed.find((at) => at >= run.from && at < run.to && !keepsLabel(at));
  return gap === undefined ? undefined : { gap, ...(!isLabel(gap) && spot?.like === gap && { like: gap }) };
}

/** The spot that the directive names, unless the passages carry on from a row or item that is shown. */
function namedSpot({ draft, spot, adds }: Setting, gap: Gap, run: NewRun): Spot | undefined {
  if (!spot || spot.gap < gap.from || spot.gap > gap.to) return undefined;
  const [first] = run.quotations as [Quotation];
  const { kind } = first.passage;
  const continues =
    gap.elements[0] === first && (kind === 'row' || kind === 'item') && draft.slots[gap.from - 1]?.block.kind === kind;
  return (adds && !continues) || !run.held ? spot : undefined;
}

/** Where the passages and notes around a run put it. Nothing, after an error, if they do not. */
function shownSpot({ work, by, draft: { slots, name }, adds }: Setting, gap: Gap, run: NewRun): Spot | undefined {
  const [first] = run.quotations as [Quotation];
  const [here, words] = [{ ...by, position: first.passage.position }, quote(first.after.plain)];
  const besideStrike = [gap.from - 1, gap.to].some((at) => slots[at]?.removedBy?.item === by.item);
  const couldReplace = run.besideEllipsis && gap.to > gap.from && !adds && !besideStrike && !first.looksNew;
  if (run.held && couldReplace)
    work.report(
      'assumed',
      here,
      name,
      `shows ${words}, which resembles nothing in ${name}. It is added as new text, and replaces nothing.`,
    );
  if (run.held === 'before')
    return { gap: run.beforeKind ? run.from : pastAttachments(slots, run.from, gap.to, first) };
  const end = Math.min(run.to, endOfBody(slots));
  if (run.held === 'after' || run.from === run.to)
    return { gap: first.passage.kind === 'footnote' ? run.to : Math.max(run.from, end) };
  const starts = [...unitsOf(slots, run, 'paragraph').map(({ from }) => from), end];
  const describe = (at: number): string => (slots[at] ? `before ${quote(slots[at]?.plain ?? '')}` : 'at the end');
  const chosen = work.choose(here, name, `adds ${words} to ${name} without showing where`, starts, describe);
  return chosen === undefined ? undefined : { gap: chosen };
}

/** Removes what a gap leaves out, and adds what it shows. Returns the paragraphs that go with nothing in their place. */
export function settleGap(setting: Setting, gap: Gap): number[] {
  const { work, by, draft } = setting;
  const { runs, stays } = readGap(draft.slots, setting.kept, gap);
  const removed = blocksIn([gap]).filter((at) => !stays.has(at) && setting.goes(at));
  for (const at of removed) draft.remove(at, by);
  for (const run of runs) {
    const spot = replacedSpot(setting, run, removed) ?? namedSpot(setting, gap, run) ?? shownSpot(setting, gap, run);
    if (spot) addPassages(work, by, draft, { ...spot, deeper: setting.deeper }, run.quotations);
  }
  const isParagraph = (at: number): boolean =>
    draft.slots[at]?.block.kind === 'paragraph' && !draft.slots[at]?.block.quote;
  const replacing = runs
    .flatMap((run) => run.quotations)
    .filter(({ passage }) => passage.kind === 'paragraph' && !passage.boxes.length);
  const isLostBox = (at: number): boolean => setting.noted && !runs.length && draft.slots[at]?.block.kind === 'label';
  return [...removed.filter(isParagraph).slice(replacing.length), ...removed.filter(isLostBox).map((at) => at + 1)];
}
