import { isPositioned, type Place } from '../../changeset/place.js';
import type { Note } from '../../changeset/shown.js';
import type { Slot } from '../draft.js';
import { allUnits, type Extent, unitsOf } from '../places/outline.js';
import { type Reading, readingsOf } from '../places/readings.js';

// Which blocks a bracketed note stands for.

/** A note speaks of the list or box at hand: the first that ends after `cursor`. */
export function readingFrom(slots: readonly Slot[], place: Place, cursor: number): Reading | undefined {
  const readings = readingsOf(slots, place);
  return readings.find((reading) => (reading.at(-1)?.to ?? 0) > cursor) ?? readings.at(-1);
}

/** Where a note that counts ("[3 paragraphs unchanged]") ends if it starts at `cursor`; nothing for any other note. */
export function skipCounted(
  note: Note,
  slots: readonly Slot[],
  cursor: number,
  limit = slots.length,
): number | undefined {
  const step = note.keeps.length === 1 && !note.rest ? note.keeps[0]?.at(-1) : undefined;
  if (!step?.count) return undefined;
  if (step.unit === 'line' || step.unit === 'row') return Math.min(limit, cursor + step.count);
  const units = allUnits(slots, step.unit).filter(({ from }) => from >= cursor && from < limit);
  const last = units[step.count - 1];
  if (!last) return limit;
  const footnote = slots.findIndex((slot, at) => at >= last.to && /footnote|row/.test(slot.block.kind));
  return Math.min(
    limit,
    step.unit === 'paragraph' ? Math.min(units[step.count]?.from ?? limit, footnote < 0 ? limit : footnote) : last.to,
  );
}

/** The extents that a note keeps by their kind ("[examples omitted]"), wherever they are in the body. */
export function extentsOfKind(note: Note, slots: readonly Slot[]): Extent[] {
  const whole = { from: 0, to: slots.length };
  return note.keeps
    .filter((place) => !isPositioned(place))
    .flatMap((place) => {
      const unit = place.at(-1)?.unit ?? 'paragraph';
      if (unit === 'line') return (['list', 'table'] as const).flatMap((kind) => unitsOf(slots, whole, kind));
      if (unit === 'row') return unitsOf(slots, whole, 'table');
      if (unit === 'example') return unitsOf(slots, whole, 'example box');
      const entries = unitsOf(slots, whole, unit);
      return entries.map(({ from, to }) => ({
        from: from - Number(slots[from - 1]?.block.kind === 'label' && slots[from]?.block.kind !== 'label'),
        to,
      }));
    });
}
