import { describe, expect, it } from 'vitest';
import { apply } from '../../src/commands/apply.js';
import { propose } from '../../src/commands/propose.js';

const BASE = `# 1 Kites

## PARTS

## 1.1 Frames

Record the wood of the frame (see 1.2–1.3).

> *Exception*
>
> Ignore a spar that is lost.

## 1.2 Tails

Record the length of each tail.

## 1.3 Lines Other Than at 1.2

Give the breaking strain.

# Glossary

## Bridle

The cords that join the line to the sail.

# Tools

## Field Map

| Field | Rule |
| --- | --- |
| AA | 1.1 |
| BB | 1.1 |
| CC | 1.2 |
| DD | 1.3 |
`;

const TABLE = BASE.slice(BASE.indexOf('| Field'));
const edit = (from: string, to: string) => BASE.replace(from, to);
const findingsFor = async (edited: string) => (await propose(BASE, edited)).report.findings;

describe.each(['md', 'docx'] as const)('a draft in %s gives the edited text', (format) => {
  it.each([
    ['a row struck under an unnumbered heading', '| CC | 1.2 |\n', ''],
    ['a table with another column', TABLE, '| Field | Rule | Use |\n| --- | --- | --- |\n| AA | 1.1 | often |\n'],
    ['a group label reworded', 'PARTS', 'MAIN PARTS'],
    ['a new group label', '## 1.3', '## CORDS\n\n## 1.3'],
    ['a new unnumbered heading', '## 1.3', '### On Silk\n\nSilk frays.\n\n## 1.3'],
    ['a new chapter', '# Glossary', '# 2 Winds\n\n## 2.1 Force\n\nGive the force.\n\n# Glossary'],
    ['a term renamed', 'Bridle', 'Bridles'],
    ['a title in another case', 'Lines Other Than', 'Lines other than'],
    ['a word emphasised', 'the wood', 'the *wood*'],
    ["a box's label", 'Exception', 'Exceptions'],
    ['a new footnote', 'strain.', 'strain.[^1]\n\n[^1]: In newtons.'],
    ['text that sounds like a directive', 'strain.', 'strain.\n\nDelete any initial article, as at 1.1.'],
    ['text that sounds like a note', 'strain.', 'strain.\n\nOmit the rest.'],
    ['text that sounds like a remark', 'strain.', 'strain.\n\nBackground: the field behind a figure.'],
  ])('with %s', async (_, from, to) => {
    const { file, report } = await propose(BASE, edit(from, to), { format });
    expect(report.findings).toEqual([]);
    const { result } = await apply(file, BASE, { formats: [] });
    expect(result.text[0].value.replace(/\| -(?= )/g, '| ---')).toBe(edit(from, to));
  });
});

it('does not take references left behind, in a title too, for a shortfall', async () => {
  const edited = edit('## 1.3', '## 1.4').replace('## 1.2', '## 1.2 Sails\n\nName the cloth.\n\n## 1.3');
  expect(await findingsFor(edited)).toEqual([]);
});

it('says where the draft, applied, gives other words', async () => {
  expect(await findingsFor(edit('each tail', 'each ~~old~~ tail'))).toMatchObject([
    { rule: 'draft-differs', instruction: '1.2', line: 13, message: expect.stringContaining('each ~~old~~ tail') },
  ]);
});

it('says when the draft would be refused', async () => {
  const findings = await findingsFor(edit('# Glossary', '### 1.7.1 Knots\n\nName the knot.\n\n# Glossary'));
  expect(findings).toContainEqual(
    expect.objectContaining({
      rule: 'draft-differs',
      file: 'proposal.md',
      message: expect.stringContaining('refused'),
    }),
  );
});

it('warns when the edited text lacks a whole file', async () => {
  const files = [
    { path: '1.md', value: '# 1 Kites\n\nFly them.\n' },
    { path: '2.md', value: '# 2 Reels\n\nWind them.\n' },
  ];
  const { report } = await propose(files, files.slice(0, 1));
  expect(report.findings).toContainEqual(expect.objectContaining({ rule: 'assumed', file: '2.md' }));
});

describe.each([
  ['bold', (number: string) => `**${number}**`],
  ['anchored', (number: string) => `<a name="${number}">${number}</a>`],
])('paragraphs with %s numbers', (_, numbered) => {
  const page = (...bodies: string[]) =>
    `${['# 2 Care', '## 2.1 Maps', ...bodies.map((body, at) => `${numbered(`2.1.${at + 1}`)} ${body}`)].join('\n\n')}\n`;
  const [fold, store, turn] = [
    'Fold each sheet along its creases.',
    'Store blueprints in the dark.',
    'Turn the globe.',
  ];

  it.each([
    ['reworded', [fold.replace('each', 'every'), store, turn]],
    ['removed', [fold, turn]],
    ['added', [fold, 'Dust all shelves weekly.', store, turn]],
    ['swapped and reworded', [turn, store, fold.replace('each', 'every')]],
  ])('come from a draft and from the marked copy when %s', async (_, bodies) => {
    const [base, edited] = [page(fold, store, turn), page(...bodies)];
    const { files, result } = await apply((await propose(base, edited)).file, base);
    expect(result.text[0].value).toBe(edited);
    const marked = files.find(({ path }) => path === 'marked.md');
    expect((await apply(marked, base)).result.text[0].value).toBe(edited);
  });
});

it('says that it cannot carry a change of level', async () => {
  const text = (value: string) => [{ path: 'kites.md', value }];
  const { report } = await propose(text(BASE), text(BASE.replace('## 1.2', '### 1.2')));
  expect(report.findings).toContainEqual(
    expect.objectContaining({ rule: 'unmarked-passage', message: expect.stringContaining('from level 2 to level 3') }),
  );
});
