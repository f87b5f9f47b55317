import { numberOf, type Target } from '../../changeset/place.js';
import {
  destinationOf,
  mentionsIn,
  NO_TARGET,
  subjectsOf,
  targetsOf,
  unread,
  type VerbReader,
  wordsOf,
} from './reading.js';
import { revisions } from './revise.js';

export const readMerge: VerbReader = (clause, context) => {
  const { position } = context;
  const parts = mentionsIn(clause, 'lead', 'object', 'with');
  if (parts.some((mention) => mention.place.length)) {
    const target = targetsOf(mentionsIn(clause))[0] ?? context.targets[0];
    const places = parts.map((mention) => mention.place).filter((place) => place.length);
    return target ? [{ type: 'join', target, places, position }] : unread(clause, context, NO_TARGET);
  }
  const into = numberOf(targetsOf(mentionsIn(clause, 'into', 'as'))[0]);
  const to = targetsOf(mentionsIn(clause, 'to'))[0];
  const named = targetsOf(parts);
  let targets: Target[] =
    named.length > (clause.slots.some((slot) => slot.role === 'object' && slot.mentions.length) ? 0 : 1)
      ? named
      : [...context.targets, ...named];
  // "Merge 2.3 to 2.5" is a span.
  const [first] = targets;
  if (to?.kind === 'instruction' && first?.kind === 'instruction') targets = [{ ...first, through: to.number }];
  if (!first || (targets.length < 2 && !into && !(targets[0]?.kind === 'instruction' && targets[0].through))) {
    return unread(clause, context, 'it does not name two instructions');
  }
  return [{ type: 'merge', targets, ...(into && { into }), position }];
};

export const readSplit: VerbReader = (clause, context) => {
  const [subject] = subjectsOf(clause, context);
  const quoted = subject?.place.at(-1)?.quoted ?? mentionsIn(clause).map(wordsOf).find(Boolean);
  if (subject?.target && quoted && !destinationOf(clause)) {
    const places = [subject.place.filter((step) => step.positions)];
    return [
      {
        type: 'split',
        target: subject.target,
        places,
        destination: { relation: 'before', place: [{ unit: 'words', quoted }] },
        position: context.position,
      },
    ];
  }
  const located = destinationOf(clause);
  const target = subject?.target ?? located?.target;
  if (
    subject &&
    target &&
    located &&
    (subject.place.length || located.destination.place.some((step) => /sentence|words/.test(step.unit)))
  ) {
    return [
      { type: 'split', target, places: [subject.place], destination: located.destination, position: context.position },
    ];
  }
  return revisions(
    { ...clause, slots: clause.slots.filter((slot) => /^(?:lead|object)$/.test(slot.role)) },
    context,
    undefined,
  );
};
