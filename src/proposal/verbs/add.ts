import type { Change, Insert } from '../../changeset/changeset.js';
import { isPositioned, numberOf, type Target, type Unit } from '../../changeset/place.js';
import { boxKindOf } from '../../text/blocks.js';
import type { Clause, Slot } from '../directive/clauses.js';
import type { Mention } from '../directive/mentions.js';
import { masked } from '../directive/statements.js';
import { concerns, glossaryChange, indexChange } from './entries.js';
import { withoutCited } from './in-passing.js';
import {
  besideOf,
  type Context,
  destinationIn,
  destinationOf,
  firstFound,
  hasPlace,
  hasSlot,
  isWhole,
  mentionsIn,
  passageOf,
  targetsIn,
  targetsOf,
  unread,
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
  // "A new 2.4 before the present 2.4" moves that on.
  const displaced =
    beside?.relation === 'before' &&
    numberOf(targets[0]) === beside.number &&
    !/renumber/i.test(clause.text) &&
    beside.number;
  const room: Change[] = displaced ? [{ type: 'renumber', from: displaced, following: 'with', position }] : [];
  const added = targets.map((target): Change => {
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
  return [...added, ...room];
}

/** "Append to the last paragraph the sentence “…”": the object comes last, and is taken out of the place before it. */
function takeTrailingObject(clause: Clause): Mention | undefined {
  const [{ slots }, text] = [clause, clause.text.replace(/[:.]$/, '')];
  const last = slots.at(-1)?.mentions.at(-1);
  if (!last || mentionsIn(clause, 'object').length || !/^(?:to|end|start)$/.test(slots.at(-1)?.role ?? ''))
    return undefined;
  const step = last.place.at(-1);
  const { mentions } = slots.at(-1) as Slot;
  if (clause.inline)
    return step &&
      !step.positions &&
      /\S the (?:following |new )?(?:sentence|words?)$/i.test(text) &&
      !/\b(?:of|to) the \w+$/.test(text)
      ? { place: last.place.splice(-1) }
      : undefined;
  if (mentions.length > 1 && step && !isPositioned(last.place) && /\ban? (?:new )?[\w-]+$/i.test(text))
    return mentions.pop();
  const isSecondName = step && !step.positions && (last.place.length > 1 || last.target);
  const isQuoted = step?.quoted && /["”’]$/.test(text) && !/\b(?:begin|start|head|for|on)\w* ["“‘]/.test(text);
  if (isSecondName && (isQuoted || /\b(?:the following|an?(?: new)?) [\w-]+$/i.test(text)))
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
    mentionsIn(clause, 'object', 'as').some(isWhole) &&
    !/^\S+ (?:in|at)\b|(?:following|text|terms?|definitions?|entry) (?:in|at)\b/i.test(text)
  );
}

/** A heading with no number stands above the first instruction of its group. With no words given, it is shown below. */
function groupLabel(clause: Clause, context: Context, words: string | undefined): Change[] {
  const { position } = context;
  const beside = besideOf(destinationOf(clause));
  if (beside?.relation !== 'before')
    return words
      ? unread(clause, context, 'a new heading needs a number, or the instruction that it stands before')
      : newInstructions(clause, context);
  const target: Target = { kind: 'instruction', number: beside.number };
  const heading = { number: beside.number, title: '', position };
  return [
    {
      type: 'revise',
      target,
      places: [],
      named: true,
      intent: 'context',
      children: [],
      ...(words && { heading, label: `<ins>${words}</ins>` }),
      position,
    },
  ];
}

function coreElement(target: Target, context: Context): Insert {
  const children = [passageOf('CORE ELEMENT', context)];
  return {
    type: 'insert',
    target,
    unit: 'core element',
    destination: { relation: 'start', place: [] },
    children,
    position: context.position,
  };
}

/** "Add the following as an exception" says what the text becomes. */
function kindNamed(clause: Clause): Unit | undefined {
  const units = mentionsIn(clause, 'as').flatMap(({ place }) =>
    place.length === 1 && !isPositioned(place) ? place : [],
  );
  return units.find(({ unit }) => boxKindOf(unit) ?? unit === 'footnote')?.unit;
}

export const readAdd: VerbReader = (whole, context) => {
  if (concerns(whole, context, 'index')) return indexChange(whole, context, 'add');
  const clause = withoutCited(whole);
  const { position } = context;
  if (
    mentionsIn(clause).some(({ place }) => place[0]?.unit === 'core element') &&
    !hasSlot(clause, 'after', 'before') &&
    !clause.flags.has('shown') &&
    !clause.flags.has('instruction')
  )
    return firstFound(targetsIn(clause), context.targets).map((target) => coreElement(target, context));
  if (
    /\brespectively\b|\b(after|before) .* and \1 (?:the|item)\b/i.test(masked(clause.text)) ||
    (hasSlot(clause, 'start') && hasSlot(clause, 'end'))
  )
    return unread(clause, context, 'it adds different texts at several places; give each a directive of its own');
  const hasObject = mentionsIn(clause, 'object').some((mention) => clause.imperative || !isWhole(mention));
  const passive = !hasObject && mentionsIn(clause, 'lead').some((mention) => !mention.target);
  const what =
    mentionsIn(clause, passive ? 'lead' : 'object').find((mention) => hasPlace(mention) || mention.quote) ??
    takeTrailingObject(clause);
  const step = what?.place.at(-1);
  const addsWords =
    step?.unit === 'sentence' ||
    (what?.quote !== undefined && hasSlot(clause, 'start', 'end', 'before', 'after') && !clause.flags.has('term'));
  if (concerns(clause, context, 'glossary') && !addsWords) return glossaryChange(clause, context);
  if (!step && addsInstruction(clause)) return newInstructions(clause, context);
  if (step?.unit === 'heading')
    return groupLabel(
      clause,
      context,
      clause.inline ?? step.quoted ?? /\b[A-Z]{3}[A-Z ,]*[A-Z]\b/.exec(clause.text)?.[0],
    );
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
  const unit =
    kindNamed(clause) ??
    step?.unit ??
    (term && addsWords ? 'sentence' : undefined) ??
    (destination?.relation === 'as' ? destination.place.at(-1)?.unit : undefined);
  const given =
    unit === 'designator'
      ? mentionsIn(clause, 'with', 'as').map(wordsOf).find(Boolean)
      : (wordsOf(what) ?? step?.quoted);
  // "Add a sentence at the end of 2.3, “…”"
  const trailing = /\d,? ["“]([^"“”]+\.)["”]\.?$/.exec(clause.text)?.[1];
  const text = clause.inline ?? given ?? (step ? trailing : undefined);
  const [within, anchor] = destination?.place ?? [];
  if (text && within?.unit === 'heading' && anchor?.quoted) {
    const to = destination?.relation === 'before' ? `${text} ${anchor.quoted}` : `${anchor.quoted} ${text}`;
    return [{ type: 'replace', targets, places: [[within]], from: anchor.quoted, to, position }];
  }
  const alphabetical = clause.flags.has('alphabetical') && { alphabetical: true };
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
    return {
      type,
      target,
      ...(unit && { unit }),
      ...(destination && { destination }),
      ...alphabetical,
      children,
      position,
    };
  });
};
