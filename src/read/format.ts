import { InputError } from '../findings/input-error.js';
import { megabytes } from '../findings/limits.js';
import { decodeWindows1252, startsWith } from './encoding.js';

/** `markdown` is any plain text; `json` is a saved change set. */
export type DocumentFormat = 'markdown' | 'json' | 'word' | 'html' | 'pdf';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];
/** Room for the comments and declarations that may stand before a page's first tag. */
const HEAD_LENGTH = 2048;

export const SAVE_AS_WORD = 'Open it and save it as a Word document (.docx).';
const SCAN = 'is a picture. If it is a scan, ask its author for the Word file.';

/** Formats that people may well send, each known by how it starts. */
const UNREAD: readonly [RegExp, string][] = [
  [/^\{\\rtf/, `is Rich Text Format (.rtf), which is not read. ${SAVE_AS_WORD}`],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, `is an OpenDocument file (.odt), which is not read. ${SAVE_AS_WORD}`],
  [/^<\?xml.*<office:document/s, `is an OpenDocument file (.fodt), which is not read. ${SAVE_AS_WORD}`],
  [/^<\?xml.*<\?mso-application/s, `is a Word XML file, which is not read. ${SAVE_AS_WORD}`],
  [/^ÿWPC/, `is a WordPerfect file, which is not read. ${SAVE_AS_WORD}`],
  [/^(?:.+\r?\n){0,9}Content-Type: multipart\/related/i, `is a web archive (.mht), which is not read. ${SAVE_AS_WORD}`],
  [/^(?:‰PNG|ÿØÿ|GIF8[79]a)/, SCAN],
];

/** A whole page. A fragment counts only if it opens with a block's tag, as Markdown with a stray tag does not. */
const HTML_PAGE = /^(?:<\?xml[^>]*>\s*)?(?:<!--(?:(?!-->).)*-->\s*)*<(?:!doctype html|(?:html|head|body|meta)[\s>])/is;
const HTML_FRAGMENT = /^<(?:h[1-6]|p|div|section|article|main)[\s>]/i;
const MARKDOWN_BLOCK = /\n\r?\n(?:#{1,6} |> |[\p{L}*])/u;

/** Word keeps an encrypted .docx in the same container as an old .doc; a stream's name tells them apart. */
function refuseCompoundFile(bytes: Uint8Array, path: string): never {
  if (new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')) {
    throw new InputError('This Word file is protected by a password. Open it and save a copy without one.', path);
  }
  throw new InputError(`This is an old Word file (.doc, Word 97–2003), which is not read. ${SAVE_AS_WORD}`, path);
}

/** Tells a file's format from its first bytes, and refuses by name those that are not read. */
export function formatOf(bytes: Uint8Array, path: string): DocumentFormat {
  if (startsWith(bytes, COMPOUND_FILE)) refuseCompoundFile(bytes, path);
  const raw = decodeWindows1252(bytes.subarray(0, HEAD_LENGTH));
  const unread = UNREAD.find(([signature]) => signature.test(raw));
  if (unread) throw new InputError(`This file ${unread[1]}`, path);
  if (startsWith(bytes, ZIP)) return 'word';
  if (/(?:^|[\r\n]|^ï»¿)%PDF-\d/.test(raw)) return 'pdf';
  // Without its mark and zero bytes, the start of a UTF-16 file reads like any other.
  const head = raw
    .replace(/^(?:ï»¿|ÿþ|þÿ)/, '')
    .replaceAll('\0', '')
    .trimStart();
  if (HTML_PAGE.test(head) || (HTML_FRAGMENT.test(head) && !MARKDOWN_BLOCK.test(head))) return 'html';
  return /^\{\s*["}]/.test(head) ? 'json' : 'markdown';
}

export function tooMuchText(limit: number, path: string): InputError {
  return new InputError(
    `The file holds too much text: the limit is ${megabytes(limit)}. Split it into several files.`,
    path,
  );
}
