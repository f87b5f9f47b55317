import { hasSureMarks } from '../../changeset/marks.js';
import type { Clause } from './clauses.js';
import { lex } from './lex.js';
import { LIMIT } from './limits.js';
import { clausesOf, hasEditorsVerb, isAboutBook, isDirective, isItemDirective, isKnown } from './recognise.js';
import { LONGEST_DIRECTIVE, masked } from './statements.js';

// Words before an order that only give its reason or its occasion: "It is little used. Delete 2.3."

const AFTER_SENTENCE = /(?<=[.?!]["”)*_]* )\p{Lu}|(?<=:[*_]* )\p{L}/u;
const AFTER_PHRASE = /(?<=(?:,| [–—-]) )\p{L}/u;
const STARTS = new RegExp(`${AFTER_SENTENCE.source}|(${AFTER_PHRASE.source})`, 'gu');

/** A phrase before a comma may be a part of the order: where it applies, when, or to what. */
function isSmallTalk(phrase: string): boolean {
  if (
    /^\W*(?:if|when|where|unless|in(?! (?:the same (?:spirit|vein|way)|addition|any case|passing))|at|under|for|to|from|except|only)\b/i.test(
      phrase,
    ) ||
    LIMIT.test(phrase)
  )
    return false;
  return lex(phrase).every(({ type }) => !/^(?:number|quote|unit|verb|letters)$/.test(type));
}

function isOrder(clause: Clause | undefined): boolean {
  if (!clause?.verb) return false;
  const { imperative, prefaced, slots, text, verb, flags } = clause;
  if (verb === 'renumber' && flags.has('shown')) return isKnown(clause);
  if (!imperative && /^\w+ed /.test(text)) return false;
  const opensWithPlace = /^(?:in|at)\b/i.test(text);
  const commands = imperative && (opensWithPlace || (!prefaced && slots[0]?.role !== 'lead'));
  const quotes = /["“]/.test(text);
  const isPlain = isKnown(clause) && !/(?<!^I |^we )\b(?:would|could|might|will)\b(?! (?:you|we)\b)/i.test(text);
  return isAboutBook(clause) && (isPlain || (commands && (hasEditorsVerb(clause) || (opensWithPlace && quotes))));
}

export function withoutLeadIn(text: string): string {
  if (hasSureMarks(text) || !/\d\.\d|["“]|renumber/.test(text) || text.length > LONGEST_DIRECTIVE) return text;
  const [first] = clausesOf(text);
  const opensAsOrder = first?.verb ? !first.prefaced : first && isKnown(first);
  if (
    (opensAsOrder || /^\W*(?:in(?! the same (?:spirit|vein|way))|at|under|from)\b/i.test(text)) &&
    isItemDirective(text)
  )
    return text;
  const hidden = masked(text);
  let sentence = 0;
  for (const { index, 1: afterPhrase } of hidden.matchAll(STARTS)) {
    if (!afterPhrase) sentence = index;
    const isInBrackets = hidden.lastIndexOf('(', index) > hidden.lastIndexOf(')', index);
    if (isInBrackets || (afterPhrase && !isSmallTalk(text.slice(sentence, index)))) continue;
    const rest = text.slice(index);
    if (isDirective(rest) && isOrder(clausesOf(rest)[0])) return rest;
  }
  return text;
}

/** What stands before the order that `withoutLeadIn` found. */
export const leadInOf = (text: string, order: string): string =>
  text.endsWith(order) ? text.slice(0, text.length - order.length).trim() : '';
