import { countWhile } from '../references/search.js';
import type { TextFile } from './text.js';

const startsByFile = new WeakMap<TextFile, Int32Array>();

/** Where each line starts, and last where one more line would. Every finding shares them. */
export function lineStarts(file: TextFile): Int32Array {
  const known = startsByFile.get(file);
  if (known) return known;
  const { content } = file;
  let starts = new Int32Array(2 + (content.length >> 6));
  let count = 1;
  for (let start = 0; start <= content.length; ) {
    const end = content.charCodeAt(start) === 10 ? start : content.indexOf('\n', start);
    start = (end < 0 ? content.length : end) + 1;
    if (count === starts.length) {
      const full = starts;
      starts = new Int32Array(2 * count);
      starts.set(full);
    }
    starts[count++] = start;
  }
  starts = starts.subarray(0, count);
  startsByFile.set(file, starts);
  return starts;
}

/** The line and column of an offset, both from 1. */
export function pointAt(file: TextFile, offset: number): { line: number; column: number } {
  const starts = lineStarts(file);
  const line = countWhile(starts, (start) => start <= Math.min(offset, file.content.length)) || 1;
  return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
}

/** A line, counted from 1, with its line end; empty when there is none. */
export function lineOf(file: TextFile, line: number): string {
  const starts = lineStarts(file);
  return line >= 1 && line < starts.length ? file.content.slice(starts[line - 1], starts[line]) : '';
}
