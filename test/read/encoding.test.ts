import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText, type Encoding, encodeText } from '../../src/read/encoding.js';

const TEXT = '# 4.1 Café names\r\n\r\nSee “4.2–4.3”, for €5.\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const legacy = Buffer.from('# 4.1 Caf\xe9 names\r\n\r\nSee \x934.2\x964.3\x94, for \x805.\n', 'latin1');

describe('decodeText', () => {
  it.each<[Encoding, Buffer]>([
    ['utf-8', Buffer.from(TEXT)],
    ['utf-8-bom', Buffer.from(`\ufeff${TEXT}`)],
    ['utf-16le', utf16(TEXT)],
    ['utf-16le-bom', utf16(`\ufeff${TEXT}`)],
    ['utf-16be', utf16(TEXT).swap16()],
    ['utf-16be-bom', utf16(`\ufeff${TEXT}`).swap16()],
    ['windows-1252', legacy],
  ])('reads %s and writes the same bytes back', (encoding, bytes) => {
    const decoded = decodeText(bytes, 'a.md');
    expect(decoded).toMatchObject({ content: TEXT, encoding });
    expect(decoded.findings).toHaveLength(encoding === 'windows-1252' ? 1 : 0);
    expect(Buffer.from(encodeText(decoded.content, encoding))).toEqual(bytes);
  });

  it('says where it assumed Windows-1252, and what that gave', () => {
    expect(decodeText(legacy, 'a.md').findings).toMatchObject([
      { rule: 'assumed', file: 'a.md', line: 1, message: expect.stringContaining('"Café"') },
    ]);
  });

  it('refuses UTF-8 with a stray byte rather than garble every accent', () => {
    const mixed = Buffer.concat([Buffer.from('Café – thé\n'), Buffer.from([0xe9, 0x20])]);
    expect(() => decodeText(mixed, 'a.md')).toThrow(expect.objectContaining({ line: 2, file: 'a.md' }));
  });

  it('names the line of a zero byte', () => {
    expect(() => decodeText(Buffer.from(`${TEXT}cut\0 short`), 'a.md')).toThrow(expect.objectContaining({ line: 4 }));
  });

  it('loses no byte of any file that it accepts', () => {
    const files = fc.array(fc.oneof(fc.integer({ min: 32, max: 126 }), fc.integer({ min: 128, max: 255 })));
    const keepsBytes = (codes: number[]) => {
      let decoded: ReturnType<typeof decodeText>;
      try {
        decoded = decodeText(Uint8Array.from(codes), 'a.md');
      } catch {
        return fc.pre(false);
      }
      expect([...encodeText(decoded.content, decoded.encoding)]).toEqual(codes);
    };
    fc.assert(fc.property(files, keepsBytes), { seed: 5 });
  });
});

it('names a character that Windows-1252 lacks, and its line', () => {
  expect(() => encodeText('one\nDvořák', 'windows-1252', 'a.md')).toThrow(
    expect.objectContaining({ file: 'a.md', line: 2, message: expect.stringContaining('"ř"') }),
  );
});
