import { lineStart, nextLineAt } from '../references/search.js';

/** Whole lines that differ: `[start, end]` in the text before, and in the text after. */
export interface Difference {
  before: [number, number];
  after: [number, number];
}

/** Two texts are in step again where this much is alike: more than a label or a stock sentence that recurs. */
const ALIKE_LENGTH = 160;
/** Equal stretches are compared in pieces of this size, which the engine does far faster than a loop over characters. */
const STRIDE = 1024;

function sharedLength(a: string, from: number, b: string, other: number): number {
  const most = Math.min(a.length - from, b.length - other);
  let length = 0;
  const alike = (size: number): boolean =>
    a.slice(from + length, from + length + size) === b.slice(other + length, other + length + size);
  for (let size = STRIDE; size >= 1; size /= 4) while (length + size <= most && alike(size)) length += size;
  return length;
}

const opening = (content: string, start: number): string =>
  content.slice(start, Math.max(start + ALIKE_LENGTH, nextLineAt(content, start)));

/** The nearest line starts from which the two texts read alike again; at worst, their ends. */
function backInStep(a: string, from: number, b: string, other: number): [number, number] {
  const [seenInA, seenInB] = [new Map<string, number>(), new Map<string, number>()];
  for (let x = from, y = other; ; x = nextLineAt(a, x), y = nextLineAt(b, y)) {
    const [left, right] = [opening(a, x), opening(b, y)];
    if (!seenInA.has(left)) seenInA.set(left, x);
    if (!seenInB.has(right)) seenInB.set(right, y);
    const [inB, inA] = [seenInB.get(left), seenInA.get(right)];
    if (inB !== undefined) return [x, inB];
    if (inA !== undefined) return [inA, y];
  }
}

/** In time that grows in step with the texts, however many lines differ; a shortest diff does not. */
export function differingLines(a: string, b: string): Difference[] {
  const differences: Difference[] = [];
  for (let x = 0, y = 0; ; ) {
    const shared = sharedLength(a, x, b, y);
    if (x + shared === a.length && y + shared === b.length) return differences;
    const skipped = Math.max(0, lineStart(a, x + shared) - x);
    const [start, other] = [x + skipped, y + skipped];
    [x, y] = backInStep(a, start, b, other);
    differences.push({ before: [start, x], after: [other, y] });
  }
}
