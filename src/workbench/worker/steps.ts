import type { CheckOptions } from '../../commands/options.js';
import { readSteps, type Step } from '../../commands/read-proposal.js';
import { concernsProposal } from '../../findings/decision.js';
import type { ProposalFile } from '../inputs.js';

const known = new Map<string, { key: string; steps: Step[] }>();

/** A PDF takes seconds to read, so a proposal is read again only when one of its items is restated. */
export async function stepsOf(proposal: ProposalFile, options: CheckOptions): Promise<Step[]> {
  const restated = (options.decisions ?? []).filter(
    (decision) => decision.action === 'restate' && concernsProposal(decision, proposal.path),
  );
  const key = JSON.stringify([proposal.id, restated]);
  const last = known.get(proposal.path);
  if (last?.key === key) return last.steps;
  const steps = await readSteps(proposal, options);
  known.set(proposal.path, { key, steps });
  return steps;
}
