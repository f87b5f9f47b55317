import type { Destination, Step } from '../../changeset/place.js';
import { stepNumber } from '../../references/number.js';
import type { Draft, Slot } from '../draft.js';
import type { Author, Work } from '../work.js';
import { locate } from './locate.js';
import { allUnits, explains, isExample, unitsOf } from './outline.js';
import { readingsOf } from './readings.js';

/** A gap between slots, or between the tokens of slot `gap`; `like` is the slot whose shape new text takes. */
export interface Spot {
  gap: number;
  token?: number;
  like?: number;
  /** The levels by which new list items are set in, where no item is their model. */
  deeper?: number;
}

/** Where the body ends for new text: before its footnotes. */
export function endOfBody(slots: readonly Slot[]): number {
  return slots.findLastIndex((slot) => slot.block.kind !== 'footnote') + 1;
}

/** The unit before the one that a step counts to: the third before the fourth, item d before e. */
function stepBefore({ unit, positions, letters }: Step): Step {
  const [letter] = letters ?? [];
  if (letter && /^(?:\d+|[b-z])$/.test(letter)) return { unit, letters: [stepNumber(letter, -1)] };
  const position = letter ? -1 : (positions?.[0]?.[0] ?? 0) - 1;
  return { unit, positions: [[position, position]] };
}

/** The spot that a destination names; else an error. */
export function findSpot(work: Work, by: Author, draft: Draft, { relation, place }: Destination): Spot | undefined {
  const { slots } = draft;
  const step = place.at(-1);
  if (!step || step.unit === 'heading') {
    const core = unitsOf(slots, { from: 0, to: Math.min(1, slots.length) }, 'core element').length;
    return { gap: step || relation === 'start' || relation === 'before' ? core : endOfBody(slots) };
  }
  const position = step.positions?.[0]?.[0] ?? 0;
  if (relation === 'as' && !readingsOf(slots, place).length) {
    // One past the last: "as the fourth line" of three, "as item e" after d.
    const previous = [...place.slice(0, -1), stepBefore(step)];
    if (readingsOf(slots, previous).length) return findSpot(work, by, draft, { relation: 'after', place: previous });
    const isOnly = position === 1 || position === -1 || step.letters?.[0] === '1';
    if (isOnly) return { gap: step.unit === 'footnote' ? slots.length : endOfBody(slots) };
  }
  const reading = locate(work, by, draft, place);
  const after = relation === 'after' || relation === 'end' || (relation === 'as' && position < 0);
  const extent = reading?.at(after ? -1 : 0);
  if (!extent) return undefined;
  const { from, to, words } = extent;
  if (words) return { gap: from, token: words[after ? 1 : 0], like: from };
  const isBox = slots[from]?.block.kind === 'label';
  if (isBox && relation === 'start') {
    const subheaded = isExample(slots[from]?.block) && explains(slots[from + 1]?.text ?? '');
    return { gap: from + 1 + Number(subheaded), like: from + 1 };
  }
  return { gap: after ? to : from, like: isBox && relation === 'end' ? from + 1 : from };
}

/** The block and token at which a sentence goes into the paragraph that a spot is at. */
export function tokenSpot(
  slots: readonly Slot[],
  spot: Spot,
  destination: Destination | undefined,
): [number, number] | undefined {
  if (spot.token !== undefined) return [spot.gap, spot.token];
  const atStart = destination?.relation === 'start' || destination?.relation === 'before';
  const named = spot.like ?? allUnits(slots, 'paragraph').at(atStart ? 0 : -1)?.from;
  if (named === undefined) return undefined;
  const at = slots[named]?.block.kind === 'label' ? named + 1 : named;
  return [at, atStart ? 0 : (slots[at]?.tokens.length ?? 0)];
}
