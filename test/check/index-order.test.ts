import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexLists } from '../../src/check/text/index-lists.js';
import { filingKey } from '../../src/text/filing.js';
import { textOf } from '../text/text-of.js';

const piece = fc.constantFrom('a', 'b', 'B', 'map', 'Map', ' ', '-', '*', '&amp;', '<i>', '[a](b.md)', 'é', '@', '`');
const entry = fc.array(piece, { maxLength: 3 }).map((pieces) => `m${pieces.join('')}`);

test('the quick look at two index entries never passes a pair that their filing keys fault', () => {
  let passed = 0;
  const agrees = (above, own) => {
    const [list] = indexLists(textOf(`# Index\n\n- ${above}\n- ${own}\n`).sections[0]);
    if (!list.plainlyFollows(1)) return;
    passed++;
    expect(filingKey(above) <= filingKey(own)).toBe(true);
  };
  fc.assert(fc.property(entry, entry, agrees), { seed: 13, numRuns: 3000 });
  expect(passed).toBeGreaterThan(50);
});
