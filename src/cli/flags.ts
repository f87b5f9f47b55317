import { type Command, InvalidArgumentError, Option } from 'commander';
import { FORMATS, type Format } from '../commands/formats.js';

/** The options of all the commands; each command declares those that it takes. */
export interface Flags {
  config?: string;
  preset?: string;
  decisions?: string;
  strict?: boolean;
  json?: boolean;
  watch?: boolean;
  out?: string;
  format?: Format[];
  wordMarks?: 'tracked' | 'plain';
  full?: boolean;
  partial?: boolean;
  dryRun?: boolean;
  inPlace?: boolean;
}

/** An unset shell variable gives an empty path, which would otherwise mean the current folder. */
export function pathArgument(value: string): string {
  if (!value) throw new InvalidArgumentError('Expected the name of a file or folder.');
  return value;
}

function formatList(value: string): Format[] {
  return value.split(',').map((name) => {
    const format = FORMATS.find((known) => known === name.trim().toLowerCase());
    if (!format) throw new InvalidArgumentError(`Choose from ${FORMATS.join(', ')}, with commas between.`);
    return format;
  });
}

const OPTIONS = {
  decisions: () =>
    new Option('--decisions <file>', 'your answers to findings: skip, restate, choose, redirect, accept'),
  strict: () => new Option('--strict', 'count warnings as errors'),
  json: () => new Option('--json', 'print JSON alone'),
  watch: () => new Option('--watch', 'run again whenever an input is saved'),
  out: () => new Option('--out <dir>', 'the folder to write to').argParser(pathArgument),
  format: () =>
    new Option('--format <list>', 'formats of the copies: md, html, docx, pdf (default: md,html)').argParser(
      formatList,
    ),
  wordMarks: () =>
    new Option(
      '--word-marks <kind>',
      'in Word: tracked changes (default), or plain strike and double underline',
    ).choices(['tracked', 'plain']),
  full: () => new Option('--full', 'put the whole text in the copies, not only what changed'),
  partial: () => new Option('--partial', 'in spite of errors, write the result of the items that fit'),
  dryRun: () => new Option('--dry-run', 'report what would happen, and write nothing'),
  inPlace: () => new Option('--in-place', "change the text's own files: all of them, or none"),
} satisfies Partial<Record<keyof Flags, () => Option>>;

/** The options of every command whose output is a revised text. */
export const REVISING = ['out', 'format', 'wordMarks', 'full', 'decisions', 'dryRun', 'inPlace', 'strict'] as const;

export function withOptions(command: Command, ...names: (keyof typeof OPTIONS)[]): Command {
  for (const name of names) command.addOption(OPTIONS[name]());
  return command
    .option('--config <file>', 'settings, in place of the rda-revise.json beside the text')
    .option('--preset <name>', 'a named set of settings, such as dcrmr');
}

export function withExamples(command: Command, ...calls: string[]): Command {
  const lines = calls.map((call) => `  rda-revise ${command.name()} ${call}`);
  return command.addHelpText('after', `\n${calls.length > 1 ? 'Examples' : 'Example'}:\n${lines.join('\n')}`);
}
