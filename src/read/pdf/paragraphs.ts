import { DOTTED_NUMBER } from '../../references/number.js';
import { boxKindOf } from '../../text/blocks.js';
import { BULLET, COUNTER, type Column, isTable, type Line, type Page, type Span, type Table } from './page.js';
import { endsInSpace, ROUNDING, type Typography } from './typography.js';

export interface Paragraph {
  lines: Line[];
  /** The lines after which the author broke the line. */
  breaks: Set<Line>;
  page: Page;
  /** Where its first line starts, as if it stood in the first column. */
  left: number;
  /** Set for a footnote. */
  label?: string;
}

/** All in type sizes. Extra space up to this may be a tall glyph's doing; more parts two paragraphs. */
const LOOSE_LINE = 0.3;
/** Lines that start this close start at the same place. */
export const SAME_INDENT = 0.4;
/** No first line is indented, or hangs, by more. */
const FIRST_LINE_INDENT = 4.5;
/** Room for a space, and for a margin that is known only from the longest line. */
const SLACK = 0.6;
/** Type sizes that differ by less are the same. */
const SAME_SIZE = 0.04;

export const NUMBERED = new RegExp(String.raw`^${DOTTED_NUMBER}\.?\s+[\p{Lu}\d]`, 'u');
const SENTENCE_END = /[.:;!?][)\]"”’]*$/;

export const inkOf = (line: Line): Span[] => line.spans.filter((span) => /[\p{L}\p{N}]/u.test(span.text));
const isBold = (line: Line): boolean => inkOf(line).every((span) => span.look.bold);
const isItem = (line: Line): boolean => BULLET.test(line.text) || COUNTER.test(line.text);

interface Placed {
  line: Line;
  column: Column;
}

const leftOf = ({ line, column }: Placed): number => line.left - (column.beside?.offset ?? 0);

/** Whether the next line's first word would not have fitted. An indented passage may be drawn in on the right too. */
function isFull(last: Placed, next: Line, paragraph: Paragraph, typography: Typography): boolean {
  const { margins } = typography;
  const margin = margins.get(last.column.page.width) ?? { left: 0, right: 0 };
  const right = last.column.beside?.right ?? margin.right;
  // A program that draws the space at a wrap leaves it out only after a hyphen or where there is no room for it.
  const unwrapped = typography.spaceMarksWrap && !endsInSpace(last.line) && !/[-‐–—/\u00ad]$/.test(last.line.text);
  if (typography.ownCopy) return endsInSpace(last.line);
  const runsOn = /[\p{L},‐-]$/u.test(last.line.text) && /^\p{Ll}/u.test(next.text);
  const inset = Math.min(runsOn ? Infinity : paragraph.left - margin.left, FIRST_LINE_INDENT * next.size);
  const word = unwrapped && !runsOn ? 0 : next.firstWordEnd - next.left;
  return last.line.right + word + SLACK * next.size > right - inset;
}

function keepsIndent(last: Placed, next: Placed, paragraph: Paragraph): boolean {
  const step = (leftOf(next) - leftOf(last)) / next.line.size;
  if (Math.abs(step) < SAME_INDENT) return true;
  const centred = Math.abs(next.line.left + next.line.right - last.line.left - last.line.right) < next.line.size;
  const hangs = Math.abs(next.line.left - last.line.secondWordStart) < SAME_INDENT * next.line.size;
  return centred || hangs || (paragraph.lines.length === 1 && Math.abs(step) < FIRST_LINE_INDENT);
}

type Joint = 'wrap' | 'break' | 'apart' | 'unsure';

