import type { Report } from '../changeset/stored.js';
import { checkProposal, compareProposals } from '../check/audit.js';
import { DEFAULT_SETTINGS } from '../references/settings.js';
import { type Batch, type GatherOptions, gatherFindings } from './gather-findings.js';
import { proposalsOf, readSteps } from './read-proposal.js';
import { runSteps } from './run-steps.js';
import type { Sources } from './source.js';

/** Against a text, this finds what `apply` would, and what the proposals do to one another. */
export async function checkProposals(
  sources: Sources,
  text: Sources | undefined,
  options: GatherOptions,
): Promise<Report> {
  const steps = await readSteps(sources, options);
  const changeSets = steps.flatMap((step) => ('changeSet' in step ? step.changeSet : []));
  if (text !== undefined) return runSteps(steps, text, options, (base) => compareProposals(changeSets, base)).report;

  const settings = { ...DEFAULT_SETTINGS, ...options.settings };
  const batches = proposalsOf(steps).map(
    ({ changeSet, source, findings, decisions }): Batch => ({
      findings: [...findings, ...checkProposal(changeSet, settings)],
      files: source ? [source] : [],
      proposal: changeSet.file,
      decisions,
    }),
  );
  const between = { findings: compareProposals(changeSets), files: batches.flatMap((batch) => batch.files) };
  return gatherFindings([...batches, between], options).report;
}
