import type { Destination } from '../../changeset/place.js';
import type { Note } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { readsAsInstruction } from '../../text/prose.js';
import type { Draft, Slot } from '../draft.js';
import { unitsOf } from '../outline.js';
import { describePlace, findSpot, locate, readingsOf } from '../places.js';
import type { Author, Work } from '../work.js';
import { addPassages } from './additions.js';
import type { Element } from './match.js';
import { blocksIn, isPositioned, readingFrom } from './notes.js';
import { likenessOf, Quotation } from './quotation.js';

/** What the notes of one copy settle by naming places. */
export interface Pins {
  /** The elements left to be matched by their words. */
  elements: Element[];
  /** Passages that a note puts in place of a block. */
  revised: Map<Quotation, number>;
  /** The blocks that each note keeps by their position. */
  kept: Map<Note, number[]>;
}

/** "As the 5th line" counts in the list at hand. */
function inListAt(slots: readonly Slot[], destination: Destination, cursor: number): Destination {
  const step = destination.place[0];
  const unit =
    step?.unit === 'line'
      ? 'list'
      : step?.unit.startsWith('example') && !isPositioned([step])
        ? 'example box'
        : step?.unit === 'list'
          ? 'list'
          : undefined;
  const all = unit ? unitsOf(slots, { from: 0, to: slots.length }, unit) : [];
  const at = all.findIndex((extent) => extent.to > cursor) + 1 || all.length;
  if (!unit || !at || (step?.unit !== 'line' && isPositioned(destination.place))) return destination;
  const inner = isPositioned(destination.place) ? destination.place : [];
  return { ...destination, place: [{ unit, positions: [[at, at]] }, ...inner] };
}

/** The passages below a note, up to the next note, that are of the kind it adds. */
function runBelow(elements: readonly Element[], at: number, short: boolean): Quotation[] {
  const run: Quotation[] = [];
  for (const element of elements.slice(at + 1)) {
    if (
      !(element instanceof Quotation) ||
      (short && run.length && element.passage.kind !== 'item' && readsAsInstruction(element.after.plain) === 'yes')
    )
      break;
    run.push(element);
  }
  return run;
}

/** Carries out the notes that say where the passages below them go, and finds what the others keep. */
export function pinByNotes(work: Work, by: Author, draft: Draft, elements: readonly Element[]): Pins {
  const { slots, name } = draft;
  const pins: Pins = { elements: [], revised: new Map(), kept: new Map() };
  const taken = new Set<Element>();
  let cursor = 0;
  elements.forEach((element, at) => {
    if (taken.has(element)) return;
    pins.elements.push(element);
    if (element instanceof Quotation) {
      const found =
        elements.some(
          (other) =>
            'keeps' in other && (other.adds ?? other.revises ?? other.removes ?? other.keeps.some(isPositioned)),
        ) && element.passage.kind !== 'label'
          ? slots.findIndex((slot, block) => block >= cursor && likenessOf(element, slot) > 0.7)
          : -1;
      if (found >= 0) cursor = found;
      return;
    }
    const here = { ...by, position: element.position };
    const readings = element.keeps
      .filter(isPositioned)
      .map((place) => [place, readingFrom(slots, place, cursor)] as const);
    for (const [place, reading] of readings)
      if (!reading)
        work.report(
          'count-mismatch',
          here,
          name,
          `says that ${describePlace(place)} of ${name} is unchanged, but there is no such place. Is an earlier proposal missing?`,
        );
    const extents = readings.flatMap(([, reading]) => reading ?? []);
    pins.kept.set(element, blocksIn(extents));
    cursor = extents.at(-1)?.from ?? cursor;
    const places =
      element.revises?.flatMap(
        (place) => readingFrom(slots, place, cursor) ?? locate(work, here, draft, place) ?? [],
      ) ?? [];
    const below = runBelow(elements, at, false).filter((quotation) => quotation.passage.kind !== 'label');
    // With more passages than places, some bring their lists or examples along and are found by their words.
    if (
      below.length === places.length ||
      elements[at + places.length + 1] === undefined ||
      places.every(({ from, to }) => to - from === 1)
    ) {
      places.forEach(({ from }, index) => {
        const quotation = below[index];
        if (!quotation || quotation.added) return;
        const better = slots.find(
          (slot) => likenessOf(quotation, slot) > Math.max(0.7, likenessOf(quotation, slots[from] as Slot) + 0.4),
        );
        if (better)
          work.report(
            'no-match',
            here,
            name,
            `puts ${quote(quotation.after.plain)} in place of ${quote(slots[from]?.plain ?? '')}, but it reads like ${quote(better.plain)}. Correct the note.`,
          );
        pins.revised.set(quotation, from);
        taken.add(quotation);
      });
    }
    if (element.adds) {
      const run = runBelow(
        elements,
        at,
        element.adds.place.some((step) => step.unit !== 'paragraph') && element.adds.relation !== 'after',
      );
      const spot = findSpot(work, here, draft, inListAt(slots, element.adds, cursor));
      const context = (quotation: Quotation): boolean =>
        quotation.passage.kind !== 'label' &&
        [-1, 0].some(
          (side) =>
            slots[(spot?.gap ?? 0) + side] && likenessOf(quotation, slots[(spot?.gap ?? 0) + side] as Slot) === 1,
        );
      if (spot)
        addPassages(
          work,
          by,
          draft,
          spot.token === undefined ? spot : { gap: spot.gap + 1, like: spot.gap },
          run.filter((quotation, index) => !(context(quotation) && (index === 0 || !quotation.passage.boxes.length))),
        );
      for (const quotation of run) taken.add(quotation);
    }
    if (element.removes?.length === 0 && !elements.some((other) => other instanceof Quotation && other.struck)) {
      work.report(
        'unread-item',
        here,
        name,
        `has the note ${quote(element.text)}, but does not show or name what goes. Strike that text, or name its place.`,
      );
    }
    if (element.removes)
      for (const block of blocksIn(
        element.removes.flatMap(
          (place) =>
            (readingsOf(slots, place).length ? readingFrom(slots, place, cursor) : locate(work, here, draft, place)) ??
            [],
        ),
      ))
        draft.remove(block, here);
  });
  return pins;
}
