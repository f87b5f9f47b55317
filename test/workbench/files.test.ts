import { zipSync } from 'fflate';
import { expect } from 'vitest';
import { GLOBES, MAPS, SWITCH } from '../cli/workspace.js';
import { type Editor, lists, shows, test } from './editor.js';

const AGREEMENTS = 'proposals/agreements.md';
const zipOf = (editor: Editor, folder: string, prefix = '') =>
  Object.fromEntries(editor.list(folder).map((path) => [prefix + path, editor.bytes(`${folder}/${path}`)]));

test('the sample gives the text that the command line gives', async ({ editor }) => {
  await editor.button('Try the sample').click();
  await shows(editor.outcome, /applied.*No errors/);
  const proposals = editor.list('proposals').map((name) => `proposals/${name}`);
  expect(await editor.expectTextOf(`${proposals.join(' ')} --base rda-text`)).toBe('revised-text.zip');
  expect(editor.read('out/text/06-works.md')).not.toBe(editor.read('rda-text/06-works.md'));
});

test('a folder keeps its subfolders, encodings, line ends and settings', async ({ editor }) => {
  editor.write('base/maps/1.md', `\ufeff${MAPS.replaceAll('\n', '\r\n')}`);
  editor.write('base/2.md', Buffer.from(`\ufeff${GLOBES}\nAs in ACME 1.2, é.\n`, 'utf16le'));
  editor.write('base/rda-revise.json', '{ "otherStandards": ["ACME"] }');
  editor.write('base/.hidden/3.md', GLOBES);
  editor.write('base/notes.txt', 'No part of the text.');
  editor.write('switch.md', SWITCH);
  await editor.load('switch.md', 'base');
  await shows(editor.page.locator('[data-takes=base]'), /2 files, with its settings.*Left out.*notes\.txt/);
  await editor.expectTextOf('switch.md --base base');
  expect(editor.bytes('out/text/2.md').toString('utf16le')).toMatch(/see 1\.3\.\s+As in ACME 1\.2/);
});

for (const [kind, prefix] of [
  ['files', ''],
  ['a folder', 'rules/'],
]) {
  test(`a zip of ${kind} is a base`, async ({ editor }) => {
    editor.write(
      'text.zip',
      zipSync({ ...zipOf(editor, 'rda-text', prefix), '__MACOSX/._index.md': Uint8Array.of(0) }),
    );
    await editor.choose('Choose files or a zip', ['text.zip'], '“text.zip”');
    await editor.addProposals(AGREEMENTS);
    await editor.expectTextOf(`${AGREEMENTS} --base rda-text`);
  });
}

test('loose files are a base, and alone they are checked', async ({ editor }) => {
  editor.write('1.md', MAPS);
  editor.write('2.md', GLOBES.replace('1.2', '1.7'));
  await editor.choose('Choose files or a zip', ['1.md', '2.md'], 'as the base text');
  await editor.button('See the findings').click();
  await shows(editor.page.locator('.finding'), /2\.md, line 5 · dangling-reference/);
});

test('a rulebook in Word is converted into a base', async ({ editor }) => {
  editor.run('apply proposals/dates.md --base rda-text --out whole --full --format docx');
  editor.run('import whole/clean.docx --out imported');
  await editor.choose('Choose files or a zip', ['whole/clean.docx'], '“clean.docx”');
  await editor.addProposals(AGREEMENTS);
  await editor.expectTextOf(`${AGREEMENTS} --base imported`);
});

test('a folder and a proposal can be dropped, on their zones or anywhere', async ({ editor }) => {
  const { page, drop } = editor;
  await drop(page.locator('[data-takes=base]'), ['rda-text'], '“rda-text”');
  await drop(page.locator('[data-takes=proposals]'), [AGREEMENTS], 'Added agreements.md.');
  await editor.button('Remove all and start again').click();
  await editor.button('Try the sample').waitFor();
  await drop(page.locator('h1'), ['rda-text', AGREEMENTS], /“rda-text”.*Added agreements\.md/);
  await editor.expectTextOf(`${AGREEMENTS} --base rda-text`);
});

