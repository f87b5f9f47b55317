import type { BlockContent, Heading, List, ListItem, Paragraph, Root, RootContent, Table } from 'mdast';
import { LIMITS } from '../findings/limits.js';
import { boxKindOf } from '../text/blocks.js';
import { type StyledRun, textOfRuns, toPhrasing } from './styled-runs.js';

interface Placed {
  /** How many boxes or quotations it stands in. */
  box?: number;
  /** Its innermost box starts here, even if another ends just above. A label such as EXAMPLE does so by itself. */
  opensBox?: boolean;
}

export interface StyledParagraph extends Placed {
  type: 'paragraph';
  runs: StyledRun[];
  /** From 1. */
  heading?: number;
  /** For a list item, how many items it stands in. Its number or letter, if it has one, opens its runs. */
  item?: number;
  /** For a further paragraph of a list item, how many items it stands in. */
  under?: number;
}

export interface StyledTable extends Placed {
  type: 'table';
  /** Rows of cells of runs. */
  rows: StyledRun[][][];
}

export interface StyledFootnote {
  type: 'footnote';
  label: string;
  paragraphs: StyledRun[][];
}

/** A document as readers see it: one block after another, with nesting only as a depth. */
export type StyledBlock = StyledParagraph | StyledTable | StyledFootnote;

export function runsIn(block: StyledBlock): StyledRun[] {
  if (block.type === 'paragraph') return block.runs;
  return block.type === 'table' ? block.rows.flat(2) : block.paragraphs.flat();
}

const paragraphOf = (runs: readonly StyledRun[]): Paragraph => ({ type: 'paragraph', children: toPhrasing(runs) });
const onOneLine = (runs: readonly StyledRun[]): StyledRun[] =>
  runs.map((run) => ({ ...run, text: run.text.replaceAll('\n', ' ') }));

function headingOf({ runs, heading = 1 }: StyledParagraph): Heading {
  // Bold or italic all through is the heading's look, not emphasis.
  const all = (look: 'bold' | 'italic'): boolean => runs.every((run) => run[look] || !run.text.trim());
  const plain = { ...(all('bold') && { bold: false }), ...(all('italic') && { italic: false }) };
  const children = toPhrasing(onOneLine(runs).map((run) => ({ ...run, ...plain })));
  return { type: 'heading', depth: Math.min(heading, 6) as Heading['depth'], children };
}

function tableOf({ rows }: StyledTable): Table {
  const columns = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  return {
    type: 'table',
    children: rows.map((cells) => ({
      type: 'tableRow',
      children: Array.from({ length: columns }, (_, at) => ({
        type: 'tableCell',
        children: toPhrasing(onOneLine(cells[at] ?? [])),
      })),
    })),
  };
}

function insideItems(siblings: RootContent[], depth: number): RootContent[] {
  const last = siblings.at(-1);
  if (depth < 1 || last?.type !== 'list') return siblings;
  return insideItems((last.children.at(-1) as ListItem).children, Math.min(depth, LIMITS.nesting) - 1);
}

function addItem(siblings: RootContent[], runs: readonly StyledRun[], depth: number): void {
  const paragraph = paragraphOf(runs);
  const [first] = paragraph.children;
  const number = first?.type === 'text' ? /^(\d{1,9})\. /.exec(first.value) : null;
  if (number && first?.type === 'text') first.value = first.value.slice(number[0].length);
  const item: ListItem = { type: 'listItem', spread: false, children: [paragraph] };
  const parent = insideItems(siblings, depth);
  const start = number ? Number(number[1]) : null;
  const last = parent.at(-1);
  const expected = last?.type === 'list' && last.ordered ? (last.start ?? 1) + last.children.length : null;
  if (last?.type === 'list' && start === expected) last.children.push(item);
  else parent.push({ type: 'list', ordered: start !== null, start, spread: false, children: [item] } satisfies List);
}

/** Nests a reader's blocks into mdast. Empty paragraphs are dropped. */
export function toTree(blocks: readonly StyledBlock[]): Root {
  const root: Root = { type: 'root', children: [] };
  const open: RootContent[][] = [root.children];
  for (const block of blocks) {
    if (block.type === 'footnote') {
      const children = block.paragraphs.map(paragraphOf).filter((paragraph) => paragraph.children.length);
      root.children.push({ type: 'footnoteDefinition', identifier: block.label, children });
      open.length = 1;
      continue;
    }
    const text = textOfRuns(runsIn(block)).trim();
    if (!text) continue;
    const depth = Math.min(block.box ?? 0, LIMITS.nesting);
    const opens = depth > 0 && (block.opensBox ?? boxKindOf(text) !== undefined);
    open.length = Math.min(open.length, opens ? depth : depth + 1);
    while (open.length <= depth) {
      const children: BlockContent[] = [];
      open.at(-1)?.push({ type: 'blockquote', children });
      open.push(children);
    }
    const siblings = open.at(-1) as RootContent[];
    if (block.type === 'table') siblings.push(tableOf(block));
    else if (block.heading && !depth) siblings.push(headingOf(block));
    else if (block.item !== undefined) addItem(siblings, block.runs, block.item);
    else insideItems(siblings, block.under ?? 0).push(paragraphOf(block.runs));
  }
  return root;
}
