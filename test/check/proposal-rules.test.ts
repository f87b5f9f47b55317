import { describe, expect, test } from 'vitest';
import { CHARTS, findingsOf, items } from './charts.js';

const adding = (words: string) => items(`Add the following paragraph at the end of 7.1:\n\n${words}`);
const striking = (words: string) => items(`Revision of 7.2\n\n${words}`);
const copies = (marked: string, clean: string) =>
  `Marked-up copy:\n\n7.2 Projection\n\n${marked}\n\nClean copy:\n\n7.2 Projection\n\n${clean}\n`;
const SWAP = items('Renumber 7.3.3 as 7.3.1, and 7.3.1 as 7.3.3.');
const listing = (line: string, entry = 'Charts, 7.3.1') =>
  `${SWAP}\nAppendix: Reference corrections\n\n- ${line}\n\nIndex\n\n- ${entry}\n`;
const STATED = 'Name the projection ~~printed~~ <ins>stated</ins> on the sheet.';

// The manual's examples fire each rule. Each of these differs from one of them in the point that the rule is about.
test.each([
  ['unread-item', items('Revise 7.2 by replacing "sheet" with "map".')],
  ['missing-target', items('Delete the second paragraph of 7.1.')],
  ['no-match', striking('Name the projection ~~printed~~ on the sheet.')],
  ['ambiguous-target', items('In 7.3.3, delete the paragraph that begins "Say which datum".')],
  ['number-collision', items('Renumber 7.1 as 7.2.', 'Renumber 7.2 as 7.1.')],
  ['conflict', items('Delete the last paragraph of 7.1.', 'Revision of 7.1\n\nGive the scale ~~as a ratio~~.')],
  ['drift', items('Revision of 7.1: delete the first paragraph\n\n~~Give the *scale* as a\nratio.~~')],
  ['doubtful-strike', striking('Name the projection ~~printed on the sheet~~.')],
  ['doubtful-strike', striking('Name the projection printed on the ~~sheet~~ <ins>map</ins>.')],
  ['copies-differ', copies(STATED, 'Name the *projection* stated\non the sheet.')],
  ['count-mismatch', items('Remove the mappings to 7.2 from 7.6 (one instance).')],
  ['assumed', items('Add a new instruction 7.7:\n\n7.7 Insets\n\nCount the insets.')],
  ['reference-to-removed', items('Merge 7.3.3 into 7.3.2.')],
  ['reference-to-deleted', adding('For tinted layers, see 7.4.')],
  ['dangling-reference', adding('Round a ratio of 7.32 to one, as ISO 7.9 asks.')],
  [
    'dangling-reference',
    items(
      'Add a new instruction 7.7:\n\n7.7 Insets\n\nCount them.',
      'Add a paragraph at the end of 7.1:\n\nFor insets, see 7.7.',
    ),
  ],
  ['reversed-span', adding('For special formats, see 7.3.1–7.3.3.')],
  ['suspect-reference', adding('For the scale of a globe, see 7.3.2.')],
  ['suspect-reference', adding('Count the parts of a globe as for 7.3.1.')],
  ['reference-retargeted', items('Change the title of 7.4 to "Heights".')],
  ['span-changed', items('Add a new instruction 7.3.2.1:\n\n7.3.2.1 Stands\n\nName the wood.')],
  ['broken-link', adding('Explain the tints in the [legend](#legend).')],
  ['link-mismatch', adding('For the grid, see [7.2](#72-projection).')],
  ['correction-mismatch', listing('7.4: change reference to 7.3.1')],
  ['correction-mismatch', listing('7.4: change reference to 7.3.31', 'Charts, 7.3.13')],
  ['correction-missing', listing('7.4: change 7.3.3 to 7.3.1')],
  ['correction-missing', SWAP],
  ['number-gap', items('Remove 7.1, retaining the numbering.')],
  ['number-gap', items('Remove 7.6.')],
  ['out-of-order', items('Renumber 7.6 as 7.5.1.')],
  ['out-of-order', items('Add to the glossary:\n\n**Graticule** A net of meridians and parallels.')],
])('%s stays quiet, with the text and without: %j', async (_, proposal) => {
  for (const text of [CHARTS, undefined]) {
    const findings = await findingsOf(proposal, text);
    expect(findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
  }
});

test.each([
  ['unread-item', items('Revise 7.2 along the lines agreed in Oslo.'), 'Item 1 cannot be read'],
  ['number-collision', items('Renumber 7.6 as 7.7.', 'Renumber 7.5 as 7.7.'), 'item 2 renumbers 7.5 to 7.7'],
  ['conflict', items('Remove 7.3', 'Replace "stand" with "cradle" in 7.3.2'), 'but item 1 removes 7.3'],
  ['copies-differ', copies(STATED, 'Name the projection stated on the map.'), '"stated on the map."'],
  ['reversed-span', adding('For special formats, see 7.3.3–7.3.1.'), 'write 7.3.1–7.3.3'],
  [
    'dangling-reference',
    items('Renumber 7.6 as 7.5.1', 'Add a paragraph at the end of 7.1:\n\nSee 7.6.'),
    'Did you mean 7.5.1?',
  ],
  [
    'dangling-reference',
    `We revise 7.3.2.1.1.\n\nRevisions\n\n${items('Change the title of 7.3.21.1 to "Wood"')}`,
    'Did you mean 7.3.21.1?',
  ],
  [
    'reference-to-deleted',
    items('Remove 7.2, retaining the numbering', 'Add a paragraph at the end of 7.1:\n\nSee 7.2.'),
    'keeps only the number',
  ],
  ['correction-mismatch', listing('7.4: change 7.3.3 to 7.3.2'), 'makes 7.3.3 into 7.3.1'],
  ['number-gap', items('Remove 7.1', 'Renumber 7.3 as 7.4', 'Renumber 7.4 as 7.3'), 'no 7.1'],
  [
    'suspect-reference',
    '7.3.1 Atlases\n\nCount the volumes.\n\n7.3.2 Globes\n\nMeasure it.\n\n7.4 Relief\n\nFor the relief of a globe, see 7.3.1.\n',
    'Did you mean 7.3.2?',
  ],
])('%s needs no text: %j', async (rule, proposal, words) => {
  const found = (await findingsOf(proposal)).find((one) => one.rule === rule);
  expect(`${found?.message} ${found?.suggestion}`).toContain(words);
});

test.each([
  ['Name the projection of a ~~chart, etc.~~', 'Probably "the projection of a chart" is meant: strike only "etc.".'],
  ['Name a ~~plain~~ outline.', 'Probably "an outline" is meant.'],
  ['~~If it is known,~~ name the projection.', 'Begin it with "Name", or keep its first words.'],
  ['Name the grid ~~(if any~~) and the datum.', 'Strike both brackets, or neither.'],
  ['a) ~~globes~~ (see 7.3.2)', 'Strike the whole line, or keep what it is about.'],
])('the strike in %j leaves a fragment', async (words, suggestion) => {
  expect(await findingsOf(striking(words))).toMatchObject([{ rule: 'doubtful-strike', line: 3, suggestion }]);
});

test.each([
  ['Remove 7.4, retaining the numbering', /removes/],
  ['Revision of 7.4\n\n7.4 Relief\n\nSay how heights are shown and depths are marked.', /rewrites .* without it/],
])('a listed correction has nothing to correct after %j', async (directive, words) => {
  const proposal = listing('7.4: change 7.3.3 to 7.3.1').replace('\nAppendix', `\n2. ${directive}\n\nAppendix`);
  for (const text of [CHARTS, undefined]) {
    const mismatches = (await findingsOf(proposal, text)).filter(({ rule }) => rule === 'correction-mismatch');
    expect(mismatches).toMatchObject([{ instruction: '7.4', message: expect.stringMatching(words) }]);
  }
});

describe('silencing', () => {
  const CITES = 'For the scale of a model, see 7.32.';
  test.each([
    [CITES, 1],
    [`${CITES} <!-- rda-revise-ignore dangling-reference: next year's -->`, 0],
    [`<!-- rda-revise-ignore -->\n${CITES}`, 0],
    [`${CITES} <!-- rda-revise-ignore drift -->`, 1],
  ])('by a comment in the proposal: %j', async (words, count) => {
    expect(await findingsOf(adding(words), CHARTS)).toHaveLength(count);
  });

  test('by the settings, with the text and without', async () => {
    const options = { settings: { rules: { 'doubtful-strike': 'off' } } };
    const proposal = striking('Name the projection printed on the ~~sheet~~.');
    expect([await findingsOf(proposal, CHARTS, options), await findingsOf(proposal, undefined, options)]).toEqual([
      [],
      [],
    ]);
  });

  test('never of an error that stops an item', async () => {
    const findings = await findingsOf(items('Delete 7.9 <!-- rda-revise-ignore -->'), CHARTS);
    expect(findings).toMatchObject([{ rule: 'missing-target' }]);
  });
});
