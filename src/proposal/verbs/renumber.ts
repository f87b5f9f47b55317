import type { Change, Renumber } from '../../changeset/changeset.js';
import { numberOf, type Target } from '../../changeset/place.js';
import { stepNumber } from '../../references/number.js';
import type { Clause } from '../directive/clauses.js';
import { type Context, mentionsIn, NO_TARGET, targetsOf, unread, type VerbReader } from './reading.js';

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

export const readRenumber: VerbReader = (clause, context) => {
  const mentions = mentionsIn(clause);
  // Lettered and numbered items, and footnotes, are put in sequence without being asked.
  if (
    /re-?letter/i.test(clause.text) ||
    (mentions.some((mention) => mention.place.length) &&
      !mentions.some((mention) => mention.target && !mention.place.length))
  )
    return [];
  const changes: Renumber[] = [];
  let pending: Target[] = [];
  for (const slot of clause.slots) {
    const targets = targetsOf(slot.mentions);
    const gives =
      /^(?:to|as|into)$/.test(slot.role) ||
      (clause.slots.length === 1 && /^(?:now|new|to be|will be|becomes?)\b/i.test(clause.text)) ||
      (slot.role === 'object' && pending.length > 0 && clause.slots.at(-1) === slot);
    if (!gives || !targets.length) {
      pending.push(...targets);
      continue;
    }
    if (!pending.length) pending = context.targets;
    const [first, last] = [pending[0], pending.at(-1)];
    const spanned =
      pending.length > 1 && targets.length === 1 && first?.kind === 'instruction' && last?.kind === 'instruction';
    if (spanned) pending = [{ ...first, through: last.number }];
    // "2.3 to 2.5 as 2.4 to 2.6" writes spans with "to".
    const made = changes.at(-1);
    if (made && !pending.length) return unread(clause, context, 'it is not clear which numbers are old and which new');
    if (targets.length < pending.length && !clause.flags.has('followers'))
      return unread(clause, context, 'it gives fewer new numbers than old ones');
    changes.push(...pending.flatMap((from, at) => renumbering(from, targets[at], context)));
    pending = targets.slice(pending.length);
    context = { ...context, targets: [] };
  }
  const last = changes.at(-1);
  if (last) {
    if (clause.flags.has('followers') && !last.through) last.following = 'with';
    return changes;
  }
  const [from] = pending.flatMap((target) => renumbering(target, undefined, context));
  if (from && clause.flags.has('followers'))
    return [
      {
        ...from,
        following:
          clause.slots.some((slot) => slot.role === 'after') || /follow\w* \w+\.\d/.test(clause.text)
            ? 'after'
            : 'with',
      },
    ];
  if (from) return [from];
  // "The following instructions" are those listed below or, with no list, those that follow.
  return followers(clause, context);
};
