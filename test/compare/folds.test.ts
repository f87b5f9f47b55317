import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareSection, markedSection } from '../../src/compare/sections.js';
import { scanText } from '../../src/text/scan.js';

const ENTRIES = Array.from(
  { length: 600 },
  (_, at) => `${['', '  ', '    ', '  ', ''][at % 5]}- Entry ${at} of the index, 2.${at}`,
);
const indexOf = (lines, end = '\n') =>
  scanText([{ path: 'index.md', content: ['# Index', '', ...lines, ''].join(end) }]).sections[0];

const EDITS = [
  (lines, at) => lines.splice(at, 1),
  (lines, at) => lines.splice(at, 1, `${lines[at]}, 9.9`),
  (lines, at) => lines.splice(at, 0, `- Newcomer ${at}, 3.1`),
  (lines, at) => lines.splice(at, 0, `  - later ${at}, 3.2`),
  (lines, at) => lines.splice(at, 0, '', `A note at ${at}.`, ''),
  (lines, at) => lines.push(...lines.splice(at, 3)),
  (lines, at) => lines.push(...lines.splice(at, 200)),
];

test('an index gives the same excerpts whether or not its unchanged entries are folded', () => {
  let folded = 0;
  const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(590)), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(edits, fc.constantFrom('\n', '\r\n'), (chosen, end) => {
      const lines = [...ENTRIES];
      for (const [edit, at] of chosen) edit(lines, at);
      const pair = { before: indexOf(ENTRIES, end), after: indexOf(lines, end) };
      const [quick, whole] = [compareSection(pair, true), compareSection(pair)];
      if (quick.blocks.length < whole.blocks.length) folded++;
      expect(markedSection(quick, false)).toEqual(markedSection(whole, false));
    }),
    { seed: 1, numRuns: 150 },
  );
  expect(folded).toBeGreaterThan(50);
});
