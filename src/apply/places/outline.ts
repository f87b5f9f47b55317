import type { Unit } from '../../changeset/place.js';
import { type Block, type Box, ITEM_LETTER } from '../../text/blocks.js';
import { boldTermAt } from '../../text/bold-term.js';
import { plainText, type Token } from '../../text/inline.js';
import { isCoreElement, readsAsExplanation } from '../../text/prose.js';
import type { Slot } from '../draft.js';

// A body's paragraphs, lists, examples and sentences, as editors count them.

/** Slots `from` up to `to`; with `words`, only those tokens of slot `from`. */
export interface Extent {
  from: number;
  to: number;
  words?: [number, number];
}

type Blocks = readonly Slot[];
const blockAt = (slots: Blocks, at: number): Block | undefined => slots[at]?.block;

export const isExample = (block?: Block): boolean => block?.box?.kind === 'example';
export const explains = (text: string): boolean =>
  /^(?:<\w+>)*(?:\*\*|__)/.test(text) || readsAsExplanation(plainText(text));
export const letterOf = (block: Block): string | undefined =>
  block.kind === 'item' ? ITEM_LETTER.exec(plainText(block.text.slice(0, 12)).concat(' '))?.[2] : undefined;
export const isDesignator = (block: Pick<Block, 'kind' | 'text'>): boolean =>
  block.kind === 'paragraph' && boldTermAt(block.text) !== undefined;

function runEnd(slots: Blocks, head: number, belongs: (block: Block) => boolean): number {
  let end = head + 1;
  while (end < slots.length && belongs(blockAt(slots, end) as Block)) end++;
  return end;
}

/** Where the slot at `head` ends, with what belongs to it: a box's content, an item's sub-items, a paragraph's lists and examples. */
export function endOf(slots: Blocks, head: number): number {
  const { kind, quote, depth, box } = blockAt(slots, head) as Block;
  if (kind === 'label')
    return runEnd(slots, head, (block) => block.quote > quote || (block.quote === quote && block.kind !== 'label'));
  if (kind === 'item') return runEnd(slots, head, (block) => block.quote >= quote && block.depth > depth);
  if (kind !== 'paragraph') return head + 1;
  if (box?.kind === 'example')
    return runEnd(
      slots,
      head,
      (block) => block.box === box && explains(block.text) && !explains(blockAt(slots, head)?.text ?? ''),
    );
  return runEnd(slots, head, (block) =>
    block.box === box
      ? block.kind === 'item' || block.depth > depth || block.quote > quote
      : isExample(block) && block.box?.outer === box,
  );
}

function heads(slots: Blocks, within: Extent, test: (block: Block, at: number) => boolean, end = endOf): Extent[] {
  const found: Extent[] = [];
  for (let at = within.from; at < within.to; at++) {
    if (test(blockAt(slots, at) as Block, at)) found.push({ from: at, to: Math.min(within.to, end(slots, at)) });
  }
  return found;
}

const ABBREVIATION = /^(?:\p{L}|cf|vs|viz|no|vol|fig|ca|Mr|Mrs|Ms|Dr|St)$/u;

