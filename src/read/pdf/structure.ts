import type { StyledBlock, StyledFootnote } from '../styled-blocks.js';
import type { StyledRun } from '../styled-runs.js';
import { boxDepths } from './boxes.js';
import { raisedLabel } from './footnotes.js';
import { headingDepths } from './headings.js';
import { itemDepths } from './lists.js';
import { BULLET, isTable, type Line, type Span, type Table } from './page.js';
import { linesIn, type Paragraph } from './paragraphs.js';
import { runsOf, withoutStart } from './runs.js';
import type { Typography } from './typography.js';

export interface Layout {
  blocks: (Paragraph | Table)[];
  /** Those taken from the foot of a page. */
  footnotes: Paragraph[];
  typography: Typography;
  spansOf: (lines: readonly Line[], breaks?: ReadonlySet<Line>) => Span[];
}

const textOfRow = (row: readonly Line[][] = []): string =>
  row.map((cell) => cell.map((line) => line.text).join(' ')).join('|');

/** Makes one table of the parts on several pages, without the head that each repeats. */
function joinTables(blocks: readonly (Paragraph | Table)[]): (Paragraph | Table)[] {
  const joined: (Paragraph | Table)[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    if (
      last &&
      isTable(last) &&
      isTable(block) &&
      last.page < block.page &&
      last.rows[0]?.length === block.rows[0]?.length
    ) {
      last.rows.push(...block.rows.slice(textOfRow(block.rows[0]) === textOfRow(last.rows[0]) ? 1 : 0));
      last.page = block.page;
    } else joined.push(block);
  }
  return joined;
}

const cites = (line: Line, note: Paragraph): boolean =>
  line.page === note.page.number && line.spans.some((span) => span.shift === 'sup' && span.text.trim() === note.label);

/** Gives each paragraph its part: heading, list item, box or footnote. A footnote ends the section that cites it. */
export function styledBlocksOf({ footnotes, typography, spansOf, ...layout }: Layout): StyledBlock[] {
  const blocks = joinTables(layout.blocks);
  const paragraphs = blocks.filter((block): block is Paragraph => !isTable(block));
  const headings = headingDepths(paragraphs, typography);
  const items = itemDepths(blocks, (block) => headings.has(block));
  const boxes = boxDepths(blocks, (block) => items.has(block));
  const labelOf = (paragraph: Paragraph): string | undefined =>
    paragraph.label ?? raisedLabel(paragraph.lines[0] as Line);
  const labels = new Set([...paragraphs, ...footnotes].flatMap((paragraph) => labelOf(paragraph) ?? []));
  const runsAfter = (paragraph: Paragraph, length: number): StyledRun[] =>
    runsOf(withoutStart(spansOf(paragraph.lines, paragraph.breaks), length), labels);
  const footnoteOf = (note: Paragraph): StyledFootnote => {
    const label = labelOf(note) as string;
    const length = label.length + (note.lines[0]?.text.startsWith(`${label}. `) ? 1 : 0);
    return { type: 'footnote', label, paragraphs: [runsAfter(note, length)] };
  };
  const styled: StyledBlock[] = [];
  const [waiting, cited] = [new Set(footnotes), [] as Paragraph[]];
  for (const [at, block] of blocks.entries()) {
    const box = boxes[at];
    if (!isTable(block) && headings.has(block)) styled.push(...cited.splice(0).map(footnoteOf));
    for (const line of linesIn(block).filter(({ spans }) => spans.some((span) => span.shift))) {
      for (const note of waiting) if (cites(line, note) && waiting.delete(note)) cited.push(note);
    }
    if (isTable(block)) {
      // A table's head is bold as such, not by the author's emphasis.
      const cellOf = (cell: Line[], row: number): StyledRun[] =>
        runsOf(spansOf(cell), labels).map((run) => ({ ...run, bold: run.bold && row > 0 }));
      styled.push({ type: 'table', box, rows: block.rows.map((cells, row) => cells.map((cell) => cellOf(cell, row))) });
    } else if (labelOf(block)) styled.push(footnoteOf(block));
    else {
      const [heading, item] = [headings.get(block), items.get(block)];
      const bullet = item === undefined ? '' : (BULLET.exec(block.lines[0]?.text ?? '')?.[0] ?? '');
      styled.push({ type: 'paragraph', box, heading, item, runs: runsAfter(block, bullet.length) });
    }
  }
  return [...styled, ...[...cited, ...waiting].map(footnoteOf)];
}
