import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toTree } from '../../src/read/styled-blocks.js';
import type { StyledRun } from '../../src/read/styled-runs.js';
import { writeMarkdown } from '../../src/read/write-markdown.js';
import { readInline } from '../../src/text/inline.js';

const runs = fc.array(
  fc.record({
    text: fc.constantFrom('map', ' ', 'see ', ' 4.1', ', ', '.', '(', ')', ':', '[', ']', '*', '_', '<', '&', 'é'),
    bold: fc.boolean(),
    italic: fc.boolean(),
    mark: fc.constantFrom<StyledRun['mark']>(undefined, 'del', 'ins'),
  }),
  { minLength: 1, maxLength: 8 },
);

it('keeps every character under its own mark, however the formatting overlaps', () => {
  const keepsMarks = (given: StyledRun[]) => {
    const all = [{ text: 'A ' }, ...given];
    const markdown = writeMarkdown(toTree([{ type: 'paragraph', runs: all }]));
    const found = readInline(markdown).flatMap(({ text, styles }) =>
      [...text.trim()].map((one) => one + (styles.find(({ name }) => /^(del|ins)$/.test(name))?.name ?? '')),
    );
    expect(found, markdown).toEqual(
      all.flatMap(({ text, mark }: StyledRun) => [...text.trim()].map((one) => one + (mark ?? ''))),
    );
  };
  fc.assert(fc.property(runs, keepsMarks), { seed: 5, numRuns: 500 });
});
