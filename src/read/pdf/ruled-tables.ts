import { wholeLines } from './lines.js';
import { type Area, type Line, middleOf, type Page } from './page.js';

/** Points. Cells that each have a border of their own stand this close, and count as sharing one. */
const SAME_BORDER = 4;

function distinct(positions: readonly number[]): number[] {
  return positions
    .toSorted((a, b) => a - b)
    .filter((at, index, all) => !index || at - (all[index - 1] as number) > SAME_BORDER);
}

/** The upright rules that stand beside or continue one another. */
function gridsOf(uprights: readonly Area[]): Area[][] {
  const grids: Area[][] = [];
  let bottom = -Infinity;
  for (const upright of uprights.toSorted((a, b) => a.top - b.top)) {
    if (upright.top > bottom + SAME_BORDER) grids.push([]);
    grids.at(-1)?.push(upright);
    bottom = Math.max(bottom, upright.bottom);
  }
  return grids;
}

function meet(a: Area, b: Area): boolean {
  return Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) < SAME_BORDER;
}

function takeTable(page: Page, grid: readonly Area[]): void {
  const [top, bottom] = [(grid[0] as Area).top, grid.reduce((most, rule) => Math.max(most, rule.bottom), 0)];
  // A change bar in the margin, or the line between two columns of text, meets no level rule.
  const levels = page.shapes.levels.filter((level) => grid.some((rule) => meet(level, rule)));
  const borders = grid.filter((rule) => levels.some((level) => meet(level, rule)));
  const xs = distinct([...borders.map((rule) => rule.left), ...levels.flatMap((level) => [level.left, level.right])]);
  const ys = distinct([top, bottom, ...levels.map(middleOf)]);
  const cells = ys.slice(1).map(() => xs.slice(1).map((): Line[] => []));
  const taken = new Set<Line>();
  for (const line of page.lines) {
    const row = cells[ys.findLastIndex((y) => y < line.baseline)];
    // In a cell that spans columns, text belongs to the first of them.
    const beside = borders.filter(
      (rule) => rule.top < line.baseline && rule.bottom > line.baseline && rule.left < line.left + 1,
    );
    const from = Math.max(xs[0] ?? 0, ...beside.map((rule) => rule.left));
    const cell =
      line.left > (xs[0] ?? 0) - 1 && line.left < (xs.at(-1) ?? 0)
        ? row?.[xs.findLastIndex((x) => x <= from)]
        : undefined;
    cell?.push(line);
    if (cell) taken.add(line);
  }
  // Boxes inside one another have as many borders as a table, but no text side by side.
  const sideBySide = (row: Line[][]): boolean => row.filter((cell) => cell.length).length > 1;

  if (!cells.some(sideBySide) || levels.length < 2) return;
  const rows = cells.filter((row) => row.some((cell) => cell.length)).map((row) => row.map(wholeLines));
  page.tables.push({ rows, baseline: top, page: page.number });
  page.lines = page.lines.filter((line) => !taken.has(line));
}

/** Moves the text inside each grid of rules from a page's lines to its tables. */
export function takeRuledTables(page: Page): void {
  for (const grid of gridsOf(page.shapes.uprights)) takeTable(page, grid);
}
