import { acceptedText, hasMarks } from '../../changeset/marks.js';
import type { Shape } from '../../text/blocks.js';
import type { Addition, Draft, Slot } from '../draft.js';
import { isExample, isInBox } from '../places/outline.js';
import type { Spot } from '../places/spots.js';
import { labelFor, plainShape } from '../shown/additions.js';
import { passagesIn, wordingsIn } from '../shown/quotation.js';
import { Wording } from '../wording.js';
import type { Author, Work } from '../work.js';

/** A shape `quotes` block quotes and `depth` lists deeper. */
function shifted(shape: Shape, quotes: number, depth: number): Shape {
  const quote = shape.quote + quotes;
  const own = shape.prefix.replace(/^(?: {0,3}>[ \t]?)+/, '');
  const indented = depth ? '  '.repeat(Math.max(0, shape.depth + depth)) + own.trimStart() : own;
  return quotes || depth
    ? { kind: shape.kind, quote, depth: Math.max(0, shape.depth + depth), prefix: '> '.repeat(quote) + indented }
    : shape;
}

/** Blocks as they stand at another spot: in the box or list that is there, or in a box like their own. */
export function carry(slots: readonly Slot[], target: Draft, spot: Spot, by: Author): Addition[] {
  const head = slots[0]?.block;
  const like = target.slots[spot.like ?? -1]?.block;
  if (!head) return [];
  const { box, kind } = head;
  const joins = isInBox(like) && like.box.kind === box?.kind;
  // An exception takes in paragraphs and example boxes, but no other exception.
  const host = isInBox(like) && !isExample(like) && (!box || isExample(head)) ? like.quote : 0;
  const needsBox = box !== undefined && !(kind === 'item' && like?.kind === 'item');
  const quote = joins ? like.quote : host + Number(needsBox);
  const deeper = kind === 'item' ? (like?.kind === 'item' ? like.depth : 0) - head.depth : 0;
  const label =
    needsBox && !joins && kind !== 'label' ? [{ shape: plainShape('label', quote), text: labelFor(box.kind), by }] : [];
  const moved = slots.filter(({ block }) => !(joins && block.kind === 'label' && block.box?.kind === box?.kind));
  const shapeOf = ({ block }: Slot): Shape => shifted(block, Math.max(-block.quote, quote - head.quote), deeper);
  return [...label, ...moved.map((from) => ({ shape: shapeOf(from), text: from.text, from, by }))];
}

/** A passage this like a block of another instruction is that block, moved and touched up. */
const MOVED_LIKENESS = 0.8;

/** Whether the proposal itself shows, in `draft`, text that is now in `source`; then that needs no carrying. */
export function showsTextOf(work: Work, by: Author, draft: Draft, source: Draft): boolean {
  const own = new Set(draft === source ? [] : draft.slots.map((slot) => new Wording(slot.plain).gist));
  const blocks = source.slots.flatMap((slot) => (slot.block.kind === 'label' ? [] : new Wording(slot.plain)));
  return (work.revisions.get(draft) ?? []).some(({ change, by: other }) => {
    const { children, places, intent } = change;
    const passages = passagesIn(children);
    if (!passages.length) return false;
    const unmarked = passages.length === children.length && !passages.some(({ text }) => hasMarks(text));
    if (other.item === by.item && draft.section && unmarked && !places.length && intent !== 'excerpt') return true;
    const shown = [...wordingsIn(children), ...passages.map(({ text }) => new Wording(acceptedText(text)))];
    return shown.some(
      (wording) => !own.has(wording.gist) && blocks.some((block) => wording.likeness(block) > MOVED_LIKENESS),
    );
  });
}