/** The token ranges of a block's sentences. */
export function sentencesOf(tokens: readonly Token[]): [number, number][] {
  const starts = [0];
  tokens.forEach((token, at) => {
    let stop = at - 1;
    while (/^["')\]]$|^\[\^/.test(tokens[stop]?.key ?? '')) stop--;
    const ended = /^[.?!]$/.test(tokens[stop]?.key ?? '') && !ABBREVIATION.test(tokens[stop - 1]?.key ?? '');
    // A run-in heading in italics is no sentence.
    const runIn =
      starts.length === 1 && tokens.slice(0, at).every((other) => other.styles.length) && !token.styles.length;
    if (ended && token.space && /^[\p{Lu}"'(]/u.test(token.key)) starts.splice(runIn ? 0 : starts.length, 1, at);
  });
  return starts.map((start, at) => [start, starts[at + 1] ?? tokens.length]);
}

function boxesOf(slots: Blocks, within: Extent, kind: string): Extent[] {
  return heads(slots, within, (block) => block.kind === 'label' && block.box?.kind === kind);
}

function paragraphsOf(slots: Blocks, within: Extent): Extent[] {
  const first = blockAt(slots, within.from);
  const box = first?.box;
  const inBox =
    box && within.to <= runEnd(slots, within.from, (block) => block.box === box || block.box?.outer === box);
  const counts = (block: Block): boolean =>
    block.kind === 'paragraph' &&
    block.depth === 0 &&
    (inBox ? block.box === box : block.quote === 0) &&
    !isCoreElement(plainText(block.text.slice(0, 40)));
  return heads(slots, within, counts);
}

/** Under a plural label each paragraph is an exception; under a singular one the box is. */
function entriesOf(slots: Blocks, within: Extent, kind: string): Extent[] {
  return boxesOf(slots, within, kind).flatMap((box) => {
    const paragraphs = paragraphsOf(slots, box).filter(({ from }) => !/^\P{L}*\p{Ll}/u.test(slots[from]?.plain ?? ''));
    if (!/s\W*$/i.test(blockAt(slots, box.from)?.text ?? '') || paragraphs.length < 2) return [box];
    return paragraphs.map(({ from }, at) => ({ from, to: paragraphs[at + 1]?.from ?? box.to }));
  });
}

function runsOf(slots: Blocks, within: Extent, member: (block?: Block) => boolean): Extent[] {
  const opens = (block: Block, at: number): boolean =>
    member(block) &&
    (at === within.from || !member(blockAt(slots, at - 1)) || blockAt(slots, at - 1)?.box !== block.box);
  return heads(slots, within, opens, (_, at) =>
    runEnd(slots, at, (block) => member(block) && block.box === blockAt(slots, at)?.box),
  );
}

/** The items of one list, or of one item; `deep` takes sub-items too. */
export function linesOf(slots: Blocks, within: Extent, deep = false): Extent[] {
  const first = blockAt(slots, within.from);
  const inItem = first?.kind === 'item' && endOf(slots, within.from) === within.to && within.to - within.from > 1;
  const items = heads(slots, { ...within, from: within.from + Number(inItem) }, (block) => block.kind === 'item');
  const top = items.reduce(
    (least, { from }) => Math.min(least, blockAt(slots, from)?.depth ?? 0),
    Number.POSITIVE_INFINITY,
  );
  return items.filter(({ from }) => deep || blockAt(slots, from)?.depth === top);
}

/** Every unit of one kind inside an extent, in order. */
export function unitsOf(slots: Blocks, within: Extent, unit: Unit): Extent[] {
  switch (unit) {
    case 'paragraph':
      return paragraphsOf(slots, within);
    case 'example box':
      return boxesOf(slots, within, 'example');
    case 'example':
      return heads(slots, within, (block) => isExample(block) && block.kind !== 'label' && !explains(block.text));
    case 'explanation':
      return heads(slots, within, (block) => isExample(block) && block.kind !== 'label' && explains(block.text));
    case 'list':
      return runsOf(slots, within, (block) => block?.kind === 'item' || (block?.depth ?? 0) > 0);
    case 'table':
      return runsOf(slots, within, (block) => block?.kind === 'row' || block?.kind === 'rule');
    case 'line':
      return linesOf(slots, within);
    case 'row':
      return heads(slots, within, (block, at) => block.kind === 'row' && blockAt(slots, at + 1)?.kind !== 'rule');
    case 'footnote':
      return heads(slots, within, (block) => block.kind === 'footnote');
    case 'designator':
      return heads(slots, within, (block) => isDesignator(block) && !block.quote);
    case 'core element':
      return heads(
        slots,
        within,
        (block) => isCoreElement(plainText(block.text)),
        (_, at) => at + 1,
      );
    case 'sentence': {
      const paragraphs = paragraphsOf(slots, within);
      const holders = paragraphs.length && blockAt(slots, within.from)?.kind !== 'item' ? paragraphs : [within];
      return holders.flatMap(({ from }) =>
        sentencesOf(slots[from]?.tokens ?? []).map((words) => ({ from, to: from + 1, words })),
      );
    }
    case 'heading':
    case 'words':
      return [];
    default:
      return entriesOf(slots, within, unit);
  }
}

export const wholeBody = (slots: Blocks): Extent => ({ from: 0, to: slots.length });

/** Every unit of one kind in a body. */
export const allUnits = (slots: Blocks, unit: Unit): Extent[] => unitsOf(slots, wholeBody(slots), unit);

export const blocksIn = (extents: readonly Extent[]): number[] =>
  extents.flatMap(({ from, to }) => Array.from({ length: to - from }, (_, at) => from + at));

export const footnoteMarkOf = (block?: Block): string | undefined => /\^(.+)\]/.exec(block?.prefix ?? '')?.[1];

/** Whether a block stands in a box, below its label. */
export const isInBox = (block?: Block): block is Block & { box: Box } =>
  block?.box !== undefined && block.kind !== 'label';

export const isPartOfBlock = (slots: Blocks, { from, words }: Extent): boolean =>
  words !== undefined && words[1] - words[0] < (slots[from]?.tokens.length ?? 0);

export const holdsFootnote = (slots: Blocks, mark: string): boolean =>
  slots.some(({ block }) => block.kind === 'footnote' && footnoteMarkOf(block) === mark);
