import { gapBetween, ITEM_LETTER, type Shape, writeBlock } from '../../text/blocks.js';
import { labelsIn } from '../../text/footnote-labels.js';
import { type Token, writeInline } from '../../text/inline.js';
import type { Addition, Draft, Slot } from '../draft.js';
import { newNotesOf } from '../footnotes/new-notes.js';
import type { Work } from '../work.js';
import { putInSequence } from './sequence.js';

/** One block of the revised body. */
export interface Piece {
  shape: Shape;
  text: string;
  /** The base's block, if it stands where it stood. */
  slot?: Slot;
  addition?: Addition;
}

/** A block's words with every edit made. */
export function textOfSlot(slot: Slot): string {
  if (!slot.edits.length) return slot.text;
  const tokens: Token[] = [];
  let [at, space]: [number, string | undefined] = [0, undefined];
  const keep = (end: number): void => {
    for (; at < end; at++) {
      const token = slot.tokens[at] as Token;
      tokens.push(space === undefined ? token : { ...token, space });
      space = undefined;
    }
  };
  for (const edit of slot.edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    keep(edit.from);
    tokens.push(...edit.tokens);
    [at, space] = [Math.max(at, edit.to), edit.spaceAfter];
  }
  keep(slot.tokens.length);
  // Spaces that end a line are a hard break in some texts.
  return writeInline(tokens) + (tokens.length ? (/ +$/.exec(slot.text)?.[0] ?? '') : '');
}

/** What continues a box or a list must come before what starts something else in the same gap. */
function cling([first]: Addition[]): number {
  if (!first) return 0;
  const { kind, quote, depth } = first.shape;
  if (kind === 'label') return Number(/example/i.test(first.text)) / 2;
  return kind === 'footnote' ? -1 : quote + depth + Number(kind !== 'paragraph');
}

function withNewNotesLast(draft: Draft, pieces: Piece[]): Piece[] {
  const notes = newNotesOf(draft);
  if (!notes.size) return pieces;
  const goesLast = ({ shape, addition }: Piece): boolean =>
    addition !== undefined && notes.get(labelsIn(shape.prefix)[0] ?? '')?.goesLast === true;
  return [...pieces.filter((piece) => !goesLast(piece)), ...pieces.filter(goesLast)];
}

export function piecesOf(work: Work, draft: Draft): Piece[] {
  const pieces: Piece[] = [];
  // A new instruction has nothing to continue: its own text comes before what moves into it.
  const rank = draft.section
    ? cling
    : ([first]: Addition[]): number => Number(first?.shape.kind === 'paragraph' && !first.shape.quote && !first.from);
  for (let at = 0; at <= draft.slots.length; at++) {
    for (const addition of (draft.additions.get(at) ?? []).toSorted((a, b) => rank(b) - rank(a)).flat()) {
      pieces.push({ shape: addition.shape, text: addition.from ? textOfSlot(addition.from) : addition.text, addition });
    }
    const slot = draft.slots[at];
    const text = slot && textOfSlot(slot);
    // A label goes with the last of its box, and not before.
    if (
      slot &&
      (slot.block.kind === 'label' || (!slot.removedBy && text?.replace(ITEM_LETTER, '').replace(/^\(?[a-z]\)$/, '')))
    )
      pieces.push({ shape: slot.block, text: text || slot.text, slot });
  }
  const kept: Piece[] = [];
  for (const piece of pieces.reverse()) {
    const next = kept.at(-1)?.shape;
    const { kind, quote } = piece.shape;
    if (kind !== 'label' || (next && (next.quote > quote || (next.quote === quote && next.kind !== 'label'))))
      kept.push(piece);
  }
  return putInSequence(work, draft, withNewNotesLast(draft, kept.reverse()));
}

/** Whether the base sets its list items apart with blank lines. */
function isLoose(slots: readonly Slot[], content: string): boolean {
  return slots.some(({ block }, at) => {
    const next = slots[at + 1]?.block;
    return block.kind === 'item' && next?.kind === 'item' && /\n[>\s]*\n/.test(content.slice(block.end, next.start));
  });
}

/**
 * The source from the end of the heading to the end of the last block. Blocks that nothing touched keep their bytes.
 * With `inline`, the first paragraph runs on after the instruction's number.
 */
export function writeBody(
  { section, slots }: Draft,
  pieces: readonly Piece[],
  lineEnd: string,
  inline: boolean,
): string {
  const content = section?.file.content ?? '';
  const above = new Map(slots.map((slot, at) => [slot, slots[at - 1]]));
  const loose = isLoose(slots, content);
  const ownEnds = (text: string): string => (lineEnd === '\n' ? text : text.replace(/\r?\n/g, lineEnd));
  const write = ({ shape, text, slot }: Piece, before: Piece | undefined): string => {
    const untouched = slot && text === slot.text && shape.prefix === slot.block.prefix;
    const source = untouched ? slot.source : ownEnds(writeBlock(shape, text));
    const wereNeighbours = slot && !before?.addition && above.get(slot) === before?.slot;
    if (wereNeighbours) return content.slice(before?.slot?.block.end ?? section?.bodyStart, slot.block.start) + source;
    if (before) {
      const apart = loose && shape.kind === 'item' && before.shape.kind === 'item';
      return ownEnds(gapBetween(apart ? { ...before.shape, kind: 'paragraph' } : before.shape, shape)) + source;
    }
    if (section?.kind === 'preamble') return source;
    return inline && shape.kind === 'paragraph' && !shape.quote ? ` ${source.trimStart()}` : lineEnd + lineEnd + source;
  };
  return pieces.map((piece, at) => write(piece, pieces[at - 1])).join('');
}
