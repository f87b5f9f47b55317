import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';

test.each([
  ['Delete the last sentence of the second paragraph of 1.2', 'Strike the last sentence of the 2nd paragraph of 1.2.'],
  ['Remove 1.2', 'Remove 1.2, with its sub-instructions.'],
  ['Remove 1.2, retaining the numbering', 'Remove 1.2, but keep its number.'],
  ['Renumber 1.2 to 1.11', 'Renumber 1.2 to 1.11.'],
  ['Merge 1.2 into 1.1', 'Merge 1.2 into 1.1.'],
  ['Move the next-to-last paragraph from 1.2 to 1.4', 'Move the next-to-last paragraph of 1.2 to 1.4.'],
  ['Replace "chart" with "map" throughout', 'Replace "chart" by "map" in the whole text'],
  ['Change the title of 1.2 to "Grids"', 'Change the title of 1.2 to "Grids".'],
  [
    'Add a paragraph after the first paragraph of 1.2:\n\nRound it.',
    'Add a new paragraph after the 1st paragraph of 1.2.',
  ],
  [
    'Revise 1.2\n\n1.2 Grid\n\n[first paragraph unchanged]\n\n~~Draw it.~~',
    'keep the 1st paragraph\n      struck paragraph "Draw it."',
  ],
  ['Revise 1.2\n\nName the ~~local~~ grid~~, if any~~.', 'paragraph "Name the grid.", less "local" and ", if any"'],
])('%j is described in plain words', async (directive, words) => {
  const { description, report } = await parse(`1. ${directive}\n`);
  expect(description).toContain(words);
  expect(report.findings).toEqual([]);
});

test('what was not understood is said so, and hides no other item', async () => {
  const { description, report } = await parse('1. Delete 1.3\n\n2. Frobnicate 1.2 thoroughly\n\n3. Delete 1.4\n');
  expect(description).toMatch(/Remove 1\.3.*NOT UNDERSTOOD.*Remove 1\.4/s);
  expect(report).toMatchObject({ ok: false, findings: [{ rule: 'unread-item', item: '2', line: 3 }] });
});
