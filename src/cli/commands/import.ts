import { Command } from 'commander';
import { readFile } from '../../files/read-files.js';
import { counted } from '../../findings/phrases.js';
import { type Flags, pathArgument, withExamples, withOptions } from '../flags.js';
import { inputsOf, optionsFrom } from '../inputs.js';
import { run, statusOf } from '../running.js';
import { showFindings } from '../show-findings.js';
import { print, withProgress } from '../terminal.js';

export function importCommand(): Command {
  const command = new Command('import')
    .description('Turn a rulebook in Word, HTML or PDF into a text, one file a chapter, and check it')
    .argument('<file>', 'the rulebook')
    .requiredOption('--out <dir>', 'the folder to write the text to', pathArgument);
  withOptions(command, 'decisions', 'strict');
  withExamples(command, 'rulebook.docx --out my-text');
  return command.action((file: string, flags: Flags & { out: string }) =>
    run(async () => {
      const { importRulebook } = await import('../../commands/import-rulebook.js');
      const { writeFolder } = await import('../../files/write-output.js');
      const { report, text } = await withProgress(async () =>
        importRulebook(readFile(file, 'textSize'), await optionsFrom(flags)),
      );
      writeFolder(flags.out, text, inputsOf(flags, file));
      showFindings(report, process.stderr, { root: flags.out, paths: text.map(({ path }) => path) });
      print(
        `Wrote ${flags.out}: ${counted(text.length, 'file')}${report.findings.length ? '. Mend what was found in those files.' : ''}`,
      );
      return statusOf(report);
    }),
  );
}
