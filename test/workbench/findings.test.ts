import { expect } from 'vitest';
import { MAPS } from '../cli/workspace.js';
import { type Editor, lists, shows, test } from './editor.js';

const BASE = `${MAPS}
> EXAMPLE
>
> Contours in metres
>
> Contours in feet

## 1.4 Colour

Name the colours.
`;

const FAULTY = `1. Remove 1.2

2. Delete the example "Contours" in 1.3

3. Delete 1.9

4. Overhaul 1.4 as agreed at the meeting
`;

async function load(editor: Editor, proposal = FAULTY, base = BASE) {
  editor.write('base/1.md', base);
  editor.write('faulty.md', proposal);
  await editor.load('faulty.md', 'base');
  await editor.view('Findings');
  const card = (rule: string) => editor.page.locator('#view .finding').filter({ hasText: rule });
  const goTo = (rule: string) => editor.button('Show the place', card(rule)).click();
  return { card, goTo };
}

test('each finding is settled at its place, and the command line reads the decisions', async ({ editor }) => {
  const { button, panel, outcome, page } = editor;
  const { card, goTo } = await load(editor);
  await shows(outcome, '4 errors');

  await goTo('reference-to-removed');
  await shows(panel.locator('.found'), 'For the grid, see 1.2.');
  await panel.getByLabel('In place of 1.2').fill('1.3');
  await button('Redirect', panel).click();
  await shows(outcome, '3 errors');
  await lists(panel.locator('ins'), ['1.3']);

  await goTo('ambiguous-target');
  await shows(panel.locator('.found'), 'Delete the example "Contours" in 1.3');
  await button('Choose place 2', panel).click();
  await lists(panel.locator('del'), ['Contours in feet']);

  await goTo('missing-target');
  await button('Skip item 3', panel).click();
  await shows(outcome, /1 skipped.*1 error/);

  await card('unread-item').getByLabel('Say what item 4 should do').fill('Change the title of 1.4 to "Hue"');
  await button('Restate', card('unread-item')).click();
  await shows(outcome, 'No errors, 1 warning');
  await button('Accept', card('number-gap')).click();
  await shows(page.locator('#view'), 'There is nothing to settle.');

  editor.write('decisions.json', (await editor.download('Save decisions')).bytes);
  const { decisions } = JSON.parse(editor.read('decisions.json'));
  expect(decisions.map(({ action }) => action)).toEqual(['redirect', 'choose', 'skip', 'restate', 'accept']);
  await editor.expectTextOf('faulty.md --base base --decisions decisions.json --strict');
  expect(editor.read('out/text/1.md')).toMatch(/see 1\.3\..*metres\s+## 1\.4 Hue/s);
});

test('saved decisions can be opened, and one taken back', async ({ editor }) => {
  const skips = ['1', '2', '3', '4', '9'].map((item) => ({ action: 'skip', item }));
  editor.write('saved.json', JSON.stringify({ decisions: skips }));
  await load(editor);
  await editor.choose('Open saved decisions', ['saved.json'], 'Opened 5 decisions.');
  await shows(editor.outcome, '4 skipped. No errors');
  await shows(editor.page.locator('.decisions'), 'Skipped item 9. It matches nothing.');
  await editor.button('Take back: Skipped item 3.').click();
  await shows(editor.outcome, /1 refused.*1 error/);
});

test('an error that stopped an item cannot be accepted, and findings can be shown by kind', async ({ editor }) => {
  await load(editor);
  await editor.page.getByLabel('Show').selectOption({ label: 'missing-target (1)' });
  await lists(editor.page.locator('.finding button'), ['Restate', 'Show the place', 'Skip item 3']);
});

test('a redirect to a number that does not exist settles nothing, and the next takes its place', async ({ editor }) => {
  const { card } = await load(editor, '1. Remove 1.2\n');
  await card('reference-to-removed').getByLabel('In place of 1.2').fill('1.8');
  await editor.button('Redirect').click();
  await shows(editor.page.locator('.finding.error'), '1.8');
  await card('reference-to-removed').getByLabel('In place of 1.2').fill('1.3');
  await editor.button('Redirect').click();
  await shows(editor.outcome, 'No errors');
  await lists(editor.page.locator('.decisions .name'), ['Redirected references to 1.2 in 1.1 to 1.3 (faulty.md). ']);
});

test('a reference to an instruction that keeps only its number can be redirected', async ({ editor }) => {
  const { card } = await load(editor, '1. Remove 1.2, retaining the numbering\n');
  await card('reference-to-deleted').getByLabel('In place of 1.2').fill('1.4');
  await editor.button('Redirect').click();
  await shows(editor.outcome, 'No errors, no warnings');
  await editor.view('Copies');
  await shows(editor.page.locator('.sheet'), 'see 1.21.4.');
});

test('a decision holds for its own proposal only', async ({ editor }) => {
  await load(editor, '1. Delete 1.9\n');
  await editor.button('Skip item 1').click();
  await shows(editor.outcome, '1 skipped');
  editor.write('other.md', '1. Change the title of 1.4 to "Hue"\n');
  await editor.view('Files');
  await editor.addProposals('other.md');
  await shows(editor.outcome, '1 skipped, 1 applied');
});

test('leaving with unsaved decisions asks first', async ({ editor }) => {
  const { page } = editor;
  await load(editor);
  await editor.button('Skip item 3').click();
  await shows(editor.outcome, '1 skipped');
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.accept();
});
