import { boxKindOf } from '../../text/blocks.js';
import { rowsOf } from './lines.js';
import type { Line, Page } from './page.js';

/** Headers and footers lie within this share of the page's height from its edge. */
const MARGIN = 0.16;
/** A committee's header gives its number, the date and the page, each on a line. */
const MOST_ROWS = 4;
/** Points. A header is at the same height on every page. */
const SAME_HEIGHT = 2;
/** At a header's height nearly every page repeats itself; at the height of the body's first line few do. */
const REPEATING_SHARE = 0.6;
/** In type sizes, between baselines: a header stands further from the body than two lines do from each other. */
const CLEARANCE = 1.7;
/** With this many headers at one height, what else stands there in their type is one too. */
const SURE_HABIT = 5;

interface Row {
  page: Page;
  parts: Line[];
  text: string;
  /** What it shares with its like on other pages: its text, or that with one number counted from the page's. */
  keys: string[];
  baseline: number;
  /** Whether it stands clear of the next row towards the page's middle. */
  clear: boolean;
}

function edgeRows(page: Page, edge: 'top' | 'bottom'): Row[] {
  const rows = edge === 'top' ? rowsOf(page.lines) : rowsOf(page.lines).reverse();
  return rows.slice(0, MOST_ROWS).flatMap((parts, at): Row[] => {
    const { baseline, size } = parts[0] as Line;
    if ((edge === 'top' ? baseline : page.height - baseline) > MARGIN * page.height) return [];
    const text = parts.map((part) => part.text).join(' ');
    const counted = [...text.matchAll(/(?<![\d.])\d+(?!\.?\d)/g)].map(
      ({ 0: number, index }) =>
        `${text.slice(0, index)}#${Number(number) - page.number}${text.slice(index + number.length)}`,
    );
    const keys = [text.replace(/^[ivxlc]+$/, '#'), ...counted];
    const clear = Math.abs((rows[at + 1]?.[0]?.baseline ?? Infinity) - baseline) > CLEARANCE * size;
    return [{ page, parts, text, keys, baseline, clear }];
  });
}

function showsPageNumber({ parts, page }: Row): boolean {
  const alone = new RegExp(String.raw`^[-–\s]*${page.number}(?:\s*(?:/|of)\s*\d+)?[-–\s]*$`);
  const named = new RegExp(String.raw`(?:^|[,;|·–—-]\s*)(?:page|p\.)\s*${page.number}(?:\s*(?:/|of)\s*\d+)?$`, 'i');
  return parts.some((part) => named.test(part.text)) || alone.test(parts.at(-1)?.text ?? '');
}

const isTagged = (row: Row): boolean =>
  row.parts.every((part) => part.spans[0]?.look.tag === 'Artifact' && !part.table);
/** A label, a note or a caption that leads in with a colon may well start several pages. */
const isContent = (row: Row): boolean =>
  boxKindOf(row.text) !== undefined ||
  /^\[.*\]$|:$/.test(row.text) ||
  row.parts.some((part) => part.table || part.spans.some((span) => span.mark === 'del'));

function repeatingRows(rows: readonly Row[]): Set<Row> {
  const heights: Row[][] = [];
  for (const row of rows.toSorted((a, b) => a.baseline - b.baseline)) {
    const height = heights.at(-1);
    if (height && row.baseline - (height[0] as Row).baseline < SAME_HEIGHT) height.push(row);
    else heights.push([row]);
  }
  return new Set(
    heights.flatMap((height) => {
      const counts = new Map<string, number>();
      for (const key of height.flatMap((row) => row.keys)) counts.set(key, (counts.get(key) ?? 0) + 1);
      const repeating = height.filter(
        (row) => row.keys.some((key) => (counts.get(key) as number) > 1) || showsPageNumber(row),
      );
      if (repeating.length < REPEATING_SHARE * height.length) return repeating.filter(showsPageNumber);
      // A chapter of one page has a header of its own, known by the others at its height.
      return repeating.length >= SURE_HABIT
        ? height.filter((row) => repeating.includes(row) || isLike(row, repeating))
        : repeating;
    }),
  );
}

function isLike(row: Row, headers: readonly Row[]): boolean {
  return headers.some((header) => header.parts[0]?.size === row.parts[0]?.size);
}

/** Takes running headers, footers and page numbers off the pages. */
export function dropRunningHeaders(pages: readonly Page[]): void {
  const sides = (['top', 'bottom'] as const).map((edge) => pages.map((page) => edgeRows(page, edge)));
  // A document that tags its headers leaves nothing to guess.
  const tagged = sides.flat(2).some(isTagged);
  for (const edges of sides) {
    const repeating = tagged ? new Set<Row>() : repeatingRows(edges.flat());
    // Text that repeats on a few pages of many is the body's: two tables may start alike.
    const widespread = new Set([...repeating].map((row) => row.page)).size * 2 >= pages.length - 1;
    for (const rows of edges) {
      const runs = (row: Row): boolean =>
        isTagged(row) || (repeating.has(row) && !isContent(row) && (widespread || showsPageNumber(row)));
      const end = rows.findIndex((row) => !runs(row));
      const header = end < 0 ? rows : rows.slice(0, end);
      const dropped = header.slice(0, header.findLastIndex((row) => row.clear || isTagged(row)) + 1);
      for (const { page, parts } of dropped) page.lines = page.lines.filter((line) => !parts.includes(line));
    }
  }
}
