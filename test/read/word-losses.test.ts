import { describe, expect, it } from 'vitest';
import { readDocument } from '../../src/read/read-document.js';
import { markdownOf, p, row, run, table, val, wordFile } from './word-file.js';

const GOES = '<w:rPr><w:del/></w:rPr>';

describe('no word is lost or run into another', () => {
  it('joins only the two paragraphs of a box whose break is deleted', async () => {
    const box = table(row([p('EXAMPLE') + p('Atlas of', GOES) + p(' reefs') + p('Globe')]));
    expect(await markdownOf(box)).toBe('> EXAMPLE\n>\n> Atlas of<del> </del> reefs\n>\n> Globe');
  });

  it('keeps a table inside a header field', async () => {
    const inner = table(row(['Maps', 'Charts']), row(['4.1', '4.2']));
    expect(await markdownOf(table(row(['Subject:', inner])))).toMatch(/Subject:.*Maps.*Charts.*4\.1.*4\.2/s);
  });

  it('keeps a cell that stands beyond the names of two copies', async () => {
    const body = table(row(['Current text', 'Proposed text']), row(['a', 'b', 'c']));
    expect((await markdownOf(body)).split('\n\n')).toEqual(['Current text', 'a', 'Proposed text', 'b', 'c']);
  });

  it('keeps the full stop of a number where one list follows another', async () => {
    const body = ['1. One', '5. Five', '1. Again'].map((text) => p(text, val('pStyle', 'List'))).join('');
    expect(await markdownOf(body)).toBe('1. One\n\n5. Five\n\n1. Again');
  });

  it('keeps text that only borrows the style of a table of contents', async () => {
    const link = `<w:hyperlink w:anchor="a">${run('4.1 Scale')}</w:hyperlink>`;
    const body = [link, 'Preface iv', 'Delete 4.2'].map((text) => p(text, val('pStyle', 'TOC1'))).join('');
    expect(await markdownOf(body)).toBe('Delete 4.2');
  });

  it.each([
    ['a number that a field draws', '<w:fldSimple w:instr=" LISTNUM "/>', /field/],
    [
      'a sign that a field draws',
      '<w:r><w:fldChar w:fldCharType="begin"/><w:instrText>SYMBOL 174</w:instrText><w:fldChar w:fldCharType="end"/></w:r>',
      /field/,
    ],
    ['a part of a master document', '<w:subDoc r:id="part"/>', /embedded document/],
    [
      "a character of WordPerfect's fonts",
      '<w:r><w:sym w:font="WP TypographicSymbols" w:char="0041"/></w:r>',
      /symbol/,
    ],
  ])('reports %s', async (_, content, message) => {
    const { findings } = await readDocument(wordFile(p(content + run('Text.'))), 'paper.docx');
    expect(findings).toMatchObject([{ rule: 'unsure-reading', message: expect.stringMatching(message) }]);
  });
});
