import type { InstructionNumber } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import type { Section } from '../../text/text.js';
import { Draft } from '../draft.js';
import type { Work } from '../work.js';

export type Arrival = Section | Draft;

/** Where sections go that are new, or cannot stay where they are. */
export class Order {
  readonly moved = new Set<Section>();
  /** What comes to stand before a section of the base, and after one. */
  readonly before = new Map<Section, Arrival[]>();
  readonly after = new Map<Section, Arrival[]>();

  /** The arrivals on one side of a section, to be added to. */
  beside(side: 'before' | 'after', section: Section): Arrival[] {
    const arrivals = this[side].get(section) ?? [];
    this[side].set(section, arrivals);
    return arrivals;
  }
}

/** An instruction's number in the revised text; empty for any other section. */
export function finalNumber(work: Work, arrival: Arrival): InstructionNumber {
  return (
    (arrival instanceof Draft
      ? arrival.heading?.number
      : arrival.number && successorOf(work.renumbering, arrival.number)) ?? ''
  );
}
