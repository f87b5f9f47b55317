import { applyChangeSet } from '../apply/apply-change-set.js';
import type { Report } from '../changeset/stored.js';
import type { Header, MarkedDocument } from '../compare/marked.js';
import { draftProposal } from '../draft/draft-proposal.js';
import { refusals, shortfalls, type Trial } from '../draft/trial.js';
import { finding } from '../findings/finding.js';
import { InputError } from '../findings/input-error.js';
import { placingTangled } from '../text/tangled.js';
import type { Text } from '../text/text.js';
import type { Format } from './formats.js';
import { gatherFindings } from './gather-findings.js';
import type { CheckOptions } from './options.js';
import { readOneProposal } from './read-proposal.js';
import { readText } from './read-text.js';
import type { NamedFile, Sources } from './source.js';
import { type WriteOptions, writeCopy } from './write-copies.js';

export interface ProposeOptions extends CheckOptions, WriteOptions {
  /** Markdown unless told. */
  format?: Format | undefined;
  header?: Header | undefined;
}

export interface Proposed {
  /** What the author still has to settle, and any difference that no item can state. */
  report: Report;
  document: MarkedDocument;
  file: NamedFile;
}

/** Applies the very file that the author gets, as `apply` would read it. */
async function tryDraft(file: NamedFile, base: Text): Promise<Trial> {
  try {
    const { changeSet } = await readOneProposal(file, {});
    return applyChangeSet(changeSet, base);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = { file: file.path, line: 1, instruction: file.path };
    return { files: base.files, findings: [finding('unread-item', { ...place, message: error.message })] };
  }
}

/** Drafts the proposal that turns one text into the other, and says where applying it would not. */
export async function propose(old: Sources, edited: Sources, options: ProposeOptions = {}): Promise<Proposed> {
  const { format = 'md', header = {} } = options;
  const [before, after] = [readText(old, options), readText(edited, options)];
  options.onProgress?.('Comparing the two texts');
  const work = before.text.settings.ownNames[0];
  const { findings, readings, ...document } = placingTangled([...after.text.files, ...before.text.files], () =>
    draftProposal(before.text, after.text, { header, ...(work && { work }) }),
  );
  if (!findings.length && document.sections.every((section) => section.kind === 'part' && !section.children.length)) {
    throw new InputError('The two texts read the same, so there is nothing to propose.');
  }
  const path = `proposal.${format}`;
  options.onProgress?.('Writing the proposal');
  const written = await writeCopy(document, 'marked', format, options);
  const file = { path, value: written.value };
  options.onProgress?.('Trying the proposal');
  const tried = await tryDraft(file, before.text);
  const batches = [
    { findings: [...before.findings, ...findings], files: before.text.files },
    { findings: [...after.findings, ...shortfalls(tried, after.text, readings)], files: after.text.files },
    { findings: refusals(tried), files: [] },
    { findings: written.findings.map((found) => ({ ...found, file: path })), files: [] },
  ];
  return { report: gatherFindings(batches, options).report, document, file };
}
