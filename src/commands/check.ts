import type { Report } from '../changeset/stored.js';
import { checkText } from '../check/check-text.js';
import { InputError } from '../findings/input-error.js';
import { gatherFindings } from './gather-findings.js';
import type { CheckOptions } from './options.js';
import { readText } from './read-text.js';
import type { Sources } from './source.js';

export interface Checked {
  text?: Sources | undefined;
  proposals?: Sources | undefined;
}

/** The integrity of a text, of proposals alone, or of proposals against a text. */
export async function check({ text, proposals = [] }: Checked, options: CheckOptions = {}): Promise<Report> {
  // Checking a text may run on every save, so it does not wait for the proposal parser to load.
  if (!Array.isArray(proposals) || proposals.length) {
    return (await import('./check-proposals.js')).checkProposals(proposals, text, options);
  }
  if (text === undefined) throw new InputError('There is nothing to check. Give a text, a proposal, or both.');
  const read = readText(text, options);
  options.onProgress?.('Checking the text');
  return gatherFindings([{ findings: [...read.findings, ...checkText(read.text)], files: read.text.files }], options)
    .report;
}
