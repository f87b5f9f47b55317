import type { Report } from '../changeset/stored.js';
import type { MarkedDocument } from '../compare/marked.js';
import { markedFromProposal } from '../draft/own-marks.js';
import { type GatherOptions, gatherFindings } from './gather-findings.js';
import { readOneProposal } from './read-proposal.js';
import { jsonFile } from './read-stored.js';
import type { NamedFile, Source } from './source.js';
import { type CopyOptions, writeCopies } from './write-copies.js';

export interface RenderOptions extends GatherOptions, CopyOptions {}

export interface Rendered {
  report: Report;
  document: MarkedDocument;
  /** `report.json`, and unless the run is refused, both copies in each format. */
  files: NamedFile[];
}

/** Marked and clean copies from a proposal's own marks, for those who do not hold the base text. */
export async function render(proposal: Source, options: RenderOptions = {}): Promise<Rendered> {
  const { changeSet, source, findings: reading } = await readOneProposal(proposal, options);
  const { document, findings } = markedFromProposal(changeSet);
  const copies = await writeCopies(document, options);
  const all = [...reading, ...findings, ...copies.findings];
  const { report } = gatherFindings(
    [{ findings: all, files: source ? [source] : [], proposal: changeSet.file }],
    options,
  );
  return { report, document, files: [...(report.ok ? copies.files : []), jsonFile('report.json', report)] };
}
