import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readWithRemark } from '../../src/text/inline.js';
import { readPlainMarkup } from '../../src/text/plain-markup.js';

const WHOLE = [' *a*', ' **b c.**', '*(d)*', '[4.2](a.md#42-b_c)', '[ e ]()', '<del>f </del>', '<u> g</u>'];
const PARTS = ['*', '**', '[', ']', '(', ')', '!', '](x)', '<ins>', '</ins>', '<', '>', '_', '\\', '`'];
const WORDS = [' ', ' ', '\t', '\n', '\n', '- ', '# ', '===', 'map', '.', '▼', '&amp;', '&', '^', ':'];

it('reads plain emphasis, links and tags as remark does', () => {
  const piece = fc.constantFrom(...WHOLE, ...WHOLE, ...PARTS, ...WORDS, ...WORDS);
  const sources = fc.sample(fc.array(piece, { minLength: 1, maxLength: 7 }), {
    seed: 1,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 6000),
  });
  const read = sources.map((pieces) => pieces.join('')).filter(readPlainMarkup);
  expect(read.length).toBeGreaterThan(sources.length / 10);
  for (const source of read) expect(readPlainMarkup(source), source).toEqual(readWithRemark(source));
}, 600_000);
