import { wholeLines } from './lines.js';
import { type Extent, extentOf, findOpenTables } from './open-tables.js';
import type { Column, Line, Page, Table } from './page.js';

/** In type sizes. Text that goes back up by less, or is narrower, is a table's cell rather than a column. */
const COLUMN = { height: 5, width: 8 };

/** In type sizes. A column may start with a heading, and so this much higher than the one beside it. */
const HEAD_START = 2;
/** Points. Less than any column is wide. */
const DEEPEST_INDENT = 72;

interface Stretch {
  lines: Line[];
  beside?: Column['beside'];
}

/** Columns are drawn one after the other: the text goes back up, to the right of all that it has just set. */
function stretchesOf(lines: readonly Line[]): Stretch[] {
  const stretches: Stretch[] = [];
  let from = 0;
  for (let at = 1; at < lines.length; at++) {
    const [last, line] = [lines[at - 1] as Line, lines[at] as Line];
    if (last.baseline - line.baseline < COLUMN.height * last.size || line.left < last.right) continue;
    if (line.table && line.table === last.table) continue;
    const isLeft = (other: Line): boolean =>
      other.right < line.left && other.baseline > line.baseline - HEAD_START * line.size;
    let start = at;
    while (start > from && isLeft(lines[start - 1] as Line)) start--;
    const earlier = start === at ? stretches.at(-1) : undefined;
    const left = earlier?.lines ?? lines.slice(start, at);
    const [leftEdge, gutter] = extentOf(left);
    let end = at + 1;
    const goesOn = (next?: Line): boolean =>
      next !== undefined &&
      next.left > gutter &&
      (lines[end - 1] as Line).baseline - next.baseline < COLUMN.height * next.size;
    while (goesOn(lines[end])) end++;
    if (gutter - leftEdge < COLUMN.width * last.size || end - at < 2) continue;
    const column = lines.slice(at, end);
    const offset = extentOf(column)[0] - leftEdge + (earlier?.beside?.offset ?? 0);
    const right = Math.max(gutter - (earlier?.beside?.offset ?? 0), extentOf(column)[1] - offset);
    if (!earlier) stretches.push({ lines: lines.slice(from, start) }, { lines: left, beside: { offset: 0, right } });
    stretches.push({ lines: column, beside: { offset, right: right + offset } });
    from = end;
    at = end - 1;
  }
  return [...stretches, { lines: lines.slice(from) }].filter((stretch) => stretch.lines.length);
}

/** A column that holds only indented lines seems to start further in; most pages show where it really does. */
function alignColumns(columns: readonly Column[]): void {
  const later = columns.flatMap(({ beside }) => (beside?.offset ? [beside] : []));
  const offsets = later.map(({ offset }) => offset).sort((a, b) => a - b);
  for (const beside of later) {
    const near = offsets.filter((offset) => Math.abs(offset - beside.offset) < DEEPEST_INDENT);
    beside.offset = near[near.length >> 1] as number;
  }
}

/** Every page's lines and tables in the order in which a person reads them. */
export function columnsOf(pages: readonly Page[]): Column[] {
  let carried: Extent[] = [];
  const columns = pages.flatMap((page) => {
    const placed = new Set<Table>();
    return stretchesOf(page.lines).map((stretch): Column => {
      const open = findOpenTables(
        stretch.lines.filter((line) => !line.table),
        carried,
      );
      carried = open.carried;
      const ruled = stretch.lines.flatMap(({ table }) =>
        table && !placed.has(table) && placed.add(table) ? [table] : [],
      );
      const content = [...wholeLines(open.lines), ...open.tables, ...ruled].sort((a, b) => a.baseline - b.baseline);
      return stretch.beside ? { page, content, beside: stretch.beside } : { page, content };
    });
  });
  alignColumns(columns);
  return columns;
}
