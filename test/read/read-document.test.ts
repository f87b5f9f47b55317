import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/findings/input-error.js';
import { LIMITS } from '../../src/findings/limits.js';
import { readDocument } from '../../src/read/read-document.js';
import { p, wordFile } from './word-file.js';

const COMPOUND = Buffer.from('d0cf11e0a1b11ae1', 'hex');
const good = wordFile(p('Strike 4.1.'));
const stored = Buffer.from(zipSync(unzipSync(good), { level: 0 }));

/** The same file, with its directory giving another size for the text. */
function declaring(size: number): Buffer {
  const bytes = Buffer.from(wordFile(p('x'.repeat(100_000))));
  bytes.writeUInt32LE(size, bytes.lastIndexOf('word/main.xml') - 46 + 24);
  return bytes;
}

describe('the format is told by content', () => {
  it.each([
    ['word', good],
    ['html', Buffer.from('<!-- saved from url -->\n<!DOCTYPE html><p>Strike 4.1.')],
    ['html', Buffer.from('\ufeff<html><p>Strike 4.1.', 'utf16le')],
    ['html', Buffer.from('<p>Strike 4.1.</p>')],
    ['markdown', Buffer.from('<del>Old.</del> Strike 4.1.')],
    ['markdown', Buffer.from('<div align="center">Paper</div>\n\nStrike 4.1.')],
    ['json', Buffer.from('{ "note": "Strike 4.1." }')],
  ])('%s', async (format, bytes) => {
    expect(await readDocument(bytes, 'misnamed.pdf')).toMatchObject({
      format,
      content: expect.stringContaining('Strike 4.1.'),
    });
  });
});

describe('what cannot be read is refused by its cause', () => {
  it.each<[string, Uint8Array, RegExp]>([
    ['an empty file', Buffer.from(''), /empty/],
    ['blank lines', Buffer.from('\ufeff \r\n'), /empty/],
    ['a Word file without text', wordFile(p('')), /empty/],
    ['an old .doc', Buffer.concat([COMPOUND, Buffer.from('WordDocument', 'utf16le')]), /old Word file.*\.docx/],
    ['a locked .docx', Buffer.concat([COMPOUND, Buffer.from('EncryptedPackage', 'utf16le')]), /password/],
    ['RTF', Buffer.from('{\\rtf1\\ansi Strike}'), /Rich Text/],
    ['ODT', zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.text') }, { level: 0 }), /OpenDocument/],
    ['a workbook', zipSync({ 'xl/workbook.xml': strToU8('<a/>') }), /Excel/],
    ['another zip', zipSync({ 'a.md': strToU8('a') }), /zip archive/],
    ['a picture', Buffer.from('89504e470d0a1a0a', 'hex'), /picture/],
    ['a program', Buffer.from('7f454c46020101000000000000000000', 'hex'), /binary/],
    ['half a Word file', good.subarray(0, good.length / 2), /damaged: its end is missing/],
    ['one changed letter', Buffer.from(stored.toString('latin1').replace('4.1', '4.7'), 'latin1'), /checksum/],
    ['broken XML', wordFile('<w:p>'), /XML is broken/],
    ['an open field', wordFile(p('A') + p('<w:r><w:fldChar w:fldCharType="begin"/></w:r>') + p('B')), /never closed/],
    ['a zip bomb', declaring(2 ** 31), /zip bomb.*limit/],
    ['a zip bomb that hides its size', declaring(100), /zip bomb.*more than it declares/],
    ['endless nesting in Word', wordFile('<w:sdt>'.repeat(5000) + '</w:sdt>'.repeat(5000)), /256 deep/],
    ['endless nesting in HTML', Buffer.from(`<html>${'<div>'.repeat(5000)}`), /256 deep/],
    ['an unknown encoding', Buffer.from('<meta charset="x-made-up">\xe9', 'latin1'), /"x-made-up"/],
    ['a bomb of tiny tags', wordFile('<w:p/>'.repeat(LIMITS.wordTags)), /zip bomb.*tags/],
    ['too much text in Word', wordFile(p('a '.repeat(50_000)).repeat(90)), /limit is 8 MB/],
    ['too much text in HTML', Buffer.alloc(LIMITS.proposalSize + 1, '<p>a'), /limit is 8 MB/],
    ['too large a file', new Uint8Array(LIMITS.proposalFileSize + 1), /limit is 50 MB/],
    ['too much text', Buffer.alloc(LIMITS.proposalSize + 1, 'a '), /limit is 8 MB/],
  ])('%s', async (_, bytes, message) => {
    const error = await readDocument(bytes, 'paper').catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({ file: 'paper', message: expect.stringMatching(message) });
  });

  it('a Word file damaged at any byte reads as before or is refused', async () => {
    for (let at = 4; at < good.length; at += 3) {
      const result = await readDocument(good.with(at, (good[at] as number) ^ 0x55), 'paper').catch((thrown) => thrown);
      if (!(result instanceof InputError)) expect(result.content).toBe('Strike 4.1.\n');
    }
  });
});
