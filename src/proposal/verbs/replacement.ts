import type { Change } from '../../changeset/changeset.js';
import { numberOf, type Place, type Target } from '../../changeset/place.js';
import type { Clause } from '../directive/clauses.js';
import type { Mention } from '../directive/mentions.js';
import {
  type Context,
  firstFound,
  hasPlace,
  mentionsIn,
  NO_TARGET,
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
const withoutOwnStop = (words: string, other: string): string =>
  words.at(-1) === other.at(-1) ? words : words.replace(/(?<=\w),$|(?<=\w)(?<!\betc|\b\w)\.$/i, '');

/** One term for another, in the instructions and places that the rest of the clause names. */
export function replacement(clause: Clause, context: Context, from: string, to: string): Change[] {
  const { flags } = clause;
  const cited = flags.has('reference') ? [from, to].map((number) => number.split('–')[0]) : [];
  const mentions = mentionsIn(clause).filter(
    (mention) => hasPlace(mention) || !cited.includes(numberOf(mention.target)),
  );
  const named = targetsOf(mentions).filter((target) => !cited.includes(numberOf(target)));
  const term = mentions.map(wordsOf).find((words) => words !== undefined && words !== from && words !== to);
  const targets = targetsFor(clause, context, named, term);
  if (!targets.length) return unread(clause, context, `${NO_TARGET}; name it, or say "throughout"`);
  const placesOf = (some: Mention[]): Place[] =>
    [...new Set(some.map(({ place }) => place))].map(withoutWords).filter((place) => place.length);
  let places = placesOf(mentions);
  // "In the exception, replace … in the last sentence" names one place in two parts.
  if (places.length === 2 && placesOf(mentionsIn(clause, 'lead')).length === 1) places = [places.flat()];
  if (!places.length && !named.length) places = context.places;
  const terms = { from: to ? withoutOwnStop(from, to) : from, to: withoutOwnStop(to, from) };
  const every = flags.has('all') || flags.has('everywhere');
  return [{ type: 'replace', targets, places, ...terms, ...(every && { every }), position: context.position }];
}
