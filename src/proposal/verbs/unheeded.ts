import type { Change, Strike } from '../../changeset/changeset.js';
import { isPositioned, numberOf, type Target, type Unit } from '../../changeset/place.js';
import { compareNumbers, isUnder, numbersIn } from '../../references/number.js';
import { type Clause, STAYS } from '../directive/clauses.js';
import { lex } from '../directive/lex.js';
import type { Flag } from '../directive/lexicon.js';
import { LIMIT } from '../directive/limits.js';
import { masked } from '../directive/statements.js';
import { mentionsIn } from './reading.js';

// What a directive says must stay is either out of its changes' reach, spared by them, or a reason to refuse it.

/** What a limit names. */
interface Limit {
  words: string;
  units: Unit[];
  flags: Flag[];
  numbers: string[];
  /** It picks some of a kind, by position, letter, quotation or subject. */
  picks: boolean;
  /** It is an order ("keeping …"), and no mere statement of what stays. */
  orders: boolean;
}

const THE_REST = /\b(?:rest|remainder|remaining|others?|otherwise|else)\b/i;
const PICKS = /\b(?:ones?|those|about|some|only)\b|\bfor (?!now)/i;

/** One of the things that a statement says must stay. */
function limitOf(words: string, statement: string): Limit {
  const lexemes = lex(words.replace(LIMIT, '').replace(STAYS, '').trim());
  return {
    words: statement,
    units: lexemes.flatMap((lexeme) => (lexeme.type === 'unit' ? lexeme.unit : [])),
    flags: lexemes.flatMap((lexeme) => (lexeme.type === 'flag' ? lexeme.flag : [])),
    numbers: numbersIn(masked(words)),
    picks: PICKS.test(words) || lexemes.some(({ type }) => /ordinal|cardinal|letters|quote/.test(type)),
    orders: LIMIT.test(statement),
  };
}

function reaches(target: Target, number: string): boolean {
  if (target.kind !== 'instruction') return false;
  const last = target.through ?? target.number;
  return isUnder(number, last) || (compareNumbers(target.number, number) <= 0 && compareNumbers(number, last) <= 0);
}

const SUBORDINATE = /\bsub-?(?:instruction|section|rule|entr|item|heading)/i;
/** What goes with a paragraph or a box, unless it is spared. */
const ATTACHED = /example|explanation|list|line|table|row/;

