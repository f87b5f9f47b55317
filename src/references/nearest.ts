import { compareNumbers, type InstructionNumber, parentOf } from './number.js';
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

const childrenByKnown = new WeakMap<Known, Map<InstructionNumber | undefined, InstructionNumber[]>>();

/** The numbers directly under `parent`, in no order. `known` must not change after the first call. */
export function childrenOf(parent: InstructionNumber | undefined, known: Known): InstructionNumber[] {
  let children = childrenByKnown.get(known);
  if (!children) {
    children = new Map();
    for (const number of known.keys()) {
      const siblings = children.get(parentOf(number));
      if (siblings) siblings.push(number);
      else children.set(parentOf(number), [number]);
    }
    childrenByKnown.set(known, children);
  }
  return children.get(parent) ?? [];
}

/** The last known sibling that comes before `number`. */
export function siblingBefore(
  number: InstructionNumber,
  known: Known,
  order: Settings['segmentOrder'],
): InstructionNumber | undefined {
  let found: InstructionNumber | undefined;
  for (const sibling of childrenOf(parentOf(number), known)) {
    const earlier = compareNumbers(sibling, number, order) < 0;
    if (earlier && (!found || compareNumbers(found, sibling, order) < 0)) found = sibling;
  }
  return found;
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
