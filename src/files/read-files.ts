import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type NamedFile, refuseOversize } from '../commands/source.js';
import { InputError } from '../findings/input-error.js';

export const SETTINGS_FILE = 'rda-revise.json';
const MARKDOWN = /\.(?:md|markdown)$/i;

/** Where a text's files are. `paths` are relative to `root`, with `/`. */
export interface TextOnDisk {
  /** As the user gave it: a folder or one file. */
  given: string;
  root: string;
  paths: string[];
}

function refuseSpecial(stats: Stats, path: string): void {
  if (stats.isDirectory()) throw new InputError('Expected a file, but this is a folder.', path);
  if (!stats.isFile())
    throw new InputError('Expected a file, but this is a device or a pipe. Save it as a file.', path);
}

/** The size is checked first, so that a huge file is refused without being read. */
export function readFile(path: string, limit: 'textSize' | 'proposalFileSize' = 'proposalFileSize'): NamedFile {
  const stats = statSync(path);
  refuseSpecial(stats, path);
  refuseOversize(stats.size, limit, path);
  return { path, value: readFileSync(path) };
}

/** Links are followed, but no folder is read twice. */
export function markdownUnder(root: string, prefix = '', seen = new Set<string>()): string[] {
  const { dev, ino } = statSync(join(root, prefix), { bigint: true });
  if (ino && seen.has(`${dev}:${ino}`)) return [];
  seen.add(`${dev}:${ino}`);
  return readdirSync(join(root, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const path = prefix + entry.name;
    const kind = entry.isSymbolicLink() ? statSync(join(root, path), { throwIfNoEntry: false }) : entry;
    if (kind?.isDirectory()) return markdownUnder(root, `${path}/`, seen);
    return MARKDOWN.test(path) ? [path] : [];
  });
}

export function findText(given: string): TextOnDisk {
  if (!statSync(given).isDirectory()) return { given, root: dirname(given), paths: [basename(given)] };
  const paths = markdownUnder(given).sort();
  if (paths.length) return { given, root: given, paths };
  throw new InputError(
    'Expected a text, but this folder holds no Markdown (.md) file. "rda-revise import" makes one from Word, HTML or PDF.',
    given,
  );
}

export function readTextFiles({ given, root, paths }: TextOnDisk): NamedFile[] {
  let size = 0;
  for (const path of paths) {
    const stats = statSync(join(root, path));
    refuseSpecial(stats, join(root, path));
    size += stats.size;
  }
  refuseOversize(size, 'textSize', given);
  return paths.map((path) => ({ path, value: readFileSync(join(root, path)) }));
}
