import type { Report } from '../changeset/stored.js';
import type { Header, MarkedDocument } from '../compare/marked.js';
import { draftProposal } from '../draft/draft-proposal.js';
import { InputError } from '../findings/input-error.js';
import type { Format } from './formats.js';
import { gatherFindings } from './gather-findings.js';
import type { CheckOptions } from './options.js';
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

/** Drafts the proposal that turns one text into the other. */
export async function propose(old: Sources, edited: Sources, options: ProposeOptions = {}): Promise<Proposed> {
  const { format = 'md', header = {} } = options;
  const [before, after] = [readText(old, options), readText(edited, options)];
  options.onProgress?.('Comparing the two texts');
  const work = before.text.settings.ownNames[0];
  const { findings, ...document } = draftProposal(before.text, after.text, { header, ...(work && { work }) });
  if (!findings.length && document.sections.every((section) => section.kind === 'part' && !section.children.length)) {
    throw new InputError('The two texts read the same, so there is nothing to propose.');
  }
  const path = `proposal.${format}`;
  options.onProgress?.('Writing the proposal');
  const written = await writeCopy(document, 'marked', format, options);
  const batches = [
    { findings: [...before.findings, ...findings], files: before.text.files },
    { findings: after.findings, files: after.text.files },
    { findings: written.findings.map((found) => ({ ...found, file: path })), files: [] },
  ];
  return { report: gatherFindings(batches, options).report, document, file: { path, value: written.value } };
}
