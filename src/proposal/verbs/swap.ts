import { numberOf } from '../../changeset/place.js';
import type { InstructionNumber } from '../../references/number.js';
import type { Clause } from '../directive/clauses.js';
import {
  type Context,
  firstFound,
  hasPlace,
  mentionsIn,
  NO_TARGET,
  targetsIn,
  unread,
  type VerbReader,
} from './reading.js';

/** The two instructions that trade places: both named, the ends of a span, or one of them named earlier. */
function pairOf(clause: Clause, context: Context): (InstructionNumber | undefined)[] {
  const named = targetsIn(clause);
  const [first] = named;
  if (named.length > 1) return named.map(numberOf);
  if (first?.kind !== 'instruction') return context.targets.map(numberOf);
  return first.through ? [first.number, first.through] : [numberOf(context.targets[0]), first.number];
}

export const readSwap: VerbReader = (clause, context) => {
  const { position } = context;
  if (!mentionsIn(clause).some(hasPlace)) {
    const [a, b, third] = pairOf(clause, context);
    if (!a || !b || third) return unread(clause, context, 'it does not name two instructions');
    return [
      { type: 'renumber', from: a, to: b, position },
      { type: 'renumber', from: b, to: a, position },
    ];
  }
  const [target = context.targets[0], second] = targetsIn(clause);
  if (!target) return unread(clause, context, NO_TARGET);
  const objects = mentionsIn(clause, 'object', 'with');
  const outer = objects.length ? mentionsIn(clause, 'lead').flatMap((mention) => mention.place) : [];
  const places = firstFound(objects, mentionsIn(clause))
    .filter(hasPlace)
    .map((mention) => [...outer, ...mention.place]);
  return [{ type: 'move', target, places, to: second ?? target, swap: true, position }];
};
