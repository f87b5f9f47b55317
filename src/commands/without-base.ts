import type { ChangeSet } from '../changeset/changeset.js';
import { concernsProposal, type Decision } from '../findings/decision.js';
import type { CheckOptions } from './options.js';
import type { ReadProposal } from './read-proposal.js';

/** A proposal less its skipped items, and the decisions that shaped it, for the commands that apply nothing. */
export function decidedWithoutBase(
  proposal: ReadProposal,
  options: CheckOptions,
): { changeSet: ChangeSet; used: Decision[] } {
  const { changeSet, source } = proposal;
  const labels = new Set(changeSet.children.map((item) => item.label));
  const used = [...proposal.decisions, ...(options.decisions ?? [])].filter(
    (decision) =>
      (decision.action === 'skip' || (decision.action === 'restate' && source)) &&
      concernsProposal(decision, changeSet.file) &&
      labels.has(decision.item),
  );
  const skipped = new Set(used.flatMap((decision) => (decision.action === 'skip' ? decision.item : [])));
  return { changeSet: { ...changeSet, children: changeSet.children.filter((item) => !skipped.has(item.label)) }, used };
}
