import { type Column, isTable, type Line, type Look } from './page.js';

/** How a document is set, measured from its own pages. */
export interface Typography {
  /** The running text's size and look. */
  size: number;
  look: Look | undefined;
  /** From baseline to baseline within a paragraph, in type sizes. */
  leading: number;
  /** Where lines start and end, for each width of page. */
  margins: Map<number, { left: number; right: number }>;
  /** Whether paragraphs have space between them. If so, a short line with none after it ends in a line break. */
  spaced: boolean;
  /** Some programs draw the space at which a line wraps, and none where a paragraph ends. */
  spaceMarksWrap: boolean;
  /** Our own copies draw that space without exception. */
  ownCopy: boolean;
  /** Where paragraphs start, if their first lines are indented. */
  firstLineLeft: number | undefined;
  /** How many lines run on into the next. */
  wraps: number;
}

/** Examples may be set smaller and outweigh the rules, so the body is the largest size with this share of the text. */
const BODY_SHARE = 0.2;
/** In type sizes. Word's single spacing, for a document with no wrapped line to measure. */
const USUAL_LEADING = 1.22;
/** In type sizes. Unwrapped lines that are all further apart than this are paragraphs, not lines of one. */
const WIDEST_LEADING = 1.6;
/** In type sizes. A first line that stands in by less only starts with a narrow sign. */
const LEAST_INDENT = 0.5;
/** In type sizes. Lines further apart than the leading by less than this are apart by rounding only. */
export const ROUNDING = 0.11;
/** A line that reaches this share of the measure was probably wrapped. */
const LONG_LINE = 0.8;
/** With fewer of its paragraphs spaced than this, a document spaces only its boxes and lists. */
const SPACED_SHARE = 0.7;
/** Where first lines are indented, at least this share of the wrapped lines are first lines. */
const INDENTED_SHARE = 0.2;
/** A habit holds when all but this share of the lines keep to it. */
const EXCEPTIONS = 0.15;

export const endsInSpace = (line: Line): boolean => line.spans.at(-1)?.text.endsWith(' ') ?? false;

function tally<Key>(entries: readonly [Key, number][]): [Key, number][] {
  const counts = new Map<Key, number>();
  for (const [key, count] of entries) counts.set(key, (counts.get(key) ?? 0) + count);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

function bodyOf(lines: readonly Line[]): Pick<Typography, 'size' | 'look'> {
  const plain = lines.filter((line) => line.spans.some((span) => !span.look.bold));
  const sizes = tally((plain.length ? plain : lines).map((line) => [Math.round(line.size * 4) / 4, line.text.length]));
  const total = sizes.reduce((sum, [, count]) => sum + count, 0);
  const size = Math.max(
    sizes[0]?.[0] ?? 0,
    ...sizes.filter(([, count]) => count > BODY_SHARE * total).map(([each]) => each),
  );
  const spans = plain.flatMap((line) => line.spans.filter((span) => !span.mark));
  const keyOf = (look: Look): string => look.face + look.colour;
  const commonest = tally(spans.map((span) => [keyOf(span.look), span.text.length]))[0]?.[0];
  return { size, look: spans.find((span) => keyOf(span.look) === commonest)?.look };
}

const runningLinesIn = (column: Column): Line[] => column.content.filter((each): each is Line => !isTable(each));

function marginsOf(columns: readonly Column[]): Typography['margins'] {
  const margins: Typography['margins'] = new Map();
  for (const column of columns) {
    const margin = margins.get(column.page.width) ?? { left: Infinity, right: 0 };
    for (const line of runningLinesIn(column)) {
      margin.left = Math.min(margin.left, line.left);
      margin.right = Math.max(margin.right, line.right);
    }
    margins.set(column.page.width, margin);
  }
  return margins;
}

/** A line, and how it stands to the next. */
interface Pair {
  line: Line;
  long: boolean;
  /** By their words, the first surely runs on, or surely ends a paragraph of the running text. */
  wraps: boolean;
  ends: boolean;
  indented: boolean;
  /** Between their baselines, in type sizes. */
  gap: number;
}

function pairsIn(column: Column, margins: Typography['margins']): Pair[] {
  const { left, right } = margins.get(column.page.width) as { left: number; right: number };
  const [start, end] = [left + (column.beside?.offset ?? 0), column.beside?.right ?? right];
  const lines = runningLinesIn(column);
  return lines.slice(1).map((next, at) => {
    const line = lines[at] as Line;
    const long = line.right - start > LONG_LINE * (end - start);
    return {
      line,
      long,
      wraps: long && /[\p{L},]$/u.test(line.text) && /^\p{Ll}{2}/u.test(next.text),
      ends: line.text.endsWith('.') && line.size === next.size && !next.spans[0]?.look.bold,
      indented: line.left - next.left > LEAST_INDENT * line.size,
      gap: (next.baseline - line.baseline) / next.size,
    };
  });
}

function leadingOf(pairs: readonly Pair[], wrapped: readonly Pair[]): number {
  const gaps = wrapped.map((pair) => pair.gap).sort((a, b) => a - b);
  const closest = pairs.reduce((least, pair) => Math.min(least, pair.gap), Infinity);
  return gaps[(gaps.length - 1) >> 1] ?? (closest < WIDEST_LEADING ? Math.max(closest, 1) : USUAL_LEADING);
}

const isUsual = (pairs: readonly Pair[], holds: (line: Line) => boolean): boolean =>
  pairs.length > 0 && pairs.filter(({ line }) => holds(line)).length >= (1 - EXCEPTIONS) * pairs.length;

export function measureTypography(columns: readonly Column[], ownCopy: boolean): Typography {
  const margins = marginsOf(columns);
  const pairs = columns.flatMap((column) => pairsIn(column, margins));
  const [wrapped, short] = [pairs.filter((pair) => pair.wraps), pairs.filter((pair) => !pair.long)];
  // Headings have space around them in any document, so only the ends of the running text's paragraphs count.
  const ended = short.filter((pair) => pair.ends);
  const indented = wrapped
    .filter((pair) => pair.indented)
    .map(({ line }): [number, number] => [Math.round(line.left), 1]);
  const leading = leadingOf(pairs, wrapped);
  // Where no line wraps, the longest says nothing of the right margin.
  if (!wrapped.length)
    for (const [width, margin] of margins) margin.right = Math.max(margin.right, width - margin.left);
  return {
    ...bodyOf(columns.flatMap(runningLinesIn)),
    leading,
    margins,
    spaced: ended.filter((pair) => pair.gap > leading + ROUNDING).length >= SPACED_SHARE * ended.length,
    ownCopy,
    spaceMarksWrap: ownCopy || (isUsual(wrapped, endsInSpace) && isUsual(short, (line) => !endsInSpace(line))),
    firstLineLeft: indented.length > INDENTED_SHARE * wrapped.length ? tally(indented)[0]?.[0] : undefined,
    wraps: wrapped.length,
  };
}
