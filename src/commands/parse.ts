import type { ChangeSet } from '../changeset/changeset.js';
import type { Report } from '../changeset/stored.js';
import { unreadItems } from '../check/proposal/unread-item.js';
import { describeChangeSet } from './describe-change-set.js';
import { gatherFindings } from './gather-findings.js';
import type { CheckOptions } from './options.js';
import { readOneProposal } from './read-proposal.js';
import type { Source } from './source.js';
import { decidedWithoutBase } from './without-base.js';

export interface Parsed {
  changeSet: ChangeSet;
  /** How each item was understood, in plain words. */
  description: string;
  /** An error for each directive or note that was not understood. */
  report: Report;
}

/** Reads a proposal into its change set. It needs no base text. */
export async function parse(proposal: Source, options: CheckOptions = {}): Promise<Parsed> {
  const read = await readOneProposal(proposal, options);
  const { changeSet, used } = decidedWithoutBase(read, options);
  const files = read.source ? [read.source] : [];
  const batches = [
    { findings: read.findings, files },
    { findings: unreadItems(changeSet), files, binding: true },
  ];
  // The decisions file is written for `apply`, so most of it has nothing to match here.
  const settings = { ...options.settings, rules: { ...options.settings?.rules, 'unused-decision': 'off' } } as const;
  const { report } = gatherFindings(batches, { ...options, settings }, { used });
  return { changeSet, description: describeChangeSet(changeSet), report };
}
