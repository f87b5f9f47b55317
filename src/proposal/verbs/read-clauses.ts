import type { Change } from '../../changeset/changeset.js';
import { isCounted, numberOf, type Target } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';
import { numbersIn } from '../../references/number.js';
import type { Clause, Slot } from '../directive/clauses.js';
import type { Verb } from '../directive/lexicon.js';
import { readAdd } from './add.js';
import { readMerge } from './merge.js';
import { readMove } from './move.js';
import { leftOver } from './passed-over.js';
import {
  type Context,
  firstFound,
  hasPlace,
  hasSlot,
  mentionsIn,
  NO_VERB,
  slotsIn,
  targetsIn,
  targetsOf,
  unknownIn,
  unread,
  type VerbReader,
  wordsOf,
} from './reading.js';
import { readRemove } from './remove.js';
import { readRename } from './rename.js';
import { readRenumber, renumbering } from './renumber.js';
import { readRevise } from './revise.js';
import { ordersUnknown, repeatReplacement, rewordMoved, takeNamedTable, takeSuccessor } from './riders.js';
import { readSplit } from './split.js';
import { readSwap } from './swap.js';

const READERS: Record<Verb, VerbReader> = {
  revise: readRevise,
  substitute: readRevise,
  add: readAdd,
  remove: readRemove,
  move: readMove,
  merge: readMerge,
  split: readSplit,
  renumber: readRenumber,
  swap: readSwap,
  rename: readRename,
};

/** A clause with no verb: "2.3, second paragraph", "New instruction 2.4", "2.5 to 2.6" after a renumbering. */
function impliedVerb(clause: Clause, last: Verb | undefined): Verb | undefined {
  const mentions = mentionsIn(clause);
  if (last === 'revise' && /^(?:now|new|to be|new number:?) \w+\.\d/i.test(clause.text) && !unknownIn(clause))
    return 'renumber';
  if (clause.flags.has('new') && (mentions.length || !last)) return 'add';
  const paired =
    targetsOf(mentionsIn(clause, 'to', 'as')).length > 0 && mentions.every((mention) => !mention.place.length);
  if (paired && !/^(?:increas|decreas|rais|lower|reduc)/i.test(clause.text)) return 'renumber';
  if (last && (!mentions.length || unknownIn(clause))) return undefined;
  return last === 'remove' || (last === 'revise' && slotsIn(clause, 'with', 'to').length) ? last : 'revise';
}

/** Whether a clause brings text in place of what the one before it strikes. */
function takesItsPlace(clause: Clause): boolean {
  const objects = mentionsIn(clause, 'object');
  if (clause.verb === 'substitute' || /^replac/i.test(clause.text)) {
    const isComplete = objects.length > 0 && hasSlot(clause, 'with', 'for');
    return !isComplete && !objects.some((mention) => mention.target ?? isCounted(mention.place));
  }
  const placed = hasSlot(clause, 'before', 'after', 'start', 'end', 'as') || mentionsIn(clause, 'to').length > 0;
  const ownTarget = targetsIn(clause).length > 0 || clause.flags.has('instruction');
  return clause.verb === 'add' && !placed && !ownTarget && /^insert|\bplace\b|instead/i.test(clause.text);
}

/** "Strike X and insert Y" is a replacement, and "strike X and insert it at Y" a move. */
function afterStrike(strike: Clause, clause: Clause): Clause | undefined {
  if ((clause.verb === 'add' || clause.verb === 'move') && /^\w+ (?:it|them)\b/i.test(clause.text))
    return {
      ...strike,
      verb: 'move',
      slots: [...strike.slots, ...clause.slots.filter((slot) => slot.role !== 'object')],
    };
  if (!takesItsPlace(clause)) return undefined;
  const outgoing = strike.slots.map((slot): Slot => (slot.role === 'from' ? { ...slot, role: 'lead' } : slot));
  const slots = [...outgoing, ...clause.slots.map((slot): Slot => ({ ...slot, role: 'with' }))];
  return {
    ...clause,
    verb: 'revise',
    slots,
    flags: new Set([...strike.flags, ...clause.flags]),
    text: `${strike.text} ${clause.text}`,
  };
}

function joinStrikeAndInsert(clauses: readonly Clause[]): Clause[] {
  const joined: Clause[] = [];
  for (const clause of clauses) {
    const last = joined.at(-1);
    const placesIt = last?.verb === 'move' && /^(?:place|put|insert|position) (?:it|them)\b/i.test(clause.text);
    // "Fix the typo in 2.3 (“a” should be “b”)" says what the fix is.
    if (
      last &&
      /^(?:fix|correct) the /i.test(last.text) &&
      unknownIn(last, 'object') &&
      mentionsIn(clause).some(wordsOf)
    )
      last.slots = last.slots.map((slot) => ({ ...slot, unknown: '', strangeHead: false }));
    const both = last && (last.verb === 'remove' || placesIt) && afterStrike(last, clause);
    // "Renumber and revise 2.4"
    if (last?.verb === 'renumber' && !last.slots.length && !both) last.slots = slotsIn(clause, 'object');
    // "Additions and changes to 2.3" is one title for whatever is shown.
    const isTitle = last && !last.slots.length && !last.imperative && !clause.imperative && clause.verb;
    if (both || isTitle) joined[joined.length - 1] = both || { ...clause, verb: 'revise' };
    else joined.push(clause);
  }
  return joined;
}

