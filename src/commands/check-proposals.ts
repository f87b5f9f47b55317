import type { Report } from '../changeset/stored.js';
import { checkProposal, compareProposals } from '../check/audit.js';
import { DEFAULT_SETTINGS } from '../references/settings.js';
import { type Batch, gatherFindings } from './gather-findings.js';
import type { CheckOptions } from './options.js';
import { proposalsOf, readSteps } from './read-proposal.js';
import { runSteps } from './run-steps.js';
import type { Sources } from './source.js';
import { decidedWithoutBase } from './without-base.js';

/** Against a text, this finds what `apply` would, and what the proposals do to one another. */
export async function checkProposals(
  sources: Sources,
  text: Sources | undefined,
  options: CheckOptions,
): Promise<Report> {
  const steps = await readSteps(sources, options);
  const proposals = text === undefined ? proposalsOf(steps) : steps.filter((step) => 'changeSet' in step);
  const decided = proposals.map((proposal) => ({ ...proposal, ...decidedWithoutBase(proposal, options) }));
  const changeSets = decided.map(({ changeSet }) => changeSet);
  if (text !== undefined)
    return runSteps(steps, text, options, (applied) => compareProposals(changeSets, applied)).report;

  const settings = { ...DEFAULT_SETTINGS, ...options.settings };
  const batches = decided.map(
    ({ changeSet, source, findings, decisions }): Batch => ({
      findings: [...findings, ...checkProposal(changeSet, settings)],
      files: source ? [source] : [],
      proposal: changeSet.file,
      decisions,
    }),
  );
  const between = { findings: compareProposals(changeSets), files: batches.flatMap((batch) => batch.files) };
  const used = decided.flatMap((proposal) => proposal.used);
  return gatherFindings([...batches, between], options, { used, withoutBase: true }).report;
}
