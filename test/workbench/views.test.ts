import { expect } from 'vitest';
import { MAPS } from '../cli/workspace.js';
import { type Editor, lists, shows, test } from './editor.js';

const AGREEMENTS = 'proposals/agreements.md';

function columnsOf({ page }: Editor, item: string) {
  const card = page.getByRole('article').filter({ has: page.getByText(`Item ${item}`, { exact: true }) });
  return { card, said: card.locator('.two > div').first(), did: card.locator('.two > div').last() };
}

test("an item shows its status, and the proposal's words beside what they did", async ({ editor }) => {
  await editor.load(AGREEMENTS);
  await editor.view('Items');
  const first = columnsOf(editor, '1');
  await shows(first.card.locator('.badge'), 'Applied');
  await shows(first.said, /1\. Revision of RDA 6\.2\.2.*For an agreement.*took place\.\s*$/s);
  await lists(first.did.locator('del'), [', and also the town where the signing took place']);
  await shows(columnsOf(editor, '6').did.locator('del'), /6\.29\.1\.6 .*\n.*telegram/);
  // Item 7 renumbers the instruction to which item 8 adds, and each shows only its own work.
  await lists(columnsOf(editor, '8').did.locator('ins'), ['Twin Harbours Ferry Compact (1958 March 17)']);
  expect(await columnsOf(editor, '7').did.textContent()).not.toContain('Twin Harbours');
});

test('items can be narrowed to those with findings', async ({ editor }) => {
  editor.write('half.md', '1. Change the title of 11.2.3 to "Year of Dissolution"\n\n2. Delete 11.9\n');
  await editor.load('half.md');
  await editor.view('Items');
  await lists(editor.page.locator('.item-card > header .badge'), ['✓ Applied', '✕ Refused']);
  await editor.page.getByLabel('Only items').check();
  await lists(editor.page.locator('.item-card h4'), ['Item 2 Delete 11.9']);
});

test('a copy is shown marked, clean or side by side', async ({ editor }) => {
  const { page } = editor;
  await editor.load(AGREEMENTS);
  await editor.view('Copies');
  const heading = page.locator('.sheet h4', { hasText: 'Collections of Agreements' });
  await lists(heading.locator('del, ins'), ['6.29.1.8', '6.29.1.6']);
  await page.getByLabel('Clean').check();
  await lists(heading, ['6.29.1.6 Collections of Agreements']);
  expect(await page.locator('.sheet :is(del, ins)').count()).toBe(0);
  await page.getByLabel('Side by side').check();
  await lists(heading, ['6.29.1.8 Collections of Agreements', '6.29.1.6 Collections of Agreements']);
});

test('a reference leads to its instruction, by the old numbering if it is struck, and on to who cites that', async ({
  editor,
}) => {
  const { page, panel } = editor;
  await editor.load(AGREEMENTS);
  await editor.view('Copies');
  const sentence = page.locator('.sheet p', { hasText: 'printed in the collection' });
  const title = panel.getByRole('heading', { level: 2 });
  await sentence.getByRole('link', { name: '6.1.1' }).click();
  await shows(title, /^6\.1\.1 /);
  await sentence.locator('del a').click();
  await shows(panel, /6\.29\.1\.5 Amendments to an Agreement.*Was 6\.29\.1\.7 in the base text/);

  editor.run(`apply ${AGREEMENTS} --base rda-text --out out`);
  const { references } = JSON.parse(editor.run('refs out/text 6.29.1.5 --json').stdout);
  const citers = panel.locator('.leads', { hasText: 'Cited by' }).getByRole('link');
  await lists(
    citers,
    references.map(({ instruction }) => instruction),
  );
  await citers.getByText('6.29.1.6').click();
  await shows(title, '6.29.1.6 Collections of Agreements');
  await editor.button('Back').click();
  await shows(title, '6.29.1.5 Amendments');
});

test('any number can be looked up', async ({ editor }) => {
  await editor.addFolder('rda-text');
  for (const [number, answer] of Object.entries({ '6.29.1.7': 'Amendments to an Agreement', '6.99': 'has no 6.99' })) {
    await editor.page.getByLabel('Instruction number or term').fill(number);
    await editor.button('Look up').click();
    await shows(editor.panel, answer);
  }
});

test('the renumbering is drawn, and each line is also said in words', async ({ editor }) => {
  const { page } = editor;
  editor.write('base/1.md', `${MAPS}\n## 1.4 Colour\n\nName it.\n\n## 1.5 Folds\n\nCount them.\n`);
  editor.write('base/2.md', '# 2 Globes\n\n## 2.1 Size\n\nGive it.\n');
  editor.write('all.md', '1. Merge 1.2 into 1.1\n\n2. Remove 1.3\n\n3. Renumber 1.4 to 1.2\n\n4. Move 1.5 to 2.2\n');
  await editor.load('all.md', 'base');
  await editor.view('Renumbering');
  const rows = (name: string) => page.getByRole('list', { name }).getByRole('listitem');
  await shows(
    rows('Old numbers'),
    /^1\.1 Scale +keeps its number\n1\.2 Grid +merged into 1\.1\n1\.3 Relief +removed\n1\.4 Colour +becomes 1\.2\n1\.5 Folds +moved to 2\.2$/,
  );
  await lists(rows('New numbers').getByRole('link'), ['1.1', '1.2', '2.2']);
  const lines = await page.locator('.lines svg > *').evaluateAll((all) => all.map((one) => one.getAttribute('class')));
  expect(lines).toEqual(['kept', 'merged', 'removed', 'renumbered', 'moved']);
});

test('a long text is shown a page at a time, and a step crosses the pages', async ({ editor }) => {
  const { page } = editor;
  const sections = Array.from({ length: 900 }, (_, at) => `## 1.${at + 1} Rule\n\nWording.\n`);
  editor.write('base/1.md', `# 1 Maps\n\n${sections.join('\n')}`);
  editor.write('ends.md', '1. Change the title of 1.1 to "First"\n\n2. Change the title of 1.900 to "Last"\n');
  await editor.load('ends.md', 'base');
  await editor.view('Copies');
  await page.getByLabel('Whole text').check();
  await shows(page.locator('.pager'), 'Page 1 of 3');
  await page.keyboard.press('n');
  await shows(page.locator(':focus'), 'First');
  await page.keyboard.press('n');
  await shows(page.locator(':focus'), 'Last');
  await shows(page.locator('.pager'), 'Page 3 of 3');
});
