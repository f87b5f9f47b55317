import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CheckOptions } from '../commands/options.js';
import { readDecisions, readSettings } from '../commands/read-stored.js';
import type { NamedFile } from '../commands/source.js';
import { recover } from '../files/in-place.js';
import { findText, readFile, readTextFiles, SETTINGS_FILE, type TextOnDisk } from '../files/read-files.js';
import { tuneForText } from './engine.js';
import type { Flags } from './flags.js';
import { say, showProgress } from './terminal.js';

export interface OpenText extends TextOnDisk {
  files: NamedFile[];
  /** The settings file that stands beside it. */
  config: NamedFile | undefined;
}

/** Reads a text, after settling any change in place that was cut short. */
export function openText(given: string): OpenText {
  const text = findText(given);
  const recovered = recover(text.root);
  if (recovered) say(recovered);
  const beside = join(text.root, SETTINGS_FILE);
  const files = readTextFiles(text);
  tuneForText(files.reduce((sum, { value }) => sum + value.length, 0));
  return { ...text, files, config: existsSync(beside) ? readFile(beside) : undefined };
}

/** The options that every command's function takes, from the flags and the files that they name. */
export async function optionsFrom(flags: Flags, text?: OpenText): Promise<CheckOptions> {
  const { preset, decisions, strict } = flags;
  const config = flags.config === undefined ? text?.config : readFile(flags.config);
  return {
    strict,
    settings: preset !== undefined || config ? await readSettings({ preset, config }) : undefined,
    decisions: decisions === undefined ? [] : await readDecisions(readFile(decisions)),
    decisionsPath: decisions,
    onProgress: showProgress,
  };
}

/** Everything that a run reads, which its output must keep clear of. */
export function inputsOf(flags: Flags, ...paths: (string | undefined)[]): string[] {
  return [...paths, flags.config, flags.decisions].filter((path) => path !== undefined);
}

/** With `--watch`: the inputs, and the settings file that may stand beside the text. */
export function watchedOf(flags: Flags, inputs: readonly string[], text: string | undefined): string[] | undefined {
  const beside = text === undefined ? [] : [join(text, SETTINGS_FILE), join(dirname(text), SETTINGS_FILE)];
  return flags.watch ? [...inputs, ...beside] : undefined;
}
