import type { Report } from '../../changeset/stored.js';
import { findingsOf, type ShownFinding } from './findings.js';
import { listedItems } from './items.js';
import type { Review } from './review.js';

/** What every view may need of a run. The rest is fetched a page at a time. */
export interface Summary {
  findings: ShownFinding[];
  decisions: Report['decisions'];
  /** How many items have each status. */
  statuses: Record<string, number>;
  /** The name of each copy: one without a name against a base, else one for each proposal. */
  papers: string[];
}

export function summaryOf(review: Review): Summary {
  const statuses: Summary['statuses'] = {};
  for (const { status } of listedItems(review)) statuses[status] = (statuses[status] ?? 0) + 1;
  const { decisions } = review.report;
  return {
    findings: findingsOf(review),
    // Those saved inside a changes.json come first, and are not the editor's to undo.
    decisions: decisions.slice(decisions.length - review.inputs.decisions.length),
    statuses,
    papers: review.papers.map(({ name }) => name),
  };
}
