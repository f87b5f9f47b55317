import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../findings/input-error.js';
import { diskError, unlessMissing } from './disk-error.js';
import { isWithin } from './paths.js';
import { isRunning, ownSignature } from './running.js';

/**
 * A folder beside the text, with both versions of every file that changes. Its `plan` is written last: before that no
 * file of the text has been touched, and after it the change can always be finished.
 */
const JOURNAL = '.rda-revise-journal';
/** The journal takes this name in one step when the text is whole again, so that it is never found half removed. */
const SPENT = `${JOURNAL}-spent`;

export interface Rewrite {
  /** Relative to the text's folder. */
  path: string;
  old: Uint8Array;
  new: Uint8Array;
}

function writeDurably(path: string, value: string | Uint8Array): void {
  const descriptor = openSync(path, 'w');
  try {
    writeFileSync(descriptor, value);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A rename is all or nothing, and a link to the file stays a link. */
function put(path: string, value: Uint8Array): void {
  const real = realpathSync(path);
  const draft = join(dirname(real), `.${basename(real)}.rda-revise`);
  rmSync(draft, { force: true });
  if (readFileSync(real).equals(value)) return;
  writeDurably(draft, value);
  chmodSync(draft, statSync(real).mode);
  renameSync(draft, real);
}

function closeJournal(root: string): void {
  rmSync(join(root, SPENT), { recursive: true, force: true });
  renameSync(join(root, JOURNAL), join(root, SPENT));
  rmSync(join(root, SPENT), { recursive: true, force: true });
}

function writeJournal(root: string, rewrites: readonly Rewrite[]): void {
  const journal = join(root, JOURNAL);
  writeFileSync(join(journal, 'process'), ownSignature());
  for (const [at, rewrite] of rewrites.entries()) {
    const path = join(root, rewrite.path);
    accessSync(path, constants.W_OK);
    if (!readFileSync(path).equals(rewrite.old))
      throw new InputError('It changed while the run was under way. Run again.', path);
    writeDurably(join(journal, `${at}.old`), rewrite.old);
    writeDurably(join(journal, `${at}.new`), rewrite.new);
  }
  writeDurably(join(journal, 'draft'), JSON.stringify(rewrites.map((rewrite) => rewrite.path)));
  renameSync(join(journal, 'draft'), join(journal, 'plan'));
}

function undo(root: string, rewrites: readonly Rewrite[]): string {
  try {
    if (existsSync(join(root, JOURNAL, 'plan'))) for (const { path, old } of rewrites) put(join(root, path), old);
    closeJournal(root);
    return 'The text is as it was.';
  } catch {
    return 'The next run on this text will finish or undo the change.';
  }
}

/** Leaves all the files new, or all old. If the process dies on the way, `recover` settles it. */
export function rewriteInPlace(root: string, rewrites: readonly Rewrite[]): void {
  if (!rewrites.length) return;
  if (existsSync(join(root, JOURNAL)))
    throw new InputError('Another run is changing this text. Wait for it to end.', root);
  mkdirSync(join(root, JOURNAL));
  try {
    writeJournal(root, rewrites);
    for (const rewrite of rewrites) put(join(root, rewrite.path), rewrite.new);
  } catch (error) {
    const outcome = undo(root, rewrites);
    const cause = diskError(error);
    throw cause instanceof InputError ? new InputError(`${cause.message} ${outcome}`, cause.file ?? root) : cause;
  }
  try {
    closeJournal(root);
  } catch {
    // The text is whole and new, and the next run clears the journal away.
  }
}

function readPlan(root: string): Rewrite[] | undefined {
  const journal = join(root, JOURNAL);
  const plan = unlessMissing(() => readFileSync(join(journal, 'plan'), 'utf8'));
  if (plan === undefined) return undefined;
  try {
    return (JSON.parse(plan) as string[]).map((path, at) => {
      if (!isWithin(join(root, path), root)) throw new RangeError(path);
      return { path, old: readFileSync(join(journal, `${at}.old`)), new: readFileSync(join(journal, `${at}.new`)) };
    });
  } catch {
    throw new InputError(
      'This record of an interrupted run is damaged. Restore the text from a copy, and remove the record.',
      journal,
    );
  }
}

/** Settles a change in place that was cut short, and says what it did; nothing when there was none. */
export function recover(root: string): string | undefined {
  const journal = join(root, JOURNAL);
  if (!existsSync(journal)) {
    if (existsSync(join(root, SPENT))) rmSync(join(root, SPENT), { recursive: true, force: true });
    return undefined;
  }
  const signature = unlessMissing(() => readFileSync(join(journal, 'process'), 'utf8')) ?? '';
  if (isRunning(signature, Date.now() - statSync(journal).mtimeMs))
    throw new InputError(
      `Another run (process ${Number.parseInt(signature, 10)}) is changing this text. Wait for it to end.`,
      root,
    );
  const rewrites = readPlan(root);
  for (const [at, rewrite] of (rewrites ?? []).entries()) {
    const now = unlessMissing(() => readFileSync(join(root, rewrite.path)));
    if (now?.equals(rewrite.old) || now?.equals(rewrite.new)) continue;
    throw new InputError(
      `An earlier run was interrupted, and this file has changed since. Set your version aside, copy ${join(journal, `${at}.old`)} over the file, and run again.`,
      join(root, rewrite.path),
    );
  }
  for (const rewrite of rewrites ?? []) put(join(root, rewrite.path), rewrite.new);
  closeJournal(root);
  return rewrites
    ? `An earlier run on ${root} was interrupted. It has now been finished: the text is the revised one.`
    : `An earlier run on ${root} was interrupted. It has been undone: the text is as it was before.`;
}
