import type { Change } from '../../changeset/changeset.js';
import { type Destination, numberOf } from '../../changeset/place.js';
import {
  destinationOf,
  mentionsIn,
  NO_TARGET,
  slotsIn,
  subjectsOf,
  targetsOf,
  unknownIn,
  unread,
  type VerbReader,
  withoutWords,
} from './reading.js';
import { renumbering } from './renumber.js';

export const readMove: VerbReader = (clause, context) => {
  const { position } = context;
  const toAt = clause.slots.findIndex((slot) => /^(?:to|into)$/.test(slot.role));
  // An "after" before the "to" says where the text is now.
  const locating = toAt > 0 && clause.slots.slice(0, toAt).some((slot) => /^(?:after|end)$/.test(slot.role));
  const located = destinationOf(clause, clause.slots.slice(locating ? toAt : 0));
  const subjects = subjectsOf(
    { ...clause, slots: locating ? clause.slots.slice(0, toAt) : clause.slots },
    context,
    'from',
    ...(locating ? (['after', 'end'] as const) : []),
  );
  // "To chapter 4 as 4.5": the number says more than the chapter.
  const numbered = mentionsIn(clause, 'as').filter((mention) => mention.target);
  const arrivals = numbered.length
    ? numbered
    : mentionsIn(clause, 'to', 'into', 'as').filter((mention) => mention.target ?? !located);
  const here = slotsIn(clause, 'to', 'into').some((slot) => slot.flags.has('here'));
  const previous = context.earlier.findLast((change) => change.type === 'move');
  const to = arrivals[0]?.target ?? located?.target ?? (here ? (previous?.to ?? context.targets[0]) : undefined);
  const vague = unknownIn(clause, 'to', 'into') !== '' && !arrivals[0]?.title;
  if (!subjects.length) return unread(clause, context, NO_TARGET);
  return subjects.flatMap(({ target, place, mention }, at): Change[] => {
    if (!target) return unread(clause, context, NO_TARGET);
    const unknown = unknownIn(clause, 'lead', 'object', 'from');
    const step = place.at(-1);
    const picks = unknown && step && !step.positions && !step.letters && !step.quoted;
    const quoted = mention.quote === undefined ? [] : [{ unit: 'words' as const, quoted: mention.quote }];
    const whole = [...(picks ? [...place.slice(0, -1), { ...step, about: unknown }] : place), ...quoted];
    if (!whole.length && !unknown && !vague && !clause.flags.has('text') && !clause.flags.has('shown')) {
      const relation = located?.destination.relation;
      const number = numberOf(located?.target);
      const arrival = arrivals[at]?.target;
      if (arrival) return renumbering(target, arrival, context);
      if (number && (relation === 'before' || relation === 'after'))
        return renumbering(target, undefined, context).map((change) => ({ ...change, beside: { relation, number } }));
    }
    const outer = withoutWords(arrivals[0]?.place ?? []);
    const destination: Destination | undefined = located
      ? { ...located.destination, place: [...outer, ...located.destination.place] }
      : outer.length
        ? { relation: 'end', place: outer }
        : undefined;
    if (!to && !destination && !vague) return unread(clause, context, 'it does not say where the text goes');
    const descriptive = vague || (unknown !== '' && !picks && !step?.positions && !step?.letters);
    const title = arrivals[0]?.title;
    return [
      {
        type: 'move',
        target,
        places: whole.length ? [whole] : [],
        to: to ?? target,
        ...(destination && { destination }),
        ...(title && { title }),
        ...(descriptive && { descriptive }),
        position,
      },
    ];
  });
};

export const readSwap: VerbReader = (clause, context) => {
  const { position } = context;
  const mentions = mentionsIn(clause, 'object', 'with').length
    ? mentionsIn(clause, 'object', 'with')
    : mentionsIn(clause);
  const all = mentionsIn(clause);
  const [first, second] = targetsOf(all);
  if (all.every((mention) => !mention.place.length)) {
    const [a, b] = second
      ? [first, second]
      : first?.kind === 'instruction' && first.through
        ? [
            { ...first, through: undefined },
            { ...first, number: first.through, through: undefined },
          ]
        : first
          ? [context.targets[0], first]
          : context.targets;
    if (!a || !b || targetsOf(all).length > 2) return unread(clause, context, 'it does not name two instructions');
    return [...renumbering(a, b, context), ...renumbering(b, a, context)].map(
      ({ through: _, toThrough: __, ...change }) => change,
    );
  }
  const target = first ?? context.targets[0];
  if (!target) return unread(clause, context, NO_TARGET);
  const outer =
    mentions === all
      ? []
      : mentionsIn(clause, 'lead').flatMap((mention) => (mentions.includes(mention) ? [] : mention.place));
  const places = mentions.filter((mention) => mention.place.length).map((mention) => [...outer, ...mention.place]);
  return [{ type: 'move', target, places, to: second ?? target, swap: true, position }];
};
