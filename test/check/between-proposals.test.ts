import { expect, test } from 'vitest';
import { CHARTS, findingsOf, items } from './charts.js';

async function conflictsOf(directives: string[], text?: string) {
  const findings = await findingsOf(
    directives.map((directive) => items(directive)),
    text,
  );
  return findings.filter(({ rule }) => rule === 'conflict').map(({ file, message }) => `${file}: ${message}`);
}

const LARGEST = 'Replace "largest" with "greatest" in 7.1';
const REWORD = 'Revise the second paragraph of 7.1:\n\nIf the sheets differ in scale, give only the largest.';
const OPENING = 'Add a paragraph at the start of 7.3.3:\n\nName the sea.';

test.each([
  [
    [LARGEST, 'Revise 7.1\n\n7.1 Scale\n\nGive the scale in words.'],
    'rewrites 7.1, and before it item 1 of proposal-1.md edits',
  ],
  [['Remove 7.3', 'Replace "stand" with "cradle" in 7.3.2'], 'item 1 of proposal-1.md removes 7.3'],
  [
    ['Switch the order of 7.1 and 7.2', 'Change the title of 7.1 to "Size"'],
    'names 7.1, which item 1 of proposal-1.md renumbers to 7.2',
  ],
  [
    ['Remove 7.6', 'Add a paragraph at the end of 7.1:\n\nFor fields, see 7.6.'],
    'cites 7.6, which item 1 of proposal-1.md removes',
  ],
])('%j meet, with the text and without', async (directives, words) => {
  for (const text of [CHARTS, undefined]) {
    expect(await conflictsOf(directives, text)).toEqual([
      expect.stringMatching(new RegExp(`^proposal-2.md: .*${words}`)),
    ]);
  }
});

test.each([
  [[LARGEST, REWORD], 'changes the same passage'],
  [[OPENING, 'Delete the first paragraph of 7.3.3'], 'adds that passage'],
  [[OPENING, 'Delete the second paragraph of 7.3.3'], 'the paragraphs may count differently'],
  [
    [
      'Delete the first paragraph of 7.1',
      'Revise the first paragraph of 7.1:\n\nIf the sheets differ in scale, give none.',
    ],
    'item 1 of proposal-1.md removes',
  ],
])('the text shows that %j meet', async (directives, words) => {
  expect(await conflictsOf(directives, CHARTS)).toEqual([expect.stringContaining(words)]);
});

test('a passage is followed through a renumbering in between', async () => {
  const later =
    'Revise 7.2\n\n7.2 Scale\n\n[first paragraph unchanged]\n\nIf the sheets differ in scale, give only the largest.';
  expect(await conflictsOf([LARGEST, 'Switch the order of 7.1 and 7.2', later], CHARTS)).toEqual([
    expect.stringMatching(/^proposal-3.md: .* in 7\.2, and before it item 1 of proposal-1.md changes the same passage/),
  ]);
});

test('without the text, one number that both give out is reported', async () => {
  expect(await conflictsOf(['Add a new instruction 7.7:\n\n7.7 Insets\n\nCount them.', 'Renumber 7.6 as 7.7'])).toEqual(
    ['proposal-2.md: Item 1 renumbers 7.6 to 7.7, and before it item 1 of proposal-1.md adds a new 7.7.'],
  );
});

test.each([
  [['Replace "ratio" with "fraction" in 7.1', REWORD]],
  [[OPENING, 'Delete the last paragraph of 7.3.3']],
  [['Add a paragraph at the end of 7.3.3:\n\nName the sea.', 'Delete the second paragraph of 7.3.3']],
  [['Renumber 7.6 as 7.7', LARGEST]],
])('%j keep clear of each other', async (directives) => {
  expect([await conflictsOf(directives, CHARTS), await conflictsOf(directives)]).toEqual([[], []]);
});
