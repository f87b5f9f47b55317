import type { Change } from '../../changeset/changeset.js';
import { numberOf, type Target } from '../../changeset/place.js';
import type { Clause } from '../directive/clauses.js';
import type { Mention } from '../directive/mentions.js';
import { concerns, glossaryChange, indexChange } from './entries.js';
import {
  besideOf,
  type Context,
  destinationIn,
  destinationOf,
  firstFound,
  hasPlace,
  isWhole,
  mentionsIn,
  passageOf,
  targetsOf,
  type VerbReader,
  withoutWords,
  wordsOf,
} from './reading.js';

function newInstructions(clause: Clause, { position }: Context): Change[] {
  const beside = besideOf(destinationOf(clause));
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
function takeTrailingObject(clause: Clause): Mention | undefined {
  const { slots, text } = clause;
  const last = slots.at(-1)?.mentions.at(-1);
  if (
    !last ||
    clause.inline ||
    mentionsIn(clause, 'object').length ||
    !/^(?:to|end|start)$/.test(slots.at(-1)?.role ?? '')
  )
    return undefined;
  const step = last.place.at(-1);
  const isSecondName = step && !step.positions && (last.place.length > 1 || last.target);
  const isQuoted = step?.quoted && /["”’]$/.test(text) && !/\b(?:begin|start|head|for|on)\w* ["“‘]/.test(text);
  if (isSecondName && (isQuoted || /\b(?:the following|an?(?: new)?) \w+$/i.test(text)))
    return { place: last.place.splice(-1) };
  return last.quote === undefined ? undefined : { place: [], quote: last.quote };
}

/** Whether a clause that adds no paragraph, example or the like adds a whole instruction. */
function addsInstruction(clause: Clause): boolean {
  const { flags, text } = clause;
  const located = destinationOf(clause);
  if (besideOf(located) && !located?.destination.place.length) return true;
  if (flags.has('instruction') && !flags.has('here') && !/\b(?:to|of) (?:the )?instruction/i.test(text)) return true;
  return (
    mentionsIn(clause, 'object', 'as').some(isWhole) && !/^\S+ (?:in|at)\b|following (?:text )?(?:in|at)\b/i.test(text)
  );
}

export const readAdd: VerbReader = (clause, context) => {
  if (concerns(clause, context, 'index')) return indexChange(clause, context, 'add');
  const { position } = context;
  const passive = !mentionsIn(clause, 'object').length && mentionsIn(clause, 'lead').some((mention) => !mention.target);
  const what =
    mentionsIn(clause, passive ? 'lead' : 'object').find((mention) => hasPlace(mention) || mention.quote) ??
    takeTrailingObject(clause);
  const step = what?.place.at(-1);
  if (concerns(clause, context, 'glossary') && step?.unit !== 'sentence') return glossaryChange(clause, context);
  if (!step && addsInstruction(clause)) return newInstructions(clause, context);
  const around = mentionsIn(clause, 'to', 'into', 'for', ...(passive ? [] : (['lead'] as const)));
  const named = targetsOf([...around, ...mentionsIn(clause)]);
  const term = clause.flags.has('glossary') ? around.map(wordsOf).find(Boolean) : undefined;
  const targets: Target[] = term
    ? [{ kind: 'term', term }]
    : firstFound(named, context.targets, [{ kind: 'everywhere' }]);
  const inherited = named.length || around.length ? [] : (context.places[0] ?? []);
  const outer = withoutWords([
    ...inherited,
    ...around.flatMap((mention) => mention.place),
    ...(what?.place.slice(0, -1) ?? []),
  ]);
  const destination = destinationIn(outer, step, destinationOf(clause)?.destination);
  const unit = step?.unit ?? (destination?.relation === 'as' ? destination.place.at(-1)?.unit : undefined);
  const text = clause.inline ?? (unit === 'designator' ? undefined : (wordsOf(what) ?? step?.quoted));
  return targets.map((target): Change => {
    const children = text ? [passageOf(text, context)] : [];
    if (unit === 'designator')
      return {
        type: unit,
        target,
        places: step?.quoted ? [[step]] : [],
        intent: 'add',
        named: true,
        children,
        position,
      };
    const type = unit === 'example' || unit === 'example box' ? 'addExample' : 'insert';
    return { type, target, ...(unit && { unit }), ...(destination && { destination }), children, position };
  });
};
