import type { Change, Remove, Strike } from '../../changeset/changeset.js';
import { numberOf, type Place, type Target, type Unit } from '../../changeset/place.js';
import type { Clause } from '../directive/clauses.js';
import { lex } from '../directive/lex.js';
import { LIMIT } from '../directive/limits.js';
import { concerns, indexChange, namesIn } from './entries.js';
import {
  type Context,
  firstFound,
  hasPlace,
  hasSlot,
  isWhole,
  mentionsIn,
  NO_TARGET,
  notUnderstood,
  passageOf,
  pickedBy,
  type Subject,
  slotsIn,
  subjectsOf,
  targetsIn,
  unknownIn,
  unread,
  type VerbReader,
  withoutWords,
  wordsOf,
} from './reading.js';
import { replacement } from './replacement.js';
import { takesTextAlone } from './unheeded.js';

const removal = (target: Target, { position }: Context, keepNumber = false): Remove => ({
  type: 'remove',
  target,
  keepNumber,
  position,
});

/** Whether a clause that names no place takes only some text out of its instruction: "Delete from 2.3". */
function takesPart(clause: Clause): boolean {
  const { flags, slots, text } = clause;
  if (flags.has('shown') && !flags.has('instruction') && !slots[0]?.mentions.length) return true;
  if (flags.has('keepNumber')) return false;
  // "In 2.3, delete:" and a bare "Delete:" announce what goes.
  const hasNoObject = !mentionsIn(clause, 'object').length && !flags.has('instruction') && !flags.has('here');
  if (hasNoObject && /^(?:in|at)\b|^\w+:$/i.test(text)) return true;
  return (
    (hasSlot(clause, 'from') && !flags.has('instruction')) ||
    /^\w+s? in\b|\b(?:following|text|passage|wording) (?:in|at)\b/i.test(text)
  );
}

const unitsSpared = (clause: Clause): Unit[] =>
  lex(
    clause.sparing?.replace(LIMIT, '').trim() ??
      slotsIn(clause, 'except')
        .map(({ words }) => (/^(?:its|their) /.test(words) ? words : ''))
        .join(' '),
  ).flatMap((lexeme) => (lexeme.type === 'unit' ? lexeme.unit : []));

function strike(clause: Clause, context: Context, { target = { kind: 'everywhere' }, place }: Subject): Strike {
  const named = withoutWords(pickedBy(place, unknownIn(clause)));
  const attached: Unit[] =
    named.at(-1)?.unit === 'paragraph' && takesTextAlone(clause) ? ['example box', 'list', 'table'] : [];
  // The paragraph above an example box is no part of it.
  const isBeyond = (unit: Unit): boolean => unit === 'paragraph' && named.at(-1)?.unit.startsWith('example') === true;
  const sparing = [...new Set([...unitsSpared(clause), ...attached])].filter((unit) => !isBeyond(unit));
  const children = clause.inline ? [passageOf(clause.inline, context)] : [];
  return {
    type: 'strike',
    target,
    places: named.length ? [named] : [],
    ...(sparing.length && { sparing }),
    children,
    position: context.position,
  };
}

/** "Delete everything after the first paragraph". */
function strikeAfter(clause: Clause, context: Context, subject: Subject): Change[] {
  const step = mentionsIn(clause, 'after')[0]?.place.at(-1);
  const last = step?.positions?.at(-1)?.[1];
  const saysAll = /\b(?:everything|all|rest|remainder|text)\b/i.test(slotsIn(clause, 'object')[0]?.words ?? '');
  if (!step || !last || last < 0 || !saysAll) return unread(clause, context, 'it does not say what goes');
  const place: Place = [
    ...(mentionsIn(clause, 'after')[0]?.place.slice(0, -1) ?? []),
    { unit: step.unit, positions: [[last + 1, -1]] },
  ];
  return [strike(clause, context, { ...subject, target: subject.target ?? targetsIn(clause)[0], place })];
}

