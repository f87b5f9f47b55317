import type { Place, Step } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];

const ordinal = (at: number): string =>
  at === -1 ? 'last' : at === -2 ? 'next-to-last' : (ORDINALS[at - 1] ?? `no. ${at}`);

export function describePlace(place: Place): string {
  const describe = ({ unit, positions, letters, quoted, about, plural }: Step): string => {
    if (letters) return `${unit === 'line' ? 'item' : unit} ${letters.join(' and ')}`;
    const which = positions?.map(([a, b]) => (a === b ? ordinal(a) : `${ordinal(a)} to ${ordinal(b)}`)).join(' and ');
    return ['the', which, unit + (plural && unit !== 'words' ? 's' : ''), quoted && quote(quoted), about]
      .filter(Boolean)
      .join(' ');
  };
  return place.map(describe).reverse().join(' of ') || 'the text';
}
