import { Command } from 'commander';
import { FORMAT_VERSION, type StoredChangeSet } from '../../changeset/stored.js';
import { readFile } from '../../files/read-files.js';
import { type Flags, withExamples, withOptions } from '../flags.js';
import { optionsFrom } from '../inputs.js';
import { run, statusOf } from '../running.js';
import { showFindings } from '../show-findings.js';
import { print, printJson, withProgress } from '../terminal.js';

export function parseCommand(): Command {
  const command = new Command('parse')
    .description('Show how each item of a proposal is understood; with --json, print its change set')
    .argument('<proposal>', 'a proposal in Markdown, Word, PDF or HTML');
  withOptions(command, 'json', 'decisions', 'strict');
  withExamples(command, 'proposals/agreements.md');
  return command.action((proposal: string, flags: Flags) =>
    run(async () => {
      const { parse } = await import('../../commands/parse.js');
      const { changeSet, description, report } = await withProgress(async () =>
        parse(readFile(proposal), await optionsFrom(flags)),
      );
      if (flags.json) printJson({ formatVersion: FORMAT_VERSION, ...changeSet } satisfies StoredChangeSet);
      else print(description);
      if (report.findings.length) showFindings(report, process.stderr);
      return statusOf(report);
    }),
  );
}
