import type { Change } from '../../changeset/changeset.js';
import { isCounted, numberOf, type Place, type Target } from '../../changeset/place.js';
import type { Clause, Slot } from '../directive/clauses.js';
import type { Mention } from '../directive/mentions.js';
import {
  besideOf,
  type Context,
  destinationIn,
  destinationOf,
  firstFound,
  type Located,
  mentionsIn,
  NO_TARGET,
  pickedBy,
  slotsIn,
  subjectsOf,
  unknownIn,
  unread,
  type VerbReader,
  withoutWords,
} from './reading.js';
import { renumbering } from './renumber.js';

/** Where a clause sends things. */
interface Goal {
  /** The instructions and places after "to" or "as". */
  arrivals: Mention[];
  located: Located | undefined;
  to: Target | undefined;
  /** It says where in words that name no place. */
  vague: boolean;
}

function goalOf(clause: Clause, slots: Slot[], context: Context): Goal {
  const located = destinationOf(clause, slots);
  // "To chapter 4 as 4.5": the number says more than the chapter.
  const numbered = mentionsIn(clause, 'as').filter((mention) => mention.target);
  const arrivals = firstFound(
    numbered,
    mentionsIn(clause, 'to', 'into', 'as').filter((mention) => mention.target ?? !located),
  );
  const here = slotsIn(clause, 'to', 'into').some((slot) => slot.flags.has('here'));
  const lastNamed = here
    ? (context.earlier.findLast((change) => change.type === 'move')?.to ?? context.targets[0])
    : undefined;
  const vague = unknownIn(clause, 'to', 'into') !== '' && !arrivals[0]?.title;
  return { arrivals, located, to: arrivals[0]?.target ?? located?.target ?? lastNamed, vague };
}

/** A whole instruction that moves is renumbered. */
function moveInstruction(target: Target, arrival: Target | undefined, { located }: Goal, context: Context): Change[] {
  if (arrival) return renumbering(target, arrival, context);
  const beside = besideOf(located);
  return beside ? renumbering(target, undefined, context).map((change) => ({ ...change, beside })) : [];
}

export const readMove: VerbReader = (clause, context) => {
  const { slots, flags } = clause;
  const toAt = slots.findIndex((slot) => slot.role === 'to' || slot.role === 'into');
  // An "after" before the "to" says where the text is now.
  const locates = toAt > 0 && slots.slice(0, toAt).some((slot) => slot.role === 'after' || slot.role === 'end');
  const subjects = locates
    ? subjectsOf({ ...clause, slots: slots.slice(0, toAt) }, context, 'from', 'after', 'end')
    : subjectsOf(clause, context, 'from');
  if (!subjects.length) return unread(clause, context, NO_TARGET);
  const goal = goalOf(clause, slots.slice(locates ? toAt : 0), context);
  const { arrivals, located, to, vague } = goal;
  const destination = destinationIn(withoutWords(arrivals[0]?.place ?? []), undefined, located?.destination);
  const [unknown, title] = [unknownIn(clause, 'lead', 'object', 'from'), arrivals[0]?.title];
  return subjects.flatMap(({ target, place, mention }, at): Change[] => {
    if (!target) return unread(clause, context, NO_TARGET);
    const picked = pickedBy(place, unknown);
    const whole: Place = mention.quote === undefined ? picked : [...picked, { unit: 'words', quoted: mention.quote }];
    const isInstruction = !whole.length && !unknown && !vague && !flags.has('text') && !flags.has('shown');
    const renumbered = isInstruction ? moveInstruction(target, arrivals[at]?.target, goal, context) : [];
    if (renumbered.length) return renumbered;
    if (isInstruction && located && !located.destination.place.length)
      return unread(
        clause,
        context,
        `it moves a whole instruction without giving its new number; say "Move … to NUMBER", or "Merge … into …"`,
      );
    if (!to && !destination && !vague) return unread(clause, context, 'it does not say where the text goes');
    if (
      !whole.length &&
      !unknown &&
      !flags.has('shown') &&
      numberOf(to ?? target) === numberOf(target) &&
      /^move (?:it|them)\b/i.test(clause.text)
    )
      return unread(clause, context, 'it does not say which text moves');
    const descriptive = vague || (unknown !== '' && picked === place && !isCounted(place.slice(-1)));
    const details = {
      ...(destination && { destination }),
      ...(title && { title }),
      ...(descriptive && { descriptive }),
    };
    return [
      {
        type: 'move',
        target,
        places: whole.length ? [whole] : [],
        to: to ?? target,
        ...details,
        position: context.position,
      },
    ];
  });
};
