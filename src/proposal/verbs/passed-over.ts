import type { Change } from '../../changeset/changeset.js';
import { isPositioned, numberOf } from '../../changeset/place.js';
import { plainText } from '../../text/inline.js';
import type { Clause } from '../directive/clauses.js';
import { lex } from '../directive/lex.js';
import { mentionsIn, slotsIn } from './reading.js';

// A directive that shows no text has only its words to go by, so none of them may be passed over.

/** The words and quotations in some changes, wherever they stand. */
function wordsKept(value: unknown): string {
  if (typeof value === 'string') return `${value}\n`;
  return value && typeof value === 'object' ? Object.values(value).map(wordsKept).join('') : '';
}

const lettersOf = (words: string): string =>
  plainText(words)
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

/** Unknown words that narrow what is meant, or set a condition. */
const LIMITS =
  /\b(?:unless|if|provided|not|never|half|parts?|portion|some|certain|any|columns?|cells?|up|until|apart|besides)\b/i;

/** Why the changes read from a clause may not be what it asks, if anything in it is left over. */
export function leftOver(clause: Clause, changes: readonly Change[]): string | undefined {
  const [, subInstructions, parent] =
    /\b(sub-?(?:instruction|section|rule)s? (?:of|under|in|at) ([\w.]*\w))/i.exec(clause.text) ?? [];
  const isOfParent = (change: Change): boolean =>
    (change.type === 'renumber' ? change.from : change.type === 'remove' && numberOf(change.target)) === parent;
  if (parent && changes.some(isOfParent)) return subInstructions;
  // "Delete the examples but keep the first"
  const picksSome = lex(clause.sparing ?? '').some(
    ({ type }) => type === 'ordinal' || type === 'quote' || type === 'letters',
  );
  if (picksSome && changes.some((change) => change.type === 'strike' && !change.places.some(isPositioned)))
    return clause.sparing;
  const exact = changes.filter((change) =>
    /^(?:strike|replace|insert|addExample|revise|move|renumber|merge)$/.test(change.type),
  );
  if (
    !exact.length ||
    exact.length < changes.length ||
    changes.some((change) => change.type === 'move' && change.descriptive)
  )
    return undefined;
  const kept = lettersOf(wordsKept(changes).replace(/[*_<`]/g, ''));
  const isLost = (words: string | undefined): boolean => words !== undefined && !kept.includes(lettersOf(words));
  const [exception] = slotsIn(clause, 'except');
  if (exception && !changes.some((change) => change.type === 'replace' || (change.type === 'strike' && change.sparing)))
    return `except ${exception.words}`;
  const quoted = mentionsIn(clause)
    .map((mention) => mention.quote)
    .find(isLost);
  if (quoted) return quoted;
  const [subject] = slotsIn(clause, 'object');
  const changesAll = changes.some((change) => change.type === 'strike' || change.type === 'revise');
  if (changesAll && subject?.strangeHead && isLost(subject.unknown)) return subject.unknown;
  // "Delete the reference in the last paragraph" strikes less than that paragraph.
  const strikesPart = subject?.flags.has('reference') || subject?.flags.has('number');
  if (strikesPart && changes.some((change) => change.type === 'strike')) return subject?.words;
  return clause.slots.map((slot) => slot.unknown).find((words) => LIMITS.test(words) && isLost(words));
}
