import type { Change } from '../../changeset/changeset.js';
import { isPositioned, numberOf } from '../../changeset/place.js';
import { plainText } from '../../text/inline.js';
import type { Clause, Slot } from '../directive/clauses.js';
import { lex } from '../directive/lex.js';
import { mentionsIn, slotsIn } from './reading.js';

// A directive that shows no text has only its words to go by, so none of them may be passed over.

/** Words of a clause that its changes do not account for, if there are any of one kind. */
type Check = (clause: Clause, changes: readonly Change[]) => string | undefined | false;

const has = (changes: readonly Change[], ...types: Change['type'][]): boolean =>
  changes.some(({ type }) => types.includes(type));
const objectOf = (clause: Clause): Slot | undefined => slotsIn(clause, 'object')[0];

/** The words and quotations in some changes, wherever they stand. */
function wordsKept(value: unknown): string {
  if (typeof value === 'string') return `${value}\n`;
  return value && typeof value === 'object' ? Object.values(value).map(wordsKept).join('') : '';
}

const lettersOf = (words: string): string =>
  plainText(words)
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
const isLost = (words: string, changes: readonly Change[]): boolean =>
  !lettersOf(wordsKept(changes).replace(/[*_<`]/g, '')).includes(lettersOf(words));

/** Unknown words that narrow what is meant, or set a condition. */
const LIMITS =
  /\b(?:unless|if|provided|not|never|half|parts?|portion|some|certain|any|columns?|cells?|up|until|apart|besides)\b/i;

/** "Delete the sub-instructions of 2.3" does not delete 2.3. */
const subInstructions: Check = ({ text }, changes) => {
  const [words, parent] = /\bsub-?(?:instruction|section|rule)s? (?:of|under|in|at) ([\w.]*\w)/i.exec(text) ?? [];
  const subjects = changes.map((change) =>
    change.type === 'renumber' ? change.from : change.type === 'remove' && numberOf(change.target),
  );
  return parent !== undefined && subjects.includes(parent) && words;
};

const CHECKS: Check[] = [
  // "Delete the examples but keep the first"
  ({ sparing = '' }, changes) =>
    changes.some((change) => change.type === 'strike' && !change.places.some(isPositioned)) &&
    lex(sparing).some(({ type }) => type === 'ordinal' || type === 'quote' || type === 'letters') &&
    sparing,
  // "Delete all but the first paragraph"
  (clause, changes) =>
    !changes.some((change) => change.type === 'replace' || (change.type === 'strike' && change.sparing)) &&
    slotsIn(clause, 'except').map(({ words }) => `except ${words}`)[0],
  // A quotation that is used for nothing.
  (clause, changes) => mentionsIn(clause).find(({ quote }) => quote !== undefined && isLost(quote, changes))?.quote,
  // "The first two words"
  (clause) =>
    mentionsIn(clause).some(({ place }) =>
      place.some((step) => step.unit === 'words' && !step.quoted && (step.positions ?? step.count)),
    ) && objectOf(clause)?.words,
  // "The spelling in the last paragraph" is less than that paragraph.
  (clause, changes) => {
    const { strangeHead, unknown = '' } = objectOf(clause) ?? {};
    return has(changes, 'strike', 'revise') && strangeHead && isLost(unknown, changes) && unknown;
  },
  // So is "the reference in the last paragraph".
  (clause, changes) => {
    const { flags, words } = objectOf(clause) ?? {};
    return has(changes, 'strike') && (flags?.has('reference') || flags?.has('number')) && words;
  },
  ({ text }, changes) => has(changes, 'merge') && /\btext first\b/i.exec(text)?.[0],
  ({ slots }, changes) => slots.find(({ unknown }) => LIMITS.test(unknown) && isLost(unknown, changes))?.unknown,
];

/** Changes that are carried out on the directive's word alone; the other kinds check their own names against the text. */
const isExact = (change: Change): boolean =>
  change.type === 'move'
    ? !change.descriptive
    : /^(?:strike|replace|insert|addExample|revise|renumber|merge)$/.test(change.type);

/** The words of a clause that are left over, so that the changes read from it may not be what it asks. */
export function leftOver(clause: Clause, changes: readonly Change[]): string | undefined {
  for (const check of changes.length && changes.every(isExact) ? [subInstructions, ...CHECKS] : [subInstructions]) {
    const words = check(clause, changes);
    if (words) return words;
  }
  return undefined;
}
