import { Command } from 'commander';
import { readFile } from '../../files/read-files.js';
import { type Flags, withExamples, withOptions } from '../flags.js';
import { inputsOf, openText, optionsFrom, watchedOf } from '../inputs.js';
import { run, type Status, statusOf } from '../running.js';
import { showFindings } from '../show-findings.js';
import { printJson, withProgress } from '../terminal.js';

async function checkOnce(given: string | undefined, paths: readonly string[], flags: Flags): Promise<Status> {
  const { check } = await import('../../commands/check.js');
  const text = given === undefined ? undefined : openText(given);
  const proposals = paths.map((path) => readFile(path));
  const report = await withProgress(async () =>
    check({ text: text?.files, proposals }, await optionsFrom(flags, text)),
  );
  const { formatVersion, ok, findings } = report;
  if (flags.json) printJson({ formatVersion, ok, findings });
  else showFindings(report, process.stdout, text);
  return statusOf(report);
}

export function checkCommand(): Command {
  const command = new Command('check')
    .description('Check the references of a text, of proposals alone, or of proposals against a text')
    .argument('[text]', 'a folder of Markdown files, or one file')
    .option('--proposal <file>', 'a proposal to check; repeat it for several, in order', (path, all: string[] = []) => [
      ...all,
      path,
    ]);
  withOptions(command, 'json', 'decisions', 'strict', 'watch');
  withExamples(command, 'rda-text', 'rda-text --proposal proposals/agreements.md');
  return command.action((given: string | undefined, flags: Flags & { proposal?: string[] }) => {
    const proposals = flags.proposal ?? [];
    if (given === undefined && !proposals.length)
      command.error('error: Give a text to check, or --proposal FILE, or both.');
    return run(() => checkOnce(given, proposals, flags), watchedOf(flags, inputsOf(flags, given, ...proposals), given));
  });
}
