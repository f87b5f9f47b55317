import { describe, expect, test } from 'vitest';
import { render } from '../../src/index.js';
import { items } from '../check/charts.js';
import { workspace } from '../cli/workspace.js';

async function rendered(proposal: string, options = {}) {
  const { files, report } = await render(proposal, { formats: ['md'], ...options });
  const [marked, clean] = ['marked.md', 'clean.md'].map(
    (name) => files.find(({ path }) => path === name)?.value as string,
  );
  return { marked, clean, report, messages: report.findings.map(({ message }) => message) };
}

describe("the proposal's own marks", () => {
  test.each([
    ['Give the ~~ratio~~ <u>fraction</u>.', 'Give the <del>ratio </del><ins>fraction</ins>.', 'Give the fraction.'],
    [
      'Give the scale, ~~roughly,~~ if known.',
      'Give the scale, <del>roughly, </del>if known.',
      'Give the scale, if known.',
    ],
    ['Name the sheet, ~~if any~~.', 'Name the sheet<del>, if any</del>.', 'Name the sheet.'],
    ['~~Always~~ Apply <u>7.2</u> first.', '<del>Always </del>Apply 7.2 first.', 'Apply 7.2 first.'],
    ['See 7.<del>3</del><ins>4</ins> first.', 'See <del>7.3</del><ins>7.4</ins> first.', 'See 7.4 first.'],
  ])('%j', async (words, marked, clean) => {
    const copies = await rendered(items(`Revision of 7.1\n\n${words}`));
    expect(copies.marked).toContain(`\n${marked}\n`);
    expect(copies.clean).toContain(`\n${clean}\n`);
    expect(copies.messages).toEqual([]);
  });
});

test.each([
  ['Add a new instruction 7.7:\n\n7.7 Insets\n\nCount them.', '### <ins>7.7 Insets</ins>\n\n<ins>Count them.</ins>'],
  ['Add a paragraph at the end of 7.1:\n\nRound it.', '<ins>Round it.</ins>'],
  ['Add an example to 7.2:\n\nMercator', '> EXAMPLE\n>\n> <ins>Mercator</ins>'],
  ['Delete the last paragraph of 7.1:\n\nRound it.', '<del>Round it.</del>'],
  ['Rename 7.5 from "Colour" to "Tints"', '### 7.5 <del>Colour</del><ins>Tints</ins>'],
  ['Remove 7.5\n\n~~7.5 Colour~~\n\n~~Name the inks.~~', '### <del>7.5 Colour</del>\n\n<del>Name the inks.</del>'],
  ['Remove 7.5\n\n7.5 Colour\n\nName the inks.', '### <del>7.5 Colour</del>\n\n<del>Name the inks.</del>'],
  ['Revision of the Glossary\n\n~~**Gore** A tapering strip.~~', '### <del>Gore</del>\n\n<del>A tapering strip.</del>'],
  ['Renumber 7.5 as 7.6', '[7.5 becomes 7.6]'],
  [
    'Revision of 7.5 [renumber to 7.6]\n\n7.6 Colour\n\nName ~~all~~ the inks.',
    '### <del>7.5</del><ins>7.6</ins> Colour',
  ],
  [
    'Revision of 7.4\n\nCurrent text:\n\nSay how heights are shown.\n\nProposed text:\n\nSay how depths are shown.',
    'Say how <del>heights</del><ins>depths</ins> are shown.',
  ],
])('the directive gives the marks: %j', async (directive, marked) => {
  expect(await rendered(items(directive))).toMatchObject({ marked: expect.stringContaining(marked), messages: [] });
});

test.each([
  ['Revision of 7.2\n\n7.2 Projection\n\nName it.', 'Name it.', 'shows 7.2 as it will read'],
  [
    'Delete the last paragraph of 7.1',
    '1. Delete the last paragraph of 7.1',
    'strikes a passage of 7.1 without quoting it',
  ],
  ['Remove 7.2', '### <del>7.2</del>', 'removes 7.2'],
  ['Remove 7.2, retaining the numbering', '<ins>[Instruction deleted]</ins>', 'removes 7.2'],
  ['Remove the mappings to 7.2 from 7.6 (two instances)', '- 7.6 [2 instances]', 'removes the mappings to 7.2'],
  ['The heading of 7.2 should read "Grids".', '### 7.2 <ins>Grids</ins>', 'renames 7.2'],
  ['Merge 7.1 and 7.2', '| 7.2 | merged into 7.1 |', 'merges instructions into 7.1'],
  ['Move the last paragraph of 7.1 to 7.2', '1. Move the last', 'moves a passage of 7.1'],
  ['Replace "sheet" with "leaf" throughout', '1. Replace', 'replaces "sheet"'],
  ['Revise 7.2 along the lines agreed in Oslo.', '[not understood: Revise 7.2', 'was not understood'],
])('what only the base could mark is shown and reported: %j', async (directive, marked, words) => {
  const copies = await rendered(items(directive));
  expect(copies.marked).toContain(marked);
  expect(copies.report.findings).toMatchObject([
    { rule: 'unmarked-passage', item: '1', message: expect.stringContaining(words) },
  ]);
});

