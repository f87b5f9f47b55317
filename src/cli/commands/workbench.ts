import { Command } from 'commander';
import { type Flags, pathArgument, withExamples, withOptions } from '../flags.js';
import { inputsOf, optionsFrom } from '../inputs.js';
import { run } from '../running.js';
import { print } from '../terminal.js';

export function workbenchCommand(): Command {
  const command = new Command('workbench')
    .description('Write the workbench: one page that does the same work in a browser, with no connection')
    .option('--out <file>', 'the file to write', pathArgument, 'workbench.html');
  withOptions(command);
  withExamples(command, '--out workbench.html');
  return command.action((flags: Flags & { out: string }) =>
    run(async () => {
      const { workbenchPage } = await import('../../files/packaged.js');
      const { writeOneFile } = await import('../../files/write-output.js');
      const { settings } = await optionsFrom(flags);
      writeOneFile({ path: flags.out, value: workbenchPage(settings) }, inputsOf(flags));
      print(`Wrote ${flags.out}. Open it in a browser, or send it to a colleague.`);
      return 0;
    }),
  );
}
