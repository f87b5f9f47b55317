import { type Finding, finding } from '../findings/finding.js';
import { InputError } from '../findings/input-error.js';

/** How a file was saved; `-bom` when it opens with a byte-order mark. */
export type Encoding = `${Unicode}${'' | '-bom'}` | 'windows-1252';
type Unicode = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface DecodedText {
  /** Without a byte-order mark, and with the file's own line ends. */
  content: string;
  encoding: Encoding;
  findings: Finding[];
}

const BYTE_ORDER_MARKS: Record<Unicode, number[]> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

/** Bytes 0x80 to 0x9F. Some releases of Node 20 decode these as Latin-1, so the platform cannot be asked. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Enough of a file's start to tell text from other data. */
const SAMPLE_LENGTH = 4096;
/** In UTF-16 the zero bytes fall on one side of each pair; a few characters, such as U+2500, put one on the other. */
const ZERO_BYTE_BIAS = 10;
/** A stray control character survives in pasted text; one in twenty does not. */
const CONTROL_SHARE = 0.05;

/** For each character of a text with some accents, dashes and curly quotes, in UTF-8. */
const BYTES_FOR_LATIN = 1.1;

const lineAt = (content: string, offset: number): number => content.slice(0, offset).split('\n').length;

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

function unicodeOf(bytes: Uint8Array): Unicode {
  const marked = (Object.keys(BYTE_ORDER_MARKS) as Unicode[]).find((name) => startsWith(bytes, BYTE_ORDER_MARKS[name]));
  if (marked) return marked;
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  if (!sample.includes(0)) return 'utf-8';
  const even = sample.filter((byte, at) => byte === 0 && at % 2 === 0).length;
  const odd = sample.filter((byte, at) => byte === 0 && at % 2 === 1).length;
  if (odd > (even + 1) * ZERO_BYTE_BIAS || (!even && odd * 4 >= sample.length)) return 'utf-16le';
  return even > (odd + 1) * ZERO_BYTE_BIAS || (!odd && even * 4 >= sample.length) ? 'utf-16be' : 'utf-8';
}

export function decodeWindows1252(bytes: Uint8Array): string {
  const units = Uint16Array.from(bytes, (byte) =>
    byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte,
  );
  return new TextDecoder('utf-16le').decode(units);
}

function refuseBinary(content: string, path: string): void {
  const sample = content.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/[^\t-\r -\uffff]/g)?.length ?? 0;
  if (controls > sample.length * CONTROL_SHARE) {
    throw new InputError(
      'This is not a text file: it holds binary data. Check that it is the right file; if it is text, save it as UTF-8.',
      path,
    );
  }
  const zero = content.indexOf('\0');
  if (zero >= 0) {
    const message = 'This line holds a zero byte, which text never does: the file may be damaged. Retype the line.';
    throw new InputError(message, path, lineAt(content, zero));
  }
}

/** A file that is not valid Unicode is Windows-1252, unless it shows signs of being damaged Unicode. */
function decodeLegacy(bytes: Uint8Array, unicode: Unicode, marked: boolean, path: string): DecodedText {
  const lenient = new TextDecoder(unicode).decode(bytes);
  refuseBinary(lenient, path);
  const broken = lenient.match(/\ufffd/g)?.length ?? 0;
  const sound = lenient.match(/[\x80-\ufffc]/g)?.length ?? 0;
  if (marked || unicode !== 'utf-8' || sound >= broken) {
    throw new InputError(
      `The file is ${unicode.toUpperCase()}, but this line holds bytes that are not: it is damaged or mixes two encodings. Retype the odd characters and save it as UTF-8.`,
      path,
      lineAt(lenient, lenient.indexOf('\ufffd')),
    );
  }
  const content = decodeWindows1252(bytes);
  const first = /[^\s!-~]/.exec(content)?.index ?? 0;
  const word = /\S*$/.exec(content.slice(Math.max(0, first - 20), first))?.[0] ?? '';
  const rest = /^\S*/.exec(content.slice(first, first + 20))?.[0] ?? '';
  const assumed = finding('assumed', {
    message: `The file is not UTF-8, so it was read as Windows-1252, which gives "${word}${rest}" here.`,
    suggestion: 'If accents, dashes or quotes look wrong, save the file as UTF-8.',
    file: path,
    line: lineAt(content, first),
    instruction: '',
  });
  return { content, encoding: 'windows-1252', findings: [assumed] };
}

/** Decodes a text file so that `encodeText` gives the same bytes again. */
export function decodeText(bytes: Uint8Array, path: string): DecodedText {
  const unicode = unicodeOf(bytes);
  const marked = startsWith(bytes, BYTE_ORDER_MARKS[unicode]);
  let content: string;
  try {
    content = new TextDecoder(unicode, { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes, unicode, marked, path);
  }
  // In UTF-8 a zero is far quicker to seek among the bytes.
  refuseBinary(unicode !== 'utf-8' || bytes.includes(0) ? content : content.slice(0, SAMPLE_LENGTH), path);
  return { content, encoding: marked ? `${unicode}-bom` : unicode, findings: [] };
}

function encodeWindows1252(content: string, path: string | undefined): Uint8Array {
  const bytes = new Uint8Array(content.length);
  for (let at = 0; at < content.length; at++) {
    const code = content.charCodeAt(at);
    const own = code < 0x80 || (code >= 0xa0 && code <= 0xff);
    const index = own ? 0 : WINDOWS_1252.indexOf(content.charAt(at));
    if (index < 0) {
      const character = String.fromCodePoint(content.codePointAt(at) ?? code);
      throw new InputError(
        `The revised text holds "${character}", which this file's encoding, Windows-1252, does not have. Save the file as UTF-8 and run again.`,
        path,
        lineAt(content, at),
      );
    }
    bytes[at] = own ? code : 0x80 + index;
  }
  return bytes;
}

/** Given room, the encoder need not first measure the text, which takes as long again. Mostly Latin text fits. */
function encodeUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const room = new Uint8Array(Math.ceil(text.length * BYTES_FOR_LATIN));
  const { read, written } = encoder.encodeInto(text, room);
  return read === text.length ? room.subarray(0, written) : encoder.encode(text);
}

/** Throws an `InputError`, naming `path` and the line, rather than drop a character that the encoding lacks. */
export function encodeText(content: string, encoding: Encoding, path?: string): Uint8Array {
  if (encoding === 'windows-1252') return encodeWindows1252(content, path);
  const text = encoding.endsWith('-bom') ? `\ufeff${content}` : content;
  if (encoding.startsWith('utf-8')) return encodeUtf8(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  const littleEndian = encoding.startsWith('utf-16le');
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}