function jointOf(last: Placed, next: Placed, paragraph: Paragraph, typography: Typography): Joint {
  const [above, line] = [last.line, next.line];
  if (Math.abs(line.size / above.size - 1) > SAME_SIZE || !keepsIndent(last, next, paragraph)) return 'apart';
  const turned = last.column !== next.column;
  const extra = turned ? 0 : (line.baseline - above.baseline) / line.size - typography.leading;
  if (extra > LOOSE_LINE) return 'apart';
  const full = isFull(last, line, paragraph, typography);
  if (typography.spaceMarksWrap && endsInSpace(above) && full && extra < ROUNDING && !/^[•◦▪]/.test(line.text))
    return 'wrap';
  const first = paragraph.lines[0] as Line;
  const hanging = isItem(first) && leftOf(next) - paragraph.left > SAME_INDENT * line.size;
  const [finished, lower] = [SENTENCE_END.test(above.text), /^\p{Ll}/u.test(line.text)];
  if (isItem(line) && (!full || finished || /^[^-–*\w(]/.test(line.text) || (isItem(first) && !hanging)))
    return 'apart';
  const outdented = paragraph.left - leftOf(next) > SAME_INDENT * line.size;
  if (NUMBERED.test(first.text) && (NUMBERED.test(line.text) || outdented)) return 'apart';
  const indented = Math.abs(leftOf(next) - (typography.firstLineLeft ?? Infinity)) < SAME_INDENT * line.size;
  if ((turned && outdented && !lower) || (indented && finished && !hanging)) return 'apart';
  if (boxKindOf(line.text) || (boxKindOf(above.text) && paragraph.lines.length === 1)) return 'apart';
  const restyled =
    (isBold(above) !== isBold(line) || (turned && !lower)) &&
    inkOf(above).at(-1)?.look.bold !== inkOf(line)[0]?.look.bold;
  if (!full) {
    const aligned = Math.abs(leftOf(next) - leftOf(last)) < SAME_INDENT * line.size;
    const heads = NUMBERED.test(line.text) || (NUMBERED.test(first.text) && isBold(first) && !isBold(line));
    if (turned || extra > ROUNDING || heads) return 'apart';
    return typography.spaced && (hanging || (aligned && !isItem(first))) ? 'break' : 'apart';
  }
  if (lower && !restyled && (!isItem(first) || hanging || !finished)) return 'wrap';
  const sure = typography.spaced && !turned && extra < ROUNDING;
  if (sure) return 'wrap';
  if (restyled || (NUMBERED.test(line.text) && (finished || isBold(line)))) return 'apart';
  // An example ends with no full stop, so at a page's end only a word in lower case shows that it goes on.
  if (!finished && turned && !hanging && !/(?:\s\p{Ll}+|[,‐–-])$/u.test(above.text)) return 'unsure';
  if (!finished) return turned || extra < ROUNDING || isBold(line) ? 'wrap' : 'apart';
  if (extra > ROUNDING || (leftOf(next) - leftOf(last) > SAME_INDENT * line.size && !hanging)) return 'apart';
  if (hanging || (typography.firstLineLeft !== undefined && outdented)) return 'wrap';
  // Programs avoid leaving a paragraph's first line alone at the foot of a page.
  return turned && paragraph.lines.length === 1 ? 'apart' : 'unsure';
}

/** Joins lines into paragraphs, across columns and pages. `doubt` hears of each joint that the layout leaves open. */
export function paragraphsOf(
  columns: readonly Column[],
  typography: Typography,
  doubt: (line: Line) => void,
): (Paragraph | Table)[] {
  const blocks: (Paragraph | Table)[] = [];
  let last: Placed | undefined;
  for (const column of columns) {
    for (const line of column.content) {
      if (isTable(line)) {
        blocks.push(line);
        continue;
      }
      const [open, next] = [blocks.at(-1), { line, column }];
      const opensNote = line.spans[0]?.shift === 'sup' && line.spans.length > 1;
      const joint = open && last && !isTable(open) && !opensNote ? jointOf(last, next, open, typography) : 'apart';
      if (joint === 'unsure') doubt(line);
      if (open && last && !isTable(open) && joint !== 'apart') {
        if (joint === 'break') open.breaks.add(last.line);
        open.lines.push(line);
      } else blocks.push({ lines: [line], breaks: new Set(), page: column.page, left: leftOf(next) });
      last = next;
    }
  }
  return blocks;
}

export function linesIn(block: Paragraph | Table): Line[] {
  return isTable(block) ? block.rows.flat(2) : block.lines;
}
