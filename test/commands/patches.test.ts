import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyPatches, invertPatches, patchesBetween } from '../../src/changeset/patch.js';
import { scanText } from '../../src/text/scan.js';

const textOf = (content: string) => scanText([{ path: 'a.md', content }]);
const undo = (before: string, after: string, since = after) => {
  const { files, findings } = applyPatches(invertPatches(patchesBetween(textOf(before), textOf(after))), textOf(since));
  return findings.length ? findings.map((found) => `${found.rule} in ${found.instruction}`) : files[0]?.content;
};

test('patches give either text from the other, whatever the lines', () => {
  const long = 'a long stretch of words '.repeat(9);
  const line = fc.constantFrom(
    '',
    '',
    ' ',
    '>',
    '## 1.1 A',
    '## 1.2 B',
    '# Index',
    'one',
    'two',
    'one\r',
    `${long}x`,
    `${long}y`,
  );
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.array(line, { maxLength: 3 }));
  fc.assert(
    fc.property(fc.array(line, { maxLength: 60, size: 'max' }), fc.array(edit, { maxLength: 6 }), (lines, edits) => {
      const edited = edits.reduce(
        (all, [at, gone, added]) => all.toSpliced(at % (all.length + 1), gone, ...added),
        lines,
      );
      const [before, after] = [lines.join('\n'), edited.join('\n')];
      expect(undo(before, after)).toBe(before);
      expect(applyPatches(patchesBetween(textOf(before), textOf(after)), textOf(before)).files[0]?.content).toBe(after);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a patch holds the changed line, not its surroundings', () => {
  const before = Array.from({ length: 200 }, (_, at) => `## 1.${at + 1} Rule\n\nSee 2.${at}.\n\n`).join('');
  const after = before.replace('2.7.', '3.7.').replace('2.9.', '3.9.');
  expect(patchesBetween(textOf(before), textOf(after)).map((patch) => patch.after)).toEqual([
    { instruction: '1.8', text: 'See 3.7.\n' },
    { instruction: '1.10', text: 'See 3.9.\n' },
  ]);
});

describe('on a text that has changed since', () => {
  const before = '## 1.1 A\n\nFirst.\n\nOld.\n\nLast.\n\n## 1.2 B\n\nNew.\n';
  const after = before.replace('Old.', 'New.');

  test('changes next to a reworded line stay', () => {
    const later = (text: string) => text.replace('First.', 'Added.\n\nFirst!').replace('Last', 'Final');
    expect(undo(before, after, later(after))).toBe(later(before));
  });

  test('the same line in another instruction is not taken for it', () => {
    expect(undo(before, after, after.replace('New.', 'Newer.'))).toEqual(['no-match in 1.1']);
  });

  test('nor is its twin in the same instruction', () => {
    const twins = (text: string) => text.replace('Last.', 'New.');
    expect(undo(twins(before), twins(after), twins(after).replace('New.', 'Newer.'))).toEqual(['no-match in 1.1']);
  });

  test('an instruction does not come back above a paragraph that is not its own', () => {
    const whole = '## 1.1 A\n\nOne.\n\n## 1.2 B\n\nTwo.\n\n## 1.3 C\n';
    const cut = '## 1.1 A\n\nOne.\n\n## 1.3 C\n';
    expect(undo(whole, cut, cut.replace('One.', 'One.\n\nMore.'))).toEqual(['no-match in 1.1']);
  });
});
