/** A stretch of a source, by offsets. */
export interface Stretch {
  start: number;
  end: number;
}

/** How many items pass `test`, in a list where all that pass come first. */
export function countWhile<Item>(sorted: ArrayLike<Item>, test: (item: Item, at: number) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(sorted[middle] as Item, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The one of `stretches`, which are in order and apart, that holds `offset`. */
export function stretchAt<Item extends Stretch>(stretches: readonly Item[], offset: number): Item | undefined {
  if (!stretches.length) return undefined;
  const stretch = stretches[countWhile(stretches, ({ end }) => end <= offset)];
  return stretch && stretch.start <= offset ? stretch : undefined;
}

/** Runs a sticky pattern at one offset. With a look-behind, this reads backwards without copying the source. */
export function matchAt(pattern: RegExp, source: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(source);
}

/** Where such a match ends, or 0 when there is none. It builds no match, which counts in a loop over a whole text. */
export function endOfMatchAt(pattern: RegExp, source: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(source) ? pattern.lastIndex : 0;
}

export function lineStart(source: string, offset: number): number {
  return offset > 0 ? source.lastIndexOf('\n', offset - 1) + 1 : 0;
}

/** The offset of the line's `\n`, or the end of the source. */
export function lineEnd(source: string, offset: number): number {
  const end = source.indexOf('\n', offset);
  return end < 0 ? source.length : end;
}

/** The start of the next line, or the end of the source. */
export function nextLineAt(source: string, offset: number): number {
  return source.indexOf('\n', offset) + 1 || source.length;
}
