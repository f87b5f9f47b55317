import { compareNumbers, depthOf, type InstructionNumber, parentOf } from './number.js';
import { countWhile } from './search.js';
import type { Settings } from './settings.js';

/** The numbers that exist; a `Set`, or a text's `instructions`. */
export interface Known {
  has(number: InstructionNumber): boolean;
  keys(): Iterable<InstructionNumber>;
}

/** What a typist may have meant, the likeliest kind of slip first. */
function* slipsOf(number: string): Generator<string> {
  const segments = number.split('.');
  const without = (at: number): string => segments.toSpliced(at, 1).join('.');
  for (let at = 1; at < segments.length; at++)
    if (!segments[at] || segments[at] === segments[at - 1]) yield without(at);
  for (let at = 1; at < number.length; at++) {
    const [before, char, after] = [number.slice(0, at), number[at], number.slice(at + 1)];
    yield char === '.' ? before + after : `${before}.${char}${after}`;
  }
  for (let at = 1; at < number.length; at++) {
    yield number.slice(0, at - 1) + number[at] + number[at - 1] + number.slice(at + 1);
  }
  // Most dropped segments are small; a final one would only name a sub-instruction of what is missing.
  for (let dropped = 1; dropped < 100; dropped++) {
    for (let at = segments.length - 1; at > 0; at--) yield segments.toSpliced(at, 0, String(dropped)).join('.');
  }
  for (let at = 1; at < number.length; at++) {
    if (number[at] === number[at - 1]) yield number.slice(0, at) + number.slice(at + 1);
  }
  for (let at = segments.length - 2; at > 0; at--) yield without(at);
}

/** A known number that one slip of the keys turns into `number`. */
export function slipFrom(number: InstructionNumber, known: Known): InstructionNumber | undefined {
  if (!number.includes('.')) return undefined;
  for (const meant of slipsOf(number)) if (meant.includes('.') && known.has(meant)) return meant;
  return undefined;
}

const sortedByKnown = new WeakMap<Known, Map<string, InstructionNumber[]>>();

/** The last known sibling that comes before `number`. `known` must not change between calls. */
export function siblingBefore(
  number: InstructionNumber,
  known: Known,
  order: Settings['segmentOrder'],
): InstructionNumber | undefined {
  const byOrder = sortedByKnown.get(known) ?? new Map<string, InstructionNumber[]>();
  const sorted = byOrder.get(order) ?? [...known.keys()].sort((a, b) => compareNumbers(a, b, order));
  sortedByKnown.set(known, byOrder.set(order, sorted));
  const previous = sorted[countWhile(sorted, (other) => compareNumbers(other, number, order) < 0) - 1];
  const sibling = previous?.split('.', depthOf(number)).join('.');
  return sibling && parentOf(sibling) === parentOf(number) && known.has(sibling) ? sibling : undefined;
}

/** What to suggest for a number that does not exist: the slip behind it, else its neighbour, else an ancestor. */
export function nearestNumber(
  number: InstructionNumber,
  known: Known,
  order: Settings['segmentOrder'] = 'integer',
): InstructionNumber | undefined {
  if (!number.includes('.')) return undefined;
  let nearest = slipFrom(number, known) ?? siblingBefore(number, known, order);
  for (let parent = parentOf(number); parent && !nearest; parent = parentOf(parent)) {
    if (known.has(parent)) nearest = parent;
  }
  return nearest;
}
