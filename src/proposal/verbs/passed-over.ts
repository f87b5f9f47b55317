import type { Change } from '../../changeset/changeset.js';
import { isPositioned, numberOf, type Place, type Unit } from '../../changeset/place.js';
import { isUnder, numbersIn } from '../../references/number.js';
import { boxKindOf } from '../../text/blocks.js';
import { plainText } from '../../text/inline.js';
import { type Clause, type Slot, STAYS } from '../directive/clauses.js';
import { lex } from '../directive/lex.js';
import { masked } from '../directive/statements.js';
import { hasSlot, mentionsIn, slotsIn, targetsIn, wordsOf } from './reading.js';

// A directive that shows no text has only its words to go by, so none of them may be passed over.

/** Words of a clause that its changes do not account for, if there are any of one kind. */
type Check = (clause: Clause, changes: readonly Change[]) => string | undefined | false;

const has = (changes: readonly Change[], ...types: Change['type'][]): boolean =>
  changes.some(({ type }) => types.includes(type));
const swapsBodies = ([first]: readonly Change[]): boolean =>
  first?.type === 'move' && first.swap === true && !first.places.length;
const objectOf = (clause: Clause): Slot | undefined => slotsIn(clause, 'object')[0];

/** The words and quotations in some changes, wherever they stand. */
export function wordsKept(value: unknown): string {
  if (typeof value === 'string') return `${value}\n`;
  return value && typeof value === 'object' ? Object.values(value).map(wordsKept).join('') : '';
}

