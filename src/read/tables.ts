import { boxKindOf } from '../text/blocks.js';
import { inBox, type LaidOutBlock, wordsOf } from './layout.js';
import { runsIn } from './styled-blocks.js';
import type { StyledRun } from './styled-runs.js';

export type Cell = LaidOutBlock[];

const HEADER_FIELD = /^(?:to|from|subject|date|re|cc):$/i;
const COPY_NAME =
  /^(?:current|existing|proposed|revised|marked(?:[- ]up)?|clean)(?: rda)? (?:text|wording|copy|version|instruction|revision)s?:?$/i;

const cellWords = (cell: Cell | undefined): string => (cell ?? []).map(wordsOf).join(' ').trim();

const runsOf = (blocks: Cell): StyledRun[] => blocks.flatMap((block) => [...runsIn(block), { text: ' ' }]);

/** A table as its author meant it: as data, as a box, or only as a way to place text on the page. */
export function tableBlocks(all: readonly Cell[][]): LaidOutBlock[] {
  const rows = all.filter((cells) => cells.flat().some((block) => block.type !== 'paragraph' || wordsOf(block)));
  const [head = [], ...body] = rows;
  const blocks = rows.flat(2);
  if (rows.every((cells) => cells.length === 1) && (!body.length || boxKindOf(cellWords(head[0]))))
    return inBox(blocks);
  if (rows.every(([name]) => HEADER_FIELD.test(cellWords(name))))
    return rows.map((cells) => ({ type: 'paragraph', runs: runsOf(cells.flat()) }));
  if (body.length && head.length > 1 && head.every((cell) => COPY_NAME.test(cellWords(cell)))) {
    // The last name may span several columns.
    const under = (column: number): LaidOutBlock[] =>
      body.flatMap((cells) => cells.slice(column, column + 1 < head.length ? column + 1 : undefined).flat());
    return head.flatMap((name, column) => [...name, ...under(column)]);
  }
  if (blocks.some((block) => block.type !== 'paragraph' || block.heading)) return blocks;
  const [top = [], ...rest] = rows.map((cells) => cells.map(runsOf));
  // A head that is bold all through is bold because it is a head.
  const bold = top.flat().every((run) => run.bold || !run.text.trim());
  return [
    { type: 'table', rows: [bold ? top.map((runs) => runs.map((run) => ({ ...run, bold: false }))) : top, ...rest] },
  ];
}
