import type { Application } from '../apply/application.js';
import { applyChangeSet } from '../apply/apply-change-set.js';
import { restoreNumberMap } from '../changeset/number-maps.js';
import type { Report, ReportedItem } from '../changeset/stored.js';
import { auditApplication } from '../check/audit.js';
import { composeNumberMaps } from '../compare/numbers.js';
import { concernsProposal, type Decision } from '../findings/decision.js';
import type { Finding } from '../findings/finding.js';
import type { NumberMap } from '../references/number-map.js';
import { scanText } from '../text/scan.js';
import { placingTangled } from '../text/tangled.js';
import type { Text, TextFile } from '../text/text.js';
import { type Batch, gatherFindings } from './gather-findings.js';
import type { CheckOptions } from './options.js';
import type { ReadProposal, Step } from './read-proposal.js';
import { type ReadText, readText } from './read-text.js';
import { replayPatches } from './replay-patches.js';
import type { Sources } from './source.js';

export interface Run {
  base: ReadText;
  /** The revised text, scanned when it is first asked for. */
  revised: () => Text;
  applications: Application[];
  /** For each application, the decisions that shaped it. */
  decisions: Decision[][];
  numberMap: NumberMap;
  report: Report;
}

function findingsOf(proposal: ReadProposal, application: Application): Batch[] {
  const shared = {
    proposal: proposal.changeSet.file,
    files: [...application.base.files, ...(proposal.source ? [proposal.source] : [])],
    decisions: proposal.decisions,
  };
  return [
    { ...shared, findings: proposal.findings },
    { ...shared, findings: application.findings, binding: true },
    { ...shared, findings: auditApplication(application) },
  ];
}

/** Applies each step to the result of the one before. After an error it goes on with what fitted, to report all. */
export function runSteps(
  steps: readonly Step[],
  sources: Sources,
  options: CheckOptions,
  furtherFindings?: (applications: readonly Application[]) => Finding[],
): Run {
  const settings = options.settings ?? steps.find((step) => step.settings)?.settings;
  const base = readText(sources, { ...options, settings });
  const batches: Batch[] = [{ findings: base.findings, files: base.text.files }];
  const items: ReportedItem[] = [];
  const applied: { application: Application; decisions: Decision[] }[] = [];
  const maps: NumberMap[] = [];
  let files: TextFile[] = base.text.files;
  let scanned: Text | undefined = base.text;
  const revised = (): Text => (scanned ??= scanText(files, base.text.settings));

  for (const step of steps) {
    const text = revised();
    scanned = undefined;
    if ('changes' in step) {
      options.onProgress?.(`Applying ${step.path}`);
      const map = restoreNumberMap(step.changes.numberMap);
      const replayed = replayPatches(step.changes.patches, map, text);
      batches.push({ findings: replayed.findings, files: text.files, proposal: step.path, binding: true });
      maps.push(map);
      files = replayed.files;
      continue;
    }
    const proposal = step.changeSet.file;
    options.onProgress?.(`Applying ${proposal}`);
    const own = (options.decisions ?? []).filter((decision) => concernsProposal(decision, proposal));
    const decisions = [...own, ...step.decisions];
    // A saved change set was parsed long ago, so a new `restate` can do nothing for it and must show as unused.
    const usable = step.source ? decisions : [...own.filter(({ action }) => action !== 'restate'), ...step.decisions];
    const read = [...(step.source ? [step.source] : []), ...base.text.files];
    const application = placingTangled(read, () => applyChangeSet(step.changeSet, text, { decisions: usable }));
    options.onProgress?.(`Checking ${proposal}`);
    batches.push(...placingTangled(read, () => findingsOf(step, application)));
    for (const { item, status } of application.items) items.push({ proposal, item, status });
    applied.push({ application, decisions: usable });
    maps.push(application.renumbering);
    files = application.files;
  }

  const applications = applied.map(({ application }) => application);
  if (furtherFindings) {
    const proposals = steps.flatMap((step) => ('source' in step && step.source) || []);
    batches.push({ findings: furtherFindings(applications), files: [...base.text.files, ...proposals] });
  }
  const { report, used } = gatherFindings(batches, options, {
    items,
    used: applications.flatMap((application) => [...application.decisionsUsed]),
    settings: base.text.settings,
  });
  const decisions = applied.map((step) => step.decisions.filter((decision) => used.has(decision)));
  return { base, revised, applications, decisions, numberMap: composeNumberMaps(maps), report };
}
