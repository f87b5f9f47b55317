import type { Note } from '../../changeset/shown.js';
import { isCoreElement } from '../../text/prose.js';
import type { Slot } from '../draft.js';
import { blocksIn, type Extent } from '../places/outline.js';
import { type Element, isNote, isQuotation } from './elements.js';
import type { Matches } from './match.js';
import { extentsOfKind, skipCounted } from './notes.js';
import type { Quotation } from './quotation.js';

// What lies between two matched passages: the blocks that its notes keep, and the runs of new passages among them.

/** Blocks `from` up to `to` in the base, and `elements` in the proposal. */
export interface Gap {
  from: number;
  to: number;
  elements: Element[];
  /** Whether a matched passage stands before it, and after it. */
  anchored: [boolean, boolean];
}

/** New passages with no note between them. */
export interface NewRun {
  quotations: Quotation[];
  /** It stands somewhere from `from` to `to`. */
  from: number;
  to: number;
  /** The side on which something certain holds it. */
  held: 'before' | 'after' | undefined;
  besideEllipsis: boolean;
  /** The note after it stands for examples, so it goes before them. */
  beforeKind: boolean;
}

type Group = Note | Quotation[];
type Kept = ReadonlyMap<Note, number[]>;

export function gapsBetween(elements: readonly Element[], matches: Matches, size: number): Gap[] {
  const gaps: Gap[] = [{ from: 0, to: size, elements: [], anchored: [false, false] }];
  for (const element of elements) {
    const gap = gaps.at(-1) as Gap;
    const at = isQuotation(element) ? matches.blocks.get(element) : undefined;
    if (at === undefined) gap.elements.push(element);
    else {
      Object.assign(gap, { to: at, anchored: [gap.anchored[0], true] });
      gaps.push({ from: at + 1, to: size, elements: [], anchored: [true, false] });
    }
  }
  return gaps;
}

function groupsOf(elements: readonly Element[]): Group[] {
  const groups: Group[] = [];
  for (const element of elements) {
    const last = groups.at(-1);
    if (isNote(element)) groups.push(element);
    else if (Array.isArray(last)) last.push(element);
    else groups.push([element]);
  }
  return groups;
}

/** The blocks that a note keeps for certain at the start (`step` 1) or the end of `open`; nothing if it is vague. */
function blocksKept(
  note: Note,
  slots: readonly Slot[],
  kept: Kept,
  open: Extent,
  step: 1 | -1,
  restStays: boolean,
): number[] | undefined {
  if (note.rest) return undefined;
  const counted = skipCounted(note, slots, open.from, open.to);
  if (counted !== undefined) return step > 0 ? blocksIn([{ from: open.from, to: counted }]) : undefined;
  const isOpen = (at: number): boolean => at >= open.from && at < open.to;
  const ofKind = new Set(blocksIn(extentsOfKind(note, slots)));
  const blocks = (kept.get(note) ?? []).filter(isOpen);
  // Lines that stay need what leads up to them.
  const [first] = blocks;
  if (step > 0 && first !== undefined && slots[first]?.block.kind !== 'paragraph')
    blocks.push(...blocksIn([{ from: open.from, to: first }]));
  else if (step > 0 && first === open.from + 1 && isCoreElement(slots[open.from]?.plain ?? ''))
    blocks.unshift(open.from);
  // The kinds that it names with its paragraphs follow them.
  if (step > 0 && first !== undefined)
    for (let next = Math.max(...blocks) + 1; isOpen(next) && ofKind.has(next); next++) blocks.push(next);
  let at = step > 0 ? open.from : open.to - 1;
  for (; ofKind.size && isOpen(at) && !ofKind.has(at); at += step) if (restStays) blocks.push(at);
  for (; isOpen(at) && ofKind.has(at); at += step) blocks.push(at);
  return blocks.sort((a, b) => a - b);
}

/** A gap read from both ends, up to the notes that do not say how much they stand for. */
interface Layout {
  /** The groups from the first vague note to the last; none if `first` is past `last`. */
  first: number;
  last: number;
  /** The blocks that those stand for. */
  open: Extent;
  /** The blocks that each note stands for, by its place among the groups. */
  bounds: Map<number, Extent>;
  stays: Set<number>;
}

function layOut(groups: readonly Group[], slots: readonly Slot[], kept: Kept, { from, to }: Gap): Layout {
  const layout: Layout = { first: 0, last: groups.length - 1, open: { from, to }, bounds: new Map(), stays: new Set() };
  const { open, bounds, stays } = layout;
  const restStays = groups.some((group) => !Array.isArray(group) && group.rest);
  for (const [end, step] of [
    ['first', 1],
    ['last', -1],
  ] as const) {
    for (; layout.first <= layout.last; layout[end] += step) {
      const group = groups[layout[end]] as Group;
      if (Array.isArray(group)) continue;
      const blocks = blocksKept(group, slots, kept, open, step, restStays);
      if (!blocks) break;
      for (const block of blocks) stays.add(block);
      const edge = step > 0 ? open.from : open.to;
      const bound = { from: blocks[0] ?? edge, to: (blocks.at(-1) ?? edge - 1) + 1 };
      bounds.set(layout[end], bound);
      if (step > 0) open.from = bound.to;
      else open.to = bound.from;
    }
  }
  const { first, last } = layout;
  // A count that falls short of the gap is more likely miscounted than a silent deletion.
  const closing = groups.at(-1);
  const endsInCount = closing && !Array.isArray(closing) && skipCounted(closing, slots, 0) !== undefined;
  if (first <= last || endsInCount) for (let at = open.from; at < open.to; at++) stays.add(at);
  if (first <= last)
    bounds
      .set(first, { from: open.from, to: open.from })
      .set(last, { from: first === last ? open.from : open.to, to: open.to });
  return layout;
}

export function readGap(slots: readonly Slot[], kept: Kept, gap: Gap): { runs: NewRun[]; stays: Set<number> } {
  const groups = groupsOf(gap.elements);
  const { first, last, open, bounds, stays } = layOut(groups, slots, kept, gap);
  const isVague = (at: number): boolean => at >= first && at <= last;
  const heldOn = (at: number): NewRun['held'] => {
    if (at > 0 ? !isVague(at - 1) : gap.anchored[0] || groups.length > 1) return 'before';
    const heldAfter = at < groups.length - 1 ? !isVague(at + 1) : gap.anchored[1] || at > 0;
    return heldAfter ? 'after' : undefined;
  };
  const runs = groups.flatMap((quotations, at): NewRun[] => {
    if (!Array.isArray(quotations)) return [];
    const between = { from: bounds.get(at - 1)?.to ?? gap.from, to: bounds.get(at + 1)?.from ?? gap.to };
    const { from, to } = at > first && at < last ? open : between;
    const announced = (groups[at - 1] as Note | undefined)?.addsHere;
    const besideEllipsis = (isVague(at - 1) || isVague(at + 1)) && !announced;
    return [
      { quotations, from, to, held: heldOn(at), besideEllipsis, beforeKind: bounds.has(at + 1) && !isVague(at + 1) },
    ];
  });
  return { runs, stays };
}
