import { diffArrays } from 'diff';

/** `a[aStart..aEnd)` gives way to `b[bStart..bEnd)`; either may be empty. */
export interface Difference {
  aStart: number;
  aEnd: number;
  bStart: number;
  bEnd: number;
}

/** The exact diff costs the square of its edits; past this many, anchors cut the stretch into smaller ones. */
const MOST_EDITS = 200;
/** Each round of anchoring is linear, so a fixed number of rounds keeps the whole linear. */
const MOST_ROUNDS = 4;
/** Where no single key is unique, as in a repetitive table, a sequence of this many often is. */
const ANCHOR_WIDTHS = [1, 4];

/** The indexes of a longest rising subsequence. */
export function longestRising(values: readonly number[]): number[] {
  const tails: number[] = [];
  const previous = values.map((value, at) => {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((values[tails[middle] as number] as number) < value) low = middle + 1;
      else high = middle;
    }
    tails[low] = at;
    return tails[low - 1] ?? -1;
  });
  const rising: number[] = [];
  for (let at = tails.at(-1) ?? -1; at >= 0; at = previous[at] as number) rising.push(at);
  return rising.reverse();
}

function uniquePlaces(keys: readonly string[], start: number, end: number, width: number): Map<string, number> {
  const places = new Map<string, number>();
  for (let at = start; at + width <= end; at++) {
    const key = keys.slice(at, at + width).join('\0');
    places.set(key, places.has(key) ? -1 : at);
  }
  return places;
}

function anchorsOf(a: readonly string[], b: readonly string[], range: Difference): [number, number][] {
  for (const width of ANCHOR_WIDTHS) {
    const inB = uniquePlaces(b, range.bStart, range.bEnd, width);
    const pairs: [number, number][] = [];
    for (const [key, at] of uniquePlaces(a, range.aStart, range.aEnd, width)) {
      const other = inB.get(key) ?? -1;
      if (at >= 0 && other >= 0) pairs.push([at, other]);
    }
    if (pairs.length) return longestRising(pairs.map((pair) => pair[1])).map((at) => pairs[at] as [number, number]);
  }
  return [];
}

function diffExactly(a: readonly string[], b: readonly string[], range: Difference, found: Difference[]): boolean {
  const parts = diffArrays(a.slice(range.aStart, range.aEnd), b.slice(range.bStart, range.bEnd), {
    maxEditLength: MOST_EDITS,
  });
  let [aAt, bAt] = [range.aStart, range.bStart];
  let open: Difference | undefined;
  for (const part of parts ?? []) {
    if (!part.added && !part.removed) open = undefined;
    else if (!open) {
      open = { aStart: aAt, aEnd: aAt, bStart: bAt, bEnd: bAt };
      found.push(open);
    }
    if (!part.added) aAt += part.count;
    if (!part.removed) bAt += part.count;
    if (open) [open.aEnd, open.bEnd] = [aAt, bAt];
  }
  return parts !== undefined;
}

function diffRange(a: readonly string[], b: readonly string[], outer: Difference, round: number): Difference[] {
  let { aStart, aEnd, bStart, bEnd } = outer;
  for (; aStart < aEnd && bStart < bEnd && a[aStart] === b[bStart]; aStart++) bStart++;
  for (; aStart < aEnd && bStart < bEnd && a[aEnd - 1] === b[bEnd - 1]; aEnd--) bEnd--;
  const range = { aStart, aEnd, bStart, bEnd };
  if (aStart === aEnd && bStart === bEnd) return [];
  if (aStart === aEnd || bStart === bEnd || aEnd - aStart + bEnd - bStart === 2) return [range];
  const found: Difference[] = [];
  if (diffExactly(a, b, range, found)) return found;
  const anchors = round < MOST_ROUNDS ? anchorsOf(a, b, range) : [];
  if (!anchors.length) return [range];
  anchors.push([aEnd, bEnd]);
  return anchors.flatMap(([aAt, bAt]) => {
    const between = { aStart, aEnd: aAt, bStart, bEnd: bAt };
    [aStart, bStart] = [aAt + 1, bAt + 1];
    return diffRange(a, b, between, round + 1);
  });
}

/** The stretches in which two sequences differ, in order: the fewest edits when there are few, and never slow. */
export function diffKeys(
  a: readonly string[],
  b: readonly string[],
  within: Difference = { aStart: 0, aEnd: a.length, bStart: 0, bEnd: b.length },
): Difference[] {
  return diffRange(a, b, within, 0);
}