describe('fused digits', () => {
  const SPLIT = '<del>7.9</del><ins>7.12</ins>';

  test('are split by the renumbering, in either order, in the appendix and the index', async () => {
    const { marked, clean, messages } = await rendered(
      `${items('Renumber 7.9 as 7.12')}\nAppendix: Reference corrections\n\n- 7.4: change reference to 7.912\n\nIndex\n\n- Charts, 7.129\n- ~~Colour, 7.5~~\n`,
    );
    expect(marked).toContain(`- 7.4: change reference to ${SPLIT}\n`);
    expect(marked).toContain(`- Charts, ${SPLIT}\n- <del>Colour, 7.5</del>`);
    expect(clean).toMatch(/- Charts, 7\.12\n$/);
    expect(messages).toEqual([]);
  });

  test('are split by the clean copy', async () => {
    const copy = (words: string) => `7.1 Scale\n\n${words}\n\n`;
    const proposal = `Marked-up copy:\n\n${copy('See ~~also~~ 7.129.')}Clean copy:\n\n${copy('See 7.12.')}`;
    expect(await rendered(proposal)).toMatchObject({
      marked: expect.stringContaining('<ins>7.12</ins>.'),
      messages: [],
    });
  });

  test('a split that nothing bears out is reported, and a plain number is left whole', async () => {
    const { marked, report } = await rendered(
      items('Renumber 7.21 as 7.18', 'Renumber 7.24 as 7.21', 'Revision of 7.1\n\n~~Always~~ See 7.1824 and 7.12.'),
    );
    expect(marked).toContain('<del>7.24</del><ins>7.18</ins> and 7.12.');
    expect(report.findings).toMatchObject([{ rule: 'assumed', item: '3' }]);
  });
});

test('a marked copy with no strikes may have lost them', async () => {
  const { messages } = await rendered(
    'Marked-up copy:\n\n7.1 Scale\n\nGive state it.\n\nClean copy:\n\n7.1 Scale\n\nState it.\n',
  );
  expect(messages[0]).toContain('The marked copy has no strikes');
});

test.each([
  ['1.1 Remove 7.1.1\n\n1.2 Remove 7.4\n', '## 1.1 Remove 7.1.1\n'],
  ['First, remove 7.1.\n\nSecond, remove 7.4.\n', '## Second, remove 7.4.\n'],
  ['Remove 7.4\n', '## Remove 7.4\n'],
])('an item keeps its own number, and gets no other: %j', async (revisions, heading) => {
  expect((await rendered(`Revisions\n\n${revisions}`)).marked).toContain(heading);
});

test('the header and the cover note are kept, and a skipped item is not', async () => {
  const proposal = `To: Committee\n\nSubject: Maps\n\nTwo rules are out of date.\n\nRevisions\n\n${items('Remove 7.1', 'Remove 7.2')}`;
  const { marked } = await rendered(proposal, { decisions: [{ action: 'skip', item: '2' }] });
  expect(marked).toMatch(/Committee.*Maps.*Two rules are out of date.*Remove 7\.1/s);
  expect(marked).not.toContain('7.2');
});

test('the command writes both copies; under --strict, a passage that it cannot mark leaves the report alone', () => {
  const { run, list } = workspace({ 'maps.md': items('Remove 7.1') });
  const written = () => list('out').filter((name) => !name.startsWith('.'));
  expect(run('render maps.md --out out').status).toBe(0);
  expect(written()).toEqual(['clean.html', 'clean.md', 'marked.html', 'marked.md', 'report.json']);
  expect([run('render maps.md --out out --strict').status, written()]).toEqual([1, ['report.json']]);
});
