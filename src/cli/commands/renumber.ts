import { Command } from 'commander';
import { type Flags, REVISING, withExamples, withOptions } from '../flags.js';
import { inputsOf } from '../inputs.js';
import { run } from '../running.js';
import { runRevising } from './revising.js';

export function renumberCommand(): Command {
  const command = new Command('renumber')
    .description('Renumber instructions, and every reference to them, without a proposal')
    .argument('<text>', 'a folder of Markdown files, or one file')
    .argument('<old=new...>', 'numbers or spans; all take effect at once');
  withOptions(command, ...REVISING, 'partial');
  withExamples(
    command,
    'rda-text 6.29.1.3=6.29.1.4 6.29.1.4=6.29.1.3 --out out',
    'rda-text 6.29.1.9-6.29.1.12=6.29.1.10-6.29.1.13 --out out',
  );
  return command.action((given: string, pairs: string[], flags: Flags) =>
    run(async () => {
      const { renumber } = await import('../../commands/renumber.js');
      return runRevising(given, flags, inputsOf(flags, given), (text, options) => renumber(text, pairs, options));
    }),
  );
}
