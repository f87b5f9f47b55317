import { readDecisions } from '../../commands/read-stored.js';
import { bytesOf, type NamedFile, refuseOversize } from '../../commands/source.js';
import type { Decision } from '../../findings/decision.js';
import { InputError } from '../../findings/input-error.js';
import { counted } from '../../findings/phrases.js';
import { type Base, CONVERTED, isHidden, type Picked, type ProposalFile } from '../inputs.js';
import { stepsOf } from './steps.js';

type Progress = (step: string) => void;

/** A file whose size is known before it is read. */
interface Offered {
  path: string;
  size: number;
  read: () => Promise<Uint8Array>;
}

export const SETTINGS_FILE = 'rda-revise.json';
const MARKDOWN = /\.(?:md|markdown)$/i;
/** Enough names to recognise what was left out. */
const MOST_NAMED = 3;

function offered({ path, file }: Picked): Offered {
  const read = async (): Promise<Uint8Array> => {
    try {
      return new Uint8Array(await file.arrayBuffer());
    } catch {
      throw new InputError('The browser could not read this file. If it was moved or changed, choose it again.', path);
    }
  };
  return { path, size: file.size, read };
}

async function readOne({ path, size, read }: Offered): Promise<NamedFile> {
  refuseOversize(size, 'proposalFileSize', path);
  return { path, value: await read() };
}

/** A proposal is read at once, so that a bad one is turned away by itself. */
export async function takeProposal(picked: Picked, id: string, onProgress: Progress): Promise<ProposalFile> {
  const proposal = { ...(await readOne(offered({ ...picked, path: picked.file.name }))), id };
  await stepsOf(proposal, { onProgress });
  return proposal;
}

export async function takeDecisions(picked: Picked): Promise<Decision[]> {
  return readDecisions(await readOne(offered(picked)));
}

/** Word files are zips, and their reader checks sizes and checksums; only its words need changing. */
async function unzipped(zip: NamedFile): Promise<Offered[]> {
  const [{ listZip, unpack }, { unzipSync }] = await Promise.all([import('../../read/word/zip.js'), import('fflate')]);
  const asZip = <Value>(work: () => Value): Value => {
    try {
      return work();
    } catch (error) {
      const message = (error as Error).message.replace('Word file', 'zip').replace(/, or open it in Word.*/, '.');
      throw new InputError(message, zip.path);
    }
  };
  const entries = asZip(() => listZip(bytesOf(zip), zip.path));
  let count = 0;
  asZip(() => unzipSync(bytesOf(zip), { filter: () => ++count < 0 }));
  if (count > entries.size) {
    throw new InputError(
      'Two files in this zip have one name, or names that differ only in case. Rename one.',
      zip.path,
    );
  }
  return [...entries.values()]
    .filter(({ name }) => !name.endsWith('/'))
    .map((entry) => ({ path: entry.name, size: entry.size, read: async () => asZip(() => unpack(entry, zip.path)) }));
}

/** The one folder that holds everything is the text itself, and no part of its files' names. */
function folderOf(files: readonly Offered[]): string {
  const folder = /^[^/]+\//.exec(files[0]?.path ?? '')?.[0] ?? '';
  return files.every(({ path }) => path.startsWith(folder)) ? folder : '';
}

async function converted(rulebook: NamedFile, onProgress: Progress): Promise<Base> {
  const { importRulebook } = await import('../../commands/import-rulebook.js');
  const { text, report } = await importRulebook(rulebook, { onProgress });
  const remarks = [
    'It was converted to Markdown, and the revised text will be Markdown too.',
    ...report.findings.map(({ message }) => message),
  ];
  return { name: rulebook.path, files: text, remarks };
}

function leftOut(paths: readonly string[]): string[] {
  const names = paths.slice(0, MOST_NAMED).join(', ') + (paths.length > MOST_NAMED ? ', …' : '');
  return paths.length ? [`Left out, as not Markdown: ${counted(paths.length, 'file')} (${names}).`] : [];
}

/** A folder, loose files, a zip, or one rulebook to convert. It takes the files that the command line would. */
export async function takeBase(picked: Picked[], onProgress: Progress): Promise<Base> {
  onProgress('Reading the text');
  const given = picked.map(offered);
  const only = given.length === 1 && !given[0]?.path.includes('/') ? given[0] : undefined;
  if (only && CONVERTED.test(only.path)) return converted(await readOne(only), onProgress);
  const isZip = !!only && /\.zip$/i.test(only.path);
  const all = isZip ? await unzipped(await readOne(only)) : given;
  const visible = all.filter(({ path }) => !path.split('/').some(isHidden));
  const folder = folderOf(visible);
  const files = visible.map((file) => ({ ...file, path: file.path.slice(folder.length) }));
  const pages = files.filter(({ path }) => MARKDOWN.test(path) || (only && !isZip));
  const config = files.find(({ path }) => path === SETTINGS_FILE);
  const name = only?.path ?? (folder.slice(0, -1) || 'Chosen files');
  if (!pages.length) throw new InputError('Expected a text, but there is no Markdown (.md) file here.', name);
  const size = pages.reduce((sum, page) => sum + page.size, 0);
  refuseOversize(size, 'textSize', name);
  pages.sort((a, b) => (a.path < b.path ? -1 : 1));
  const taken = new Set([...pages, config]);
  return {
    name,
    files: await Promise.all(pages.map(async ({ path, read }) => ({ path, value: await read() }))),
    config: config && (await readOne(config)),
    remarks: leftOut(files.flatMap((file) => (taken.has(file) ? [] : file.path))),
  };
}
