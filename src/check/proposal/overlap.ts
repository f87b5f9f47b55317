import type { Place, Step } from '../../changeset/place.js';
import { likeness } from '../../compare/likeness.js';
import type { Edit } from './edits.js';

/** Two quotations of one paragraph differ by a slip at most; two parallel rules differ by more. */
const SAME_PASSAGE = 0.9;

export const isEntire = ({ words, place }: Edit): boolean => words === undefined && !place;

/** Two steps meet in a position or letter that both name; with neither, they must be worded alike. */
function stepsMeet(a: Step, b: Step): boolean {
  if (a.unit !== b.unit) return false;
  if (a.positions || b.positions)
    return !!a.positions?.some(([from, to]) => b.positions?.some(([first, last]) => from <= last && first <= to));
  if (a.letters || b.letters) return !!a.letters?.some((letter) => b.letters?.includes(letter));
  return a.quoted === b.quoted && a.about === b.about;
}

/** One place holds the other when its steps open the other's. */
function placesMeet(a: Place, b: Place): boolean {
  return a.slice(0, b.length).every((step, at) => stepsMeet(step, b[at] as Step));
}

/** Whether two edits of one instruction surely touch the same words. */
export function overlap(a: Edit, b: Edit): boolean {
  const spares = (whole: Edit, other: Edit): boolean => whole.verb === 'rewrites' && other.verb === 'renames';
  if (isEntire(a) || isEntire(b)) return !spares(a, b) && !spares(b, a);
  if (a.bag && b.bag) return likeness(a.bag, b.bag) >= SAME_PASSAGE;
  return !!a.place?.length && !!b.place?.length && placesMeet(a.place, b.place);
}
