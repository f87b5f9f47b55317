import { FORMAT_VERSION, type Report, type ReportedFinding, type ReportedItem } from '../changeset/stored.js';
import { withoutIgnored } from '../check/silence.js';
import { concernsProposal, type Decision } from '../findings/decision.js';
import { type Finding, finding } from '../findings/finding.js';
import type { Settings } from '../references/settings.js';
import { lineOf } from '../text/lines.js';
import type { TextFile } from '../text/text.js';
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

/** Two lines of a terminal; a paragraph is one line of Markdown, and may be far longer. */
const EXCERPT_LENGTH = 150;

function excerptsFrom(files: readonly TextFile[]): (found: Finding) => string | undefined {
  const byPath = new Map(files.map((file) => [file.path, file]));
  return ({ file, line, column = 1 }) => {
    const known = byPath.get(file);
    const whole = known ? lineOf(known, line).trimEnd() : '';
    const start = Math.max(0, Math.min(column - EXCERPT_LENGTH / 2, whole.length - EXCERPT_LENGTH));
    const end = start + EXCERPT_LENGTH;
    return `${start ? '…' : ''}${whole.slice(start, end)}${end < whole.length ? '…' : ''}` || undefined;
  };
}

function accepts(decision: Decision, found: Finding, proposal = found.file): boolean {
  return (
    decision.action === 'accept' &&
    decision.rule === found.rule &&
    (decision.item === undefined || decision.item === found.item) &&
    (decision.instruction === undefined || decision.instruction === found.instruction) &&
    concernsProposal(decision, proposal)
  );
}

/** No error is a dead end: short of a better answer, its item can be skipped, or the fault accepted. */
function wayOut(found: Finding, binding: boolean): Decision | undefined {
  if (found.decision || found.severity !== 'error') return found.decision;
  if (found.item !== undefined) return { action: 'skip', item: found.item };
  return binding ? undefined : { action: 'accept', rule: found.rule, instruction: found.instruction };
}

function unusedDecision(decision: Decision, at: number, file = 'decisions'): Finding {
  return finding('unused-decision', {
    message: `Decision ${at + 1}, ${JSON.stringify(decision)}, matches nothing.`,
    suggestion:
      decision.action === 'accept'
        ? 'Correct it, or take it out. An error that stops an item cannot be accepted: skip or restate the item.'
        : 'Correct it, or take it out. "rda-revise parse" shows what each item is called.',
    file,
    line: 1,
    instruction: ('instruction' in decision && decision.instruction) || '',
  });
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

/** One report from every step's findings: settled by decisions, filtered by settings, sorted, each with its line. */
export function gatherFindings(
  batches: readonly Batch[],
  options: CheckOptions,
  done: { items?: ReportedItem[]; used?: Iterable<Decision>; settings?: Settings; withoutBase?: boolean } = {},
): Gathered {
  const { decisions = [] } = options;
  const rules = (done.settings ?? options.settings)?.rules ?? {};
  const used = new Set(done.used);
  const several = new Set(batches.flatMap((batch) => batch.proposal ?? [])).size > 1;
  const seen = new Set<string>();
  const [findings, accepted]: [ReportedFinding[], ReportedFinding[]] = [[], []];
  for (const batch of batches) {
    const excerptOf = excerptsFrom(batch.files);
    const candidates = [...(batch.decisions ?? []), ...decisions];
    const proposal = several ? batch.proposal?.replace(/^.*[\\/]/, '') : undefined;
    const audible = new Set(withoutIgnored(batch.findings, batch.files));
    for (const found of batch.findings) {
      const key = JSON.stringify([found.rule, found.severity, found.file, found.line, found.column, found.message]);
      const binding = !!batch.binding && found.severity === 'error' && found.decision?.action !== 'accept';
      if (seen.has(key) || (!binding && (rules[found.rule] === 'off' || !audible.has(found)))) continue;
      seen.add(key);
      const settling = binding ? [] : candidates.filter((decision) => accepts(decision, found, batch.proposal));
      for (const decision of settling) used.add(decision);
      const [decision, excerpt] = [wayOut(found, binding), excerptOf(found)];
      (settling.length ? accepted : findings).push({
        ...found,
        ...(decision && { decision: proposal ? { proposal, ...decision } : decision }),
        ...(excerpt && { excerpt }),
      });
    }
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
