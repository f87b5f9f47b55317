import type { Change, Insert } from '../../changeset/changeset.js';
import { isCounted, numberOf } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';
import { numbersIn } from '../../references/number.js';
import { ASKS_NOTHING, type Clause, readDirective } from '../directive/clauses.js';
import { masked } from '../directive/statements.js';
import { type Context, mentionsIn, passageOf, slotsIn, targetsIn, unread } from './reading.js';
import { replacement } from './replacement.js';

// Clauses that add to an earlier change, and are none of their own.

/** "References to it should point to 2.3", after a removal. Returns whether the clause says that. */
export function takeSuccessor(clause: Clause, { earlier }: Context): boolean {
  const numbers = numbersIn(clause.text);
  const [successor, old] = [numbers.pop(), numbers[0]];
  if (
    !clause.flags.has('reference') ||
    !successor ||
    numbers.length > 1 ||
    /^(?:in|at)\b|\b(?:in|at) \w+\.\d/i.test(clause.text)
  )
    return false;
  const removal = old
    ? earlier.findLast((change) => change.type === 'remove' && numberOf(change.target) === old)
    : earlier.at(-1);
  const isRedirect = clause.verb !== 'remove' && clause.verb !== 'add' && /\breferences\b/i.test(clause.text);
  if (!isRedirect || removal?.type !== 'remove' || removal.keepNumber || numberOf(removal.target) === successor)
    return false;
  removal.successor = successor;
  return true;
}

const LIKEWISE =
  /^(?:(?:make|apply) the same (?:change|correction|substitution)s?|do the same|likewise|similarly|(?:the same|this also) (?:goes|applies)|ditto|the same|also)\b/i;

/** "Make the same change in 2.4": the last replacement again, at another place. */
export function repeatReplacement(clause: Clause, context: Context): Change[] | undefined {
  const text = clause.text.replace(LIKEWISE, '');
  if (text === clause.text || !/^\W*(?:in|at|to|for)\b[^"“]*$/i.test(text) || !numbersIn(text).length) return undefined;
  const [placed, ...more] = readDirective(text).clauses;
  if (!placed || placed.verb || more.length) return undefined;
  const last = context.earlier.at(-1);
  if (last?.type !== 'replace')
    return unread(clause, context, 'only a replacement of words can be repeated; say the change again');
  return replacement(placed, context, last.from, last.to);
}

/** A sentence that orders something done to an instruction, with a verb that the lexicon lacks. */
export function ordersUnknown(clause: Clause): boolean {
  if (/^(?:make|do|apply|put|treat|turn|convert|copy|redirect|point|number|label|mark)\b/i.test(clause.text))
    if (targetsIn(clause).length) return true;
  // One unknown word, in the form of an order, and then a quotation or a counted place.
  const [{ unknown = '', mentions = [] } = {}] = clause.slots;
  const isOrder = /^(?!(?:see|compare|cf|note|why|now|formerly)$)\p{L}+(?<![^s]s|ed|ing|ly)$/iu.test(unknown);
  return (
    isOrder &&
    new RegExp(`^${unknown} (?:the |["“])`).test(clause.text) &&
    mentions.some(({ quote, place }) => quote !== undefined || isCounted(place))
  );
}

/** A directive that offers a choice, or is taken back, does not say what the committee decided. */
export function leftOpen(clauses: readonly Clause[], context: Context): Change[] | undefined {
  for (const [at, clause] of clauses.entries()) {
    const next = clauses[at + 1];
    const one = /\b(?:one|some|either) of (?:the|its|these)(?: \w+){1,2}|\bin (?:one place|that one \w+)/i.exec(
      masked(clause.text),
    );
    if (one && (!at || clause.imperative))
      return unread(clause, context, `${quote(one[0])} does not say which; name it by its position`);
    if (!next || !clause.verb || !mentionsIn(clause).length) continue;
    if (ASKS_NOTHING.test(next.text) && next.verb)
      return unread(clause, context, 'it seems to be withdrawn; skip it, or restate it');
    if (
      next.imperative &&
      (/\b(?:or(?:,? (?:alternatively|else))?|otherwise)$/i.test(clause.text) ||
        /^(?:or|alternatively|otherwise|if not)\b/i.test(next.text))
    )
      return unread(clause, context, 'it offers a choice; restate it as the change that was chosen');
  }
  return undefined;
}

const NAMED_TABLE =
  /^(?:(?:in|of) )?(?:the )?(?:(?:table|list) (?:headed |entitled )?)?["“]?(\p{Lu}[^"”]*?)["”]?(?: (?:table|list))?$/iu;

/** "In the Museum Mapping, delete the line …": a table named by its heading. Returns the clause without that name. */
export function takeNamedTable(clause: Clause, context: Context): Clause {
  const isOfLines = mentionsIn(clause, 'object').some(({ place }) =>
    place.some(({ unit }) => unit === 'line' || unit === 'row'),
  );
  const slot = slotsIn(clause, 'lead', 'from', 'to').find(({ unknown }) => /^\p{Lu}/u.test(unknown));
  const title = slot && NAMED_TABLE.exec(slot.words)?.[1];
  if (!isOfLines || !title || targetsIn(clause).length || clause.flags.has('index')) return clause;
  Object.assign(context, { targets: [{ kind: 'heading', title }], places: [] });
  const slots = clause.slots.filter((other) => other !== slot);
  return { ...clause, slots, flags: new Set(slots.flatMap(({ flags }) => [...flags])) };
}

/** "Move the last paragraph to 2.4 and reword it": it goes from here, and the text shown comes there. */
export function rewordMoved(clause: Clause, changes: Change[], context: Context): boolean {
  const move = changes.at(-1);
  const rewords = clause.verb === 'revise' && /^\w+ (?:it|them)\b/i.test(clause.text) && !mentionsIn(clause).length;
  if (!rewords || move?.type !== 'move' || move.swap || !move.places.length) return false;
  const { target, places, to, destination, position } = move;
  const unit = places[0]?.at(-1)?.unit;
  const children = clause.inline ? [passageOf(clause.inline, context)] : [];
  const arrival: Insert = {
    type: 'insert',
    target: to,
    ...(unit && { unit }),
    ...(destination && { destination }),
    children,
    position,
  };
  changes.splice(-1, 1, { type: 'strike', target, places, children: [], position }, arrival);
  return true;
}
