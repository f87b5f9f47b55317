import type { Change } from '../../changeset/changeset.js';
import { numberOf } from '../../changeset/place.js';
import { lex } from '../directive/lex.js';
import { concerns, indexChange, namesIn } from './entries.js';
import {
  mentionsIn,
  NO_TARGET,
  notUnderstood,
  passageOf,
  slotsIn,
  subjectsOf,
  targetsOf,
  unknownIn,
  unread,
  type VerbReader,
  withoutWords,
  wordsOf,
} from './reading.js';
import { replacement } from './revise.js';

export const readRemove: VerbReader = (clause, context) => {
  const { position } = context;
  const { flags } = clause;
  if (flags.has('mapping') && !/\b(?:rows?|lines?) /i.test(clause.text.split(/mapping/i)[0] ?? '')) {
    const number = numberOf(targetsOf(mentionsIn(clause, 'to', 'for', 'object'))[0] ?? context.targets[0]);
    return number ? [{ type: 'mappings', number, tables: [], position }] : unread(clause, context, NO_TARGET);
  }
  if (concerns(clause, context, 'index')) return indexChange(clause, context, 'strike');
  const placed = mentionsIn(clause).some((mention) => withoutWords(mention.place).length);
  if (
    concerns(clause, context, 'glossary') &&
    !placed &&
    (flags.has('glossary') || context.targets[0]?.kind === 'glossary')
  ) {
    const terms = namesIn(clause).map(
      (term): Change => ({ type: 'remove', target: { kind: 'term', term }, keepNumber: false, position }),
    );
    return terms.length ? terms : [{ type: 'remove', target: { kind: 'glossary' }, keepNumber: false, position }];
  }
  const unknown = unknownIn(clause);
  const sparing = lex(clause.sparing ?? '').flatMap((lexeme) => (lexeme.type === 'unit' ? lexeme.unit : []));
  const subjects = subjectsOf(clause, context, 'from', 'after', 'end', 'start');
  if (!subjects.length) {
    const shown = flags.has('instruction') ? 'remove' : 'strike';
    return [
      shown === 'remove'
        ? { type: shown, target: { kind: 'everywhere' }, keepNumber: flags.has('keepNumber'), position }
        : { type: shown, target: { kind: 'everywhere' }, places: [], children: [], position },
    ];
  }
  return subjects.flatMap(({ target, place, mention }): Change[] => {
    const words = wordsOf(mention);
    const step = place.at(-1);
    if (words !== undefined) return replacement(clause, context, words, '');
    if (step?.unit === 'heading' && step.quoted)
      return [{ type: 'remove', target: { kind: 'heading', title: step.quoted }, keepNumber: false, position }];
    const partial =
      (slotsIn(clause, 'from').length > 0 && !flags.has('instruction') && !flags.has('keepNumber')) ||
      (flags.has('shown') && !flags.has('instruction') && !clause.slots[0]?.mentions.length) ||
      (/^\w+s? in\b|\b(?:following|text|passage|wording) (?:in|at)\b/i.test(clause.text) && !flags.has('keepNumber'));
    if (step || partial) {
      // Unknown words may be the subject that picks the place ("the example about maps"); the base will tell.
      const picks = unknown && step && !step.positions && !step.letters && !step.quoted;
      const places = step
        ? [withoutWords(picks ? [...place.slice(0, -1), { ...step, about: unknown }] : place)].filter(
            (own) => own.length,
          )
        : [];
      const children = clause.inline ? [passageOf(clause.inline, context)] : [];
      return [
        {
          type: 'strike',
          target: target ?? { kind: 'everywhere' },
          places,
          ...(sparing.length && { sparing }),
          children,
          position,
        },
      ];
    }
    if (!target) return unread(clause, context, NO_TARGET);
    if (sparing.length || /sub-?\w+/i.test(clause.sparing ?? ''))
      return unread(
        clause,
        context,
        'it removes an instruction but keeps a part of it, and does not say where that part goes',
      );
    const precedes =
      unknown &&
      target.kind === 'instruction' &&
      !(
        clause.text.indexOf(target.number) >= 0 &&
        clause.text.indexOf(target.number) < clause.text.indexOf(unknown.split(' ')[0] ?? '')
      );
    if (precedes || flags.has('reference') || slotsIn(clause, 'after', 'before', 'end', 'start').length)
      return unread(clause, context, notUnderstood(unknown || clause.text));
    const title = mention.title ?? unknown;
    return [{ type: 'remove', target, keepNumber: flags.has('keepNumber'), ...(title && { title }), position }];
  });
};
