import type { Note } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import type { Draft, Slot } from '../draft.js';
import { endOf, isExample, unitsOf } from '../outline.js';
import { endOfBody, type Spot } from '../places.js';
import type { Author, Work } from '../work.js';
import { addPassages } from './additions.js';
import type { Element } from './match.js';
import { blocksIn, extentsOfKind, skipCounted } from './notes.js';
import { Quotation } from './quotation.js';

/** What lies between two matched passages: blocks `from` up to `to` in the base, and `elements` in the proposal. */
export interface Gap {
  from: number;
  to: number;
  elements: Element[];
  /** Whether a matched passage stands before it, and after it. */
  anchored: [boolean, boolean];
}

export interface Setting {
  work: Work;
  by: Author;
  draft: Draft;
  /** Whether a block that nothing shows or keeps is removed. */
  goes: (at: number) => boolean;
  kept: ReadonlyMap<Note, number[]>;
  /** Where the directive says that new text goes. */
  spot?: Spot | undefined;
  /** The directive says that text is added, so that none need be taken for a rewording. */
  adds: boolean;
}

interface Run {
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

/** The blocks of a gap that a note keeps for certain, reading from `cursor` in direction `step`. */
function blocksKept(
  note: Note,
  { draft: { slots }, kept }: Setting,
  gap: Gap,
  cursor: number,
  step: 1 | -1,
): number[] | undefined {
  if (note.rest) return undefined;
  const inGap = (at: number): boolean => (step > 0 ? at >= cursor && at < gap.to : at < cursor && at >= gap.from);
  const counted = skipCounted(note, slots, cursor, gap.to);
  if (counted !== undefined) return step > 0 ? blocksIn([{ from: cursor, to: counted }]) : undefined;
  const ofKind = new Set(blocksIn(extentsOfKind(note, slots)));
  const blocks = (kept.get(note) ?? []).filter(inGap);
  let at = step > 0 ? cursor : cursor - 1;
  while (ofKind.size && inGap(at) && !ofKind.has(at)) at += step;
  for (; inGap(at) && ofKind.has(at); at += step) blocks.push(at);
  return blocks;
}

/** Reads a gap from both ends, up to the notes that do not say how much they stand for. */
function readGap(setting: Setting, gap: Gap): { runs: Run[]; stays: Set<number> } {
  const groups: (Note | Quotation[])[] = [];
  for (const element of gap.elements) {
    const last = groups.at(-1);
    if (!(element instanceof Quotation)) groups.push(element);
    else if (Array.isArray(last)) last.push(element);
    else groups.push([element]);
  }
  const stays = new Set<number>();
  const bounds = new Map<number, [number, number]>();
  let [low, high, first, last] = [gap.from, gap.to, 0, groups.length - 1];
  for (const step of [1, -1] as const) {
    for (; first <= last; step > 0 ? first++ : last--) {
      const at = step > 0 ? first : last;
      const group = groups[at] as Note | Quotation[];
      if (Array.isArray(group)) continue;
      const blocks = blocksKept(group, setting, { ...gap, from: low, to: high }, step > 0 ? low : high, step);
      if (!blocks) break;
      for (const block of blocks) stays.add(block);
      const edge = step > 0 ? low : high;
      const bound: [number, number] = blocks.length
        ? [blocks.reduce((a, b) => Math.min(a, b)), blocks.reduce((a, b) => Math.max(a, b)) + 1]
        : [edge, edge];
      bounds.set(at, bound);
      if (step > 0) low = bound[1];
      else high = bound[0];
    }
  }
  // A count that falls short of the gap is more likely miscounted than a silent deletion.
  const counting = groups.at(-1);
  const miscounted =
    first > last && counting && !Array.isArray(counting) && skipCounted(counting, setting.draft.slots, 0) !== undefined;
  if (first <= last || miscounted) for (let at = low; at < high; at++) stays.add(at);
  if (first <= last) bounds.set(first, [low, low]).set(last, [first === last ? low : high, high]);
  const isVague = (at: number): boolean => at >= first && at <= last;
  const runs = groups.flatMap((group, at): Run[] => {
    if (!Array.isArray(group)) return [];
    const between = at > first && at < last;
    const [from, to] = between ? [low, high] : [bounds.get(at - 1)?.[1] ?? gap.from, bounds.get(at + 1)?.[0] ?? gap.to];
    const heldBefore = at > 0 ? !isVague(at - 1) : gap.anchored[0] || groups.length > 1;
    const held = heldBefore
      ? 'before'
      : at < groups.length - 1
        ? isVague(at + 1)
          ? undefined
          : 'after'
        : gap.anchored[1] || at > 0
          ? 'after'
          : undefined;
    const note = groups[at - 1];
    const announced = note && !Array.isArray(note) && note.addsHere;
    return [
      {
        quotations: group,
        from,
        to,
        held,
        besideEllipsis: (isVague(at - 1) || isVague(at + 1)) && !announced,
        beforeKind: bounds.has(at + 1) && !isVague(at + 1),
      },
    ];
  });
  return { runs, stays };
}

/** A new paragraph goes after the list and examples of the one before it, and a new item after its sub-items. */
function pastAttachments(slots: readonly Slot[], at: number, limit: number, { passage }: Quotation): number {
  const opensOwn =
    passage.kind === 'paragraph'
      ? !passage.boxes.length && /^\P{L}*\p{Lu}.*[.:]\W*$/su.test(passage.text.replace(/<\/?\w+>/g, ''))
      : passage.kind === 'label';
  const belongs = ({ block }: Slot): boolean =>
    opensOwn
      ? block.kind === 'item' ||
        block.depth > 0 ||
        (block.quote > 0 && (block.kind !== 'label' || (isExample(block) && passage.boxes.at(-1) !== 'example')))
      : passage.kind === 'item' && block.depth > passage.depth;
  const explained =
    passage.boxes.at(-1) === 'example' &&
    isExample(slots[at - 1]?.block) &&
    slots[at - 1]?.block.kind !== 'label' &&
    !passage.text.includes('**');
  let end = explained ? Math.min(limit, Math.max(at, endOf(slots, at - 1))) : at;
  while (end < limit && belongs(slots[end] as Slot)) end++;
  return end;
}

function spotFor(setting: Setting, gap: Gap, run: Run, removed: readonly number[]): Spot | undefined {
  const { work, by, draft, spot } = setting;
  const { slots, name } = draft;
  const [first] = run.quotations as [Quotation];
  // A box that keeps its kind keeps its label.
  const keepsLabel = (at: number): boolean =>
    slots[at]?.block.kind === 'label' &&
    first.passage.kind !== 'label' &&
    slots[at]?.block.box?.kind === first.passage.boxes.at(-1);
  const replaced = removed.find((at) => at >= run.from && at < run.to && !keepsLabel(at));
  if (replaced !== undefined) {
    const { block } = slots[replaced] as Slot;
    return { gap: replaced, ...(block.kind !== 'label' && setting.spot?.like === replaced && { like: replaced }) };
  }
  const continues =
    gap.anchored[0] &&
    gap.elements[0] === first &&
    /row|item/.test(first.passage.kind) &&
    slots[gap.from - 1]?.block.kind === first.passage.kind;
  if (spot && spot.gap >= gap.from && spot.gap <= gap.to && ((setting.adds && !continues) || !run.held)) return spot;
  const here = { ...by, position: first.passage.position };
  const struckBeside = [gap.from - 1, gap.to].some((at) => slots[at]?.removedBy?.item === by.item);
  if (run.besideEllipsis && run.held && !setting.adds && !first.looksNew && !struckBeside && gap.to > gap.from) {
    work.report(
      'assumed',
      here,
      name,
      `shows ${quote(first.after.plain)}, which resembles nothing in ${name}. It is added as new text, and replaces nothing.`,
    );
  }
  if (run.held === 'before')
    return { gap: run.beforeKind ? run.from : pastAttachments(slots, run.from, gap.to, first) };
  if (run.held === 'after' || run.from === run.to)
    return { gap: first.passage.kind === 'footnote' ? run.to : Math.max(run.from, Math.min(run.to, endOfBody(slots))) };
  const starts = [...unitsOf(slots, run, 'paragraph').map(({ from }) => from), Math.min(run.to, endOfBody(slots))];
  const describe = (at: number): string => (slots[at] ? `before ${quote(slots[at]?.plain ?? '')}` : 'at the end');
  const chosen = work.choose(
    here,
    name,
    `adds ${quote(first.after.plain)} to ${name} without showing where`,
    starts,
    describe,
  );
  return chosen === undefined ? undefined : { gap: chosen };
}

/** Removes what a gap leaves out, and adds what it shows. Returns the paragraphs that go with nothing in their place. */
export function settleGap(setting: Setting, gap: Gap): number[] {
  const { work, by, draft } = setting;
  const { runs, stays } = readGap(setting, gap);
  const removed = blocksIn([gap]).filter((at) => !stays.has(at) && setting.goes(at));
  for (const at of removed) draft.remove(at, by);
  for (const run of runs) {
    const spot = spotFor(setting, gap, run, removed);
    if (spot) addPassages(work, by, draft, spot, run.quotations);
  }
  const isParagraph = (at: number): boolean =>
    draft.slots[at]?.block.kind === 'paragraph' && !draft.slots[at]?.block.quote;
  const replacing = runs
    .flatMap((run) => run.quotations)
    .filter(({ passage }) => passage.kind === 'paragraph' && !passage.boxes.length);
  return removed.filter(isParagraph).slice(replacing.length);
}
