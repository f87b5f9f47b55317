import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findReferences } from '../../src/references/find.js';

const number = fc.constantFrom('4.2', '4.2.1', '4.2.9', '4.10', '4.2.10', '5.1', '12.3.4', 'B.7', '9', '10', '4..2');
const between = fc.constantFrom(
  '–',
  '–',
  '–',
  '-',
  ' – ',
  '–.',
  ' through ',
  '\nthrough ',
  ', ',
  '. ',
  ') ',
  'b–',
  '\n',
);
const source = fc
  .array(fc.tuple(number, between), { minLength: 1, maxLength: 8 })
  .map((parts) => parts.flat().join(''));

test('asking for some references gives those that sifting all of them gives', () => {
  let found = 0;
  const agrees = (words, firsts, lasts) => {
    const wanted = (first, last) => firsts.includes(first) || lasts.includes(last);
    const sifted = findReferences(`See ${words}`).filter(({ first, last }) => wanted(first.number, last?.number));
    found += sifted.length;
    expect(findReferences(`See ${words}`, { wanted })).toEqual(sifted);
  };
  const some = fc.array(number, { maxLength: 3 });
  fc.assert(fc.property(source, some, some, agrees), { seed: 5, numRuns: 3000 });
  expect(found).toBeGreaterThan(500);
});
