import { inflateSync } from 'node:zlib';
import { expect } from 'vitest';
import { type Editor, shows, test } from './editor.js';

const AGREEMENTS = 'proposals/agreements.md';
const FORMATS = { docx: 'Word', pdf: 'PDF', html: 'HTML', md: 'Markdown' };

/** A PDF's pages and fonts. Node and a browser deflate them in different ways. */
function streamsOf(pdf: Buffer) {
  const streams = [...pdf.toString('latin1').matchAll(/\nstream\n(.*?)\nendstream/gs)];
  expect(streams.length).toBeGreaterThan(1);
  return Buffer.concat(streams.map(([, packed = '']) => inflateSync(Buffer.from(packed, 'latin1'))));
}

async function expectFile({ download, bytes }: Editor, button: string, name: string) {
  const file = await download(button);
  expect(file.name).toBe(name);
  const [own, written] = [file.bytes, bytes(`out/${name}`)].map((value) =>
    name.endsWith('.pdf') ? streamsOf(value) : value,
  );
  expect(own?.equals(written as Buffer), name).toBe(true);
}

async function expectCopies(editor: Editor) {
  await editor.view('Download');
  for (const [format, called] of Object.entries(FORMATS)) {
    await expectFile(editor, `Marked copy as ${called}`, `marked.${format}`);
    await expectFile(editor, `Clean copy as ${called}`, `clean.${format}`);
  }
}

test("both copies, in each format, are the command line's", async ({ editor }) => {
  editor.run(`apply ${AGREEMENTS} --base rda-text --out out --format md,html,docx,pdf`);
  await editor.load(AGREEMENTS);
  await expectCopies(editor);
});

test("without a base they are the proposal's own, and it is still checked", async ({ editor }) => {
  const { page } = editor;
  editor.run(`render ${AGREEMENTS} --out out --format md,html,docx,pdf`);
  await editor.addProposals(AGREEMENTS);
  await expectCopies(editor);
  expect(await editor.button('Revised text as a zip').isDisabled()).toBe(true);
  await editor.view('Copies');
  await shows(page.locator('.sheet del'), 'and also the town');
  await editor.view('Files');
  editor.write('clash.md', '1. Renumber 1.2 to 1.5\n\n2. Renumber 1.3 to 1.5\n');
  await editor.addProposals('clash.md');
  await editor.view('Findings');
  await shows(page.locator('.finding.error'), /clash\.md.*number-collision/);
});

test('a copy can hold the whole text, with plain marks in Word', async ({ editor }) => {
  editor.run(`apply ${AGREEMENTS} --base rda-text --out out --format docx --full --word-marks plain`);
  await editor.load(AGREEMENTS);
  await editor.view('Download');
  await editor.page.getByLabel('tracked changes').uncheck();
  await editor.page.getByLabel('whole text').check();
  await expectFile(editor, 'Marked copy as Word', 'marked.docx');
});

test('the command line undoes the downloaded changes, and the report is its own', async ({ editor }) => {
  editor.write('agreements.md', editor.read(AGREEMENTS));
  await editor.load('agreements.md');
  await editor.expectTextOf('agreements.md --base rda-text');
  await expectFile(editor, 'Report', 'report.json');
  editor.write('saved/changes.json', (await editor.download('Changes')).bytes);
  expect(editor.run('revert saved --base out/text --out back').status).toBe(0);
  expect(editor.contents('back/text')).toEqual(editor.contents('rda-text'));
});

test('with an error standing, a result is given only on request and is named partial', async ({ editor }) => {
  editor.write('half.md', '1. Change the title of 11.2.3 to "Year of Dissolution"\n\n2. Delete 11.9\n');
  await editor.load('half.md');
  await editor.view('Download');
  for (const name of ['Revised text as a zip', 'Clean copy as Word', 'Changes']) {
    expect(await editor.button(name).isDisabled(), name).toBe(true);
  }
  await editor.page.getByLabel('partial result').check();
  expect(await editor.expectTextOf('half.md --base rda-text --partial', 1)).toBe('partial-revised-text.zip');
});
