import fc from 'fast-check';
import Slugger from 'github-slugger';
import { expect, it } from 'vitest';
import { headingWords, withoutMarkup } from '../../src/text/anchors.js';
import { pagesOf } from '../../src/text/pages.js';
import { textOf } from './text-of.js';

const heading = fc
  .tuple(
    fc.constantFrom('## ', '##  ', ' # '),
    fc.constantFrom('1.11 ', '11.1 ', ''),
    fc.constantFrom('Map', 'Map', 'map-1', 'Map 1', 'Maps, etc.', '*Map*', 'Mäp', 'Map scale'),
    fc.constantFrom('', '', ' ', ' ##', ' {.wide}', ' {: .wide}'),
  )
  .map((parts) => parts.join(''));

it("leads each of GitHub's slugs to its heading, and no other name anywhere", () => {
  const agrees = (headings) => {
    const text = textOf(`${headings.join('\n\n')}\n`);
    const slugger = new Slugger();
    const slugs = text.sections.map((section) => slugger.slug(withoutMarkup(headingWords(section))));
    const [anchors] = pagesOf(text).all;
    for (const name of [...slugs, '111-map', '111-map-', '111-ma', 'map'])
      expect(anchors.get(name)?.section, name).toBe(text.sections[slugs.indexOf(name)]);
  };
  fc.assert(fc.property(fc.array(heading, { minLength: 1, maxLength: 6 }), agrees), { seed: 3, numRuns: 500 });
});
