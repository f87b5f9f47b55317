import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import type { NamedFile } from '../../commands/source.js';
import { readFile } from '../../files/read-files.js';
import { InputError } from '../../findings/input-error.js';
import { type Flags, REVISING, withExamples, withOptions } from '../flags.js';
import { inputsOf } from '../inputs.js';
import { run } from '../running.js';
import { runRevising } from './revising.js';

function readRecord(given: string): NamedFile {
  const path = statSync(given).isDirectory() ? join(given, 'changes.json') : given;
  if (existsSync(path)) return readFile(path, 'textSize');
  throw new InputError(
    'Expected the output of a run, but there is no changes.json here. A refused run has nothing to undo. For an earlier change in place, give its undo-N.json.',
    given,
  );
}

export function revertCommand(): Command {
  const command = new Command('revert')
    .description('Undo an earlier run, on its result or on a text that has since changed in other places')
    .argument('<dir>', "the earlier run's output folder, its changes.json, or its undo-N.json")
    .requiredOption('--base <text>', 'the text to undo it on');
  withOptions(command, ...REVISING);
  withExamples(command, 'out --base out/text --out restored');
  return command.action((given: string, flags: Flags & { base: string }) =>
    run(async () => {
      const { revert } = await import('../../commands/revert.js');
      const inputs = inputsOf(flags, flags.base, given, join(given, 'changes.json'));
      return runRevising(flags.base, flags, inputs, (text, options) => revert(readRecord(given), text, options));
    }),
  );
}
