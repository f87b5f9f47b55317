import type { ChangeSet } from '../changeset/changeset.js';
import type { Report } from '../changeset/stored.js';
import { concernsProposal } from '../findings/decision.js';
import { type Finding, finding, quote } from '../findings/finding.js';
import { describeChangeSet } from './describe-change-set.js';
import { type GatherOptions, gatherFindings } from './gather-findings.js';
import { readOneProposal } from './read-proposal.js';
import type { Source } from './source.js';

export interface Parsed {
  changeSet: ChangeSet;
  /** How each item was understood, in plain words. */
  description: string;
  /** An error for each directive or note that was not understood. */
  report: Report;
}

function unreadIn({ file, children }: ChangeSet): Finding[] {
  return children.flatMap(({ label, children: changes }) =>
    changes.flatMap((change) => {
      if (change.type !== 'unread') return [];
      return finding('unread-item', {
        message: `Item ${label}: ${quote(change.text)} was not understood. ${change.reason}`,
        file,
        line: change.position.start.line,
        instruction: change.instruction ?? '',
        item: label,
        decision: { action: 'restate', item: label, directive: change.text },
      });
    }),
  );
}

/** Reads a proposal into its change set. It needs no base text. */
export async function parse(proposal: Source, options: GatherOptions = {}): Promise<Parsed> {
  const { changeSet, source, findings } = await readOneProposal(proposal, options);
  const labels = new Set(changeSet.children.map((item) => item.label));
  // Without a base, only these decisions can be told to match or not.
  const decisions = (options.decisions ?? []).filter(
    (decision) => decision.action === 'restate' && concernsProposal(decision, changeSet.file),
  );
  const used = decisions.filter((decision) => source && 'item' in decision && labels.has(decision.item ?? ''));
  const files = source ? [source] : [];
  const batches = [
    { findings, files },
    { findings: unreadIn(changeSet), files, binding: true },
  ];
  const { report } = gatherFindings(batches, { ...options, decisions }, { used });
  return { changeSet, description: describeChangeSet(changeSet), report };
}
