// Faults that users report in tools of this kind, each tried from the proposal to the files written.
import { expect, it } from 'vitest';
import { apply } from '../../src/commands/apply.js';

const text = (...blocks: string[]) => `${blocks.join('\n\n')}\n`;
const MAPS = ['## 2.1 Maps', 'Fold each sheet along its creases.'];
const PLANS = ['## 2.2 Plans', 'Store blueprints away from daylight.'];
const GLOBES = ['## 2.3 Globes', 'Turn the sphere by its stand.'];
const CHARTS = ['## 2.4 Charts', 'Note the soundings and the tides.'];
const citing = (...blocks: string[]) =>
  text('# 2 Places', ...MAPS, ...PLANS, ...GLOBES, ...CHARTS, '# 3 Notes', '## 3.1 Sources', ...blocks);
const SHIFT = '1. Renumber 2.2 to 2.3, 2.3 to 2.4 and 2.4 to 2.5.';

async function run(proposal: string, base: string, options = {}) {
  const { files, report } = await apply(proposal, base, options);
  const read = (name: string) => String(files.find(({ path }) => path === name)?.value);
  const after31 = (name: string) => read(name).split('3.1 Sources\n\n')[1];
  return { read, report, revised: after31('text/text.md'), marked: after31('marked.md') };
}

it('renumbers the short end of a span', async () => {
  expect((await run(SHIFT, citing('See 2.2–4.'))).revised).toBe('See 2.3–5.\n');
});

it('renumbers every reference of a list, each at its own place', async () => {
  const { revised, marked } = await run(SHIFT, citing('See 2.2, 2.3, and 2.4.'));
  expect(revised).toBe('See 2.3, 2.4, and 2.5.\n');
  expect(marked).toBe(
    'See <del>2.2</del><ins>2.3</ins>, <del>2.3</del><ins>2.4</ins>, and <del>2.4</del><ins>2.5</ins>.\n',
  );
});

it("leaves another work's number alone", async () => {
  const { revised } = await run(SHIFT, citing('Follow ISBD 2.2 and ISO 690, clause 2.3.', 'See 2.2.'));
  expect(revised).toBe(text('Follow ISBD 2.2 and ISO 690, clause 2.3.', 'See 2.3.'));
});

it('marks a number whole', async () => {
  const { marked, read } = await run('1. Renumber 2.4 to 2.41.', citing('See 2.4.'));
  expect(marked).toBe('See <del>2.4</del><ins>2.41</ins>.\n');
  expect(read('marked.md')).toContain('## <del>2.4</del><ins>2.41</ins> Charts');
});

it('does not strike the last word of a paragraph when the next one goes', async () => {
  const { marked } = await run('1. Delete the second paragraph of 3.1.', citing('Name the map.', 'Then date the map.'));
  expect(marked).toBe(text('Name the map.', '<del>Then date the map.</del>'));
});

it('marks nothing of a split paragraph as new or deleted', async () => {
  const [first, second] = ['Name the source of every sheet in the atlas.', 'Give the year of its survey.'];
  const { revised, marked } = await run(
    '1. Split the first paragraph of 3.1 after the first sentence.',
    citing(`${first} ${second}`),
  );
  expect(revised).toBe(text(first, second));
  expect(marked).toMatch(new RegExp(`^${first}`));
  expect(marked).toContain(`<ins class="moved">${second}</ins>`);
  expect(marked).not.toMatch(/<(?:ins|del)>\s*\w/);
});

it('keeps an edit to an instruction that is also swapped', async () => {
  const base = text('# 2 Places', ...MAPS, ...PLANS);
  const { read } = await run('1. Switch the order of 2.1 and 2.2.\n\n2. In 2.1, replace "each" with "every".', base);
  const expected = text('# 2 Places', '## 2.1 Plans', PLANS[1], '## 2.2 Maps', 'Fold every sheet along its creases.');
  expect(read('text/text.md')).toBe(expected);
  expect(read('marked.md')).toContain('<ins>every</ins>');
  expect((await run(read('marked.md'), base)).read('text/text.md')).toBe(expected);
});

it("keeps a list's start number", async () => {
  const base = citing('Go on with these steps:', '4. dry the sheet\n5. press the sheet');
  const { revised, read } = await run('1. In 3.1, replace "press" with "flatten".', base);
  expect(revised).toBe(text('Go on with these steps:', '4. dry the sheet\n5. flatten the sheet'));
  expect(read('clean.md')).toContain('4. dry the sheet\n5. flatten the sheet');
  expect(read('clean.html')).toMatch(/>4\. dry the sheet.*>5\. flatten the sheet/s);
});

it('keeps the cells of a table in their columns', async () => {
  const table = (...rows: string[]) => ['| Kind | Note | Rule |', '| --- | --- | --- |', ...rows].join('\n');
  const { marked, read } = await run(SHIFT, citing(table('| plan |  | 2.2 |', '|  | flat \\| round | 2.3 |')));
  expect(marked).toBe(
    text(table('| plan |  | <del>2.2</del><ins>2.3</ins> |', '|  | flat \\| round | <del>2.3</del><ins>2.4</ins> |')),
  );
  const rows = read('marked.html')
    .split('<table>')
    .at(-1)
    .match(/<tr><td.*/g);
  expect(rows.map((row) => row.split('</td>').map((cell) => cell.replace(/<.*?>/g, '')))).toEqual([
    ['plan', '', '2.22.3', ''],
    ['', 'flat | round', '2.32.4', ''],
  ]);
});

it('reports every item when one cannot be read', async () => {
  const proposal = text(
    '1. Delete 2.4.',
    '2. Frobnicate 2.2 thoroughly.',
    '3. Delete 2.9.',
    '4. In 2.1, replace "each" with "every".',
  );
  const { report, read } = await run(proposal, citing('Name the source.'), { partial: true });
  expect(report.items.map(({ status }) => status)).toEqual(['applied', 'refused', 'refused', 'applied']);
  expect(report.findings.filter(({ severity }) => severity === 'error').map(({ item, rule }) => [item, rule])).toEqual([
    ['2', 'unread-item'],
    ['3', 'missing-target'],
  ]);
  expect(read('text/text.md')).toContain('Fold every sheet');
});
