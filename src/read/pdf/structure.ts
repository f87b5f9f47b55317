import { boxKindOf } from '../../text/blocks.js';
import { placeFootnotes } from '../footnotes.js';
import { withoutStart } from '../layout.js';
import type { StyledBlock, StyledFootnote } from '../styled-blocks.js';
import type { StyledRun } from '../styled-runs.js';
import { tableBlocks } from '../tables.js';
import { boxDepths } from './boxes.js';
import { raisedLabel } from './footnotes.js';
import { headingDepths } from './headings.js';
import { listPlaces } from './lists.js';
import { extentOf } from './open-tables.js';
import { BULLET, isTable, type Line, type Span, type Table } from './page.js';
import type { Paragraph } from './paragraphs.js';
import { runsOf } from './runs.js';
import type { Typography } from './typography.js';

export interface Layout {
  blocks: (Paragraph | Table)[];
  /** Those taken from the foot of a page. */
  footnotes: Paragraph[];
  typography: Typography;
  spansOf: (lines: readonly Line[], breaks: ReadonlySet<Line>) => Span[];
  /** A cell's paragraphs, given where its column's lines end. */
  paragraphsIn: (cell: Line[], right: number) => Paragraph[];
}

const textOfRow = (row: readonly Line[][] = []): string =>
  row.map((cell) => cell.map((line) => line.text).join(' ')).join('|');

/** Makes one table of the parts on several pages or columns, without the head that each repeats. */
function joinTables(blocks: readonly (Paragraph | Table)[]): (Paragraph | Table)[] {
  const joined: (Paragraph | Table)[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    if (
      last &&
      isTable(last) &&
      isTable(block) &&
      (last.page < block.page || block.baseline < last.baseline + 1) &&
      last.rows[0]?.length === block.rows[0]?.length
    ) {
      last.rows.push(...block.rows.slice(textOfRow(block.rows[0]) === textOfRow(last.rows[0]) ? 1 : 0));
      Object.assign(last, { page: block.page, baseline: block.baseline });
    } else joined.push(block);
  }
  return joined;
}

/** Gives each paragraph its part: heading, list item, box or footnote. */
export function styledBlocksOf({ footnotes, typography, spansOf, paragraphsIn, ...layout }: Layout): StyledBlock[] {
  const blocks = joinTables(layout.blocks);
  const paragraphs = blocks.filter((block): block is Paragraph => !isTable(block));
  const headings = headingDepths(paragraphs, typography);
  const listed = listPlaces(blocks, (block) => headings.has(block));
  const boxes = boxDepths(blocks, (block) => listed.has(block));
  const labelOf = (paragraph: Paragraph): string | undefined =>
    paragraph.label ?? raisedLabel(paragraph.lines[0] as Line);
  const labels = new Set([...paragraphs, ...footnotes].flatMap((paragraph) => labelOf(paragraph) ?? []));
  const runsIn = ({ lines, breaks }: Paragraph, known = labels): StyledRun[] => runsOf(spansOf(lines, breaks), known);
  const footnoteOf = (note: Paragraph): StyledFootnote => {
    const label = labelOf(note) as string;
    const length = label.length + (note.lines[0]?.text.startsWith(`${label}. `) ? 1 : 0);
    return { type: 'footnote', label, paragraphs: [withoutStart(runsIn(note, new Set()), length)] };
  };
  // A table's head and a box's label are bold as such, not by the author's emphasis.
  const unbolded = (runs: StyledRun[]): StyledRun[] => runs.map((run) => ({ ...run, bold: false }));
  const styled = blocks.flatMap((block, at): StyledBlock[] => {
    const box = boxes[at];
    if (isTable(block)) {
      const rights = (block.rows[0] ?? []).map(
        (_, column) => extentOf(block.rows.flatMap((cells) => cells[column] ?? []))[1],
      );
      const cellOf = (cell: Line[], row: number, column: number): StyledBlock[] =>
        paragraphsIn(cell, rights[column] ?? 0).map((paragraph) => ({
          type: 'paragraph',
          runs: row ? runsIn(paragraph) : unbolded(runsIn(paragraph)),
        }));
      const rows = block.rows.map((cells, row) => cells.map((cell, column) => cellOf(cell, row, column)));
      return tableBlocks(rows).map((part) => ({ ...part, box }));
    }
    if (labelOf(block)) return [footnoteOf(block)];
    const { text } = block.lines[0] as Line;
    const [heading, place] = [headings.get(block), listed.get(block)];
    const runs = withoutStart(runsIn(block), place ? (BULLET.exec(text)?.[0].length ?? 0) : 0);
    return [{ type: 'paragraph', box, heading, ...place, runs: boxKindOf(text) ? unbolded(runs) : runs }];
  });
  return placeFootnotes(styled, footnotes.map(footnoteOf));
}
