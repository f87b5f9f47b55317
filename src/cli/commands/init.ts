import { readdirSync } from 'node:fs';
import { Command } from 'commander';
import { unlessMissing } from '../../files/disk-error.js';
import { InputError } from '../../findings/input-error.js';
import { type Flags, pathArgument, withExamples, withOptions } from '../flags.js';
import { optionsFrom } from '../inputs.js';
import { run } from '../running.js';
import { print } from '../terminal.js';

export function initCommand(): Command {
  const command = new Command('init')
    .description('Write the sample text and proposals into a new folder, to start from')
    .argument('[dir]', 'the new folder', pathArgument, 'rda-sample');
  withOptions(command);
  withExamples(command, 'my-first-revision');
  return command.action((folder: string, flags: Flags) =>
    run(async () => {
      const { writeSample } = await import('../../files/packaged.js');
      await optionsFrom(flags);
      if (unlessMissing(() => readdirSync(folder))?.length) {
        throw new InputError(
          'Expected a new or empty folder, but this one has files in it. Give another name.',
          folder,
        );
      }
      writeSample(folder);
      print(
        `Wrote the sample to ${folder}. In that folder, try:\n\n  rda-revise apply proposals/agreements.md --base rda-text --out out`,
      );
      return 0;
    }),
  );
}
