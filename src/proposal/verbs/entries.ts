import type { Change } from '../../changeset/changeset.js';
import type { Clause } from '../directive/clauses.js';
import { type Context, mentionsIn, passageOf, wordsOf } from './reading.js';

// Directives about the glossary and the index, which name their entries by words and not by numbers.

export function concerns(clause: Clause, context: Context, part: 'glossary' | 'index'): boolean {
  const numbered = mentionsIn(clause).some((mention) => mention.target);
  if (clause.flags.has(part))
    return !numbered || part === 'index' || (/glossary/i.test(clause.text) && clause.verb === 'add');
  const inherited = context.targets[0]?.kind;
  return (
    !numbered &&
    !clause.flags.has('everywhere') &&
    (inherited === part || (part === 'glossary' && inherited === 'term'))
  );
}

/** The names in a clause's first slots: quoted, or else the words that the grammar does not know. */
export function namesIn(clause: Clause): string[] {
  const slots = clause.slots.filter((slot) => /^(?:lead|object|for|from)$/.test(slot.role));
  const quoted = slots.flatMap((slot) =>
    slot.mentions.flatMap((mention) => wordsOf(mention) ?? mention.place.at(-1)?.quoted ?? []),
  );
  if (quoted.length) return quoted.map((name) => name.replace(/,$|(?<!etc)\.$/i, ''));
  const named =
    /\b(?:terms?|entry|definition|designator|for|of|glossary:?|delete|remove|strike) (\p{Lu}.*?)(?: (?:from|in|to) (?:the )?(?:\w+ )?(?:glossary|index).*| as follows.*| to read.*|[.:]?)$/iu.exec(
      clause.text
        .replace(/\b(?:the |a |new |glossary |index )*(terms?|entry|definition)(?: (?:for|of))? /i, '$1 ')
        .replace(/^\w+ (?=term|entry|definition)/i, ''),
    );
  return clause.slots.some((slot) => slot.unknown) && named?.[1] ? [named[1]] : [];
}

/** A change that waits for the terms shown below the directive. */
export function glossaryChange(clause: Clause, context: Context): Change[] {
  const [term] = namesIn(clause);
  const { position } = context;
  const definition = clause.inline ?? wordsOf(mentionsIn(clause, 'to', 'with', 'as')[0]);
  const places = mentionsIn(clause, 'lead', 'object')
    .map((mention) => mention.place.filter((step) => /paragraph|sentence/.test(step.unit)))
    .filter((place) => place.length);
  const children = definition ? [passageOf(definition, context)] : [];
  const intent = clause.verb === 'add' ? { intent: 'add' as const } : {};
  return [
    {
      type: 'term',
      target: term ? { kind: 'term', term } : { kind: 'glossary' },
      places,
      children,
      ...intent,
      position,
    },
  ];
}

/** Index entries named in the directive; with none, a change that waits for those shown below it. */
export function indexChange(clause: Clause, context: Context, action: 'add' | 'strike' | 'claim'): Change[] {
  const { position } = context;
  const quoted = mentionsIn(clause).flatMap((mention) => wordsOf(mention) ?? mention.place.at(-1)?.quoted ?? []);
  const names = clause.inline
    ? [clause.inline, ...quoted]
    : quoted.length || action !== 'strike'
      ? quoted
      : namesIn(clause);
  const parent = /\bunder (?:the )?(?:\w+ )?["“‘](.*?),?["”’]/i.exec(clause.text)?.[1];
  const entries = names.filter((name) => name.replace(/,$/, '') !== parent);
  const under = parent ? [parent] : [];
  return (entries.length ? entries : ['']).map((text) => ({
    type: 'indexEntry',
    action,
    text: text.replace(/,$|(?<!etc)\.$/i, ''),
    under,
    position,
  }));
}
