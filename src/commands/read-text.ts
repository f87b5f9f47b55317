import type { Finding } from '../findings/finding.js';
import { InputError } from '../findings/input-error.js';
import { decodeText, type Encoding, encodeText } from '../read/encoding.js';
import { formatOf } from '../read/format.js';
import { DEFAULT_SETTINGS } from '../references/settings.js';
import { scanText } from '../text/scan.js';
import type { Text, TextFile } from '../text/text.js';
import type { Options } from './options.js';
import { type NamedFile, nameSources, refuseOversize, type Sources } from './source.js';

export interface ReadText {
  text: Text;
  findings: Finding[];
  /** Revised files in the form that their originals came in; one that did not change is its original. */
  encode: (files: readonly TextFile[]) => NamedFile[];
}

interface Decoded {
  original: NamedFile;
  content: string;
  /** Nothing for a string. */
  encoding?: Encoding;
  findings: Finding[];
}

const BYTE_ORDER_MARK = '\ufeff';

function decode(original: NamedFile): Decoded {
  const { path, value } = original;
  if (typeof value === 'string') {
    return { original, content: value.startsWith(BYTE_ORDER_MARK) ? value.slice(1) : value, findings: [] };
  }
  // A Markdown page may well open with a tag, so its name is believed.
  const format =
    /\.(?:md|markdown)$/i.test(path) && !/^(?:PK|%P)$/.test(String.fromCharCode(...value.subarray(0, 2)))
      ? 'markdown'
      : formatOf(value, path);
  if (format !== 'markdown') {
    const remedy =
      format === 'json' ? 'Check the order of the arguments.' : 'Convert it first, with "rda-revise import".';
    const found = format === 'word' ? 'Word' : format.toUpperCase();
    throw new InputError(`Expected a text in Markdown, but this is a ${found} file. ${remedy}`, path);
  }
  return { original, ...decodeText(value, path) };
}

function encodeAgain({ original, content, encoding }: Decoded, revised: TextFile): NamedFile {
  if (revised.content === content) return original;
  const { path } = original;
  if (encoding) return { path, value: encodeText(revised.content, encoding, path) };
  return { path, value: (original.value.length > content.length ? BYTE_ORDER_MARK : '') + revised.content };
}

export function readText(sources: Sources, { settings, onProgress }: Options): ReadText {
  onProgress?.('Reading the text');
  const originals = nameSources(sources, 'text');
  refuseOversize(
    originals.reduce((sum, file) => sum + file.value.length, 0),
    'textSize',
  );
  const decoded = new Map<string, Decoded>();
  for (const original of originals) {
    if (decoded.has(original.path))
      throw new InputError('Two files of the text have this name. Rename one.', original.path);
    decoded.set(original.path, decode(original));
  }
  const files = [...decoded].map(([path, { content }]) => ({ path, content }));
  if (!files.some((file) => /\S/.test(file.content))) {
    throw new InputError('The text is empty. Expected Markdown with numbered headings.', files[0]?.path);
  }
  return {
    text: scanText(files, { ...DEFAULT_SETTINGS, ...settings }),
    findings: [...decoded.values()].flatMap((file) => file.findings),
    encode: (revised) => revised.map((file) => encodeAgain(decoded.get(file.path) as Decoded, file)),
  };
}