const lettersOf = (words: string): string =>
  plainText(words)
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
export const isLost = (words: string, changes: readonly Change[]): boolean =>
  !lettersOf(wordsKept(changes).replace(/[*_<`]/g, '')).includes(lettersOf(words));

/** Unknown words that narrow what is meant, or set a condition. */
const LIMITS =
  /\b(?:unless|if|provided|not|never|half|parts?|portion|some|certain|any|columns?|cells?|up|until|apart|besides|versa)\b/i;

/** "Delete the sub-instructions of 2.3" does not delete 2.3. */
const subInstructions: Check = ({ text }, changes) => {
  const [words, parent] = /\bsub-?(?:instruction|section|rule)s? (?:of|under|in|at) ([\w.]*\w)/i.exec(text) ?? [];
  const subjects = changes.map((change) =>
    change.type === 'renumber' ? change.from : change.type === 'remove' && numberOf(change.target),
  );
  return parent !== undefined && subjects.includes(parent) && words;
};

const unitOf = (slot: Slot | undefined): Unit | undefined => slot?.mentions[0]?.place.at(-1)?.unit;

const ONWARDS =
  /\b(?:onwards?|and (?:all |the )?(?:subsequent|following|later|rest|those|ones?)\b(?! (?:examples?|list|explanation|sentence)\b).*)/i;

/** "The second paragraph and those that follow" is more than the place that is named. */
const openEnd: Check = ({ text }, changes) => {
  const match = has(changes, 'strike', 'replace', 'move') ? ONWARDS.exec(masked(text)) : null;
  return match !== null && !/renumber|re-?letter/i.test(match[0]) && text.slice(match.index);
};

/** A stretch that is given by its ends, or by what stands beside it, is not the place that is named. */
const stretch: Check = (clause, changes) => {
  const [text, object] = [masked(clause.text), unitOf(objectOf(clause))];
  const beside = slotsIn(clause, 'before', 'after').map(unitOf);
  if (has(changes, 'replace')) {
    const strikes = changes.some((change) => change.type === 'replace' && !change.to);
    const spans = strikes && /" (?:through|thru|up to|down to|to) (?:the end|")/i.test(text);
    return (spans || beside.some((unit) => unit === 'paragraph' || unit === 'sentence')) && clause.text;
  }
  const isEdge = object ? /^\w+ the (?:beginning|start|opening) of /i.test(text) : hasSlot(clause, 'start', 'end');
  return has(changes, 'strike') && (isEdge || (object !== undefined && beside.includes(object))) && clause.text;
};

/** "Move the last paragraph to 2.4 as an exception" would make a box, and "merge … into one paragraph" a paragraph. */
const changeOfKind: Check = (clause, changes) => {
  const isOtherBox = (unit = ''): boolean => Boolean(boxKindOf(unit)) && !unitOf(objectOf(clause))?.startsWith(unit);
  if (has(changes, 'merge')) return slotsIn(clause, 'into').find((slot) => unitOf(slot) === 'paragraph')?.words;
  return has(changes, 'move') && slotsIn(clause, 'as').find((slot) => isOtherBox(unitOf(slot)))?.words;
};

/** What moves takes along all that belongs to it. */
const leftBehind: Check = ({ sparing = '' }, changes) => {
  const belongs = has(changes, 'move') ? /\b(?:examples?|lists?)\b/i : /\bsub-?(?:instruction|section|rule)/i;
  const stays = /^not\b|\b(?:behind|where (?:it is|they are)|in place)\b/i.test(sparing);
  return has(changes, 'move', 'renumber') && stays && belongs.test(sparing) && sparing;
};

/** An ordinal that counts nothing known: "the first two occurrences", "the first or second paragraph". */
const strayOrdinal: Check = ({ slots }, changes) =>
  changes.some((change) => change.type === 'strike' || (change.type === 'replace' && !change.occurrence)) &&
  slots.find(({ unknown }) => unknown && lex(unknown)[0]?.type === 'ordinal' && isLost(unknown, changes))?.words;

const CHECKS: Check[] = [
  openEnd,
  stretch,
  changeOfKind,
  leftBehind,
  strayOrdinal,
  // "Delete the examples but keep the first"
  ({ sparing = '' }, changes) =>
    changes.some((change) => change.type === 'strike' && !change.places.some(isPositioned)) &&
    lex(sparing).some(({ type }) => type === 'ordinal' || type === 'quote' || type === 'letters') &&
    sparing,
  // "Delete the examples. The last one stays."
  ({ kept = '' }, changes) => {
    const lexemes = lex(kept);
    const isOfStruck = (place: Place): boolean =>
      !isPositioned(place) && lexemes.every((lexeme) => lexeme.type !== 'unit' || lexeme.unit === place.at(-1)?.unit);
    return (
      changes.some((change) => change.type === 'strike' && change.places.some(isOfStruck)) &&
      lexemes.some(({ type }) => type === 'ordinal' || type === 'quote' || type === 'letters') &&
      kept
    );
  },
  // "Delete all but the first paragraph"
  (clause, changes) =>
    !changes.some((change) => change.type === 'replace' || (change.type === 'strike' && change.sparing)) &&
    !swapsBodies(changes) &&
    slotsIn(clause, 'except').map(({ words }) => `except ${words}`)[0],
  // A quotation that is used for nothing.
  (clause, changes) =>
    mentionsIn(clause)
      .map(wordsOf)
      .find((words) => words !== undefined && isLost(words, changes)),
  // An instruction that is named and used for nothing.
  (clause, changes) => {
    const ofLabel = changes.some((change) => change.type === 'rename' && change.target.kind === 'heading');
    if (clause.verb === 'split' || clause.flags.has('followers') || ofLabel) return false;
    const used = numbersIn(wordsKept(changes));
    const isUsed = (number: string): boolean => used.some((own) => own === number || isUnder(own, number));
    return targetsIn(clause)
      .map((target) => numberOf(target) ?? '')
      .find((number) => number.includes('.') && !isUsed(number));
  },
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
  // And "the terms at 2.3 and 2.4" are less than those instructions.
  (clause, changes) => {
    const { flags, words } = objectOf(clause) ?? {};
    return has(changes, 'merge') && (flags?.has('term') || flags?.has('reference')) && words;
  },
  // "The short form of “spar”" is not that word.
  (clause, changes) => {
    const { unknown = '', words = '' } = objectOf(clause) ?? {};
    const isBeside = unknown !== '' && /^the [\w ]+ (?:of|for) ["“]/i.test(words);
    return has(changes, 'replace') && isBeside && !/spelling|capitali|hyphen|typo/i.test(unknown) && words;
  },
  // "Remove the italics from “kite”" and "add a hyphen to “kite”" neither strike nor add that word.
  (clause, changes) => {
    const { unknown } = objectOf(clause) ?? {};
    const isAboutWords = /\b(?:add|insert|delete|remove)\b[^"]* (?:from|around|round|to) "+\.?$/i.test(
      masked(clause.text),
    );
    return has(changes, 'replace', 'insert') && isAboutWords && unknown;
  },
  ({ text }, changes) => has(changes, 'rename') && /\b(?:heading|title) and (?:the )?text\b/i.exec(masked(text))?.[0],
  // "The last sub-item" counts within an item, which must be named.
  (clause) => {
    const steps = mentionsIn(clause).flatMap(({ place }) => place.filter(({ unit }) => unit === 'line'));
    return steps.length === 1 && steps[0]?.positions && /\bsub-?(?:item|list)s?\b/i.exec(masked(clause.text))?.[0];
  },
  // Words that are added "under c)" or "as a third kind" have no place that is sure.
  (clause, [change]) => {
    if (change?.type !== 'insert') return false;
    const under = /(?<=^\w+ "+ |, \w+ "+ )under (?:item )?\(?[a-z]\)/i.exec(masked(clause.text))?.[0];
    return (
      under ?? (!change.destination && !change.unit && slotsIn(clause, 'as').find(({ unknown }) => unknown)?.words)
    );
  },
  ({ text }, changes) => has(changes, 'merge') && /\btext first\b/i.exec(text)?.[0],
  ({ slots }, changes) => slots.find(({ unknown }) => LIMITS.test(unknown) && isLost(unknown, changes))?.unknown,
];

/** Changes that are carried out on the directive's word alone; the other kinds check their own names against the text. */
const isExact = (change: Change): boolean =>
  change.type === 'move'
    ? !change.descriptive
    : /^(?:strike|replace|insert|addExample|revise|footnote|rename|renumber|merge)$/.test(change.type);

/** The words of a clause that are left over, so that the changes read from it may not be what it asks. */
export function leftOver(clause: Clause, changes: readonly Change[]): string | undefined {
  for (const check of changes.length && changes.every(isExact) ? [subInstructions, ...CHECKS] : [subInstructions]) {
    const words = check(clause, changes);
    if (words) return words;
  }
  return undefined;
}

/** Unknown words that are no obstacle to an exact change, but that it does not use. */
export function unplaced({ slots, sparing = '' }: Clause, changes: readonly Change[]): string[] {
  if (!changes.length || !changes.every(isExact)) return [];
  const counts = changes.some((change) => change.type === 'replace' && change.occurrence);
  const isUsed = (words: string): boolean =>
    !isLost(words, changes) || (counts && lex(words).length === 1 && lex(words)[0]?.type === 'ordinal');
  const unknown = slots.map((slot) => slot.unknown).filter((words) => /\p{L}/u.test(words) && !isUsed(words));
  // A move puts nothing in the text's place, and a merge keeps the first heading.
  const isIgnored = has(changes, 'move')
    ? /^leav/i.test(sparing) && !STAYS.test(sparing)
    : has(changes, 'merge') && /\b(?:title|caption) of\b/i.test(sparing);
  return isIgnored && !swapsBodies(changes) ? [...unknown, sparing] : unknown;
}
