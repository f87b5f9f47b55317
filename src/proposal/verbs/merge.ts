import type { Merge } from '../../changeset/changeset.js';
import { numberOf } from '../../changeset/place.js';
import { parentOf } from '../../references/number.js';
import { hasPlace, mentionsIn, NO_TARGET, targetsIn, targetsOf, unread, type VerbReader } from './reading.js';

export const readMerge: VerbReader = (clause, context) => {
  const { position } = context;
  const headed = mentionsIn(clause).find(({ place }) => place[0]?.unit === 'heading');
  const title =
    headed?.place[0]?.quoted ?? mentionsIn(clause, 'into', 'as').map((mention) => mention.title ?? mention.quote)[0];
  const parts = mentionsIn(clause, 'lead', 'object', 'with').map((mention) =>
    mention.place[0]?.unit === 'heading' ? { ...mention, place: [] } : mention,
  );
  if (parts.some(hasPlace)) {
    const target = targetsIn(clause)[0] ?? context.targets[0];
    const objects = mentionsIn(clause, 'object', 'with').filter(hasPlace);
    const outer = objects.length && clause.imperative ? mentionsIn(clause, 'lead').flatMap(({ place }) => place) : [];
    const places = (outer.length ? objects : parts.filter(hasPlace)).map(({ place }) => [...outer, ...place]);
    // Sentences are joined only by showing the result.
    if (target && places.every((place) => place.at(-1)?.unit === 'sentence') && places.length === 1)
      return [{ type: 'revise', target, places, named: true, children: [], position }];
    return target ? [{ type: 'join', target, places, position }] : unread(clause, context, NO_TARGET);
  }
  const named = targetsOf(parts);
  const parent = /\binto its parent\b/i.test(clause.text) ? parentOf(numberOf(named[0]) ?? '') : undefined;
  const into = parent ?? numberOf(targetsIn(clause, 'into', 'as')[0]);
  // In "merge it with 2.4", the other is the instruction named last.
  const namesAll = named.length > (mentionsIn(clause, 'object').length ? 0 : 1);
  const [first, ...others] = namesAll ? named : [...context.targets, ...named];
  // "Merge 2.3 to 2.5" is a span.
  const end = numberOf(targetsIn(clause, 'to')[0]);
  if (first?.kind !== 'instruction' || !(others.length || into || end || first.through))
    return unread(clause, context, 'it does not name two instructions');
  const merge: Merge = {
    type: 'merge',
    targets: end ? [{ ...first, through: end }] : [first, ...others],
    ...(into && { into }),
    position,
  };
  const isNewTitle = title && (headed || others.length || end || first.through) && !clause.flags.has('shown');
  return isNewTitle
    ? [merge, { type: 'rename', target: { kind: 'instruction', number: into ?? first.number }, title, position }]
    : [merge];
};
