import type { Decision } from '../../findings/decision.js';
import type { Finding } from '../../findings/finding.js';
import { counted } from '../../findings/phrases.js';
import type { Severity } from '../../findings/rules.js';
import { CONVERTED } from '../inputs.js';
import type { Status } from '../worker/items.js';
import type { Summary } from '../worker/summary.js';

/** A sign and a word, so that colour only repeats them. */
export const BADGES: Record<Status | Severity, [sign: string, word: string]> = {
  applied: ['✓', 'Applied'],
  unchanged: ['=', 'Changes nothing'],
  skipped: ['–', 'Skipped'],
  refused: ['✕', 'Refused'],
  read: ['✓', 'Read'],
  faulty: ['✕', 'Has errors'],
  error: ['✕', 'Error'],
  warning: ['!', 'Warning'],
  info: ['i', 'Note'],
};

export const countOf = ({ findings }: Summary, severity: Severity): number =>
  findings.filter((found) => found.severity === severity).length;

export const itemCount = ({ statuses }: Summary): number =>
  Object.values(statuses).reduce((sum, count) => sum + count, 0);

/** "5 items: 4 applied, 1 refused." */
export function describeItems(summary: Summary): string {
  const statuses = Object.entries(summary.statuses).map(([status, count]) => `${count} ${status}`);
  return statuses.length ? `${counted(itemCount(summary), 'item')}: ${statuses.join(', ')}.` : '';
}

export function describeFindings(summary: Summary): string {
  const [errors, warnings, notes] = [countOf(summary, 'error'), countOf(summary, 'warning'), countOf(summary, 'info')];
  return `${errors ? counted(errors, 'error') : 'No errors'}, ${warnings ? counted(warnings, 'warning') : 'no warnings'}${notes ? `, ${counted(notes, 'note')}` : ''}.`;
}

/** An item without a number goes by its name: "item 3", but "Glossary". */
export const itemName = (label: string, word = 'item'): string =>
  /^\p{L}{4}/u.test(label) ? label : `${word} ${label}`;

/** The lines of a converted file are not those that its author sees. */
export const placeName = ({ file, line }: Finding): string => (CONVERTED.test(file) ? file : `${file}, line ${line}`);

export function describeDecision(decision: Decision): string {
  const item = 'item' in decision && decision.item ? itemName(decision.item) : '';
  const within = 'instruction' in decision && decision.instruction ? ` in ${decision.instruction}` : '';
  const of = decision.proposal ? ` (${decision.proposal})` : '';
  switch (decision.action) {
    case 'skip':
      return `Skipped ${item}${of}.`;
    case 'restate':
      return `Restated ${item} as “${decision.directive}”${of}.`;
    case 'choose':
      return `Chose place ${decision.choice} for ${item}${of}.`;
    case 'redirect':
      return `Redirected references to ${decision.reference}${within} to ${decision.to}${of}.`;
    case 'accept':
      return `Accepted “${decision.rule}”${item && ` for ${item}`}${within}${of}.`;
  }
}
