import { join } from 'node:path';
import { Command } from 'commander';
import { FORMAT_VERSION } from '../../changeset/stored.js';
import { counted } from '../../findings/phrases.js';
import { type Flags, withExamples, withOptions } from '../flags.js';
import { openText, optionsFrom } from '../inputs.js';
import { run, type Status } from '../running.js';
import { print, printJson, say, withProgress } from '../terminal.js';

async function listReferences(given: string, number: string, flags: Flags): Promise<Status> {
  const { refs } = await import('../../commands/refs.js');
  const text = openText(given);
  const found = await withProgress(async () => refs(text.files, number, await optionsFrom(flags, text)));
  if (!found.exists) say(`The text has no instruction ${number}.`);
  if (flags.json) printJson({ formatVersion: FORMAT_VERSION, ...found });
  else {
    const lines = found.references.map(
      ({ file, line, column, instruction, kind, text: shown, context }) =>
        `${join(text.root, file)}:${line}:${column}  in ${instruction}: ${kind} ${shown}\n    ${context}`,
    );
    print([...lines, `${counted(lines.length, 'reference')} to ${number}`].join('\n'));
  }
  return 0;
}

export function refsCommand(): Command {
  const command = new Command('refs')
    .description('List every reference, span and link that reaches an instruction')
    .argument('<text>', 'a folder of Markdown files, or one file')
    .argument('<number>', "the instruction's number");
  withOptions(command, 'json');
  withExamples(command, 'rda-text 6.29.1.7');
  return command.action((given: string, number: string, flags: Flags) =>
    run(() => listReferences(given, number, flags)),
  );
}
