import type { Decision } from './decision.js';
import { RULES, type Rule, type Severity } from './rules.js';

export interface Finding {
  rule: Rule;
  severity: Severity;
  message: string;
  file: string;
  line: number;
  column?: number;
  /** Where the matter stands, not what it cites: a number in the base, a term, a table's heading, or `Index`. */
  instruction: string;
  item?: string;
  suggestion?: string;
  /** An entry for the decisions file that would settle this finding. */
  decision?: Decision;
  /** For `ambiguous-target`: the places that a `choose` decision counts through. */
  choices?: string[];
}

export type FindingDetails = Omit<Finding, 'rule' | 'severity'> & { severity?: Severity };

export function finding(rule: Rule, details: FindingDetails): Finding {
  const { severity = RULES[rule], ...rest } = details;
  return { rule, severity, ...rest };
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some((found) => found.severity === 'error');
}

/** Long enough to recognise a paragraph, short enough for one line of a terminal. */
const QUOTED_LENGTH = 60;

/** A passage as a message quotes it. */
export function quote(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return `"${line.length > QUOTED_LENGTH ? `${line.slice(0, QUOTED_LENGTH).replace(/ \S*$/, '')}…` : line}"`;
}
