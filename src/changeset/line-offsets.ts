import { nextLineAt, type Stretch } from '../references/search.js';

/** A line's length and a character near its end: enough to pass over most lines of a long index unread. */
const lookOf = (content: string, start: number, end: number): number =>
  (end - start) * 128 + (content.charCodeAt(Math.max(start, end - 2)) & 127);

/** Where each of `lines` stands within some stretches of a file. */
export function lineOffsets(
  content: string,
  stretches: readonly Stretch[],
  lines: readonly string[],
): Map<string, number[]> {
  const offsets = new Map(lines.map((line): [string, number[]] => [line, []]));
  const looks = new Set(lines.map((line) => lookOf(line, 0, line.length)));
  for (const { start, end } of stretches) {
    for (let at = start, next = start; at < end; at = next) {
      next = nextLineAt(content, at);
      if (looks.has(lookOf(content, at, next))) offsets.get(content.slice(at, next))?.push(at);
    }
  }
  return offsets;
}
