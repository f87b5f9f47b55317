import type { Change } from '../../changeset/changeset.js';
import { isCounted, type Step } from '../../changeset/place.js';
import { isUnder, numbersIn } from '../../references/number.js';
import { readsAsInstruction } from '../../text/prose.js';
import { STAYS } from '../directive/clauses.js';
import { lex } from '../directive/lex.js';
import { LIMIT } from '../directive/limits.js';
import { readMentions } from '../directive/mentions.js';
import { masked } from '../directive/statements.js';
import { isLost, wordsKept } from './passed-over.js';

// The sentences around an order mostly give its reason. One that names something else may be a second order.

/** "This repeats 2.3" and "See 2.3" only explain, whatever they name. */
const EXPLAINS = /^(?:this|that|these|those|it|they|both|see|compare|cf)\b/i;
const ASKS = /\b(?:should|must|(?:is|are) to|instead|too|also|as well|except|appl(?:y|ies) (?:only )?to)\b/i;

const NARROWS =
  /\b(?:except\b|excluding|other than|apart from|not (?:apply|extend|include)|appl(?:y|ies) only|only (?:appl|in |to |where )|(?:is|are) (?:exempt|excepted|excluded)|not (?:to )?be (?:deleted|removed|struck|moved|changed)|(?:keep|retain|preserve) (?:its|their|the) (?:examples?|list|sub-?\w+)|(?:examples?|list) (?:is|are) still)/i;

const keyOf = ({ unit, positions, letters }: Step): string => JSON.stringify([unit, positions, letters]);

function stepsIn(value: unknown): Step[] {
  if (!value || typeof value !== 'object') return [];
  return 'unit' in value && !('type' in value) ? [value as Step] : Object.values(value).flatMap(stepsIn);
}

/** Whether some words name an instruction, a counted place or a quotation that the changes do not. */
function namesMore(words: string, changes: readonly Change[]): boolean {
  const { mentions } = readMentions(lex(words).filter(({ type }) => type !== 'filler' && type !== 'flag'));
  if (!mentions.length) return false;
  const known = numbersIn(wordsKept(changes));
  const steps = new Set(stepsIn(changes).map(keyOf));
  const isKnown = (number: string): boolean =>
    known.some((own) => own === number || isUnder(number, own) || isUnder(own, number));
  return (
    !numbersIn(words).every(isKnown) ||
    mentions.some(
      ({ place, quote }) =>
        (quote !== undefined && isLost(quote, changes)) ||
        place.some((step) => isCounted([step]) && !steps.has(keyOf(step))),
    )
  );
}

/** A word on the examples of a struck paragraph, which go with it, may be a plea for them. */
const speaksOfAttached = (words: string, changes: readonly Change[]): boolean =>
  /^(?:the|its|their) (?:examples?|list)\b/i.test(words) &&
  changes.some(
    (change) => change.type === 'strike' && !change.sparing && change.places[0]?.at(-1)?.unit === 'paragraph',
  );

/** Of the sentences that no change was read from, those that the editor has to see. */
export function doubtfulRemarks(remarks: readonly string[], changes: readonly Change[]): string[] {
  return remarks.filter(
    (words) =>
      NARROWS.test(masked(words)) ||
      speaksOfAttached(words, changes) ||
      ((!EXPLAINS.test(words) || ASKS.test(words)) && namesMore(words, changes)),
  );
}

/** The same for the words before the order, which may also be the end of the text above it. */
export function doubtfulLeadIn(leadIn: string, changes: readonly Change[]): string[] {
  const spares =
    (LIMIT.test(leadIn) || STAYS.test(leadIn)) && /\b(?:examples?|list|sub-?instructions?)\b/i.test(leadIn);
  return spares || (leadIn.endsWith('.') && readsAsInstruction(leadIn) === 'yes')
    ? [leadIn]
    : doubtfulRemarks([leadIn], changes);
}
