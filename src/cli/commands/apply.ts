import { Command } from 'commander';
import { readFile } from '../../files/read-files.js';
import { type Flags, REVISING, withExamples, withOptions } from '../flags.js';
import { inputsOf, watchedOf } from '../inputs.js';
import { run, type Status } from '../running.js';
import { runRevising } from './revising.js';

export function applyCommand(): Command {
  const command = new Command('apply')
    .description('Apply proposals to a text, in order; write the revised text, marked and clean copies, and a report')
    .argument('<proposal...>', 'a proposal in Markdown, Word, PDF or HTML, or a changes.json')
    .requiredOption('--base <text>', 'the text to revise: a folder of Markdown files, or one file');
  withOptions(command, ...REVISING, 'partial', 'watch');
  withExamples(
    command,
    'proposals/agreements.md --base rda-text --out out',
    'proposals/offices.md proposals/dates.md --base rda-text --out out --format docx,pdf',
  );
  return command.action((proposals: string[], flags: Flags & { base: string }) => {
    if (flags.watch && flags.inPlace)
      command.error('error: --watch with --in-place would apply the proposal to its own result.');
    const inputs = inputsOf(flags, flags.base, ...proposals);
    const once = async (): Promise<Status> => {
      const { apply } = await import('../../commands/apply.js');
      return runRevising(flags.base, flags, inputs, (text, options) =>
        apply(
          proposals.map((path) => readFile(path)),
          text,
          options,
        ),
      );
    };
    return run(once, watchedOf(flags, inputs, flags.base));
  });
}
