import { hasSureMarks } from '../../changeset/marks.js';
import { remembering } from '../../text/remembering.js';
import type { Clause } from './clauses.js';
import {
  clausesOf,
  hasEditorsVerb,
  isAboutBook,
  isDirective,
  isItemDirective,
  isKnown,
  namesStructure,
} from './recognise.js';
import { orderStarts } from './small-talk.js';
import { LONGEST_DIRECTIVE } from './statements.js';

// Words before an order that only give its reason or its occasion: "It is little used. Delete 2.3."

function isOrder(clause: Clause | undefined): boolean {
  if (!clause?.verb) return false;
  const { imperative, prefaced, slots, text, verb, flags } = clause;
  if (verb === 'renumber' && flags.has('shown')) return isKnown(clause);
  if (!imperative && /^\w+ed /.test(text)) return false;
  const opensWithPlace = /^(?:in|at)\b/i.test(text);
  const commands = imperative && (opensWithPlace || (!prefaced && slots[0]?.role !== 'lead'));
  const isPlain =
    isKnown(clause) && !/(?<!^I |^we )\b(?:would|could|might|will)\b(?! (?:you|we|the committee)\b)/i.test(text);
  const saysWhere = isAboutBook(clause) || (namesStructure(clause) && /\bfootnote \d/i.test(text));
  return saysWhere && (isPlain || (commands && (hasEditorsVerb(clause) || (opensWithPlace && /["“]/.test(text)))));
}

export const withoutLeadIn = remembering((text): string => {
  if (hasSureMarks(text) || !/\d\.\d|["“]|renumber|[Ii]ndex|[Gg]lossary/.test(text) || text.length > LONGEST_DIRECTIVE)
    return text;
  const [first] = clausesOf(text);
  const opensAsOrder = first?.verb ? !first.prefaced : first && isKnown(first);
  const opensWithPlace = /^\W*(?:in(?! the same (?:spirit|vein|way))|at|under|from)\b/i.test(text);
  if ((opensAsOrder || opensWithPlace) && isItemDirective(text)) return text;
  const orders = orderStarts(text).map((start) => text.slice(start));
  return orders.find((rest) => isDirective(rest) && isOrder(clausesOf(rest)[0])) ?? text;
});

/** What stands before the order that `withoutLeadIn` found. */
export const leadInOf = (text: string, order: string): string =>
  text.endsWith(order) ? text.slice(0, text.length - order.length).trim() : '';
