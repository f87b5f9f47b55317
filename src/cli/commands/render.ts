import { Command } from 'commander';
import { readFile } from '../../files/read-files.js';
import { type Flags, pathArgument, withExamples, withOptions } from '../flags.js';
import { inputsOf, optionsFrom } from '../inputs.js';
import { run, statusOf } from '../running.js';
import { showFindings } from '../show-findings.js';
import { print, withProgress } from '../terminal.js';

export function renderCommand(): Command {
  const command = new Command('render')
    .description("Write marked and clean copies from a proposal's own marks, without the base text")
    .argument('<proposal>', 'a proposal in Markdown, Word, PDF or HTML')
    .requiredOption('--out <dir>', 'the folder to write to', pathArgument);
  withOptions(command, 'format', 'wordMarks', 'decisions', 'strict');
  withExamples(command, 'proposals/offices.md --out copies --format html,docx');
  return command.action((proposal: string, flags: Flags & { out: string }) =>
    run(async () => {
      const { render } = await import('../../commands/render.js');
      const { clearingOnFailure, copyOptionsFrom, listWritten } = await import('../outputs.js');
      const { writeFolder } = await import('../../files/write-output.js');
      const inputs = inputsOf(flags, proposal);
      const { report, files } = await clearingOnFailure(flags.out, inputs, () =>
        withProgress(async () =>
          render(readFile(proposal), { ...(await optionsFrom(flags)), ...(await copyOptionsFrom(flags)) }),
        ),
      );
      writeFolder(flags.out, files, inputs);
      showFindings(report, process.stderr);
      print(listWritten(flags.out, files));
      return statusOf(report);
    }),
  );
}
