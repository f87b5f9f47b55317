import type { Change, Revise } from '../../changeset/changeset.js';
import { type Destination, numberOf, type Place, type Target } from '../../changeset/place.js';
import type { Clause } from '../directive/clauses.js';
import type { Mention } from '../directive/mentions.js';
import { concerns, glossaryChange, indexChange } from './entries.js';
import {
  type Context,
  destinationOf,
  mentionsIn,
  passageOf,
  targetsOf,
  type VerbReader,
  withoutWords,
  wordsOf,
} from './reading.js';

function newInstructions(clause: Clause, { position }: Context): Change[] {
  const located = destinationOf(clause);
  const [relation, number] = [located?.destination.relation, numberOf(located?.target)];
  const beside: Revise['beside'] =
    number && (relation === 'before' || relation === 'after') ? { relation, number } : undefined;
  // "A new instruction under 2.3" names its parent; the heading below gives its number.
  const named = /\b(?:under|in|within)\b/i.test(clause.text)
    ? []
    : targetsOf(mentionsIn(clause, 'lead', 'object', 'as'));
  const targets: Target[] = named.length ? named : [{ kind: 'everywhere' }];
  const title = mentionsIn(clause, 'object', 'as').map((mention) => mention.title ?? mention.quote)[0];
  return targets.map((target) => {
    const heading = title && { heading: { number: numberOf(target) ?? '', title, position } };
    return {
      type: 'revise',
      target,
      places: [],
      intent: 'add',
      named: true,
      ...heading,
      children: [],
      ...(beside && { beside }),
      position,
    };
  });
}

/** "Append to the last paragraph the sentence “…”": the object comes last, and is taken out of the place before it. */
function trailingObject(clause: Clause): Mention | undefined {
  const last = clause.slots.at(-1)?.mentions.at(-1);
  const step = last?.place.at(-1);
  if (
    !last ||
    mentionsIn(clause, 'object').length ||
    clause.inline ||
    !/^(?:to|end|start)$/.test(clause.slots.at(-1)?.role ?? '')
  )
    return undefined;
  if (
    step?.quoted &&
    !step.positions &&
    (last.place.length > 1 || last.target) &&
    /["”’]$/.test(clause.text) &&
    !/\b(?:begin|start|head|for|on)\w* ["“‘]/.test(clause.text)
  )
    return { place: last.place.splice(-1) };
  if (
    !step?.positions &&
    step &&
    (last.place.length > 1 || last.target) &&
    /\b(?:the following|an?(?: new)?) \w+$/i.test(clause.text)
  )
    return { place: last.place.splice(-1) };
  return last.quote === undefined ? undefined : { place: [], quote: last.quote };
}

export const readAdd: VerbReader = (clause, context) => {
  if (concerns(clause, context, 'index')) return indexChange(clause, context, 'add');
  const objects = mentionsIn(clause, 'object');
  const leads = mentionsIn(clause, 'lead');
  const passive = !objects.length && leads.some((mention) => !mention.target);
  const what =
    (passive ? leads : objects).find((mention) => mention.place.length || mention.quote) ?? trailingObject(clause);
  const step = what?.place.at(-1);
  if (concerns(clause, context, 'glossary') && step?.unit !== 'sentence') return glossaryChange(clause, context);
  const located = destinationOf(clause);
  const bare =
    [...objects, ...mentionsIn(clause, 'as')].some((mention) => mention.target && !mention.place.length) &&
    !/^\S+ (?:in|at)\b|following (?:text )?(?:in|at)\b/i.test(clause.text);
  const beside =
    located?.target && !located.destination.place.length && /before|after/.test(located.destination.relation);
  if (
    !step &&
    ((clause.flags.has('instruction') &&
      !clause.flags.has('here') &&
      !/\b(?:to|of) (?:the )?instruction/i.test(clause.text)) ||
      bare ||
      beside)
  )
    return newInstructions(clause, context);
  const around = mentionsIn(clause, 'to', 'into', 'for', ...(passive ? [] : (['lead'] as const)));
  const named = targetsOf([...around, ...mentionsIn(clause)]);
  const term = clause.flags.has('glossary') ? around.map(wordsOf).find(Boolean) : undefined;
  const targets: Target[] = term
    ? [{ kind: 'term', term }]
    : named.length
      ? named
      : context.targets.length
        ? context.targets
        : [{ kind: 'everywhere' }];
  const inherited = named.length || around.length ? [] : (context.places[0] ?? []);
  const outer: Place = withoutWords([
    ...inherited,
    ...around.flatMap((mention) => mention.place),
    ...(what?.place.slice(0, -1) ?? []),
  ]);
  const positioned = step && (step.positions ?? step.letters) ? step : undefined;
  let destination: Destination | undefined = outer.length ? { relation: 'end', place: outer } : undefined;
  if (located)
    destination = {
      ...located.destination,
      place: [
        ...outer.filter((around) => !located.destination.place.some((own) => own.unit === around.unit && !own.letters)),
        ...located.destination.place,
      ],
    };
  else if (positioned) destination = { relation: 'as', place: [...outer, positioned] };
  const text = clause.inline ?? wordsOf(what) ?? step?.quoted;
  const unit =
    step?.unit ?? (located?.destination.relation === 'as' ? located.destination.place.at(-1)?.unit : undefined);
  const children = text ? [passageOf(text, context)] : [];
  return targets.map((target): Change => {
    const { position } = context;
    if (unit === 'designator')
      return {
        type: unit,
        target,
        places: step?.quoted ? [[step]] : [],
        intent: 'add',
        named: true,
        children: clause.inline ? children : [],
        position,
      };
    const type = unit === 'example' || unit === 'example box' ? 'addExample' : 'insert';
    return { type, target, ...(unit && { unit }), ...(destination && { destination }), children, position };
  });
};
