import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withContext } from '../../src/compare/context.js';
import { textOf } from '../text/text-of.js';

test('a changed heading with no number is shown with exactly the headings that it stands under', () => {
  const heading = fc.record({ level: fc.integer({ min: 1, max: 5 }), isChanged: fc.boolean() });
  const file = fc.array(heading, { minLength: 1, maxLength: 12 });
  const agrees = (first, second) => {
    const written = (headings) => headings.map(({ level }) => `${'#'.repeat(level)} Notes\n\nWords.\n`).join('\n');
    const { sections } = textOf({ 'a.md': written(first), 'b.md': written(second) });
    const pairs = sections.map((section) => ({ before: section, after: section }));
    const changed = pairs.filter((_, at) => [...first, ...second][at].isChanged);
    const holds = (outer, inner) =>
      outer.file === inner.file &&
      outer.start <= inner.start &&
      sections.every(
        ({ file, start, level }) =>
          file !== outer.file || start <= outer.start || start > inner.start || level > outer.level,
      );
    const expected = pairs.filter((outer) => changed.some((inner) => holds(outer.after, inner.after)));
    expect(withContext(pairs, new Set(changed))).toEqual(expected);
  };
  fc.assert(fc.property(file, file, agrees), { seed: 11, numRuns: 300 });
});
