import type { Change, Renumber } from '../../changeset/changeset.js';
import { numberOf, type Target } from '../../changeset/place.js';
import { stepNumber } from '../../references/number.js';
import type { Clause, Slot } from '../directive/clauses.js';
import {
  type Context,
  firstFound,
  hasPlace,
  hasSlot,
  isWhole,
  mentionsIn,
  NO_TARGET,
  targetsOf,
  unread,
  type VerbReader,
} from './reading.js';

export function renumbering(from: Target, to: Target | undefined, { position }: Pick<Context, 'position'>): Renumber[] {
  if (from.kind !== 'instruction') return [];
  const ends = to?.kind === 'instruction' && { to: to.number, ...(to.through && { toThrough: to.through }) };
  return [{ type: 'renumber', from: from.number, ...(from.through && { through: from.through }), ...ends, position }];
}

/** "Renumber those that follow", after whatever made room or left a gap. */
function followers(clause: Clause, context: Context): Change[] {
  const { position } = context;
  const cause = context.earlier.findLast(
    (change) =>
      /^(?:remove|merge|renumber)$/.test(change.type) || (change.type === 'revise' && change.intent === 'add'),
  );
  const follow = (from: string | undefined, following: 'with' | 'after'): Change[] =>
    from ? [{ type: 'renumber', from, following, position }] : unread(clause, context, NO_TARGET);
  if (cause?.type === 'renumber') return cause.beside ? [] : follow(cause.from, 'after');
  if (cause?.type === 'remove') return follow(numberOf(cause.target), 'after');
  if (cause?.type === 'merge')
    return follow(
      cause.targets.map(numberOf).find((number) => number !== cause.into),
      'with',
    );
  if (cause?.type !== 'revise') return follow(numberOf(context.targets[0]), 'after');
  const { beside } = cause;
  const number = numberOf(cause.target) ?? (beside && stepNumber(beside.number, beside.relation === 'after' ? 1 : 0));
  // The heading below the directive will give the number.
  return [{ type: 'renumber', from: number ?? '', following: 'with', position }];
}

/** Whether a slot holds new numbers: after "to", in "now 2.5", or last in "2.4 will be 2.5". */
function givesNumbers({ slots, text }: Clause, slot: Slot, awaited: boolean): boolean {
  if (slot.role === 'to' || slot.role === 'as' || slot.role === 'into') return true;
  if (slots.length === 1) return /^(?:now|new|to be|will be|becomes?|re-?numbered|redesignated)\b/i.test(text);
  return awaited && slot.role === 'object' && slots.at(-1) === slot;
}

/** Several old numbers with one new one are a span that starts there. */
function asSpan(old: Target[], count: number): Target[] {
  const [first, through] = [old[0], numberOf(old.at(-1))];
  return old.length > 1 && count === 1 && first?.kind === 'instruction' && through ? [{ ...first, through }] : old;
}

export const readRenumber: VerbReader = (clause, context) => {
  const { flags, text } = clause;
  const mentions = mentionsIn(clause);
  // Lettered and numbered items, and footnotes, are put in sequence without being asked.
  if (/re-?letter/i.test(text) || (mentions.some(hasPlace) && !mentions.some(isWhole))) return [];
  const changes: Renumber[] = [];
  let pending: Target[] = [];
  for (const slot of clause.slots) {
    const targets = targetsOf(slot.mentions);
    if (!targets.length || !givesNumbers(clause, slot, pending.length > 0)) {
      pending.push(...targets);
      continue;
    }
    if (changes.length && !pending.length)
      return unread(clause, context, 'it is not clear which numbers are old and which new');
    const old = asSpan(firstFound(pending, context.targets), targets.length);
    if (targets.length < old.length && !flags.has('followers'))
      return unread(clause, context, 'it gives fewer new numbers than old ones');
    changes.push(...old.flatMap((from, at) => renumbering(from, targets[at], context)));
    // In "2.3 to 2.4 and 2.6 to 2.7", what is left of one slot is the next old number.
    pending = targets.slice(old.length);
  }
  const last = changes.at(-1);
  if (last && flags.has('followers') && !last.through) {
    // The end of the new span follows from how many there are.
    delete last.toThrough;
    last.following = 'with';
  }
  if (last) return changes;
  const [from] = pending.flatMap((target) => renumbering(target, undefined, context));
  // "The following instructions" are those listed below or, with no list, those that follow.
  if (!from) return followers(clause, context);
  const following = hasSlot(clause, 'after') || /follow\w* \w+\.\d/.test(text) ? 'after' : 'with';
  return [flags.has('followers') ? { ...from, following } : from];
};
