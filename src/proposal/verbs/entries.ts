import type { Change } from '../../changeset/changeset.js';
import { DOTTED_NUMBER } from '../../references/number.js';
import type { Clause } from '../directive/clauses.js';
import { masked } from '../directive/statements.js';
import { type Context, firstFound, mentionsIn, passageOf, unread, wordsOf } from './reading.js';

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
  const name = unquotedName(clause);
  return name?.split(/\b(?:entries|terms|definitions)\b/i.test(clause.text) ? /,? and |, (?=\p{Lu})/u : /$^/) ?? [];
}

const BEFORE_NAME =
  /^(?:(?:in|under|the|an?|new|glossary|index|terms?|(?:sub-?)?entr(?:y|ies)|definitions?|for|of)\b[ ,:]*)+/i;
const AFTER_NAME =
  /,? (?:(?:from|in|to) (?:the )?(?:[A-Z]+ )?(?:glossary|index|Glossary|Index)|as follows|to read|(?:pointing|referring|leading) to|under |at \w+\.\d).*| \((?:see |at )?\w+\.\d.*|(?:[:,] |, ?\w+\.\d).*|[.:]$/;

/** A name without quotation marks runs from the words that announce it to those that say where it stands. */
function unquotedName({ slots, text }: Clause): string | undefined {
  const slot = slots.find((other) => other.unknown);
  const name = slot && text.slice(text.indexOf(slot.words)).replace(BEFORE_NAME, '').replace(AFTER_NAME, '');
  return name && (/^\p{Lu}/u.test(name) || /\b(?:term|entry|definition)\b/i.test(text)) ? name : undefined;
}

/** A change that waits for the terms shown below the directive. */
export function glossaryChange(clause: Clause, context: Context): Change[] {
  const [term] = namesIn(clause);
  const { position } = context;
  const definition =
    clause.inline ??
    mentionsIn(clause, 'to', 'with', 'as')
      .map(wordsOf)
      .find((words) => words?.endsWith('.'));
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

const LOCATOR = new RegExp(
  `${DOTTED_NUMBER}(?:[–-](?:${DOTTED_NUMBER}|\\d+))?|(?<=\\b(?:[Cc]hapter|[Aa]ppendix) )(?:\\d+|[A-Z])\\b`,
  'g',
);
const locatorsIn = (words: string): string =>
  (words.replace(/(?<=\d) (?:through|[–-]) /g, '–').match(LOCATOR) ?? []).map((locator) => `, ${locator}`).join('');

/** The numbers for each name: those that follow it, if every name has some; else all that the clause gives. */
function locatorsOf(names: readonly string[], text: string): string[] {
  const starts = names.map((name) => text.indexOf(name));
  const own = starts.map((start, at) => locatorsIn(text.slice(start, starts[at + 1])));
  return names.length > 1 && own.every(Boolean) ? own : names.map(() => locatorsIn(text));
}

const PARENT =
  /\b(?:[Uu]nder|sub-?entry (?:of|to)) (?:the )?(?:(?:\w+ ){0,3}["“‘](.*?),?["”’]|(?:index |main )?(?:entry |heading )?(?:for )?(\p{Lu}[\p{L} -]*?)(?=[,:.]| (?:add|insert|delete|remove|be|in the)\b|$))/u;

/** Words or a number beside the entry that is named, which would be lost or taken for an entry. */
const PART_OF_ENTRY =
  /^(?:delete|remove|strike) .*(?:[\d"] from the (?:index )?entry|" and \w+\.\d)|^(?:add|insert) "+ to the (?:index )?entry/i;

/** Index entries named in the directive; with none, a change that waits for those shown below it. */
export function indexChange(clause: Clause, context: Context, action: 'add' | 'strike' | 'claim'): Change[] {
  const { position } = context;
  const order = masked(clause.text);
  if (/\bglossary\b/i.test(order))
    return unread(clause, context, 'it names both the index and the glossary; give each a directive of its own');
  if (PART_OF_ENTRY.test(order))
    return unread(clause, context, 'it is not clear what becomes of the index entry; show the entry as it is to read');
  // The alphabet places an entry, so a neighbour that is named is no entry to change.
  const own = { ...clause, slots: clause.slots.filter(({ role }) => role !== 'after' && role !== 'before') };
  const quoted = mentionsIn(own).flatMap((mention) => wordsOf(mention) ?? mention.place.at(-1)?.quoted ?? []);
  const names = firstFound(clause.inline ? [clause.inline, ...quoted] : quoted, action === 'claim' ? [] : namesIn(own));
  const lacksNumbers = action === 'add' && !names.some((name) => /\d/.test(name));
  const [, inQuotes, parent = inQuotes] = PARENT.exec(clause.text) ?? [];
  const entries = names.filter((name) => name.replace(/,$/, '') !== parent);
  const under = parent ? [parent] : [];
  const cited = lacksNumbers ? locatorsOf(entries, clause.text) : [];
  return (entries.length ? entries : ['']).map((text, at) => ({
    type: 'indexEntry',
    action,
    text: text && text.replace(/,$|(?<!etc)\.$/i, '') + (cited[at] ?? ''),
    under,
    position,
  }));
}

/** An entry that is named by its words and then given whole, with its numbers. */
export function restatedEntry(clause: Clause, context: Context, name: string, text: string): Change[] {
  if (!text.startsWith(`${name.replace(/,$/, '')},`))
    return unread(clause, context, 'it changes both the words and the numbers of an entry; quote the old entry whole');
  const changes = indexChange({ ...clause, slots: [], inline: text }, context, 'claim');
  return changes.map((change) => (change.type === 'indexEntry' ? { ...change, governs: true } : change));
}
