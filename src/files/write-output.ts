import { createHash } from 'node:crypto';
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { NamedFile } from '../commands/source.js';
import { InputError } from '../findings/input-error.js';
import { unlessMissing } from './disk-error.js';
import { isWithin, realPath } from './paths.js';
import { markdownUnder } from './read-files.js';

/** By path, the digest of each file that the tool wrote; `null` while it is being written. */
type Receipt = Record<string, string | null>;

const RECEIPT = '.rda-revise-output';

/** No receipt lists these, so no later run removes them. */
const LASTING = /^undo-(\d+)\.json$/;

const digest = (value: string | Uint8Array): string => createHash('sha256').update(value).digest('base64url');

function readReceipt(folder: string, name: string): Map<string, string | null> {
  const content = unlessMissing(() => readFileSync(join(folder, name), 'utf8'));
  try {
    const entries = Object.entries(JSON.parse(content ?? '{}') as Receipt);
    const real = realPath(folder);
    return new Map(entries.filter(([path]) => isWithin(realPath(dirname(join(folder, path))), real)));
  } catch {
    // Without a receipt every file counts as someone else's, which is the safe side.
    return new Map();
  }
}

function writeReceipt(folder: string, name: string, receipt: Receipt): void {
  const draft = join(folder, `${name}.new`);
  rmSync(draft, { force: true });
  writeFileSync(draft, `${JSON.stringify(receipt, null, 2)}\n`);
  renameSync(draft, join(folder, name));
}

/** Neither the output nor anything that it replaces may be among the inputs. */
function refuseOverlap(out: string, targets: readonly string[], inputs: readonly string[]): void {
  const reals = [out, ...targets].map(realPath);
  for (const input of inputs) {
    const real = realPath(input);
    const clash = reals.findIndex((path) => isWithin(path, real));
    if (clash < 0) continue;
    const isFolder = statSync(real, { throwIfNoEntry: false })?.isDirectory();
    const fault = clash === 0 && isFolder ? 'lie inside' : 'replace';
    throw new InputError(`The output would ${fault} ${input}, which this run reads. Give another --out.`, out);
  }
}

function refuseForeign(path: string, recorded: string | null | undefined, next: string | undefined): void {
  const stats = unlessMissing(() => lstatSync(path, { throwIfNoEntry: false }));
  if (!stats) return;
  if (stats.isFile() && (recorded === null || [recorded, next].includes(digest(readFileSync(path))))) return;
  const cause = recorded === undefined ? 'rda-revise did not write this' : 'This has changed since rda-revise wrote it';
  throw new InputError(`${cause}, so it is not replaced. Move it away, or give another --out.`, path);
}

function removeWithEmptyFolders(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true });
  for (let parent = dirname(path); parent !== '.'; parent = dirname(parent)) {
    if (unlessMissing(() => readdirSync(join(folder, parent)).length) !== 0) return;
    rmdirSync(join(folder, parent));
  }
}

function replaceFiles(
  folder: string,
  receiptName: string,
  files: readonly NamedFile[],
  out: string,
  inputs: readonly string[],
): void {
  const older = readReceipt(folder, receiptName);
  const isLasting = (path: string): boolean => receiptName === RECEIPT && LASTING.test(path);
  const digests = new Map(files.map(({ path, value }) => [path, digest(value)]));
  // A stray page in text/ would be read as a part of the result.
  const writesText = files.some(({ path }) => path.startsWith('text/'));
  const strays = (writesText && unlessMissing(() => markdownUnder(folder, 'text/'))) || [];
  const paths = [...new Set([...digests.keys(), ...older.keys(), ...strays])];
  refuseOverlap(
    out,
    paths.map((path) => join(folder, path)),
    inputs,
  );
  for (const path of paths) refuseForeign(join(folder, path), older.get(path), digests.get(path));

  mkdirSync(folder, { recursive: true });
  writeReceipt(folder, receiptName, Object.fromEntries(paths.map((path) => [path, null])));
  try {
    for (const path of paths) if (older.has(path) || !digests.has(path)) removeWithEmptyFolders(folder, path);
    for (const { path, value } of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), value);
    }
  } catch (error) {
    for (const path of paths) unlessMissing(() => removeWithEmptyFolders(folder, path));
    rmSync(join(folder, receiptName), { force: true });
    throw error;
  }
  writeReceipt(folder, receiptName, Object.fromEntries([...digests].filter(([path]) => !isLasting(path))));
}

/** Makes `files` the output in `folder`, in place of an older run's. Files that the tool did not write are never touched. */
export function writeFolder(folder: string, files: readonly NamedFile[], inputs: readonly string[]): void {
  if (unlessMissing(() => statSync(folder))?.isDirectory() === false) {
    throw new InputError('Expected a folder for the output, but this is a file. Give another --out.', folder);
  }
  replaceFiles(folder, RECEIPT, files, folder, inputs);
}

/** The same for one file; its receipt is a hidden file beside it. */
export function writeOneFile({ path, value }: NamedFile, inputs: readonly string[]): void {
  const name = basename(path);
  replaceFiles(dirname(path), `.${name}${RECEIPT}`, [{ path: name, value }], path, inputs);
}

/** Takes an older run's output away, so that it is not mistaken for the result of a run that failed. */
export function clearFolder(folder: string, inputs: readonly string[]): void {
  if (readReceipt(folder, RECEIPT).has('report.json')) writeFolder(folder, [], inputs);
}

/** A copy of `record` under the next free name in `folder` that later runs leave alone. */
export function lastingRecord(folder: string, { value }: NamedFile): NamedFile {
  const taken = (unlessMissing(() => readdirSync(folder)) ?? []).map((name) => Number(LASTING.exec(name)?.[1] ?? 0));
  return { path: `undo-${taken.reduce((most, number) => Math.max(most, number), 0) + 1}.json`, value };
}
