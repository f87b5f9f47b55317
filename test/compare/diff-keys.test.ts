import fc from 'fast-check';
import { expect, it } from 'vitest';
import { diffKeys } from '../../src/compare/diff-keys.js';

const patched = (a: string[], b: string[]) =>
  diffKeys(a, b).reduceRight(
    (keys, { aStart, aEnd, bStart, bEnd }) => keys.toSpliced(aStart, aEnd - aStart, ...b.slice(bStart, bEnd)),
    a,
  );

it('gives the stretches that turn one sequence into the other', () => {
  const keys = fc.array(fc.integer({ min: 0, max: 300 }).map(String), { maxLength: 500, size: 'max' });
  fc.assert(
    fc.property(keys, keys, (a, b) => void expect(patched(a, b)).toEqual(b)),
    { seed: 1, numRuns: 40 },
  );
});

it('still finds each edit when there are too many for the exact diff', () => {
  const a = Array.from({ length: 6000 }, (_, at) => `word${at}`);
  const b = a.map((key, at) => (at % 6 ? key : `other${at}`));
  expect(diffKeys(a, b).map((one) => one.aEnd - one.aStart)).toEqual(Array(1000).fill(1));
});
