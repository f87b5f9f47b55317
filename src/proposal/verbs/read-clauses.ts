import type { Change } from '../../changeset/changeset.js';
import type { Clause } from '../directive/clauses.js';
import type { Verb } from '../directive/lexicon.js';
import { readAdd } from './add.js';
import { readMerge, readSplit } from './merge.js';
import { readMove, readSwap } from './move.js';
import { type Context, mentionsIn, slotsIn, targetsOf, unknownIn, unread, type VerbReader } from './reading.js';
import { readRemove } from './remove.js';
import { readRename } from './rename.js';
import { readRenumber, renumbering } from './renumber.js';
import { readRevise } from './revise.js';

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
  if (paired) return 'renumber';
  if (last && (!mentions.length || unknownIn(clause))) return undefined;
  return last === 'remove' || (last === 'revise' && slotsIn(clause, 'with', 'to').length) ? last : 'revise';
}

/** "Strike X and insert Y" is a replacement. */
function joinStrikeAndInsert(clauses: readonly Clause[]): Clause[] {
  const joined: Clause[] = [];
  for (const clause of clauses) {
    const last = joined.at(-1);
    const placed = clause.slots.some(
      (slot) =>
        /^(?:before|after|start|end|as|to)$/.test(slot.role) && slot.mentions.length + Number(slot.role !== 'to') > 0,
    );
    const ownTarget = targetsOf(mentionsIn(clause)).length > 0 || clause.flags.has('instruction');
    const inItsPlace =
      clause.verb === 'substitute' || /^replac/i.test(clause.text)
        ? !mentionsIn(clause, 'object').some(
            (mention) => mention.target ?? mention.place.some((step) => step.positions ?? step.letters),
          ) && !(slotsIn(clause, 'with', 'for').length && mentionsIn(clause, 'object').length)
        : clause.verb === 'add' && !placed && !ownTarget && /^insert|\bplace\b|instead/i.test(clause.text);
    if (
      last?.verb === 'remove' &&
      (clause.verb === 'add' || clause.verb === 'move') &&
      /^\w+ (?:it|them)\b/i.test(clause.text)
    ) {
      joined[joined.length - 1] = {
        ...last,
        verb: 'move',
        slots: [...last.slots, ...clause.slots.filter((slot) => slot.role !== 'object')],
      };
    } else if (last?.verb !== 'remove' || !inItsPlace) joined.push(clause);
    else {
      const incoming = clause.slots.map((slot) => ({ ...slot, role: 'with' as const }));
      const slots = [
        ...last.slots.map((slot) => (slot.role === 'from' ? { ...slot, role: 'lead' as const } : slot)),
        ...incoming,
      ];
      joined[joined.length - 1] = {
        ...clause,
        verb: 'revise',
        slots,
        flags: new Set([...last.flags, ...clause.flags]),
        text: `${last.text} ${clause.text}`,
      };
    }
  }
  return joined;
}

/** The changes that a directive's clauses ask for. `context` is kept up to date for the item's next directive. */
export function readClauses(clauses: readonly Clause[], context: Context): Change[] {
  const changes: Change[] = [];
  let last: Verb | undefined;
  for (const clause of joinStrikeAndInsert(clauses)) {
    if (clause.flags.has('keepNumber') || clause.flags.has('noRenumbering')) {
      for (const change of changes)
        if (change.type === 'remove' && clause.flags.has('keepNumber')) change.keepNumber = true;
      if (!clause.verb) continue;
    }
    // A later sentence with a subject of its own explains the first: "This removes a doubt".
    const lead = slotsIn(clause, 'lead')[0];
    if (
      last &&
      lead &&
      !targetsOf(lead.mentions).length &&
      (lead.unknown ||
        (/^(?:this|it|that|these)\b/i.test(lead.words) && !/\b(?:is|are|be|becomes?)\b/.test(clause.text)))
    )
      continue;
    const revised = changes.at(-1);
    const [former] =
      !clause.verb && /^(?:formerly|was|old|currently|previously) /i.test(clause.text)
        ? targetsOf(mentionsIn(clause))
        : [];
    if (former && revised?.type === 'revise') {
      // "2.4 (formerly 2.5)" names the instruction by its new number.
      changes.push(...renumbering(former, revised.target, context));
      [revised.target, context.targets] = [former, [former]];
      continue;
    }
    const verb = clause.verb ?? impliedVerb(clause, last);
    if (!verb) continue;
    const guessed =
      !clause.verb &&
      verb === 'revise' &&
      /^\p{L}/u.test(clause.text) &&
      clause.text.startsWith(unknownIn(clause).split(' ')[0] || '\0');
    const shifts =
      verb === 'move' &&
      clause.flags.has('followers') &&
      mentionsIn(clause).every((mention) => !mention.place.length) &&
      !slotsIn(clause, 'before', 'after').length;
    const read = READERS[shifts ? 'renumber' : verb](clause, context);
    // With an unknown verb, only text under its own heading says surely enough what is meant.
    changes.push(
      ...(guessed ? unread(clause, context, `"${unknownIn(clause)}" is not a change that can be carried out`) : read),
    );
    context.earlier.push(...read);
    const named = targetsOf(
      mentionsIn(
        clause,
        'lead',
        'object',
        'from',
        ...(/revise|add/.test(verb) ? (['to', 'end', 'after', 'before'] as const) : []),
      ),
    );
    const [first] = read;
    const entry =
      first?.type === 'indexEntry' ? { kind: 'index' as const } : first?.type === 'term' ? first.target : undefined;
    if (entry ?? named.length)
      context.targets = entry
        ? [entry]
        : first?.type === 'merge' && first.into
          ? [{ kind: 'instruction', number: first.into }]
          : first?.type === 'merge'
            ? named
                .slice(0, 1)
                .map((target) =>
                  target.kind === 'instruction' ? { kind: target.kind, number: target.number } : target,
                )
            : named;
    context.places = first?.type === 'revise' && !first.children.length ? first.places : [];
    last = verb;
  }
  return changes;
}
