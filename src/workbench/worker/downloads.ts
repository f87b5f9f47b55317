import type { Format } from '../../commands/formats.js';
import { jsonFile } from '../../commands/read-stored.js';
import { bytesOf, type NamedFile } from '../../commands/source.js';
import { type WriteOptions, writeCopy } from '../../commands/write-copies.js';
import type { CopyKind } from '../../compare/marked.js';
import { InputError } from '../../findings/input-error.js';
import type { Face, Fonts } from '../../render/pdf/font-files.js';
import { unpacked } from '../packed.js';
import { SETTINGS_FILE } from './intake.js';
import type { Review } from './review.js';

export interface CopyDownload extends Pick<WriteOptions, 'wordMarks'> {
  what: CopyKind;
  format: Format;
  paper: number;
  whole: boolean;
  /** Still packed. They travel only with a request for a PDF. */
  fonts?: Record<Face, string> | undefined;
}

export type DownloadRequest = CopyDownload | { what: 'text' } | { what: 'changes' } | { what: 'report' };

export interface Download extends NamedFile {
  /** What the writer has to say, such as a character that no font has. */
  warnings: string[];
}

/** A zip has to date its files. A fixed local date keeps equal input giving equal bytes in every time zone. */
const ZIP_DATE = new Date(2000, 0, 1);

async function zipped(files: readonly NamedFile[]): Promise<Uint8Array> {
  const { zipSync } = await import('fflate');
  return zipSync(Object.fromEntries(files.map((file) => [file.path, bytesOf(file)])), { mtime: ZIP_DATE });
}

async function copyOf(
  review: Review,
  { what, format, paper, whole, wordMarks, fonts }: CopyDownload,
): Promise<Download> {
  const faces = await Promise.all(
    Object.entries(fonts ?? {}).map(async ([face, font]) => [face, await unpacked(font)]),
  );
  const options = { wordMarks, fonts: fonts && (Object.fromEntries(faces) as Fonts) };
  const { value, findings } = await writeCopy(review.documentOf(paper, whole), what, format, options);
  const own = review.papers.length > 1 ? review.papers[paper]?.name.replace(/\.\w+$|$/, '-') : '';
  return { path: `${own}${what}.${format}`, value, warnings: findings.map(({ message }) => message) };
}

async function resultOf(review: Review, request: DownloadRequest): Promise<Download> {
  if ('format' in request) return copyOf(review, request);
  const { files = [], result } = review.revision ?? {};
  const changes = files.find(({ path }) => path === 'changes.json');
  if (!result || !changes) throw new InputError('There is no revised text yet. Add a proposal and the base text.');
  if (request.what === 'changes') return { ...changes, warnings: [] };
  const config = review.inputs.base?.config;
  const text = [...result.text, ...(config ? [{ path: SETTINGS_FILE, value: config.value }] : [])];
  return { path: 'revised-text.zip', value: await zipped(text), warnings: [] };
}

/** While errors stand, a file's name says that it is not the whole result. */
export async function download(review: Review, request: DownloadRequest): Promise<Download> {
  if (request.what === 'report') return { ...jsonFile('report.json', review.report), warnings: [] };
  const file = await resultOf(review, request);
  return review.report.ok ? file : { ...file, path: `partial-${file.path}` };
}
