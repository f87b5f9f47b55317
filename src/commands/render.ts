import type { Report } from '../changeset/stored.js';
import type { MarkedDocument } from '../compare/marked.js';
import { markedFromProposal } from '../draft/own-marks.js';
import { DEFAULT_SETTINGS } from '../references/settings.js';
import { gatherFindings } from './gather-findings.js';
import type { CheckOptions } from './options.js';
import { readOneProposal } from './read-proposal.js';
import { jsonFile } from './read-stored.js';
import type { NamedFile, Source } from './source.js';
import { decidedWithoutBase } from './without-base.js';
import { type CopyOptions, writeCopies } from './write-copies.js';

export interface RenderOptions extends CheckOptions, CopyOptions {}

export interface Rendered {
  report: Report;
  document: MarkedDocument;
  /** `report.json`, and unless the run is refused, both copies in each format. */
  files: NamedFile[];
}

/** Marked and clean copies from a proposal's own marks, for those who do not hold the base text. */
export async function render(proposal: Source, options: RenderOptions = {}): Promise<Rendered> {
  const read = await readOneProposal(proposal, options);
  const { changeSet, used } = decidedWithoutBase(read, options);
  const { document, findings } = markedFromProposal(changeSet, { ...DEFAULT_SETTINGS, ...options.settings });
  const copies = await writeCopies(document, options);
  const batch = {
    findings: [...read.findings, ...findings, ...copies.findings],
    files: read.source ? [read.source] : [],
    proposal: changeSet.file,
  };
  const { report } = gatherFindings([batch], options, { used, withoutBase: true });
  return { report, document, files: [...(report.ok ? copies.files : []), jsonFile('report.json', report)] };
}
