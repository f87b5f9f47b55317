import type { ChangeSet, IndexEntry, ListedCorrection } from '../../changeset/changeset.js';
import { acceptedText, hasStrikes, rejected, rejectedText } from '../../changeset/marks.js';
import type { Settings } from '../../references/settings.js';
import { textOfTokens } from '../../text/inline.js';
import { changesOf, type ItemChange } from './changes.js';
import { type Ends, numbersIn, type Written } from './ends.js';

/** What a listed line says of one reference. */
export interface Claim {
  /** The new numbers, or old and new fused. */
  ends: Ends;
  /** The old numbers, where the line gives them apart. */
  old: Ends | undefined;
  /** As a message quotes it. */
  written: string;
}

/** A line of the appendix or of the index. */
export interface Listing extends ItemChange<ListedCorrection | IndexEntry> {
  instruction: string;
  claims: Claim[];
}

const LEADS_TO_NEW =
  /^\W*(?:(?:to|with|by|into|becomes?|read|to read|(?:is )?now|should (?:be|read))\W*|[-=]?>\W*|→\W*)$/i;
const LEADS_TO_OLD = /^\W*(?:was|formerly|for|not|instead of|in place of)\W*$/i;

function paired(old: Written | undefined, now: Written): Claim {
  if (!old || old.written === now.written) return { ends: now.ends, old: undefined, written: now.written };
  return { ends: now.ends, old: old.ends, written: `${old.written} to ${now.written}` };
}

/** "A to B", "A and B to C and D", "B (was A)", or numbers that stand alone. */
function claimsInWords(numbers: readonly Written[]): Claim[] {
  const claims: Claim[] = [];
  let waiting: Written[] = [];
  for (let at = 0; at < numbers.length; at++) {
    const number = numbers[at] as Written;
    const forwards = LEADS_TO_NEW.test(number.after);
    if (!waiting.length || !(forwards || LEADS_TO_OLD.test(number.after))) {
      waiting.push(number);
      continue;
    }
    const ahead = numbers.slice(at, at + waiting.length);
    const next = ahead.findIndex(
      (one, index) => index && (LEADS_TO_NEW.test(one.after) || LEADS_TO_OLD.test(one.after)),
    );
    const others = next < 0 ? ahead : ahead.slice(0, Math.max(1, next - 1));
    const own = waiting.splice(-others.length);
    claims.push(...waiting.map((one) => paired(undefined, one)));
    claims.push(
      ...others.map((other, index) => (forwards ? paired(own[index], other) : paired(other, own[index] as Written))),
    );
    at += others.length - 1;
    waiting = [];
  }
  return [...claims, ...waiting.map((one) => paired(undefined, one))];
}

function readClaims(text: string, settings: Settings): Claim[] {
  const now = numbersIn(acceptedText(text), settings);
  if (!hasStrikes(text)) return claimsInWords(now);
  const readings = [textOfTokens(rejected(text, true)), rejectedText(text)].map((plain) => numbersIn(plain, settings));
  const old = readings.find((numbers) => numbers.length === now.length);
  return now.map((number, at) => paired(old?.[at], number));
}

/** The lines that list corrections. An entry that is added or struck claims nothing. */
export function listingsOf(changeSet: ChangeSet, settings: Settings): Listing[] {
  return changesOf(changeSet).flatMap(({ item, change }): Listing[] => {
    if (change.type === 'correction') {
      const instruction = change.instruction.replace(/^index$/i, 'Index');
      return [{ item, change, instruction, claims: readClaims(change.claim, settings) }];
    }
    if (change.type !== 'indexEntry' || change.action === 'add' || change.action === 'strike') return [];
    return [{ item, change, instruction: 'Index', claims: readClaims(change.text, settings) }];
  });
}

/** An index entry's own words, without its numbers and its "See also". */
export function wordsOfEntry(plain: string): string {
  return plain
    .replace(/[,:]?\s(?:[\dA-Z]+\.\d|[Ss]ee\b|(?:[Cc]hapter|[Aa]ppendix) [\dA-Z]).*$/s, '')
    .replace(/[\s,.]+$/, '');
}

/** How a message opens: who claims, and about what. */
export function describeListing({ change, instruction }: Listing): string {
  if (change.type === 'correction') return `The correction listed for ${instruction}`;
  const words = [...change.under.slice(-1), acceptedText(change.text)].map(wordsOfEntry);
  return `The index entry "${words.join(': ')}"`;
}
