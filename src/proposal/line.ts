import type { Node, Position } from 'unist';
import { acceptedText, hasStrikes, rejectedText } from '../changeset/marks.js';
import type { Box } from '../text/blocks.js';
import { plainText } from '../text/inline.js';

/** A line of the proposal and, once it is mended, a whole paragraph. */
export interface Line extends Node {
  type: 'line';
  /** Inline Markdown, its marks balanced. Inside it, `\n` is a soft break and `  \n` a hard one. */
  text: string;
  /** The words as they will read or, if all are struck, as they did. */
  plain: string;
  kind: 'text' | 'row' | 'code' | 'divider';
  /** Its `#` level. */
  level?: number;
  /** A list item's bullet or number. */
  marker?: string;
  depth: number;
  /** The labelled block quotes that it stands in. */
  boxes: Box['kind'][];
  quoted: boolean;
  /** How it hangs on the line before, when no blank line parts them. */
  glued?: 'soft' | 'hard' | undefined;
  /** A running header or page number. */
  furniture?: boolean;
  /** It is taken for one only by where it stands. */
  guessed?: boolean;
  /** It looks like the headings of the cover note, and stands after the last directive. */
  mayHeadRemarks?: boolean;
  /** Surely the rulebook's own words: no directive, note, label of a copy or remark. */
  verbatim?: boolean;
  /** It stands in a marked copy that `apply` wrote. */
  exact?: boolean;
  position: Position;
}

export interface Lines extends Node {
  type: 'lines';
  children: Line[];
}

export function plainOf(text: string): string {
  return hasStrikes(text) ? acceptedText(text) || rejectedText(text) : plainText(text);
}

export function withText(line: Line, text: string): Line {
  return { ...line, text, plain: plainOf(text) };
}

/** Other words at a line's place, with no bullet and no heading's level. */
export function paragraphAt({ marker: _marker, level: _level, ...line }: Line, text: string): Line {
  return withText(line, text);
}

/** The lines that were joined into `line`, each with its own place. */
export function physicalLines(line: Line): Line[] {
  if (!line.text.includes('\n')) return [line];
  const { marker: _marker, ...rest } = line;
  return line.text.split('\n').map((text, at, all) => {
    const point = { line: line.position.start.line + at, column: 1 };
    const glued = all[at - 1]?.endsWith('  ') ? 'hard' : 'soft';
    return withText(at ? { ...rest, glued, position: { start: point, end: point } } : line, text.trim());
  });
}

/** Whether bold or italic covers every word. */
export function isEmphasised(text: string): boolean {
  return /^(\*{1,3}|_{1,3})(?:(?!\1)[\s\S])+\1:?$/.test(text.replace(/<\/?(?:del|ins|u)\b[^>]*>/g, '').trim());
}

/** A line of text outside any box or list. */
export const standsFree = ({ kind, boxes, marker }: Line): boolean => kind === 'text' && !boxes.length && !marker;

/** A line with all its words, struck or not: where it was cut, and whether it goes on, is seen in those. */
export const asPrinted = (line: Line): Line =>
  hasStrikes(line.text) ? { ...line, plain: plainText(line.text) } : line;
