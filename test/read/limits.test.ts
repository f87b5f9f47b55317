import { afterEach, expect, it } from 'vitest';
import { LIMITS } from '../../src/findings/limits.js';
import { readDocument } from '../../src/read/read-document.js';
import { drawn } from './drawn-pdf.js';
import { p, row, table, val, wordFile } from './word-file.js';

const REAL = { ...LIMITS };
afterEach(() => void Object.assign(LIMITS, REAL));

const CALL = '<w:r><w:footnoteReference w:id="1"/></w:r>';
const page = (body: string) => Buffer.from(`<!doctype html>${body}`);
const pdf = await drawn((sheet) => {
  for (const words of ['Strike 4.1.', 'Strike 4.2.', 'Strike 4.3.']) {
    sheet.paragraph(words);
    sheet.newPage();
  }
});

// Each limit is lowered, so that a small file passes it.
it.each<[keyof typeof LIMITS, number, Uint8Array, RegExp]>([
  ['pdfPages', 3, pdf, /4 pages; the limit is 3/],
  ['pdfPartSize', 10, pdf, /unpacks to more than the limit/],
  ['pdfPageSteps', 10, pdf, /Page 1 has over 10 letters and drawing steps/],
  ['pdfPieces', 5, pdf, /over 5 lines, runs and rules/],
  ['wordPieces', 5, wordFile(p('A').repeat(3)), /over 5 paragraphs and runs/],
  [
    'wordPieces',
    9,
    wordFile(table(row([`<w:tcPr>${val('gridSpan', 9)}</w:tcPr>${p('A')}`, 'B']))),
    /over 9 paragraphs/,
  ],
  [
    'wordPieces',
    9,
    wordFile(p(CALL), { footnotes: `<w:footnote w:id="1">${p('A').repeat(9)}</w:footnote>` }),
    /over 9/,
  ],
  ['wordElements', 20, wordFile(table(row(['A', 'B', 'C', 'D']))), /over 20 elements/],
  ['pageSize', 20, page('<p>Strike 4.1.'), /too much text/],
  ['pageElements', 2, page('<p>A<p>B<p>C'), /over 2 elements/],
  ['pageElements', 9, page('<table><tr><td colspan=9>A<td>B</table>'), /over 9 table cells/],
  ['pageStretch', 20, page(`<p>${'A '.repeat(20)}`), /has a passage/],
  ['pageStretch', 20, page(`<script>${'a<b;'.repeat(20)}</script><p>A`), /has a passage, script/],
])('a file past %s is refused', async (name, lowered, bytes, message) => {
  await readDocument(bytes, 'paper');
  Object.assign(LIMITS, { [name]: lowered });
  await expect(readDocument(bytes, 'paper')).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

it('a PDF with too much text is refused before its later pages are read', async () => {
  const bytes = await drawn((sheet) => {
    sheet.paragraph('Strike 4.1.');
    sheet.newPage();
    sheet.paragraph('Strike 4.2. '.repeat(5));
  });
  Object.assign(LIMITS, { pdfPageSteps: 50 });
  await expect(readDocument(bytes, 'paper', { sizeLimit: 5 })).rejects.toThrow(/too much text/);
});
