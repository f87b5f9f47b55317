import { crc32, deflateSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { readDocument } from '../../src/read/read-document.js';
import { drawn, LEFT, readDrawn } from './drawn-pdf.js';

const BOLD = { font: 'Times-Bold' };
const LONG = 'Record the name of the harbour as the chart gives it, and add the name of the nearest town whenever';

describe('marks', () => {
  test.each(['rule', 'bar'])('a %s through or under digits marks just those digits', async (kind) => {
    const { text } = await readDrawn((sheet) => {
      const find = sheet.paragraph('For buoys, see 4.2.1718 and the chart.');
      sheet[kind](find('17'), -3);
      sheet[kind](find('18'), 1.2);
      sheet[kind](find('18'), 2.6);
      sheet[kind](find('chart'), 1.4);
    });
    expect(text).toBe('For buoys, see 4.2.<del>17</del><ins>18</ins> and the <u>chart</u>.');
  });

  test('a strike drawn twice, or over an underline, is one deletion', async () => {
    const { text } = await readDrawn((sheet) => {
      const find = sheet.paragraph('Keep old words out');
      for (const below of [-4, -2.5, 1.4]) sheet.rule(find('old words'), below);
    });
    expect(text).toBe('Keep <del>old words</del> out');
  });

  test('a border close under a line is no underline', async () => {
    const { text } = await readDrawn((sheet, pdf) => {
      const [left, , y] = sheet.paragraph('A ruled line')();
      sheet.rule([left, 540, y], 2.5);
      const [from, to, baseline] = sheet.paragraph('A tight frame')();
      pdf.rect(from - 1, baseline - 10, to - from + 2, 12.5).stroke();
    });
    expect(text).toBe('A ruled line\n\nA tight frame');
  });

  test('annotations strike, underline and insert; a freehand one is reported', async () => {
    const { text, doubts } = await readDrawn((sheet, pdf) => {
      const find = sheet.paragraph('Give the depth in fathoms at low tide');
      const area = ([left, right, y]) => [left, y - 9, right - left, 12];
      pdf.strike(...area(find('fathoms')));
      pdf.underline(...area(find('low')));
      const [, right, y] = find('fathoms');
      pdf.annotate(right - 3, y - 3, 6, 6, { Subtype: 'Caret', Contents: new String('metres') });
      pdf.lineAnnotation(100, 300, 200, 300);
    });
    expect(text).toBe('Give the depth in <del>fathoms</del><ins>metres</ins> at <u>low</u> tide');
    expect(doubts).toEqual(['Page 1 has a drawn line laid over it, which was not read.']);
  });
});

describe('layout', () => {
  test('headings, bold, wrapped paragraphs and nested lists', async () => {
    const { text } = await readDrawn((sheet) => {
      sheet.paragraph('4.2 Harbours', { ...BOLD, size: 15 });
      sheet.paragraph('4.2.1 Names', BOLD);
      sheet.paragraph(`${LONG}\ntwo harbours share one:`);
      sheet.paragraph('a) on one coast');
      sheet.line('• or one island', { x: 100 });
      sheet.line('b) in one country.');
      sheet.paragraph('Name on the chart', BOLD);
    });
    expect(text).toBe(
      `# 4.2 Harbours\n\n## 4.2.1 Names\n\n${LONG} two harbours share one:\n\n- a) on one coast\n  - or one island\n- b) in one country.\n\n**Name on the chart**`,
    );
  });

  test('text drawn out of order is read from top to bottom', async () => {
    const { text } = await readDrawn((sheet) => {
      sheet.at('Second.', LEFT, 200);
      sheet.at('First.', LEFT, 150);
    });
    expect(text).toBe('First.\n\nSecond.');
  });

  test('two columns are read one after the other', async () => {
    const column = (side) =>
      Array.from({ length: 8 }, (_, at) => `the ${side} column goes on with line number ${at} of it`);
    const { text } = await readDrawn((sheet) => {
      for (const [at, line] of column('first').entries()) sheet.at(line, LEFT, 150 + 13 * at);
      for (const [at, line] of column('other').entries()) sheet.at(line, 310, 150 + 13 * at);
    });
    expect(text).toBe([...column('first'), ...column('other')].join(' '));
  });

  test('headers and page numbers go, and the paragraph that they cut is whole', async () => {
    const { text } = await readDrawn((sheet) => {
      for (const [at, body] of [LONG, 'two harbours share one.', 'Say no more.'].entries()) {
        if (at) sheet.newPage();
        sheet.at('Charts Committee/7', 440, 40);
        sheet.at('4 March 2031', 440, 53);
        sheet.paragraph(body);
        sheet.at(`- ${at + 1} -`, 300, 760);
      }
    });
    expect(text).toBe(`${LONG} two harbours share one.\n\nSay no more.`);
  });

  test('a full line at the foot of a page that may or may not end its paragraph is reported', async () => {
    const { doubts } = await readDrawn((sheet) => {
      sheet.paragraph(`${LONG}\n${LONG.replace('whenever', 'of Oban')}`);
      sheet.newPage();
      sheet.paragraph('Harbour Trust');
    });
    expect(doubts).toEqual([expect.stringContaining('whether "Harbour Trust" starts a paragraph')]);
  });

  test('lines at the top of each page that differ by a number other than the page number stay', async () => {
    const years = ['Chart of 1887', 'Chart of 1902', 'Chart of 1951'];
    const { text } = await readDrawn((sheet) => {
      for (const [at, year] of years.entries()) {
        if (at) sheet.newPage();
        sheet.at(year, LEFT, 80);
      }
    });
    expect(text).toBe(years.join('\n\n'));
  });

  test('lines that merely start two pages alike stay', async () => {
    const { text } = await readDrawn((sheet) => {
      for (const name of ['Leith', 'Oban']) {
        if (name === 'Oban') sheet.newPage();
        sheet.at('EXAMPLE', LEFT, 80);
        sheet.paragraph(name);
      }
    });
    expect(text).toBe('EXAMPLE\n\nLeith\n\nEXAMPLE\n\nOban');
  });

  test("a hyphen at a line's end goes or stays by the document's own spelling; a guess is reported", async () => {
    const start = LONG.replace(' whenever', '');
    const { text, doubts } = await readDrawn((sheet) => {
      sheet.paragraph(`${start} to a har-\nbour of deep-water class.`);
      sheet.paragraph(`${start} to deep-\nwater berths.`);
      sheet.paragraph(`${start} to chart-\nhouses.`);
      sheet.paragraph(`${start} at 4.2.1–\n4.2.3.`);
    });
    expect(text.replaceAll(`${start} `, '').split('\n\n')).toEqual([
      'to a harbour of deep-water class.',
      'to deep-water berths.',
      'to charthouses.',
      'at 4.2.1–4.2.3.',
    ]);
    expect(doubts).toEqual(['Page 1 splits a word at the end of a line. It was read as "charthouses".']);
  });

  test('a shade under a label is a box that ends with the shade; a highlight is none', async () => {
    const { text } = await readDrawn((sheet, pdf) => {
      pdf.rect(LEFT - 4, 130, 460, 44).fill('#eeeeee');
      pdf.rect(LEFT, 178, 90, 14).fill('#ffff00');
      for (const line of ['Name it.', 'EXAMPLE', 'Record of the Tides.', 'Date it too.']) sheet.paragraph(line);
    });
    expect(text).toBe('Name it.\n\n> EXAMPLE\n>\n> Record of the Tides.\n\nDate it too.');
  });

  test.each([true, false])('a table keeps its columns past an empty cell (ruled: %s)', async (ruled) => {
    const rows = [
      ['Field', 'Element', 'Instruction'],
      ['100', '', '4.2'],
      ['245', 'Title', '2.3'],
    ];
    const { text } = await readDrawn((sheet, pdf) => {
      for (const [row, cells] of rows.entries()) {
        for (const [column, cell] of cells.entries()) {
          if (ruled) pdf.rect(LEFT + 55 * column, 140 + 14 * row, 55, 14).stroke();
          sheet.at(cell, LEFT + 55 * column + 3, 151 + 14 * row);
        }
      }
    });
    expect(text.split('\n').toSpliced(1, 1)).toEqual([
      '| Field | Element | Instruction |',
      '| 100 | | 4.2 |',
      '| 245 | Title | 2.3 |',
    ]);
  });

  test('labels and numbers before a tab make no table', async () => {
    const { text } = await readDrawn((sheet) => {
      for (const [label, words] of [
        ['To:', 'The committee'],
        ['From:', 'The pilots'],
      ]) {
        sheet.paragraph(label);
        sheet.at(words, 150, sheet.y);
      }
    });
    expect(text).toBe('To: The committee\n\nFrom: The pilots');
  });

  test('a footnote leaves the foot of the page for the end of its instruction', async () => {
    const { text } = await readDrawn((sheet) => {
      const [, right, y] = sheet.paragraph('Give the depth.')();
      sheet.at('1', right, y - 4, { size: 7 });
      sheet.paragraph('4.3 Lights', BOLD);
      sheet.paragraph('Give the colour of each light that is shown.');
      sheet.at('1 At low tide.', LEFT, 640, { size: 9 });
    });
    expect(text).toBe(
      'Give the depth.[^1]\n\n[^1]: At low tide.\n\n# 4.3 Lights\n\nGive the colour of each light that is shown.',
    );
  });

  test('a watermark is passed over; longer text on its side is reported', async () => {
    const turned = (words) => (sheet, pdf) => {
      sheet.paragraph('Level text.');
      pdf.rotate(-45, { origin: [150, 500] });
      sheet.at(words, 150, 500);
    };
    expect(await readDrawn(turned('DRAFT'))).toEqual({ text: 'Level text.', doubts: [] });
    expect((await readDrawn(turned(LONG))).doubts).toEqual([expect.stringContaining('text on its side')]);
  });
});

describe('what cannot be read', () => {
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    const frame = Buffer.alloc(body.length + 8);
    frame.writeUInt32BE(data.length);
    body.copy(frame, 4);
    frame.writeUInt32BE(crc32(body), body.length + 4);
    return frame;
  };
  const picture = Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.from([0, 0, 0, 2, 0, 0, 0, 2, 8, 0, 0, 0, 0])),
    chunk('IDAT', deflateSync(Buffer.from([0, 0, 255, 0, 255, 0]))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
  const scan = (pdf) => pdf.image(picture, 0, 0, { width: 612, height: 792 });

  test('a scan is refused', async () => {
    await expect(readDrawn((_, pdf) => scan(pdf))).rejects.toThrow(/no text: it is a scan/);
  });

  test.each(['under', 'over'])('a scan with recognised text %s the picture is refused', async (where) => {
    const recognised = (sheet, pdf) => {
      if (where === 'over') scan(pdf).addContent('3 Tr');
      sheet.paragraph(LONG);
      if (where === 'under') scan(pdf);
    };
    await expect(readDrawn(recognised)).rejects.toThrow(/strikes and underlines cannot be seen/);
  });

  test('one scanned page among others is reported', async () => {
    const { doubts } = await readDrawn((sheet, pdf) => {
      sheet.paragraph(LONG);
      scan(pdf.addPage());
    });
    expect(doubts).toEqual([expect.stringMatching(/^Page 2 has a large picture/)]);
  });

  test('a file that needs a password is refused; one that only limits editing is read', async () => {
    const draw = (sheet) => sheet.paragraph('Open words.');
    await expect(readDrawn(draw, { userPassword: 'tide' })).rejects.toThrow(/locked with a password/);
    expect((await readDrawn(draw, { ownerPassword: 'tide' })).text).toBe('Open words.');
  });

  test("a file cut short is refused without a word on the console, and the caller's bytes stay", async () => {
    const printed = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'log')];
    const bytes = new Uint8Array((await drawn((sheet) => sheet.paragraph(LONG))).subarray(0, 300));
    await expect(readDocument(bytes, 'cut.pdf')).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining('damaged'),
    });
    expect(bytes).toHaveLength(300);
    for (const spy of printed) expect(spy).not.toHaveBeenCalled();
  });
});