/** A later sentence with a subject of its own explains the first: "This removes a doubt". */
function explains(clause: Clause): boolean {
  const [lead] = slotsIn(clause, 'lead');
  if (!lead || targetsOf(lead.mentions).length) return false;
  return (
    lead.unknown !== '' ||
    (/^(?:this|it|that|these)\b/i.test(lead.words) && !/\b(?:is|are|be|becomes?)\b/.test(clause.text))
  );
}

/** "Move those that follow up by one" renumbers them. */
const shiftsNumbers = (clause: Clause): boolean =>
  clause.flags.has('followers') && !mentionsIn(clause).some(hasPlace) && !hasSlot(clause, 'before', 'after');

/** What the item's next clause is about, if it does not say. */
function targetsAfter(clause: Clause, verb: Verb, [first]: readonly Change[]): Target[] {
  if (first?.type === 'indexEntry') return [{ kind: 'index' }];
  if (first?.type === 'term') return [first.target];
  // "(will be 2.5)" gives a new number, and directives go by the old.
  if (first?.type === 'renumber' && !numbersIn(clause.text).includes(first.from)) return [];
  if (first?.type === 'remove' && first.target.kind === 'term') return [{ kind: 'glossary' }];
  const placing = verb === 'revise' || verb === 'add' ? (['to', 'end', 'after', 'before'] as const) : [];
  const named = targetsIn(clause, 'lead', 'object', 'from', ...placing);
  const heir = first?.type === 'merge' ? (first.into ?? numberOf(named[0])) : undefined;
  return heir ? [{ kind: 'instruction', number: heir }] : named;
}

function readClause(clause: Clause, verb: Verb, context: Context): Change[] {
  const read = READERS[verb === 'move' && shiftsNumbers(clause) ? 'renumber' : verb](clause, context);
  context.earlier.push(...read);
  const [first] = read;
  const unknown = unknownIn(clause);
  // With an unknown verb, only text under its own heading says surely enough what is meant.
  const isGuess =
    !clause.verb &&
    verb === 'revise' &&
    /^\p{L}/u.test(unknown) &&
    clause.text.startsWith(unknown.split(' ')[0] as string);
  const changes = isGuess ? unread(clause, context, `"${unknown}" ${NO_VERB}`) : read;
  const lost = isGuess ? undefined : leftOver(clause, read);
  const doubt = lost && unread(clause, context, `it is not clear what the words ${quote(lost)} ask for`)[0];
  if (doubt) for (const change of read) context.doubts.set(change, doubt);
  context.targets = firstFound(targetsAfter(clause, verb, read), context.targets);
  context.places =
    (first?.type === 'revise' || first?.type === 'footnote') && !first.children.length ? first.places : [];
  return changes;
}

/** The changes that a directive's clauses ask for. `context` is kept up to date for the item's next directive. */
export function readClauses(clauses: readonly Clause[], context: Context): Change[] {
  const changes: Change[] = [];
  let last: Verb | undefined;
  for (const clause of joinStrikeAndInsert(clauses)) {
    const { flags } = clause;
    if (flags.has('keepNumber')) for (const change of changes) if (change.type === 'remove') change.keepNumber = true;
    const onlyQualifies = !clause.verb && (flags.has('keepNumber') || flags.has('noRenumbering'));
    const repeated = repeatReplacement(clause, context);
    if (repeated) changes.push(...repeated);
    if (
      repeated ||
      takeSuccessor(clause, context) ||
      rewordMoved(clause, changes, context) ||
      onlyQualifies ||
      (last && explains(clause))
    )
      continue;
    const revised = changes.at(-1);
    const [former] =
      !clause.verb && /^(?:formerly|was|old|currently|previously) /i.test(clause.text) ? targetsIn(clause) : [];
    const verb = clause.verb ?? impliedVerb(clause, last);
    if (former && revised?.type === 'revise') {
      // "2.4 (formerly 2.5)" names the instruction by its new number.
      changes.push(...renumbering(former, revised.target, context));
      [revised.target, context.targets] = [former, [former]];
    } else if (verb) {
      const read = readClause(takeNamedTable(clause, context), verb, context);
      // Only a first clause can be a mere introduction; numbers, letters and references look after themselves.
      const mustShow =
        last && clause.verb === 'revise' && !/referenc|letter|number|punctuat|accordingly/i.test(clause.text);
      const [doubt] = unread(clause, context, 'it shows no text, and does not say what to change');
      if (mustShow)
        for (const change of read)
          if (change.type === 'revise' && !change.children.length) context.doubts.set(change, doubt);
      changes.push(...read);
      last = verb;
    } else if (ordersUnknown(clause)) changes.push(...unread(clause, context, 'its verb is not understood'));
  }
  return changes;
}
