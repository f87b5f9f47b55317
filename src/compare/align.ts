import type { Difference } from './diff-keys.js';

/** Indexes into the two sequences. */
export type Match = [before: number, after: number];

/** Every pair in a window is scored, so a long stretch is cut into windows of this size to stay linear. */
const WINDOW = 60;

function alignWindow({ aStart, aEnd, bStart, bEnd }: Difference, score: (a: number, b: number) => number): Match[] {
  const width = bEnd - bStart + 1;
  const best = new Float64Array((aEnd - aStart + 1) * width);
  const cell = (a: number, b: number): number => (a - aStart) * width + b - bStart;
  const from = (a: number, b: number): number => best[cell(a, b)] as number;
  const paired = new Set<number>();
  for (let a = aEnd - 1; a >= aStart; a--) {
    for (let b = bEnd - 1; b >= bStart; b--) {
      const [gain, skip] = [score(a, b), Math.max(from(a + 1, b), from(a, b + 1))];
      const pairs = gain > 0 && gain + from(a + 1, b + 1) >= skip;
      if (pairs) paired.add(cell(a, b));
      best[cell(a, b)] = pairs ? gain + from(a + 1, b + 1) : skip;
    }
  }
  const matches: Match[] = [];
  for (let a = aStart, b = bStart; a < aEnd && b < bEnd; ) {
    if (paired.has(cell(a, b))) matches.push([a++, b++]);
    else if (from(a + 1, b) >= from(a, b + 1)) a++;
    else b++;
  }
  return matches;
}

/** The pairs, in order on both sides, with the greatest total score. A score of 0 forbids a pair. */
export function alignByScore(range: Difference, score: (a: number, b: number) => number): Match[] {
  const [aSize, bSize] = [range.aEnd - range.aStart, range.bEnd - range.bStart];
  if (!aSize || !bSize) return [];
  const windows = Math.ceil(Math.min(aSize, bSize) / WINDOW);
  const cut = (start: number, size: number, at: number): number => start + Math.round((size * at) / windows);
  return Array.from({ length: windows }, (_, at) => ({
    aStart: cut(range.aStart, aSize, at),
    aEnd: cut(range.aStart, aSize, at + 1),
    bStart: cut(range.bStart, bSize, at),
    bEnd: cut(range.bStart, bSize, at + 1),
  })).flatMap((window) => alignWindow(window, score));
}

/** Everything outside the differences, paired off, and inside each of them what `within` pairs. */
export function matchesAround(
  differences: readonly Difference[],
  length: number,
  within: (difference: Difference) => Match[],
): Match[] {
  const matches: Match[] = [];
  let [a, b] = [0, 0];
  for (const difference of differences) {
    while (a < difference.aStart) matches.push([a++, b++]);
    for (const match of within(difference)) matches.push(match);
    [a, b] = [difference.aEnd, difference.bEnd];
  }
  while (a < length) matches.push([a++, b++]);
  return matches;
}
