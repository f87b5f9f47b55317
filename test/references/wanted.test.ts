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
  ' and ',
  '](#a.4.2), ',
  '](#a)–[',
  '\n\n## ',
  '\n',
);
const source = fc
  .array(fc.tuple(number, between), { minLength: 1, maxLength: 8 })
  .map((parts) => parts.flat().join(''));
const chapterOf = (cited) => Number.parseInt(cited, 10);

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

test('naming the chapters that matter loses no reference in them, nor a span that leaves its chapter', () => {
  let found = 0;
  const agrees = (words, chosen) => {
    const chapters = new Set(chosen);
    const wanted = (first, last = first) => chapters.has(chapterOf(first)) || chapterOf(first) !== chapterOf(last);
    const sifted = findReferences(`See ${words}`).filter(({ first, last }) => wanted(first.number, last?.number));
    found += sifted.length;
    expect(findReferences(`See ${words}`, { wanted, chapters })).toEqual(sifted);
  };
  fc.assert(fc.property(source, fc.subarray([1, 2, 4, 5, 12]), agrees), { seed: 5, numRuns: 3000 });
  expect(found).toBeGreaterThan(500);
});

test('a reference is found after more numbers than one leap passes', () => {
  const words = `${'See 5.1. '.repeat(1000)}See 4.2.`;
  const found = findReferences(words, { wanted: (first) => first === '4.2', chapters: new Set([4]) });
  expect(found.map(({ start }) => start)).toEqual([words.lastIndexOf('4.2')]);
});