for (const format of ['docx', 'pdf', 'html']) {
  test(`a proposal in ${format} is applied`, async ({ editor }) => {
    editor.run(`apply ${AGREEMENTS} --base rda-text --out paper --format ${format}`);
    await editor.load(`paper/marked.${format}`);
    await editor.expectTextOf(`paper/marked.${format} --base rda-text`);
    expect(editor.read('out/text/06-works.md')).toContain('6.29.1.5 Amendments to an Agreement');
  });
}

test('proposals are applied in the order that they are put in', async ({ editor }) => {
  editor.write('base/1.md', MAPS);
  editor.write('first.md', '1. Renumber 1.3 to 1.4\n');
  editor.write('second.md', '1. Change the title of 1.4 to "Heights"\n');
  await editor.load('second.md', 'base');
  await editor.addProposals('first.md');
  await shows(editor.outcome, '1 refused');
  await editor.button('Earlier: first.md').click();
  await lists(editor.page.locator('ol.loaded .name'), ['first.md', 'second.md']);
  await editor.expectTextOf('first.md second.md --base base');
  expect(editor.read('out/text/1.md')).toContain('1.4 Heights');
});

test('a bad file gets a message, and loses nothing', async ({ editor }) => {
  const { write, choose } = editor;
  await editor.load(AGREEMENTS);
  write('cut.docx', zipSync(zipOf(editor, 'rda-text')).subarray(0, 300));
  write('cut.zip', editor.bytes('cut.docx'));
  write('cut.pdf', '%PDF-1.7\nand no more');
  write('again/agreements.md', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13));
  write('pictures.zip', zipSync({ 'map.png': Uint8Array.of(1) }));
  write('empty.md', '');
  write('unsettled/1.md', MAPS);
  write('unsettled/rda-revise.json', '{ "otherStandards": 1 }');
  write('wrong.json', '{ "decisions": [{ "action": "shrug" }] }');
  for (const path of ['cut.docx', 'cut.pdf', 'again/agreements.md', 'wrong.json']) {
    await choose('Choose proposals', [path], `Problem: ${path.replace('again/', '')}`);
  }
  for (const path of ['cut.zip', 'pictures.zip', 'empty.md']) {
    await choose('Choose files or a zip', [path], `Problem: ${path}`);
  }
  await choose('Choose a folder', ['unsettled'], 'Problem: rda-revise.json');
  await choose('Choose proposals', ['cut.pdf', 'proposals/dates.md'], /Problem: cut\.pdf.*Added dates\.md/);
  await editor.expectTextOf(`${AGREEMENTS} proposals/dates.md --base rda-text`);
});

test('a removal can be undone', async ({ editor }) => {
  await editor.load(AGREEMENTS);
  await editor.button('Remove the base text').click();
  await shows(editor.outcome, /\d+ read/);
  await editor.button('Undo').click();
  await shows(editor.outcome, /\d+ applied/);
});

test('work can be stopped, and what was loaded is still there', async ({ editor }) => {
  await editor.load(AGREEMENTS);
  // The file never arrives, as from a drive that hangs.
  await editor.page.workers()[0]?.evaluate('File.prototype.arrayBuffer = () => new Promise(() => {}); 0');
  await editor.choose('Choose proposals', ['proposals/dates.md'], 'Working…');
  await editor.button('Stop').click();
  await shows(editor.said, 'Stopped. Nothing was changed.');
  await editor.expectTextOf(`${AGREEMENTS} --base rda-text`);
});

test('the page starts with the settings that it was written with', async ({ editor }) => {
  editor.write('settings.json', '{ "otherStandards": ["ACME"] }');
  editor.write('base/1.md', `${MAPS}\nAs in ACME 1.2.\n`);
  editor.write('switch.md', SWITCH);
  await editor.open('--config', 'settings.json');
  await editor.load('switch.md', 'base');
  await editor.view('Copies');
  await editor.page.getByLabel('Whole text').check();
  await shows(editor.page.locator('.sheet'), 'As in ACME 1.2.');
});
