import { type Box, boxKindOf, ITEM_LETTER } from '../text/blocks.js';
import type { StyledBlock, StyledParagraph, StyledTable } from './styled-blocks.js';
import { type StyledRun, textOfRuns } from './styled-runs.js';

/** A block with what its page shows of its nesting. */
export type LaidOutBlock = StyledBlock & {
  /** Its shading and borders, in any notation: equal frames look alike. Empty when it has none. */
  frame?: string;
  /** In any one unit. */
  indent?: number;
  /** It is set like a list's text, with no bullet or automatic number. */
  listed?: boolean;
};

type Framed = LaidOutBlock & (StyledParagraph | StyledTable);

/** Names of styles that set text apart even when they draw nothing around it. */
export const BOX_STYLE = /quot(?:e|ation)|block[ -]?text|example|exception|alternative|\bbox/i;
const TYPED_BULLET = /^\s*[•·▪◦●■➢]\s+/;
/** What opens a passage of the proposal itself, which a frame around it does not make a box. */
export const NUMBERED_HEADING = /^(?:[A-Z]|\d+)(?:\.\d+)+\s+\p{Lu}/u;

export function isTinted(colour: string | undefined): colour is string {
  return (
    !!colour && !/^(?:auto|none|transparent|inherit|initial|white|#?fff(?:fff)?|rgb\(255, ?255, ?255\))$/i.test(colour)
  );
}

export const wordsOf = (block: StyledBlock | undefined): string =>
  block?.type === 'paragraph' ? textOfRuns(block.runs).trim() : '';

export const isHeading = (block: StyledBlock): boolean =>
  block.type === 'paragraph' &&
  !boxKindOf(wordsOf(block)) &&
  (!!block.heading || NUMBERED_HEADING.test(wordsOf(block)));

const isBlank = (block: StyledBlock): boolean => block.type === 'paragraph' && !wordsOf(block);

/** Under a label, a line such as "2.5 Million Maps" is an example and no heading. */
const framesPassage = (blocks: readonly StyledBlock[]): boolean =>
  !boxKindOf(wordsOf(blocks[0])) && blocks.some(isHeading);

/** The blocks of a one-cell table, a text box or a quotation, as a box. */
export function inBox(blocks: readonly LaidOutBlock[]): LaidOutBlock[] {
  const inner = findBoxes(blocks);
  if (framesPassage(inner)) return inner;
  const placed = inner.filter((block) => block.type !== 'footnote');
  // Shaded paragraphs in a bordered cell are one box, not two.
  const deeper = placed.every((block) => block.box) ? 0 : 1;
  for (const block of placed) block.box = (block.box ?? 0) + deeper;
  if (placed[0]) placed[0].opensBox = true;
  return inner;
}

interface OpenBox {
  kind: Box['kind'] | undefined;
  indent: number;
  /** That of its text, which its label need not share. */
  frame: string | undefined;
}

/** Gives depths to one stretch of framed blocks: an example nests in an exception when it is set further in. */
function nestFrames(stretch: readonly Framed[]): void {
  const open: OpenBox[] = [];
  for (const block of stretch) {
    const { frame, indent = 0 } = block;
    const kind = boxKindOf(wordsOf(block));
    const holds = (box: OpenBox): boolean => {
      if (!kind) return box.frame === undefined || box.frame === frame;
      if (!box.kind || box.kind === 'example') return false;
      return indent > box.indent || (kind === 'example' && indent === box.indent && frame === box.frame);
    };
    while (open.length && !holds(open.at(-1) as OpenBox)) open.pop();
    block.opensBox = !!kind || !open.length;
    if (block.opensBox) open.push({ kind, indent, frame: undefined });
    if (!kind) (open.at(-1) as OpenBox).frame = frame;
    block.box = open.length;
  }
}

function findBoxes(all: readonly LaidOutBlock[]): LaidOutBlock[] {
  const blocks = all.filter((block) => !isBlank(block));
  let stretch: Framed[] = [];
  for (const block of [...blocks, undefined]) {
    const endsBox = block?.type === 'paragraph' && block.heading && isHeading(block) && boxKindOf(wordsOf(stretch[0]));
    if (block?.frame && block.type !== 'footnote' && !block.box && !endsBox) stretch.push(block);
    else if (stretch.length) {
      // A framed label above plain text says nothing of where its box ends.
      if (boxKindOf(wordsOf(stretch.at(-1)))) stretch.pop();
      if (!framesPassage(stretch)) nestFrames(stretch);
      stretch = [];
    }
  }
  return blocks;
}

export function withoutStart(runs: readonly StyledRun[], length: number): StyledRun[] {
  let left = length;
  return runs.map((run) => {
    const text = run.text.slice(left);
    left -= run.text.length - text.length;
    return { ...run, text };
  });
}

/** Makes an item of a paragraph whose bullet, number or letter was typed. */
function readTypedItem(block: LaidOutBlock & StyledParagraph): void {
  const text = textOfRuns(block.runs);
  const bullet = TYPED_BULLET.exec(text)?.[0];
  if (bullet) Object.assign(block, { runs: withoutStart(block.runs, bullet.length), item: 0 });
  if (bullet || !block.listed) return;
  const kept = textOfRuns(block.runs.filter((run) => run.mark !== 'del')).trim() || text.trim();
  const number = /^\d+\. /.exec(kept)?.[0];
  // In Markdown "3." is a list's syntax: it takes no mark, and no struck number stands beside it.
  if (number) block.runs = [{ text: number }, ...withoutStart(block.runs, /^\s*\S+\s*/.exec(text)?.[0].length ?? 0)];
  if (number || ITEM_LETTER.test(kept)) block.item ??= 0;
}

/** Gives depths to list items by how far in they are set, since authors nest lists by indenting as often as by level. */
function nestItems(blocks: readonly LaidOutBlock[]): void {
  let indents: number[] = [];
  for (const block of blocks) {
    if (block.type !== 'paragraph' || block.heading || block.opensBox) indents = [];
    if (block.type !== 'paragraph' || block.heading) continue;
    readTypedItem(block);
    const { indent } = block;
    if (indent === undefined) continue;
    const outer = indents.filter((other) => other < indent);
    if (block.item !== undefined) {
      block.item = outer.length;
      indents = [...outer, indent];
    } else {
      indents = block.listed ? indents.filter((other) => other <= indent) : [];
      block.under = indents.length;
    }
  }
}

/** Turns frames into boxes and indents into list depths. */
export function nestByLayout(laidOut: readonly LaidOutBlock[]): StyledBlock[] {
  const blocks = findBoxes(laidOut);
  for (const [at, label] of blocks.entries()) {
    const next = blocks[at + 1];
    if (label.type !== 'paragraph' || !next || next.type === 'footnote' || !next.opensBox) continue;
    if ((label.box ?? 0) + 1 !== next.box || label.opensBox || !boxKindOf(wordsOf(label)) || boxKindOf(wordsOf(next)))
      continue;
    // The label stands just above its box.
    Object.assign(label, { box: next.box, opensBox: true });
    next.opensBox = false;
  }
  nestItems(blocks);
  return blocks;
}
