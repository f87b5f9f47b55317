import { designatorNamed } from '../../changeset/place.js';
import { concerns, namesIn } from './entries.js';
import {
  hasPlace,
  mentionsIn,
  NO_TARGET,
  slotsIn,
  targetsIn,
  targetsOf,
  unread,
  type VerbReader,
  wordsOf,
} from './reading.js';
import { revisions } from './revise.js';

export const readRename: VerbReader = (clause, context) => {
  const { position } = context;
  const given = slotsIn(clause, 'to', 'as', 'with').at(-1);
  const before = mentionsIn(clause, 'lead', 'object', 'from');
  const quotes = before.flatMap((mention) =>
    [mention.title, mention.place.at(-1)?.quoted, mention.quote].flatMap((words) => words ?? []),
  );
  const written = given?.unknown ? clause.text.slice(clause.text.lastIndexOf(given.words)) : undefined;
  const title = clause.inline ?? wordsOf(given?.mentions[0]) ?? written ?? (given ? undefined : quotes.pop());
  if (title && designatorNamed(before.filter(hasPlace).map((mention) => mention.place)))
    return revisions({ ...clause, slots: slotsIn(clause, 'lead', 'object') }, context, title, targetsIn(clause)[0]);
  const [term] = concerns(clause, context, 'glossary') ? namesIn(clause) : [];
  const [from] = quotes;
  const named = targetsOf(before)[0];
  let target = named ?? context.targets[0];
  if (from && (!target || /\blabel|group/i.test(clause.text))) target = { kind: 'heading', title: from };
  if (term) target = { kind: 'term', term };
  if (!target) return unread(clause, context, NO_TARGET);
  if (!title) return [{ type: 'revise', target, places: [[{ unit: 'heading' }]], named: true, children: [], position }];
  return [{ type: 'rename', target, title: title.replace(/,$|(?<!etc)\.$/i, ''), ...(from && { from }), position }];
};
