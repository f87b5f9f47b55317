import type { Element } from 'hast';
import type { Cell } from '../tables.js';
import { elementsIn, isHidden } from './roles.js';
import { enter, type Page, reportHidden, type Scope } from './scope.js';

const TABLE_PARTS = /^t(?:head|body|foot|[rdh])$/;
/** HTML's limit on the columns that one cell spans. */
const WIDEST_CELL = 1000;

type CellReader = (cell: Element, scope: Scope, page: Page) => Cell;

/** A table's rows, with an empty cell at each place that another spans. */
export function readRows(parent: Element, scope: Scope, page: Page, readCell: CellReader): Cell[][] {
  const within = (element: Element, outer: Scope): Scope =>
    enter(element, page.cascade(element, outer.ancestors), outer);
  const shownParts = (element: Element, { ancestors }: Scope): Element[] =>
    elementsIn(element).filter((part) => {
      if (!TABLE_PARTS.test(part.tagName)) return false;
      const hidden = isHidden(part, page.cascade(part, ancestors));
      if (hidden) reportHidden(part, page);
      return !hidden;
    });
  /** For each column, how many more rows a cell above still covers. */
  const covered: number[] = [];
  return shownParts(parent, scope).flatMap((row) => {
    const inRow = within(row, scope);
    if (row.tagName !== 'tr') return readRows(row, inRow, page, readCell);
    const cells: Cell[] = [];
    let end = 0;
    for (const cell of shownParts(row, inRow)) {
      while ((covered[cells.length] ?? 0) > 0) cells.push([]);
      end = cells.length + 1;
      const inCell = within(cell, inRow);
      // A head is bold because it is a head.
      if (cell.tagName === 'th') inCell.style.bold = false;
      const { colSpan = 1, rowSpan = 1 } = cell.properties;
      for (let at = 0; at < Math.min(Number(colSpan) || 1, WIDEST_CELL); at++)
        covered[cells.push(at ? [] : readCell(cell, inCell, page)) - 1] = Number(rowSpan);
    }
    page.holdCells(covered.length);
    for (const [column, rows] of covered.entries()) covered[column] = (rows ?? 0) - 1;
    // The last cell's span is dropped, so that a row of one wide cell is a row of one.
    return [cells.slice(0, end)];
  });
}
