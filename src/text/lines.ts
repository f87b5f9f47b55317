import { countWhile } from '../references/search.js';
import type { TextFile } from './text.js';

const lineStarts = new WeakMap<TextFile, number[]>();

/** The line and column of an offset, both from 1. */
export function pointAt(file: TextFile, offset: number): { line: number; column: number } {
  let starts = lineStarts.get(file);
  if (!starts) {
    starts = [0];
    for (let at = file.content.indexOf('\n'); at >= 0; at = file.content.indexOf('\n', at + 1)) starts.push(at + 1);
    lineStarts.set(file, starts);
  }
  const line = Math.max(
    1,
    countWhile(starts, (start) => start <= offset),
  );
  return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
}
