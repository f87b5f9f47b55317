import type { Destination, Step, Unit } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';
import type { Draft, Slot } from '../draft.js';
import type { Author, Work } from '../work.js';
import { allUnits, type Extent, endOf, isExample, isInBox, unitsOf } from './outline.js';
import { endOfBody, findSpot, type Spot } from './spots.js';

// Where an example, a line or a footnote goes: in the box or list that is at the place named.

function exampleSpotAt(slots: readonly Slot[], spot: Spot, relation: Destination['relation']): Spot {
  const like = slots[spot.like ?? -1]?.block;
  if (isExample(like) && isInBox(like)) return spot;
  if (relation === 'before') return isExample(like) ? { gap: spot.gap + 1, like: spot.gap + 1 } : spot;
  // A paragraph's or an exception's own box takes the example.
  return isExample(slots[spot.gap - 1]?.block) ? { gap: spot.gap, like: spot.gap - 1 } : spot;
}

/** With no place named: at the end of the last example box, else in a new box. */
function exampleSpotInBody(slots: readonly Slot[], relation: Destination['relation'] | undefined): Spot {
  const boxes = allUnits(slots, 'example box');
  const last = boxes.findLast(({ from }) => slots[from]?.block.quote === 1) ?? boxes.at(-1);
  const box = relation === 'start' ? boxes[0] : last;
  if (!box || (relation === 'end' && box.to < endOfBody(slots))) return { gap: endOfBody(slots) };
  return { gap: relation === 'start' ? box.from + 1 : box.to, like: box.to - 1 };
}

/** The lists or tables that a line could join, where the directive names only the instruction or a paragraph. */
function listsAt(
  slots: readonly Slot[],
  unit: 'line' | 'row',
  step: Step | undefined,
  like: number | undefined,
): Extent[] {
  const kind = unit === 'line' ? 'list' : 'table';
  if (!step) return allUnits(slots, kind);
  return step.unit === 'paragraph' && like !== undefined
    ? unitsOf(slots, { from: like, to: endOf(slots, like) }, kind)
    : [];
}

/** Where text of some kind goes, given the place that the directive names or none. Nothing after an error. */
export function spotFor(
  work: Work,
  by: Author,
  draft: Draft,
  unit: Unit | undefined,
  destination: Destination | undefined,
): Spot | undefined {
  const { slots, name } = draft;
  const named = destination && findSpot(work, by, draft, destination);
  if (destination && !named) return undefined;
  const [relation, step, like] = [destination?.relation, destination?.place.at(-1), named?.like];
  if (unit === 'example')
    return named && relation && step
      ? exampleSpotAt(slots, named, relation)
      : exampleSpotInBody(slots, relation === 'before' ? 'start' : relation);
  if (unit === 'footnote') return slots[like ?? -1]?.block.kind === 'footnote' ? named : { gap: slots.length };
  if (unit === 'line' || unit === 'row') {
    const lists = listsAt(slots, unit, step, like);
    const describe = ({ from }: Extent): string => `the list that starts ${quote(slots[from]?.plain ?? '')}`;
    const list = work.choose(by, name, `adds a line to ${name}`, lists, describe);
    if (lists.length) return list && { gap: relation === 'start' ? list.from : list.to, like: list.from };
    // "At the end of item c" is among its sub-items, if it has any.
    const hasSubItems = named && like !== undefined && step?.unit === 'line' && named.gap > like + 1;
    if (hasSubItems && relation === 'end') return { ...named, like: like + 1 };
  }
  if (named) return named;
  // A further exception joins a box whose label is in the plural.
  const box = slots.findLastIndex(
    ({ block, text }) => block.kind === 'label' && block.box?.kind === unit && /s\W*$/.test(text),
  );
  return box < 0 ? { gap: endOfBody(slots) } : { gap: endOf(slots, box), like: box + 1 };
}
