import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compareTexts } from '../../src/compare/compare-texts.js';
import { sectionsWithout } from '../../src/compare/views.js';
import { toMarkdown } from '../../src/render/markdown.js';
import { scanText } from '../../src/text/scan.js';
import { editedRulebook, mapBetween } from './edits.js';
import { printRulebook } from './rulebook.js';

it('gives the base when every change of a full copy is rejected, and the result when every one is accepted', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { base, book } = editedRulebook(seed);
      const [before, after] = [printRulebook(base), printRulebook(book)];
      const document = compareTexts(scanText(before), scanText(after), mapBetween(base, book), { full: true });
      const sections = document.sections.filter((section) => section.kind !== 'part');
      for (const [dropped, files] of [
        ['added', before],
        ['struck', after],
      ] as const) {
        const text = toMarkdown({ ...document, sections: sectionsWithout(sections, dropped) }, 'marked');
        expect(text).toBe(['# Marked-up copy\n', ...files.map((file) => file.content)].join('\n'));
      }
    }),
    { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 40), endOnFailure: true },
  );
}, 600_000);
