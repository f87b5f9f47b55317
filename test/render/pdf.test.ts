import { spawnSync } from 'node:child_process';
import { describe, expect, test, vi } from 'vitest';
import { compareTexts } from '../../src/compare/compare-texts.js';
import { loadFonts } from '../../src/files/fonts.js';
import { openPdf } from '../../src/read/pdf/engine.js';
import { readDocument } from '../../src/read/read-document.js';
import { toPdf } from '../../src/render/pdf.js';
import { scanText } from '../../src/text/scan.js';

const fonts = await loadFonts();
const NO_RENUMBERING = { fates: new Map(), added: new Set() };
const textOf = (body) =>
  scanText([{ path: 'ports.md', content: `# 2 Ports\n\n## 2.1 Scope\n\n${body}\n\n## 2.2 Locks\n\nName the lock.\n` }]);

function copyOf(before, after, copy = 'marked') {
  const options = { full: true, header: { to: 'The committee', subject: 'Names of ports' } };
  return toPdf(compareTexts(textOf(before), textOf(after), NO_RENUMBERING, options), copy, fonts);
}

async function bodyOf({ bytes }) {
  const { content } = await readDocument(bytes, 'copy.pdf');
  return /2\.1 Scope\n\n(.*)\n\n#+ 2\.2 Locks/s.exec(content)[1];
}

test('the marked copy shows both readings and the clean copy the new one', async () => {
  const texts = ['Give the old name (see 2.2).', 'Give the new name (see 2.2).'];
  expect(await bodyOf(await copyOf(...texts))).toBe('Give the <del>old</del><ins>new</ins> name (see 2.2).');
  expect(await bodyOf(await copyOf(...texts, 'clean'))).toBe(texts[1]);
});

test('boxes, lists, tables and footnotes survive any page break', async () => {
  const body = (lines) =>
    [
      ...Array.from({ length: lines }, (_, at) => `Line ${at}.`),
      `${'Record the name of the harbour as the chart gives it. '.repeat(6)}Say so.[^a]`,
      '- a) quays\n  - i) *dry* ones\n- b) piers',
      '> *Exception*\n>\n> For a lock, give its length.\n>\n> > EXAMPLE\n> >\n> > 90 m\n> >\n> > **A sea lock**\n>\n> Give its width too.',
      '| Port | Depth |\n| - | - |\n| Leith | 9 m |\n| Oban | |\n| Wick | 4 m |',
      '[^a]: In a note.',
    ].join('\n\n');
  for (let lines = 2; lines < 26; lines++) {
    expect((await bodyOf(await copyOf(body(lines), body(lines), 'clean'))).replace(/-{3}/g, '-')).toBe(body(lines));
  }
});

test('a paragraph that fills its last line is not joined to the next page', async () => {
  const lines = Array.from(
    { length: 90 },
    (_, at) => `Port of ${'Leith and Oban and Wick and '.repeat(2)}Ayr and Troon and Ayr ${at}`,
  );
  const body = lines.join('\n\n');
  expect(await bodyOf(await copyOf(body, body, 'clean'))).toBe(body);
});

test('a word or a cell larger than the page loses nothing', async () => {
  const body = `${'w'.repeat(300)}\n\n| Port | Note |\n| - | - |\n| Leith | ${'deep '.repeat(1500)}|`;
  const read = await bodyOf(await copyOf('', body, 'clean'));
  expect([read.match(/w/g).length, read.match(/deep/g).length]).toEqual([300, 1500]);
});

describe('fonts', () => {
  const NAMES = 'Łódź, Đà Nẵng, Ḥayfā, Tuapse t︠s︡entr, Πειραιάς, Ярославль ▼';

  test('accented, romanised, Greek and Cyrillic names are drawn', async () => {
    const copy = await copyOf('', `${NAMES}\n\n***${NAMES.slice(0, -2)}***`, 'clean');
    expect(copy.findings).toEqual([]);
    expect((await bodyOf(copy)).replace(/[*_]/g, '')).toBe(`${NAMES}\n\n${NAMES.slice(0, -2)}`);
  });

  test('a character that no font has is reported and shown by its code', async () => {
    const copy = await copyOf('', 'Port of 上海', 'clean');
    expect(copy.findings).toMatchObject([
      { rule: 'missing-glyph', instruction: '2.1', message: expect.stringContaining('上 (U+4E0A), 海 (U+6D77)') },
    ]);
    const { pdf } = await openPdf(copy.bytes, 'clean.pdf');
    const { items } = await (await pdf.getPage(1)).getTextContent();
    expect(items.map((item) => item.str).join('')).toContain('[U+4E0A][U+6D77]');
    expect(await bodyOf(copy)).toBe('Port of 上海');
  });

  test('poppler finds every font embedded, the names and the running header', async ({ skip }) => {
    skip(spawnSync('pdffonts', ['-v']).status !== 0, 'poppler-utils is not installed');
    const { bytes: input } = await copyOf('', `Łódź Ярославль ▼${'\n\nMore.'.repeat(40)}`, 'clean');
    const listed = spawnSync('pdffonts', ['-'], { input, encoding: 'utf8' }).stdout.trim().split('\n').slice(2);
    expect(listed.map((line) => / yes yes yes /.test(line))).toEqual([true, true, true]);
    const pages = spawnSync('pdftotext', ['-layout', '-', '-'], { input, encoding: 'utf8' }).stdout.split('\f');
    expect(pages[0]).toContain('Łódź Ярославль ▼');
    expect(pages[1]).toMatch(/^Names of ports +Clean copy · page 2 of 2/);
  });
});

test('headings are nested bookmarks, a reference leads to its instruction, and only web links are live', async () => {
  const body = 'See 2.2, [the chart](https://example.org/a) and [this](javascript:alert(1)).';
  const { pdf } = await openPdf((await copyOf(body, body)).bytes, 'marked.pdf');
  const titles = (items) => items.map((item) => (item.items.length ? [item.title, titles(item.items)] : item.title));
  expect(titles(await pdf.getOutline())).toEqual([['Revisions', [['2 Ports', ['2.1 Scope', '2.2 Locks']]]]]);
  const [reference, ...others] = await (await pdf.getPage(1)).getAnnotations();
  const locks = (await pdf.getOutline())[0].items[0].items[1];
  expect((await pdf.getDestination(reference.dest))[3]).toBeCloseTo(locks.dest[3]);
  expect(others.map((link) => link.unsafeUrl)).toEqual(['https://example.org/a']);
});

test('equal input gives equal bytes on another day', async () => {
  const first = await copyOf('Old ▼.', 'New ▼.');
  vi.setSystemTime(new Date('2040-05-06'));
  const second = await copyOf('Old ▼.', 'New ▼.');
  vi.useRealTimers();
  expect(Buffer.compare(first.bytes, second.bytes)).toBe(0);
});
