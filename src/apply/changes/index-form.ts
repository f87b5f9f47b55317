import { DOTTED_NUMBER } from '../../references/number.js';
import type { Entry } from './index-entries.js';

// A new entry is written as the index writes its own.

const LOCATORS = `${DOTTED_NUMBER}(?:(?:, ?|,? and |; | ?[–-] ?)(?:${DOTTED_NUMBER}|\\d+))*`;
const IN_BRACKETS = new RegExp(`,? \\((?:see |at )?(${LOCATORS})\\)$`);
const AFTER_COMMA = new RegExp(`, (${LOCATORS})$`);
const JOINT = new RegExp(`(,? \\(|[,:]? )${DOTTED_NUMBER}`);

/** "Trays (3.4 and 3.5)" as "Trays, 3.4, 3.5". */
export const withCommas = (text: string): string =>
  text.replace(IN_BRACKETS, (_, locators: string) => `, ${locators.replace(/,? and |; /g, ', ')}`);

/** A few entries are enough to show an index's habit. */
const SAMPLE = 20;

/** Whether the entries that have numbers put them in brackets. */
export function bracketsNumbers(entries: readonly Entry[]): boolean {
  const joints = entries
    .slice(0, SAMPLE)
    .flatMap(({ draft, at }) => JOINT.exec(draft.slots[at]?.plain ?? '')?.[1] ?? []);
  return joints.length > 0 && joints.every((joint) => joint.endsWith('('));
}

export const withBrackets = (text: string): string => text.replace(AFTER_COMMA, ' ($1)');

/** An entry that a directive names in passing has the case of its sentence, and takes that of its siblings. */
export function inCaseOf(siblings: readonly Entry[], text: string): string {
  const capitalised = siblings.length > 0 && siblings.every(({ lead }) => !/^\p{Ll}+\b/u.test(lead));
  return capitalised ? text.replace(/^\p{Ll}(?=\p{Ll}+\b)/u, (letter) => letter.toUpperCase()) : text;
}
