import type { Finding } from '../findings/finding.js';
import { InputError } from '../findings/input-error.js';
import { decodeText, type Encoding, encodeText } from '../read/encoding.js';
import { formatOf } from '../read/format.js';
import type { NamedFile } from './source.js';

/** One file of a text as it is scanned, with what is needed to write it back in its own form. */
export interface DecodedFile {
  original: NamedFile;
  content: string;
  findings: Finding[];
  /** Nothing for a string. */
  encoding?: Encoding;
  /** Its lines end in a carriage return alone; in `content` they end in a line feed. */
  endsInReturns?: boolean;
}

const BYTE_ORDER_MARK = '\ufeff';
/** A lone carriage return is harmless inside a paragraph, but the scan would miss a block that starts after one. */
const HIDDEN_BREAK = /\r(?:[#>|]|[-*+] |\r[^\r\n])/;

function refuseOtherFormats(bytes: Uint8Array, path: string): void {
  // A Markdown page may well open with a tag, so its name is believed unless it opens as a zip or a PDF does.
  const opening = String.fromCharCode(...bytes.subarray(0, 2));
  if (/\.(?:md|markdown)$/i.test(path) && opening !== 'PK' && opening !== '%P') return;
  const format = formatOf(bytes, path);
  if (format === 'markdown') return;
  const found = format === 'word' ? 'Word' : format.toUpperCase();
  const remedy =
    format === 'json' ? 'Check the order of the arguments.' : 'Convert it first, with "rda-revise import".';
  throw new InputError(`Expected a text in Markdown, but this is a ${found} file. ${remedy}`, path);
}

function withLineFeeds(file: DecodedFile): DecodedFile {
  const { content, original } = file;
  if (!content.includes('\r')) return file;
  if (!content.includes('\n')) return { ...file, content: content.replaceAll('\r', '\n'), endsInReturns: true };
  const hidden = content.search(HIDDEN_BREAK);
  if (hidden < 0) return file;
  throw new InputError(
    'This file mixes line ends: here a line ends in a carriage return (CR) alone, and others in a line feed (LF). Save it with one kind of line end.',
    original.path,
    content.slice(0, hidden).split('\n').length,
  );
}

export function decodeFile(original: NamedFile): DecodedFile {
  const { path, value } = original;
  if (typeof value === 'string') {
    const content = value.startsWith(BYTE_ORDER_MARK) ? value.slice(1) : value;
    return withLineFeeds({ original, content, findings: [] });
  }
  refuseOtherFormats(value, path);
  return withLineFeeds({ original, ...decodeText(value, path) });
}

/** The revised file in the form that its original came in; if nothing changed, the original itself. */
export function encodeFile({ original, content, encoding, endsInReturns }: DecodedFile, revised: string): NamedFile {
  if (revised === content) return original;
  const { path, value } = original;
  const written = endsInReturns ? revised.replaceAll('\n', '\r') : revised;
  if (encoding) return { path, value: encodeText(written, encoding, path) };
  return { path, value: value[0] === BYTE_ORDER_MARK ? BYTE_ORDER_MARK + written : written };
}
