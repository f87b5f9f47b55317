import { wholeLines } from './lines.js';
import { type Area, type Line, middleOf, type Page, type Shapes } from './page.js';

/** Points. Cells that each have a border of their own stand this close, and count as sharing one. */
const SAME_BORDER = 4;
/** Points. Text in a cell with no padding may start this far over its border. */
const OVERLAP = 1;
/** More than a page full of small cells, each with its own border, would have. */
const MOST_RULES = 2000;

function distinct(positions: readonly number[]): number[] {
  return positions
    .toSorted((a, b) => a - b)
    .filter((at, index, all) => !index || at - (all[index - 1] as number) > SAME_BORDER);
}

function meet(a: Area, b: Area): boolean {
  return Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) < SAME_BORDER;
}

interface Grid {
  levels: Area[];
  borders: Area[];
}

/** The rules that are joined to one another. A change bar, or the line between two columns of text, meets none. */
function gridsOf({ levels, uprights }: Shapes): Grid[] {
  let grids: Grid[] = [];
  for (const level of levels) {
    const borders = uprights.filter((rule) => meet(level, rule));
    const joined = grids.filter((grid) => borders.some((rule) => grid.borders.includes(rule)));
    const grid = {
      levels: [...joined.flatMap((each) => each.levels), level],
      borders: [...new Set([...joined.flatMap((each) => each.borders), ...borders])],
    };
    if (borders.length) grids = [...grids.filter((each) => !joined.includes(each)), grid];
  }
  return grids;
}

function findTable(page: Page, { levels, borders }: Grid): void {
  const top = Math.min(...borders.map((rule) => rule.top));
  const bottom = Math.max(...borders.map((rule) => rule.bottom));
  const xs = distinct([...borders.map((rule) => rule.left), ...levels.flatMap((level) => [level.left, level.right])]);
  const ys = distinct([top, bottom, ...levels.map(middleOf)]);
  const cells = ys.slice(1).map(() => xs.slice(1).map((): Line[] => []));

  for (const line of page.lines) {
    const row = cells[ys.findLastIndex((y) => y < line.baseline)];
    // In a cell that spans columns, text belongs to the first of them.
    const beside = borders.filter(
      (rule) => rule.top < line.baseline && rule.bottom > line.baseline && rule.left < line.left + OVERLAP,
    );
    const from = Math.max(xs[0] ?? 0, ...beside.map((rule) => rule.left));
    const cell =
      line.left > (xs[0] ?? 0) - OVERLAP && line.left < (xs.at(-1) ?? 0)
        ? row?.[xs.findLastIndex((x) => x <= from)]
        : undefined;
    cell?.push(line);
  }
  // Boxes inside one another have as many borders as a table, but no text side by side.
  const sideBySide = (row: Line[][]): boolean => row.filter((cell) => cell.length).length > 1;

  if (!cells.some(sideBySide) || levels.length < 2) return;
  const rows = cells.filter((row) => row.some((cell) => cell.length)).map((row) => row.map(wholeLines));
  const table = { rows, baseline: top, page: page.number };
  for (const line of cells.flat(2)) line.table = table;
}

/** Gives the lines inside each grid of rules their table. A drawing of many rules is no table. */
export function findRuledTables(page: Page): void {
  if (page.shapes.levels.length > MOST_RULES || page.shapes.uprights.length > MOST_RULES) return;
  for (const grid of gridsOf(page.shapes)) findTable(page, grid);
}
