import { join } from 'node:path';
import type { Report } from '../changeset/stored.js';
import type { ApplyOptions, Revision } from '../commands/revision.js';
import { bytesOf, type NamedFile } from '../commands/source.js';
import type { CopyOptions } from '../commands/write-copies.js';
import { type Rewrite, rewriteInPlace } from '../files/in-place.js';
import { SETTINGS_FILE } from '../files/read-files.js';
import { clearFolder, writeFolder } from '../files/write-output.js';
import { InputError } from '../findings/input-error.js';
import { counted } from '../findings/phrases.js';
import type { Flags } from './flags.js';
import { type OpenText, openText, optionsFrom } from './inputs.js';
import { type Status, statusOf } from './running.js';
import { showFindings } from './show-findings.js';
import { print, say, sayFailure, showProgress, withProgress } from './terminal.js';

export async function copyOptionsFrom({ format, wordMarks }: Flags): Promise<CopyOptions> {
  const fonts = format?.includes('pdf') ? await (await import('../files/fonts.js')).loadFonts() : undefined;
  return { formats: format, wordMarks, fonts };
}

/** When `work` fails, an older run's output is taken out of `out`, so that it is not mistaken for this one's. */
export async function clearingOnFailure<Value>(
  out: string | undefined,
  inputs: readonly string[],
  work: () => Promise<Value>,
): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    try {
      if (out !== undefined) clearFolder(out, inputs);
    } catch (obstacle) {
      sayFailure(obstacle);
      say(`${out} still holds an older run's output.`);
    }
    throw error;
  }
}

export function listWritten(out: string, files: readonly NamedFile[]): string {
  const names = new Set(files.map(({ path }) => path.replace(/^text\/.*/, 'text/')));
  return `Wrote ${out}: ${[...names].join(', ')}`;
}

function rewritesOf(text: OpenText, revised: readonly NamedFile[]): Rewrite[] {
  const originals = new Map(text.files.map((file) => [file.path, file]));
  return revised.flatMap((file) => {
    const original = originals.get(file.path) as NamedFile;
    return file.value === original.value ? [] : { path: file.path, old: bytesOf(original), new: bytesOf(file) };
  });
}

function countItems({ items }: Report): string {
  const counts = (['applied', 'unchanged', 'skipped', 'refused'] as const).flatMap((status) => {
    const count = items.filter((item) => item.status === status).length;
    return count ? `${count} ${status}` : [];
  });
  return items.length ? `${counted(items.length, 'item')}: ${counts.join(', ')}. ` : '';
}

function sayRefusal({ findings }: Report, { out, dryRun }: Flags): void {
  const cause = findings.some(({ severity }) => severity === 'error') ? 'Because of the errors' : 'Because of --strict';
  say(
    `${cause}, no text was written.${out === undefined || dryRun ? '' : ` The findings are in ${join(out, 'report.json')}.`}`,
  );
}

/** Runs a command whose result is a revised text, and puts that where the flags say. */
export async function deliverRevision(
  given: string,
  flags: Flags,
  inputs: readonly string[],
  command: (text: NamedFile[], options: ApplyOptions) => Promise<Revision>,
): Promise<Status> {
  const { dryRun, inPlace, full, partial } = flags;
  if (flags.out === undefined && !dryRun && !inPlace) {
    throw new InputError('Say where the result goes: --out DIR, or --in-place. To write nothing, add --dry-run.');
  }
  const out = dryRun ? undefined : flags.out;
  const [text, { report, files, result }] = await withProgress(async () => {
    const done = await clearingOnFailure(out, inputs, async () => {
      const text = openText(given);
      const options = { ...(await optionsFrom(flags, text)), ...(await copyOptionsFrom(flags)), full, partial };
      return [text, await command(text.files, options)] as const;
    });
    const [{ config }, revision] = done;
    // The settings go with the text, so that the result can be the next run's base.
    if (config && revision.result) revision.files.push({ path: `text/${SETTINGS_FILE}`, value: config.value });
    showProgress('Saving');
    if (out !== undefined) writeFolder(out, revision.files, inputs);
    return done;
  });
  showFindings(report, process.stderr, text);
  if (!result) {
    sayRefusal(report, flags);
    return 1;
  }
  const rewrites = rewritesOf(text, result.text);
  if (inPlace && !dryRun) await clearingOnFailure(out, inputs, async () => rewriteInPlace(text.root, rewrites));
  const changed = `${rewrites.length} of ${counted(text.files.length, 'file')}`;
  print(
    countItems(report) +
      (inPlace && !dryRun ? `Changed ${changed} in place.` : `The revised text differs in ${changed}.`),
  );
  if (dryRun) print('This was a dry run: nothing was written.');
  if (out !== undefined) print(listWritten(out, files));
  if (!report.ok) say('This is a partial result: the errors above still stand.');
  return statusOf(report);
}
