import type { Change, Replace } from '../../changeset/changeset.js';
import { isPositioned, numberOf, type Place, type Target } from '../../changeset/place.js';
import { type Clause, readDirective, type Slot, STAYS } from '../directive/clauses.js';
import { lex } from '../directive/lex.js';
import { LIMIT } from '../directive/limits.js';
import type { Mention } from '../directive/mentions.js';
import { masked } from '../directive/statements.js';
import {
  type Context,
  firstFound,
  hasPlace,
  hasSlot,
  mentionsIn,
  NO_TARGET,
  slotsIn,
  targetsOf,
  unread,
  withoutWords,
  wordsOf,
} from './reading.js';

function targetsFor(clause: Clause, context: Context, named: Target[], term: string | undefined): Target[] {
  const { flags } = clause;
  if (term && flags.has('glossary')) return [{ kind: 'term', term }];
  if (flags.has('everywhere') && !named.length) return [{ kind: 'everywhere' }];
  const parts = (['glossary', 'index'] as const).filter((kind) => flags.has(kind)).map((kind): Target => ({ kind }));
  return firstFound([...named, ...parts], context.targets);
}

/** A comma or full stop inside the closing quotation mark belongs to the directive, unless both terms have it. */
function withoutOwnStop({ text }: Clause, words: string, other: string): string {
  const quoted = text.indexOf(words);
  // No directive ends in the middle of its sentence.
  const goesOn = words.endsWith('.') && quoted > 0 && /^["”’'] \p{Ll}/u.test(text.slice(quoted + words.length));
  return goesOn || words.at(-1) === other.at(-1) ? words : words.replace(/(?<=\w),$|(?<=\w)(?<!\betc|\b\w)\.$/i, '');
}

function occurrenceIn({ slots }: Clause): number | undefined {
  const words = slots.find((slot) => slot.flags.has('occurrence'))?.words.replace(/["“].*?["”]/g, '') ?? '';
  const counted = /\w+(?= (?:occurrence|instance|appearance|mention|use|time))|(?<=where it )\w+/i.exec(words)?.[0];
  // "The last “kite”"
  const bare = slots.find(({ unknown, words }) => unknown && /^the \w+ ["“]/i.test(words))?.unknown;
  const [ordinal, ...more] = lex(counted ?? bare ?? '');
  return ordinal?.type === 'ordinal' && !more.length ? ordinal.value : undefined;
}

/** "(Twice)", "two occurrences". */
function countIn({ text }: Clause): number | undefined {
  const [, times, amount] =
    /\((once|twice)\)|\b(\w+) (?:occurrences?|instances?|times|places)\b/i.exec(masked(text)) ?? [];
  if (times) return /once/i.test(times) ? 1 : 2;
  const [cardinal] = lex(amount ?? '');
  return cardinal?.type === 'cardinal' ? cardinal.value : undefined;
}

/** "Except in the examples", "but not in 2.4". Null if the exception is not understood. */
function exceptionIn(clause: Clause, sparing = clause.sparing?.replace(LIMIT, '').trim()): Replace['except'] | null {
  const spared = sparing && readDirective(sparing.replace(STAYS, '')).clauses[0]?.slots;
  const slots = [...slotsIn(clause, 'except'), ...(spared || [])];
  if (!slots.length) return undefined;
  const mentions = slots.flatMap((slot) => slot.mentions);
  const parts = (['glossary', 'index'] as const)
    .filter((kind) => slots.some((slot) => slot.flags.has(kind)))
    .map((kind) => ({ kind }));
  const isPlain = ({ target, place, quote }: Mention): boolean =>
    !quote && (target ? !place.length : place.length === 1 && !isPositioned(place));
  if (slots.some((slot) => slot.unknown) || !mentions.every(isPlain)) return null;
  return {
    targets: [...targetsOf(mentions), ...parts],
    units: mentions.flatMap(({ place }) => place.map((step) => step.unit)),
  };
}

/** "The glossary is not affected" is an exception too. One that is not understood may be no limit, and is a remark. */
function keptFrom(clause: Clause, targets: readonly Target[], context: Context): Replace['except'] {
  if (!clause.kept) return undefined;
  const except = exceptionIn(clause, clause.kept);
  if (!except) context.remarks.push(clause.kept);
  // "The title of 2.3 stays" does not take back a replacement in 2.3.
  const own = targets.flatMap((target) => numberOf(target) ?? target.kind);
  const isOther = except?.targets.every((target) => !own.includes(numberOf(target) ?? target.kind));
  return except && isOther && except.targets.length + except.units.length ? except : undefined;
}

/** One term for another, in the instructions and places that the rest of the clause names. */
export function replacement(whole: Clause, context: Context, from: string, to: string): Change[] {
  const slots = whole.slots.filter((slot) => slot.role !== 'except');
  const clause = hasSlot(whole, 'except')
    ? { ...whole, slots, flags: new Set(slots.flatMap((slot) => [...slot.flags])) }
    : whole;
  const { flags } = clause;
  const cited = flags.has('reference') ? [from, to].map((number) => number.split('–')[0]) : [];
  const mentions = mentionsIn(clause).filter(
    (mention) => hasPlace(mention) || !cited.includes(numberOf(mention.target)),
  );
  const named = targetsOf(mentions).filter((target) => !cited.includes(numberOf(target)));
  const term = mentions.map(wordsOf).find((words) => words !== undefined && words !== from && words !== to);
  const targets = targetsFor(clause, context, named, term);
  if (!targets.length) return unread(clause, context, `${NO_TARGET}; name it, or say "throughout"`);
  const [stated, occurrence] = [exceptionIn(whole), occurrenceIn(clause)];
  if (stated === null)
    return unread(
      whole,
      context,
      'it is not clear where the words stay; name instructions, or "examples", "headings", "the glossary"',
    );
  const placesOf = (some: Mention[]): Place[] =>
    [...new Set(some.map(({ place }) => place))].map(withoutWords).filter((place) => place.length);
  let places = placesOf(mentions);
  // "In the exception, replace … in the last sentence" names one place in two parts.
  if (places.length === 2 && placesOf(mentionsIn(clause, 'lead')).length === 1) places = [places.flat()];
  if (!places.length && !named.length) places = context.places;
  // A paragraph's examples are within its reach, and may be said to stay.
  const mayReachKept =
    !places.length ||
    (/\bexamples?\b/i.test(whole.kept ?? '') && places.every((place) => place.at(-1)?.unit === 'paragraph'));
  const except = stated ?? (mayReachKept ? keptFrom(whole, targets, context) : undefined);
  const terms = { from: to ? withoutOwnStop(whole, from, to) : from, to: withoutOwnStop(whole, to, from) };
  const every = flags.has('all') || flags.has('everywhere');
  // With several pairs of words, it is not clear which of them is counted.
  const count = pairsIn(clause).length > 1 ? undefined : countIn(clause);
  const reach = {
    ...(count && { count }),
    ...(every && { every }),
    ...(occurrence && { occurrence }),
    ...(except && { except }),
  };
  const change: Replace = { type: 'replace', targets, places, ...terms, ...reach, position: context.position };
  // In "the heading of 2.3 and the index", the place is the instruction's alone.
  const parts = places.length && named.length ? targets.filter((target) => !named.includes(target)) : [];
  if (!parts.length || parts.length === targets.length) return [change];
  return [
    { ...change, targets: named },
    { ...change, targets: parts, places: [] },
  ];
}

/** The old and new words of "change “a” to “b” and “c” to “d”", or of "“a” and “c” to “b” and “d”". */
function pairsIn(clause: Clause): [Mention, Mention][] {
  const quotesIn = (slot: Slot): Mention[] => slot.mentions.filter((mention) => wordsOf(mention) !== undefined);
  const pairs: [Mention, Mention][] = [];
  let waiting = firstFound(slotsIn(clause, 'object').flatMap(quotesIn), slotsIn(clause, 'lead').flatMap(quotesIn));
  for (const slot of slotsIn(clause, 'to', 'with', 'for', 'into')) {
    const quotes = quotesIn(slot);
    if (!quotes.length) continue;
    for (const [at, old] of waiting.entries()) pairs.push([old, quotes[at] ?? (quotes[0] as Mention)]);
    waiting = quotes.slice(waiting.length);
  }
  if (waiting.length) return [];
  return clause.verb === 'substitute' && hasSlot(clause, 'for')
    ? pairs.map(([first, second]) => [second, first])
    : pairs;
}

/** Several replacements in one clause, each in its own place or else in those of the whole clause. */
export function replacements(clause: Clause, context: Context): Change[] | undefined {
  const pairs = pairsIn(clause);
  if (pairs.length < 2) return undefined;
  const placed = pairs.every(([old, now]) => old.target ?? now.target);
  return pairs.flatMap(([old, now]) => {
    const own = (mention: Mention): boolean => mention === now || (mention === old && !now.target);
    const keeps = (mention: Mention): boolean => own(mention) || !placed || wordsOf(mention) === undefined;
    const slots = clause.slots.map((slot) => ({ ...slot, mentions: slot.mentions.filter(keeps) }));
    return replacement({ ...clause, slots }, context, wordsOf(old) as string, wordsOf(now) as string);
  });
}
