import { DOTTED_NUMBER } from '../../references/number.js';
import { onOneLine, wholeLines } from './lines.js';
import type { Line, Table } from './page.js';

/** In type sizes, between baselines: the lines of one cell, and the rows of one table, are no further apart. */
const CELL_LEADING = 1.7;
const ROW_LEADING = 3.5;
const SINGLE_SPACING = 1.25;
/** Points. The cells of a column line up within this. */
const ALIGNED = 1.5;

type Cell = Line[];
/** Where a column's text starts and ends. */
export type Extent = [number, number];

const NUMBER = new RegExp(`^${DOTTED_NUMBER}`);
const LABEL = new RegExp(String.raw`^(?:${DOTTED_NUMBER}|\d{1,3}|[A-Z])\.?$|:$`);

export const extentOf = (lines: readonly Line[]): Extent => [
  lines.reduce((least, line) => Math.min(least, line.left), Infinity),
  lines.reduce((most, line) => Math.max(most, line.right), 0),
];
const overlap = (a: Extent, b: Extent): boolean => a[0] < b[1] && b[0] < a[1];
const isBeside = (last: Line, next: Line): boolean =>
  next.left > last.right && (next.baseline < last.baseline || onOneLine(last, next));
const isBelow = (last: Line, next: Line): boolean =>
  next.baseline > last.baseline && next.baseline - last.baseline < CELL_LEADING * next.size;

const isWrapped = (last: Line, next: Line): boolean =>
  last.size === next.size &&
  Math.abs(last.left - next.left) < ALIGNED &&
  next.baseline - last.baseline < SINGLE_SPACING * next.size &&
  !/[.:]$/.test(last.text);

/** A table is drawn a cell at a time, so a cell starts wherever the text goes on to the right and no lower. */
function rowsOfCells(lines: readonly Line[]): Cell[][] {
  const rows: Cell[][] = [];
  for (const [at, line] of lines.entries()) {
    const [last, row] = [lines[at - 1], rows.at(-1)];
    if (!last || !row) rows.push([[line]]);
    else if (isBeside(last, line)) {
      // The first cell's earlier lines were taken for rows. It may start above this one: cells are not all set at the top.
      const highest = line.baseline - (last.baseline - line.baseline) - line.size / 2;
      for (let above = rows.at(-2); row.length === 1 && above?.length === 1; above = rows.at(-2)) {
        const earlier = above[0]?.[0] as Line;
        const starts = earlier.baseline > line.baseline || onOneLine(earlier, line) || rows.at(-3)?.[1];
        const wraps =
          isWrapped(earlier, row[0]?.[0] as Line) &&
          !(rows.at(-3)?.length === 1 && isWrapped(rows.at(-3)?.[0]?.[0] as Line, earlier));
        if (!(wraps || (starts && earlier.baseline >= highest)) || earlier.right > line.left) break;
        row[0]?.unshift(earlier);
        rows.splice(-2, 1);
      }
      row.push([line]);
    } else if (row.length > 1 && isBelow(last, line) && line.left > extentOf(row.at(-2) as Cell)[1])
      row.at(-1)?.push(line);
    else rows.push([[line]]);
  }
  return rows;
}

/** The columns once a row has joined them, unless its cells straddle or share one. */
function widened(columns: readonly Extent[], row: readonly Cell[]): Extent[] | undefined {
  const cells = row.map(extentOf);
  const met = cells.map((cell) => columns.filter((column) => overlap(column, cell)));
  const all = met.flat();
  if (met.some((some) => some.length > 1) || new Set(all).size < all.length || all.length < 2) return undefined;
  const grown = cells.map((cell, at): Extent => {
    const column = met[at]?.[0] ?? cell;
    return [Math.min(cell[0], column[0]), Math.max(cell[1], column[1])];
  });
  return [...grown, ...columns.filter((column) => !all.includes(column))].sort((a, b) => a[0] - b[0]);
}

/** Numbers or labels before a tab, and the chance gaps of justified lines, only look like a table. */
function isRealTable(rows: readonly Cell[][]): boolean {
  const textAt = (row: Cell[], at: number): string => row[at]?.[0]?.text ?? '';
  if (rows.every((row) => LABEL.test(textAt(row, 0)) && row.length === 2 && !NUMBER.test(textAt(row, 1)))) return false;
  return [1, -1].some((column) => linesUp(rows.map((row) => extentOf(row.at(column) as Cell))));
}

function linesUp(edges: readonly Extent[]): boolean {
  return edges.slice(1).some(([left, right], at) => {
    const [aboveLeft, aboveRight] = edges[at] as Extent;
    const centred = Math.abs(left + right - aboveLeft - aboveRight) < 2 * ALIGNED;
    return (
      Math.abs(left - aboveLeft) < ALIGNED || centred || (edges.length > 2 && Math.abs(right - aboveRight) < ALIGNED)
    );
  });
}

/**
 * Finds tables without upright rules among lines in the order drawn. `carried` are the columns of a table that
 * ended the page before, of which a single row may be left.
 */
export function findOpenTables(
  lines: readonly Line[],
  carried: readonly Extent[],
): { lines: Line[]; tables: Table[]; carried: Extent[] } {
  const groups: { rows: Cell[][]; columns: Extent[]; continued: boolean }[] = [];
  for (const row of rowsOfCells(lines)) {
    const group = groups.at(-1);
    const [first, above] = [row[0]?.[0] as Line, group?.rows.at(-1)?.flat() ?? []];
    const near = !group || above.some((line) => Math.abs(first.baseline - line.baseline) < ROW_LEADING * first.size);
    const columns = near ? widened(group?.columns ?? carried, row) : undefined;
    if (group && columns) Object.assign(group, { columns }).rows.push(row);
    else groups.push({ rows: [row], columns: columns ?? row.map(extentOf), continued: Boolean(columns) });
  }
  const found: ReturnType<typeof findOpenTables> = { lines: [], tables: [], carried: [] };
  for (const { rows, columns, continued } of groups) {
    const real = continued || (rows.length > 1 && isRealTable(rows));
    const { baseline, page } = rows.flat(2)[0] as Line;
    const inColumns = (row: Cell[]): Cell[] =>
      columns.map((column) => wholeLines(row.find((cell) => overlap(column, extentOf(cell))) ?? []));
    if (real) found.tables.push({ rows: rows.map(inColumns), baseline, page });
    else found.lines.push(...rows.flat(2));
    found.carried = real ? columns : [];
  }
  return found;
}
