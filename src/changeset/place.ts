import type { InstructionNumber } from '../references/number.js';

/** What a change works on. A number is the base's, unless the base lacks it. */
export type Target =
  /** With `through`, every sibling up to that number as well. */
  | { kind: 'instruction'; number: InstructionNumber; through?: InstructionNumber }
  | { kind: 'term'; term: string }
  /** An unnumbered heading: a group label, a table's heading. */
  | { kind: 'heading'; title: string }
  | { kind: 'glossary' }
  | { kind: 'index' }
  | { kind: 'everywhere' };

export type Unit =
  | 'heading'
  | 'paragraph'
  | 'sentence'
  | 'list'
  | 'line'
  | 'table'
  | 'row'
  | 'example'
  | 'example box'
  | 'explanation'
  | 'exception'
  | 'alternative'
  | 'optional addition'
  | 'optional omission'
  | 'footnote'
  | 'designator'
  | 'core element'
  | 'words';

/** "The second and last paragraphs", "section g", "the example that begins …". With no selector, all of them. */
export interface Step {
  unit: Unit;
  /** Ranges counted from 1, or back from -1 for the last. One position is a range of one. */
  positions?: [number, number][];
  /** The letters of lettered items, or the marks of footnotes. */
  letters?: string[];
  /** Words that it holds; for the unit `words`, the words themselves. */
  quoted?: string;
  /** Unquoted words that say which one: "the example about maps". */
  about?: string;
  /** Named in the plural, so that finding several is no ambiguity. */
  plural?: boolean;
  /** "Three paragraphs": how many, without saying which. */
  count?: number;
}

/** From the outside in: "the second sentence of the last paragraph" is the paragraph, then the sentence. */
export type Place = Step[];

/** Where something new or moved goes. `as` gives the position that it will have. An empty place is the whole body. */
export interface Destination {
  relation: 'before' | 'after' | 'start' | 'end' | 'as';
  place: Place;
}

/** Whether a place says which of its kind it is. */
export const isPositioned = (place: Place): boolean =>
  place.some((step) => step.positions ?? step.letters ?? step.quoted);

/** Whether a place is told by counting or by a letter, and not by its words. */
export const isCounted = (place: Place): boolean => place.some((step) => step.positions ?? step.letters);

export const numberOf = (target?: Target): string | undefined =>
  target?.kind === 'instruction' ? target.number : undefined;

export function nameOfTarget(target?: Target): string | undefined {
  if (target?.kind === 'term') return target.term;
  return target?.kind === 'heading' ? target.title : numberOf(target);
}

/** The term of the designator that a place names; empty if it does not say which. */
export function designatorNamed([place]: readonly Place[]): string | undefined {
  const step = place?.find(({ unit }) => unit === 'designator');
  return step && (step.quoted ?? step.about ?? '');
}
