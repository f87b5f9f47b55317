import type { InstructionNumber } from '../references/number.js';

/**
 * The pairs of numbers that `written` could be, had old and new digits run together when their marks were lost:
 * `4.910` gives 4.9 and 4.10; `4.169` gives 4.16 and 4.19 too, which share a digit. Either may be the old one.
 */
export function fusedPairs(written: string): [InstructionNumber, InstructionNumber][] {
  const segments = written.split('.');
  return segments.flatMap((digits, at) => {
    if (at === 0 || digits.length < 2 || digits.length > 6) return [];
    const withSegment = (segment: string): string => segments.with(at, segment).join('.');
    const pairs: [string, string][] = [];
    for (let cut = 1; cut < digits.length; cut++) {
      const [first, second] = [digits.slice(0, cut), digits.slice(cut)];
      if (!/^0\d/.test(second)) pairs.push([first, second]);
      for (let shared = 1; shared < cut; shared++) pairs.push([first, first.slice(0, shared) + second]);
    }
    return pairs
      .filter(([first, second]) => first !== second)
      .map(([first, second]): [string, string] => [withSegment(first), withSegment(second)]);
  });
}
