import { numberOf } from '../../changeset/place.js';
import { hasPlace, mentionsIn, NO_TARGET, targetsIn, targetsOf, unread, type VerbReader } from './reading.js';

export const readMerge: VerbReader = (clause, context) => {
  const { position } = context;
  const parts = mentionsIn(clause, 'lead', 'object', 'with');
  if (parts.some(hasPlace)) {
    const target = targetsIn(clause)[0] ?? context.targets[0];
    const places = parts.filter(hasPlace).map((mention) => mention.place);
    return target ? [{ type: 'join', target, places, position }] : unread(clause, context, NO_TARGET);
  }
  const into = numberOf(targetsIn(clause, 'into', 'as')[0]);
  const named = targetsOf(parts);
  // In "merge it with 2.4", the other is the instruction named last.
  const namesAll = named.length > (mentionsIn(clause, 'object').length ? 0 : 1);
  const [first, ...others] = namesAll ? named : [...context.targets, ...named];
  // "Merge 2.3 to 2.5" is a span.
  const end = numberOf(targetsIn(clause, 'to')[0]);
  if (first?.kind !== 'instruction' || !(others.length || into || end || first.through))
    return unread(clause, context, 'it does not name two instructions');
  return [
    {
      type: 'merge',
      targets: end ? [{ ...first, through: end }] : [first, ...others],
      ...(into && { into }),
      position,
    },
  ];
};
