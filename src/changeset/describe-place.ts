import { quote } from '../findings/finding.js';
import { counted, listed, plural } from '../findings/phrases.js';
import type { Destination, Place, Step, Target } from './place.js';

export function ordinal(position: number): string {
  if (position < 0) return ['last', 'next-to-last'][-position - 1] ?? `${ordinal(-position)}-from-last`;
  const ending = Math.floor(position / 10) % 10 === 1 ? 'th' : (['st', 'nd', 'rd'][(position % 10) - 1] ?? 'th');
  return position + ending;
}

function describeStep({ unit, positions = [], letters = [], quoted, about, plural: several, count }: Step): string {
  if (unit === 'words') return `the words ${quote(quoted ?? '')}`;
  const holding = quoted === undefined ? (about ? ` about ${about}` : '') : ` with ${quote(quoted)}`;
  const noun = unit === 'line' && letters.length ? 'item' : unit;
  if (letters.length) return `${letters.length > 1 ? plural(noun) : noun} ${listed(letters)}${holding}`;
  if (!positions.length) return `${count ? counted(count, noun) : `the ${several ? plural(noun) : noun}`}${holding}`;
  const ranges = positions.map(([from, to]) => (from === to ? ordinal(from) : `${ordinal(from)} to ${ordinal(to)}`));
  const many = positions.length > 1 || positions.some(([from, to]) => from !== to);
  return `the ${listed(ranges)} ${many ? plural(noun) : noun}${holding}`;
}

export const describePlace = (place: Place): string => place.map(describeStep).reverse().join(' of ') || 'the text';

export function describePlaces(places: readonly Place[]): string {
  return listed(places.filter((place) => place.length).map(describePlace));
}

export function describeTarget(target: Target): string {
  switch (target.kind) {
    case 'instruction':
      return target.through ? `${target.number} through ${target.through}` : target.number;
    case 'term':
      return `the glossary term ${quote(target.term)}`;
    case 'heading':
      return quote(target.title);
    case 'everywhere':
      return 'the whole text';
    default:
      return `the ${target.kind}`;
  }
}

/** "the 2nd paragraph of 6.2", or "6.2" when no place is named. */
export function describeWithin(places: readonly Place[], target: string): string {
  const named = describePlaces(places);
  return named ? `${named} of ${target}` : target;
}

const RELATIONS = { before: 'before', after: 'after', start: 'at the start of', end: 'at the end of', as: 'as' };

export function describeDestination({ relation, place }: Destination, target: string): string {
  return `${RELATIONS[relation]} ${describeWithin([place], target)}`;
}