/** Removing a whole instruction is drastic, so any word that may mean less refuses the item. */
function removeInstruction(clause: Clause, context: Context, { target, mention }: Subject): Change[] {
  if (!target) return unread(clause, context, NO_TARGET);
  const { text, flags } = clause;
  if (unitsSpared(clause).length || /sub-?\w+/i.test(clause.sparing ?? ''))
    return unread(
      clause,
      context,
      'it removes an instruction but keeps a part of it, and does not say where that part goes',
    );
  const unknown = unknownIn(clause);
  const numberAt = text.indexOf(numberOf(target) ?? '');
  const mayBeTitle = numberAt >= 0 && numberAt < text.indexOf(unknown.split(' ')[0] ?? '');
  if (
    (unknown && !mayBeTitle) ||
    flags.has('reference') ||
    hasSlot(clause, 'after', 'before', 'end', 'start', 'except')
  )
    return unread(clause, context, notUnderstood(unknown || text));
  const title = mention.title ?? unknown;
  const [number, { position }] = [numberOf(target), context];
  const entries: Change[] =
    number && flags.has('itsEntries')
      ? [{ type: 'mappings', number, tables: [{ target: { kind: 'index' }, position }], position }]
      : [];
  return [{ ...removal(target, context, flags.has('keepNumber')), ...(title && { title }) }, ...entries];
}

function removesTerms(clause: Clause, context: Context): boolean {
  const strikesWords = mentionsIn(clause, 'lead').some(wordsOf) && mentionsIn(clause, 'object').some(wordsOf);
  const placed = strikesWords || mentionsIn(clause).some((mention) => withoutWords(mention.place).length);
  const { flags } = clause;
  // A term that is struck from nowhere in particular is the glossary's.
  const isOnlyTerm =
    flags.has('term') && !flags.has('everywhere') && !targetsIn(clause).length && !numberOf(context.targets[0]);
  return (
    !placed &&
    (isOnlyTerm ||
      (concerns(clause, context, 'glossary') && (flags.has('glossary') || context.targets[0]?.kind === 'glossary')))
  );
}

export const readRemove: VerbReader = (clause, context) => {
  const { flags, text } = clause;
  if (flags.has('mapping') && !/\b(?:rows?|lines?) /i.test(text.split(/mapping/i)[0] ?? '')) {
    const number = numberOf(targetsIn(clause, 'to', 'for', 'object')[0] ?? context.targets[0]);
    return number
      ? [{ type: 'mappings', number, tables: [], position: context.position }]
      : unread(clause, context, NO_TARGET);
  }
  const [object] = slotsIn(clause, 'object');
  const isOfInstruction = object && !object.flags.size && !object.unknown && object.mentions.some(isWhole);
  if (flags.has('index') && isOfInstruction && !slotsIn(clause, 'from', 'lead').length)
    return unread(clause, context, 'it names both an instruction and the index; give each a directive of its own');
  if (concerns(clause, context, 'index')) return indexChange(clause, context, 'strike');
  if (removesTerms(clause, context)) {
    const terms = namesIn(clause).map((term): Target => ({ kind: 'term', term }));
    return firstFound(terms, [{ kind: 'glossary' }]).map((target) => removal(target, context));
  }
  const subjects = subjectsOf(clause, context, 'from', 'after', 'end', 'start');
  if (hasSlot(clause, 'after') && !mentionsIn(clause, 'object').some((mention) => hasPlace(mention) || mention.quote))
    return subjects.flatMap((subject) => strikeAfter(clause, context, subject));
  // With no subject, the lines below say what goes.
  if (!subjects.length && flags.has('instruction'))
    return [removal({ kind: 'everywhere' }, context, flags.has('keepNumber'))];
  if (!subjects.length) return [strike(clause, context, { target: undefined, place: [], mention: { place: [] } })];
  return subjects.flatMap((subject): Change[] => {
    const [words, step] = [wordsOf(subject.mention), subject.place.at(-1)];
    if (words !== undefined) return replacement(clause, context, words, '');
    if (step?.unit === 'heading' && !step.quoted && flags.has('text'))
      return removeInstruction(clause, context, subject);
    if (step?.unit === 'heading' && step.quoted) return [removal({ kind: 'heading', title: step.quoted }, context)];
    return step || takesPart(clause) ? [strike(clause, context, subject)] : removeInstruction(clause, context, subject);
  });
};
