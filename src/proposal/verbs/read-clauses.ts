import type { Change } from '../../changeset/changeset.js';
import { numberOf, type Target } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';
import { numbersIn } from '../../references/number.js';
import type { Clause } from '../directive/clauses.js';
import type { Verb } from '../directive/lexicon.js';
import { readAdd } from './add.js';
import { withoutMentioned } from './in-passing.js';
import { joinClauses } from './join-clauses.js';
import { readMerge } from './merge.js';
import { readMove } from './move.js';
import { leftOver, unplaced } from './passed-over.js';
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
import { leftOpen, ordersUnknown, repeatReplacement, rewordMoved, takeNamedTable, takeSuccessor } from './riders.js';
import { readSplit } from './split.js';
import { readSwap } from './swap.js';
import { unheeded } from './unheeded.js';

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
  if (last && (!mentions.length || unknownIn(clause) || /^(?:only|just)\b/i.test(clause.text))) return undefined;
  // "The example is covered at 2.4" is a statement, and no second thing to remove.
  if (last === 'remove' && /^(?:the|this|that|these) .*\b(?:is|are|was|were)$/i.test(clause.text)) return undefined;
  return last === 'remove' || (last === 'revise' && slotsIn(clause, 'with', 'to').length) ? last : 'revise';
}

/** A later sentence with a subject of its own explains the first: "This removes a doubt". */
function explains(clause: Clause): boolean {
  const [lead] = slotsIn(clause, 'lead');
  if (!lead || targetsOf(lead.mentions).length || (lead.mentions.some(wordsOf) && /\bbe \w+/.test(clause.text)))
    return false;
  return (
    lead.unknown !== '' ||
    /^(?:the|these) \w+s (?:were|are|have been) (?:tracked|marked|shown|made|agreed|discussed)\b/i.test(clause.text) ||
    /\b(?:will|would) then\b/.test(clause.text) ||
    /\b(?:later|subsequent|further|separate|another) proposal\b/i.test(lead.words) ||
    (/^(?:this|it|that|these)\b/i.test(lead.words) && !/\b(?:is|are|be|becomes?)\b/.test(clause.text))
  );
}

/** "… and change the index entry to match": words do not follow a title as numbers follow a renumbering. */
const followsTitle = ({ verb, flags, text, inline }: Clause): boolean =>
  verb === 'revise' &&
  (flags.has('index') || flags.has('text')) &&
  !flags.has('shown') &&
  !inline &&
  !/["“:]|\d\.\d/.test(text);

/** "Move those that follow up by one" renumbers them. */
const shiftsNumbers = (clause: Clause): boolean =>
  clause.flags.has('followers') && !mentionsIn(clause).some(hasPlace) && !hasSlot(clause, 'before', 'after');

/** So does "Move 2.3 to 2.5 and 2.4 to 2.6". */
const movesPairs = (clause: Clause): boolean =>
  slotsIn(clause, 'to').length > 1 && mentionsIn(clause).length > 3 && !mentionsIn(clause).some(hasPlace);

/** What the item's next clause is about, if it does not say. */
function targetsAfter(clause: Clause, verb: Verb, [first]: readonly Change[]): Target[] {
  if (first?.type === 'indexEntry') return [{ kind: 'index' }];
  if (first?.type === 'term' || (first?.type === 'rename' && first.target.kind === 'term')) return [first.target];
  // "(will be 2.5)" gives a new number, and directives go by the old.
  if (first?.type === 'renumber' && !numbersIn(clause.text).includes(first.from)) return [];
  if (first?.type === 'remove' && first.target.kind === 'term') return [{ kind: 'glossary' }];
  const placing = verb === 'revise' || verb === 'add' ? (['to', 'end', 'after', 'before'] as const) : [];
  const named = targetsIn(clause, 'lead', 'object', 'from', ...placing);
  const heir = first?.type === 'merge' ? (first.into ?? numberOf(named[0])) : undefined;
  return heir ? [{ kind: 'instruction', number: heir }] : named;
}

function readClause(clause: Clause, verb: Verb, context: Context): Change[] {
  // A footnote's number may be all that says where it is.
  const namesFootnote = mentionsIn(clause).some(({ place: [step] }) => step?.unit === 'footnote' && step.letters);
  if (namesFootnote && !context.targets.length && !targetsIn(clause).length) context.targets = [{ kind: 'everywhere' }];
  const reader = READERS[verb === 'move' && (shiftsNumbers(clause) || movesPairs(clause)) ? 'renumber' : verb];
  const read = withoutMentioned(clause, reader(clause, context), context);
  const limit = unheeded(clause, read);
  if (limit)
    return unread(clause, context, `${quote(limit)} cannot be honoured; name just what changes, or show the result`);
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
  if (!doubt && !isGuess) context.unplaced.push(...unplaced(clause, read));
  if (doubt) for (const change of read) context.doubts.set(change, doubt);
  context.targets = firstFound(targetsAfter(clause, verb, read), context.targets);
  context.places =
    (first?.type === 'revise' || first?.type === 'footnote') && !first.children.length ? first.places : [];
  return changes;
}

/** The changes that a directive's clauses ask for. `context` is kept up to date for the item's next directive. */
export function readClauses(clauses: readonly Clause[], context: Context): Change[] {
  const unsettled = leftOpen(clauses, context);
  if (unsettled) return unsettled;
  const changes: Change[] = [];
  let last: Verb | undefined;
  for (const clause of joinClauses(clauses)) {
    const { flags } = clause;
    if (flags.has('keepNumber')) for (const change of changes) if (change.type === 'remove') change.keepNumber = true;
    const onlyQualifies = !clause.verb && (flags.has('keepNumber') || flags.has('noRenumbering'));
    const repeated = repeatReplacement(clause, context);
    if (repeated) changes.push(...repeated);
    if (repeated || takeSuccessor(clause, context) || rewordMoved(clause, changes, context) || onlyQualifies) continue;
    if (last && explains(clause)) {
      context.remarks.push(clause.text);
      continue;
    }
    const revised = changes.at(-1);
    const [former] =
      !clause.verb && /^(?:formerly|was|old|currently|previously) /i.test(clause.text) ? targetsIn(clause) : [];
    const verb = clause.verb ?? impliedVerb(clause, last);
    if (former && revised?.type === 'revise') {
      // "2.4 (formerly 2.5)" names the instruction by its new number.
      changes.push(...renumbering(former, revised.target, context));
      [revised.target, context.targets] = [former, [former]];
    } else if (revised?.type === 'rename' && followsTitle(clause)) {
      changes.push(...unread(clause, context, 'it does not show how the new title changes that; give the new words'));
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
    else context.remarks.push(clause.text);
  }
  return changes;
}
