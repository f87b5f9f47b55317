import type { Finding } from '../findings/finding.js';
import { lineOf } from '../text/lines.js';
import type { TextFile } from '../text/text.js';

/** Two lines of a terminal; a paragraph is one line of Markdown, and may be far longer. */
const EXCERPT_LENGTH = 150;

/** Gives the line on which a finding stands, cut down to the part around its column. */
export function excerptsFrom(files: readonly TextFile[]): (found: Finding) => string | undefined {
  const byPath = new Map(files.map((file) => [file.path, file]));
  return ({ file, line, column = 1 }) => {
    const known = byPath.get(file);
    const whole = known ? lineOf(known, line).trimEnd() : '';
    const start = Math.max(0, Math.min(column - EXCERPT_LENGTH / 2, whole.length - EXCERPT_LENGTH));
    const end = start + EXCERPT_LENGTH;
    return `${start ? '…' : ''}${whole.slice(start, end)}${end < whole.length ? '…' : ''}` || undefined;
  };
}
