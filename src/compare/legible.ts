import type { Difference } from './diff-keys.js';

/** More kept words than this are a phrase that a reader recognises. */
const MOST_STRAY_WORDS = 3;
/** Articles, prepositions and conjunctions are this short in the languages that rulebooks are written in. */
const LONGEST_MINOR_WORD = 3;
/** A single kept word of any length is lost between two rewritten stretches of this size. */
const LONG_STRETCH = 4;
/** Bounds the search for a better boundary in a text that repeats itself. */
const FURTHEST_SLIDE = 20;

const wordOf = (key = ''): string => key.split('\0', 1)[0] as string;
const sizeOf = (one: Difference): number => Math.max(one.aEnd - one.aStart, one.bEnd - one.bStart);
const replaces = (one: Difference): boolean => one.aEnd > one.aStart && one.bEnd > one.bStart;

/** How natural it is for a mark to start or end before `keys[at]`. */
function boundaryScore(keys: readonly string[], at: number): number {
  if (at === 0 || at === keys.length) return 3;
  if (/^[.?!]$/.test(wordOf(keys[at - 1])) && /^\p{Lu}/u.test(keys[at] ?? '')) return 3;
  if (wordOf(keys[at]) === ')' || wordOf(keys[at - 1]) === '(') return -1;
  return /^[(,;]$/.test(wordOf(keys[at])) ? 1 : 0;
}

/** "The ~~cat sat. The~~ dog ran" is as short a diff as "~~The cat sat.~~ The dog ran", and much harder to read. */
function slide(one: Difference, a: readonly string[], b: readonly string[], back: number, on: number): Difference {
  if (replaces(one)) return one;
  const [keys, start, end] = one.bStart === one.bEnd ? [a, one.aStart, one.aEnd] : [b, one.bStart, one.bEnd];
  const score = (by: number): number => boundaryScore(keys, start + by) + boundaryScore(keys, end + by);
  let best = 0;
  for (let by = -1; -by <= Math.min(back, FURTHEST_SLIDE) && keys[start + by] === keys[end + by]; by--) {
    if (score(by) > score(best)) best = by;
  }
  for (let by = 1; by <= Math.min(on, FURTHEST_SLIDE) && keys[start + by - 1] === keys[end + by - 1]; by++) {
    if (score(by) > score(best)) best = by;
  }
  return { aStart: one.aStart + best, aEnd: one.aEnd + best, bStart: one.bStart + best, bEnd: one.bEnd + best };
}

function isConfetti(kept: readonly string[], left: Difference, right: Difference): boolean {
  if (!kept.length) return true;
  const words = kept.map(wordOf);
  const [smaller, larger] = [Math.min(sizeOf(left), sizeOf(right)), Math.max(sizeOf(left), sizeOf(right))];
  if (words.length > MOST_STRAY_WORDS || words.some((word) => /\d\.\d/.test(word))) return false;
  if (!replaces(left) && !replaces(right) && left.aEnd > left.aStart === right.aEnd > right.aStart) {
    // Between two strikes, or two additions, a kept word would have to be both struck and added.
    return words.length === 1 && smaller >= LONG_STRETCH && (words[0] as string).length <= LONGEST_MINOR_WORD;
  }
  if (words.every((word) => word.length <= LONGEST_MINOR_WORD)) return smaller >= words.length && larger > words.length;
  return words.length === 1 && smaller >= LONG_STRETCH;
}

/** The shortest diff made fit to read: marks end where phrases do, and stray words inside a rewrite are not kept. */
export function readableDifferences(
  exact: readonly Difference[],
  a: readonly string[],
  b: readonly string[],
): Difference[] {
  const result: Difference[] = [];
  for (const [at, found] of exact.entries()) {
    const back = found.aStart - (result.at(-1)?.aEnd ?? 0);
    let one = slide(found, a, b, back, (exact[at + 1]?.aStart ?? a.length) - found.aEnd);
    for (let last = result.at(-1); last; last = result.at(-1)) {
      if (one.aStart - last.aEnd > MOST_STRAY_WORDS || !isConfetti(a.slice(last.aEnd, one.aStart), last, one)) break;
      one = { ...one, aStart: last.aStart, bStart: last.bStart };
      result.pop();
    }
    result.push(one);
  }
  return result;
}
