import axe from 'axe-core';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { lists, shows, test } from './editor.js';

const FAULTY = '1. Remove 6.29.1.3\n\n2. Overhaul 11.2.3 as agreed\n';
/** More stops than any view has before the one that is wanted. */
const MOST_STOPS = 80;

async function expectNoFault(page: Page, where: string) {
  await page.evaluate(`if (!window.axe) { ${axe.source} }`);
  const { violations, passes } = await page.evaluate<axe.AxeResults>('axe.run()');
  expect(passes.length).toBeGreaterThan(0);
  const faults = violations.map(({ id, impact, nodes }) => `${impact} ${id}: ${nodes[0]?.html}`);
  expect.soft(faults, where).toEqual([]);
}

async function tabTo(page: Page, target: Locator) {
  await target.waitFor();
  for (let stops = 0; !(await target.evaluate((element) => element === document.activeElement)); stops++) {
    expect(stops).toBeLessThan(MOST_STOPS);
    await page.keyboard.press('Tab');
  }
}

for (const view of ['Files', 'Items', 'Findings', 'Copies', 'Renumbering', 'Download']) {
  test(`axe finds no fault under ${view}, and it fits a narrow window`, async ({ editor }) => {
    const { page } = editor;
    editor.write('faulty.md', FAULTY);
    await editor.load('proposals/agreements.md');
    await editor.addProposals('faulty.md');
    await editor.view(view);
    await expectNoFault(page, 'wide');
    await page.setViewportSize({ width: 360, height: 700 });
    const overflow = (element: Element) => element.scrollWidth - element.clientWidth;
    for (const part of ['html', '.scroller']) expect(await page.locator(part).evaluate(overflow), part).toBe(0);
  });
}

test('nor at the start, in a message, in the side panel or side by side', async ({ editor }) => {
  const { page, panel } = editor;
  await editor.button('Try the sample').waitFor();
  await expectNoFault(page, 'start');
  editor.write('cut.pdf', '%PDF-');
  editor.write('faulty.md', FAULTY);
  await editor.load('proposals/agreements.md');
  await editor.addProposals('faulty.md');
  await editor.choose('Choose proposals', ['cut.pdf'], 'Problem');
  await editor.view('Findings');
  await editor.button('Show the place').first().click();
  await panel.locator('.found').waitFor();
  await expectNoFault(page, 'a place');
  await editor.view('Copies');
  await page.getByLabel('Side by side').check();
  await page.getByRole('link', { name: 'Who cites this?' }).last().click();
  await shows(panel, 'Cited by');
  await page.locator('.sheet.side').waitFor();
  await expectNoFault(page, 'side by side');
});

test('the keyboard alone goes from the sample through the changes to a download', async ({ editor }) => {
  const { page, button, panel } = editor;
  const { keyboard } = page;
  const focused = page.locator(':focus');
  await tabTo(page, button('Try the sample'));
  await keyboard.press('Enter');
  await shows(focused, /^Items/);

  await tabTo(page, page.getByRole('toolbar').getByRole('button').first());
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await shows(focused, /^Item 2 .*The proposal says/);

  await tabTo(page, page.getByRole('tab', { name: 'Items' }));
  await keyboard.press('ArrowRight');
  await keyboard.press('ArrowRight');
  await shows(page.locator('.stepper'), /\d+ changes/);
  for (const [key, change] of [
    ['n', 1],
    ['n', 2],
    ['p', 1],
  ] as const) {
    await keyboard.press(key);
    await shows(page.locator('.stepper'), `Change ${change} of`);
    await page.locator(`[data-change="${change}"][aria-current]:focus`).waitFor();
  }

  await keyboard.press('Tab');
  const link = await focused.elementHandle();
  await keyboard.press('Enter');
  await panel.locator('h2:focus').waitFor();
  await keyboard.press('Escape');
  await page.waitForFunction((element) => element === document.activeElement, link);

  await page.getByRole('tab', { name: 'Copies' }).press('End');
  await tabTo(page, button('Revised text as a zip'));
  const [file] = await Promise.all([page.waitForEvent('download'), keyboard.press('Enter')]);
  expect(file.suggestedFilename()).toBe('revised-text.zip');
});

test('a finding is settled by keyboard, and the focus stays in the view', async ({ editor }) => {
  const { page } = editor;
  editor.write('faulty.md', FAULTY);
  await editor.load('faulty.md');
  await editor.button('See the findings').press('Enter');
  await tabTo(page, editor.button('Skip item 2'));
  await page.keyboard.press('Space');
  await shows(editor.said.getByRole('status'), 'Skipped item 2');
  await page.locator('#view:focus').waitFor();
});

test('marks are told apart by their lines and by words, not by colour alone', async ({ editor }) => {
  const { page } = editor;
  await editor.load('proposals/agreements.md');
  await editor.view('Copies');
  await lists(page.locator('.key span'), ['Deleted', 'Added', 'Moved away', 'Moved here']);
  const looks = await page.locator('.sheet :is(del, ins)').evaluateAll((marks) =>
    marks.map((mark) => {
      const { textDecorationLine, textDecorationStyle } = getComputedStyle(mark);
      return `${getComputedStyle(mark, '::before').content.match(/\w[\w ]+/)}: ${textDecorationLine} ${textDecorationStyle}`;
    }),
  );
  expect([...new Set(looks)].sort()).toEqual([
    'added: underline double',
    'deleted: line-through solid',
    'moved away: line-through double',
    'moved here: underline dashed',
  ]);
});
