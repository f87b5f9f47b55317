import { FORMAT_VERSION, type Report, type ReportedFinding, type ReportedItem } from '../changeset/stored.js';
import { withoutIgnored } from '../check/silence.js';
import type { Decision } from '../findings/decision.js';
import type { Finding } from '../findings/finding.js';
import type { Settings } from '../references/settings.js';
import type { TextFile } from '../text/text.js';
import { accepts, unusedDecision, withWayOut } from './answers.js';
import { excerptsFrom } from './excerpts.js';
import type { CheckOptions } from './options.js';

/** The findings of one step of a command. */
export interface Batch {
  findings: readonly Finding[];
  /** The files that their lines count in. */
  files: readonly TextFile[];
  /** The proposal that caused them. */
  proposal?: string | undefined;
  /** Its errors say that something was not done, so neither a setting nor `accept` can put them aside. */
  binding?: boolean;
  /** Decisions that hold for this batch alone. */
  decisions?: readonly Decision[];
}

export interface Gathered {
  report: Report;
  /** Every decision that did something, saved ones too. */
  used: Set<Decision>;
}

function passes(findings: readonly Finding[], { strict }: CheckOptions): boolean {
  return !findings.some(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
}

/** Files keep the order in which they were first reported on, which is the order of the work. */
function sorted(findings: ReportedFinding[]): ReportedFinding[] {
  const ranks = new Map([...new Set(findings.map((found) => found.file))].map((file, at) => [file, at]));
  const rank = (found: Finding): number => ranks.get(found.file) ?? 0;
  return findings.sort((a, b) => rank(a) - rank(b) || a.line - b.line || (a.column ?? 0) - (b.column ?? 0));
}

/** What the command has done before its findings are gathered. */
interface Done {
  items?: ReportedItem[];
  used?: Iterable<Decision>;
  settings?: Settings;
  withoutBase?: boolean;
}

interface Heard {
  found: ReportedFinding;
  batch: Batch;
  binding: boolean;
}

function isBinding({ severity, decision }: Finding, batch: Batch): boolean {
  return !!batch.binding && severity === 'error' && decision?.action !== 'accept';
}

/** The findings that neither a setting nor a comment silences, each with its line and its way out. */
function audibleIn(batch: Batch, rules: Settings['rules'], namesProposal: boolean): Heard[] {
  const unignored = new Set(withoutIgnored(batch.findings, batch.files));
  const excerptOf = excerptsFrom(batch.files);
  const proposal = namesProposal ? batch.proposal?.replace(/^.*[\\/]/, '') : undefined;
  return batch.findings.flatMap((own) => {
    const binding = isBinding(own, batch);
    if (!binding && (rules[own.rule] === 'off' || !unignored.has(own))) return [];
    const found: ReportedFinding = { ...withWayOut(own, binding) };
    const excerpt = excerptOf(found);
    if (found.decision && proposal) found.decision = { proposal, ...found.decision };
    if (excerpt) found.excerpt = excerpt;
    return { found, batch, binding };
  });
}

/** One report from every step's findings: settled by decisions, filtered by settings, sorted, each with its line. */
export function gatherFindings(batches: readonly Batch[], options: CheckOptions, done: Done = {}): Gathered {
  const { decisions = [] } = options;
  const rules = (done.settings ?? options.settings)?.rules ?? {};
  const used = new Set(done.used);
  const several = new Set(batches.flatMap((batch) => batch.proposal ?? [])).size > 1;
  const seen = new Set<string>();
  const [findings, accepted]: [ReportedFinding[], ReportedFinding[]] = [[], []];
  for (const { found, batch, binding } of batches.flatMap((batch) => audibleIn(batch, rules, several))) {
    const key = JSON.stringify([found.rule, found.severity, found.file, found.line, found.column, found.message]);
    if (seen.has(key)) continue;
    seen.add(key);
    const candidates = binding ? [] : [...(batch.decisions ?? []), ...decisions];
    const settling = candidates.filter((decision) => accepts(decision, found, batch.proposal));
    for (const decision of settling) used.add(decision);
    (settling.length ? accepted : findings).push(found);
  }
  for (const [at, decision] of decisions.entries()) {
    // Only a base text can show whether these two match anything.
    if (done.withoutBase && (decision.action === 'choose' || decision.action === 'redirect')) continue;
    if (!used.has(decision) && rules['unused-decision'] !== 'off')
      findings.push(unusedDecision(decision, at, options.decisionsPath));
  }
  const saved = new Set(batches.flatMap((batch) => batch.decisions ?? []));
  const report: Report = {
    formatVersion: FORMAT_VERSION,
    ok: passes(findings, options),
    items: done.items ?? [],
    findings: sorted(findings),
    decisions: [...saved, ...decisions].map((decision) => ({ decision, used: used.has(decision) })),
    accepted: sorted(accepted),
  };
  return { report, used };
}

/** Adds what writing the copies found to a report that was gathered before they were written. */
export function withFindings(report: Report, findings: readonly Finding[], options: CheckOptions): Report {
  if (!findings.length) return report;
  const { report: later, used } = gatherFindings([{ findings, files: [] }], options);
  const unusedAfterAll = new Set(later.findings.map((found) => found.message));
  const all = [
    ...report.findings.filter(({ rule, message }) => rule !== 'unused-decision' || unusedAfterAll.has(message)),
    ...later.findings.filter(({ rule }) => rule !== 'unused-decision'),
  ];
  return {
    ...report,
    ok: passes(all, options),
    findings: all,
    decisions: report.decisions.map((entry) => ({ ...entry, used: entry.used || used.has(entry.decision) })),
    accepted: [...report.accepted, ...later.accepted],
  };
}
