import fc from 'fast-check';
import { expect, it } from 'vitest';
import { styledRuns } from '../../src/compare/emphasis.js';
import { readRuns } from '../../src/text/inline.js';

it('reads bold and italic as remark does', () => {
  const piece = fc.constantFrom(
    '*',
    '**',
    ' ',
    ' ',
    'map',
    ' *a*',
    ' **b c.**',
    '*(d)*',
    '.',
    '(',
    ')',
    '▼',
    '[',
    ']',
    '&amp;',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
      expect(styledRuns(pieces.join(''))).toEqual(readRuns(pieces.join('')));
    }),
    { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 1000) },
  );
}, 600_000);
