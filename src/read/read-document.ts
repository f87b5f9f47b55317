import type { Root } from 'mdast';
import type { Finding } from '../findings/finding.js';
import { InputError } from '../findings/input-error.js';
import { LIMITS, megabytes } from '../findings/limits.js';
import { decodeText } from './encoding.js';
import { type DocumentFormat, formatOf, tooMuchText } from './format.js';

export type { DocumentFormat };

export interface ReadDocument {
  /** Markdown; for `json`, the file's own text. */
  content: string;
  format: DocumentFormat;
  findings: Finding[];
}

export interface ReadOptions {
  /** The most characters that the document may hold: a proposal's limit, unless a rulebook is read. */
  sizeLimit?: number;
}

/** What each format's reader gives. */
export interface Reading {
  tree: Root;
  findings: Finding[];
}

async function readTree(format: DocumentFormat, bytes: Uint8Array, path: string, sizeLimit: number): Promise<Reading> {
  if (format === 'pdf') return (await import('./pdf/read-pdf.js')).readPdf(bytes, path, sizeLimit);
  if (format === 'word') return (await import('./word/read-word.js')).readWord(bytes, path, sizeLimit);
  return (await import('./html/read-html.js')).readHtml(bytes, path, sizeLimit);
}

async function asMarkdown({ tree, findings }: Reading): Promise<Omit<ReadDocument, 'format'>> {
  const { writeMarkdown } = await import('./write-markdown.js');
  return { content: writeMarkdown(tree), findings };
}

/** Reads a Markdown, Word, HTML or PDF file as Markdown. The format is told by content, never by the file's name. */
export async function readDocument(bytes: Uint8Array, path: string, options: ReadOptions = {}): Promise<ReadDocument> {
  const { sizeLimit = LIMITS.proposalSize } = options;
  const fileLimit = Math.max(sizeLimit, LIMITS.proposalFileSize);
  if (bytes.length > fileLimit) {
    throw new InputError(
      `The file is ${megabytes(bytes.length)}, and the limit is ${megabytes(fileLimit)}. Split it, or remove its pictures.`,
      path,
    );
  }
  const format = formatOf(bytes, path);
  const isText = format === 'markdown' || format === 'json';
  const { content, findings } = isText
    ? decodeText(bytes, path)
    : await asMarkdown(await readTree(format, bytes, path, sizeLimit));
  if (!/\S/.test(content)) throw new InputError('The file is empty: it holds no text.', path);
  if (format !== 'json' && content.length > sizeLimit) throw tooMuchText(sizeLimit, path);
  return { content, format, findings };
}
