import { expect, test } from 'vitest';
import { readDocument } from '../../src/read/read-document.js';
import { drawn, LEFT, readDrawn } from './drawn-pdf.js';

test('a page damaged at any byte reads as before or is refused', async () => {
  const good = await drawn((sheet) => {
    sheet.paragraph('Strike 4.1.');
    sheet.newPage();
    sheet.paragraph('Renumber 4.2 as 4.3.');
  });
  const read = (bytes: Uint8Array) =>
    readDocument(bytes, 'paper.pdf').then(
      ({ content }) => content,
      ({ message }) => message,
    );
  const whole = await read(good);
  for (let at = good.lastIndexOf('\nstream\n') + '\nstream\n'.length; at < good.lastIndexOf('\nendstream'); at += 3) {
    const result = await read(good.with(at, (good[at] as number) ^ 0x04));
    if (result !== whole) expect(result).toMatch(/This PDF is damaged/);
  }
});

test('a table inside a cell is read once', async () => {
  const { text } = await readDrawn((sheet, pdf) => {
    const grid = (left: number, top: number, width: number, height: number, words: string[]) =>
      words.forEach((word, at) => {
        const [x, y] = [left + (at % 2) * width, top + (at >> 1) * height];
        pdf.rect(x, y, width, height).stroke();
        sheet.at(word, x + 5, y + 14);
      });
    grid(LEFT, 100, 200, 90, ['North', 'South', 'East', 'West']);
    grid(LEFT + 220, 220, 70, 20, ['buoy', 'light', 'reef', 'shoal']);
  });
  expect(text.match(/\w+/g)).toEqual('North South East West buoy light reef shoal'.split(' '));
});

test('a caption that starts every page is no running header', async () => {
  const { text } = await readDrawn((sheet) => {
    for (const words of ['Give the scale.', 'Give the date.']) {
      if (words.includes('date')) sheet.newPage();
      sheet.at('Clean copy:', LEFT, 80);
      sheet.paragraph(words);
    }
  });
  expect(text.split('\n\n')).toEqual(['Clean copy:', 'Give the scale.', 'Clean copy:', 'Give the date.']);
});

test('a short heading on its side is no watermark', async () => {
  const { doubts } = await readDrawn((sheet, pdf) => {
    sheet.paragraph('Level text.');
    pdf.rotate(-90, { origin: [150, 500] });
    sheet.at('Old number', 150, 500);
  });
  expect(doubts).toEqual([expect.stringMatching(/on its side.*Old number/)]);
});

test.each([
  ['a filled-in form field', { Subtype: 'Widget', FT: 'Tx', T: new String('wording'), V: new String('Strike 4.1.') }],
  ['a redaction mark', { Subtype: 'Redact' }],
])('%s is reported', async (what, annotation) => {
  const { doubts } = await readDrawn((sheet, pdf) => {
    sheet.paragraph('Proposed wording:');
    pdf.annotate(LEFT, 200, 200, 20, annotation);
  });
  expect(doubts).toEqual([expect.stringContaining(what)]);
});
