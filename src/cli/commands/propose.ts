import { extname } from 'node:path';
import { Command } from 'commander';
import { FORMATS } from '../../commands/formats.js';
import type { Header } from '../../compare/marked.js';
import { InputError } from '../../findings/input-error.js';
import { type Flags, pathArgument, withExamples, withOptions } from '../flags.js';
import { inputsOf, openText, optionsFrom } from '../inputs.js';
import { run, type Status, statusOf } from '../running.js';
import { showFindings } from '../show-findings.js';
import { print, say, withProgress } from '../terminal.js';

type ProposeFlags = Flags & Header & { out: string };

async function proposeOnce(old: string, edited: string, flags: ProposeFlags): Promise<Status> {
  const { out, to, from, subject, date } = flags;
  const format = FORMATS.find((known) => `.${known}` === extname(out).toLowerCase());
  if (!format) throw new InputError(`The extension picks the format. End the name with .${FORMATS.join(', .')}.`, out);
  const { propose } = await import('../../commands/propose.js');
  const { copyOptionsFrom } = await import('../outputs.js');
  const { writeOneFile } = await import('../../files/write-output.js');
  const [before, after] = [openText(old), openText(edited)];
  const options = { ...(await optionsFrom(flags, before)), ...(await copyOptionsFrom({ ...flags, format: [format] })) };
  const header = { to, from, subject, date };
  const { report, file } = await withProgress(() => propose(before.files, after.files, { ...options, format, header }));
  if (report.ok) writeOneFile({ path: out, value: file.value }, inputsOf(flags, old, edited));
  showFindings(report, process.stderr, before);
  if (report.ok) print(`Wrote ${out}`);
  else say(`${out} was not written.`);
  return statusOf(report);
}

export function proposeCommand(): Command {
  const command = new Command('propose')
    .description('Draft the proposal that turns one text into the other')
    .argument('<old>', 'the text as it stands')
    .argument('<new>', 'your edited copy of it')
    .requiredOption('--out <file>', 'the proposal to write: .md, .html, .docx or .pdf', pathArgument);
  for (const field of ['to', 'from', 'subject', 'date'])
    command.option(`--${field} <words>`, `the "${field}" line of its header`);
  withOptions(command, 'wordMarks', 'decisions', 'strict');
  withExamples(command, 'rda-text edited-text --out draft.docx --subject "Agreements"');
  return command.action((old: string, edited: string, flags: ProposeFlags) =>
    run(() => proposeOnce(old, edited, flags)),
  );
}