function strikesKept({ places, sparing = [] }: Strike, { words, units, flags, picks, orders }: Limit): boolean {
  const struck = places[0]?.at(-1);
  if (!struck || (!orders && (units.includes('heading') || /\b(?:above|before) it\b/.test(words)))) return false;
  if (!units.length)
    return orders && (flags.includes('text') || /["“]/.test(words) || (picks && !isPositioned([struck])));
  return units.some((unit) => {
    if (unit === struck.unit) return SUBORDINATE.test(words) || (picks && !isPositioned([struck]));
    if (/sentence|words/.test(struck.unit)) return false;
    if (/sentence|words/.test(unit)) return true;
    if (ATTACHED.test(struck.unit) && /example/.test(struck.unit) !== /example|explanation/.test(unit)) return false;
    return ATTACHED.test(unit) && (picks || !sparing.includes(unit));
  });
}

function overrides(change: Change, limit: Limit): boolean {
  const { words, units, flags, numbers, picks, orders } = limit;
  const has = (...some: Flag[]): boolean => some.some((flag) => flags.includes(flag));
  const keepsReferences = orders && has('reference', 'index');
  const isOfText = change.type === 'strike' || change.type === 'move';
  if (isOfText && numbers.length && !numbers.some((number) => reaches(change.target, number))) return false;
  // "Leaving a note in its place" asks for text that is not shown.
  if (change.type === 'strike' && /^leav\w* an? /i.test(words)) return true;
  switch (change.type) {
    case 'strike':
      return strikesKept(change, limit);
    case 'remove':
      return (
        numbers.some(
          (number) => reaches(change.target, number) && !(change.keepNumber && number === numberOf(change.target)),
        ) ||
        SUBORDINATE.test(words) ||
        (orders && /\b(?:its|their) (?:text|wording|content)\b/i.test(words)) ||
        (orders && !numbers.length && units.some((unit) => unit !== 'heading')) ||
        (orders && change.target.kind === 'term' && /\b(?:definition|text|heading)\b/i.test(words))
      );
    case 'renumber':
      return (
        keepsReferences ||
        (!units.length && !has('text') && numbers.some((number) => isUnder(number, change.from))) ||
        (SUBORDINATE.test(words) && (has('number') || /^(?:not|without|do)|\bstay/i.test(words))) ||
        (/^(?:not|without (?:its|the))/i.test(words) && units.length > 0)
      );
    case 'move':
      if (/\b(?:cop(?:y|ies)|original)\b/i.test(words)) return true;
      return (
        !change.descriptive &&
        !/^(?:keep|retain|preserv)\w* (?:its|their) \w+(?: with (?:it|them))?$/i.test(words) &&
        units.some(
          (unit) =>
            unit !== change.places[0]?.at(-1)?.unit && (orders || !picks) && /example|list|table|sentence/.test(unit),
        )
      );
    case 'merge': {
      const heir = change.into ?? numberOf(change.targets[0]);
      const keepsHeading = units.includes('heading') || has('number');
      if (keepsHeading)
        return (
          orders && (numbers.some((number) => number !== heir) || /\b(?:both|headings|second|latter)\b/i.test(words))
        );
      return keepsReferences || /^(?:not|without (?:its|the))|\bonly\b/i.test(words);
    }
    case 'replace':
      return has('occurrence') && !change.occurrence;
    case 'indexEntry':
      return change.action === 'strike' && (SUBORDINATE.test(words) || (orders && numbers.length > 0));
    case 'mappings':
      return orders && (picks || numbers.length > 0 || units.length > 0);
    case 'rename':
      return keepsReferences && has('reference');
    default:
      return false;
  }
}

/** "Only the text of the paragraph": not what belongs to it. */
export const takesTextAlone = ({ text }: Clause): boolean =>
  /\b(?:only|just) the (?:text|wording|prose)\b|\b(?:text|wording|prose) (?:only|alone)\b|\bparagraphs? itself\b|\bthe text of .* (?:only|alone)$/i.test(
    masked(text),
  );

/** Kinds of change whose readers take no notice of a qualifier inside the clause. */
const HEEDS_NONE = /^(?:rename|indexEntry|mappings|join|split|remove)$/;
const QUALIFIER = /\b(?:except|other than|apart from|excluding|with the exception of)\b.*/;

function qualifierIn(clause: Clause, change: Change): string | undefined {
  const { text, flags } = clause;
  const narrows =
    (change.type === 'move' && change.places[0]?.at(-1)?.unit === 'paragraph' && takesTextAlone(clause)) ||
    (change.type === 'remove' && !change.keepNumber && !clause.limits && takesTextAlone(clause)) ||
    (/rename|renumber/.test(change.type) && flags.has('index') && /\bonly\b/.test(masked(text)));
  if (narrows) return /\b(?:only|just|alone|itself)\b/i.exec(text)?.[0];
  // In "Revise 2.3 except for the alternative", the text shown would be taken for all of 2.3.
  const takesExcepted = change.type === 'revise' && mentionsIn(clause, 'except').length > 0 && !STAYS.test(text);
  const match = takesExcepted || HEEDS_NONE.test(change.type) ? QUALIFIER.exec(masked(text)) : null;
  return match ? text.slice(match.index) : undefined;
}

/** The words of a clause, or of those after it, that its changes would go against. */
export function unheeded(clause: Clause, changes: readonly Change[]): string | undefined {
  const limits = (clause.limits ?? []).flatMap((statement) =>
    statement
      .split(/ and (?=the |its |their |all )/)
      .flatMap((words) => (THE_REST.test(words) ? [] : limitOf(words, statement))),
  );
  const broken = limits.find((limit) => changes.some((change) => overrides(change, limit)));
  return broken?.words ?? changes.map((change) => qualifierIn(clause, change)).find(Boolean);
}
