import { describePlace } from '../../changeset/describe-place.js';
import { type Destination, isPositioned, type Place, type Step, type Unit } from '../../changeset/place.js';
import type { Note } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { readsAsInstruction } from '../../text/prose.js';
import type { Draft, Slot } from '../draft.js';
import { locate } from '../places/locate.js';
import { allUnits, blocksIn, type Extent } from '../places/outline.js';
import { findSpot } from '../places/spots.js';
import { MUCH_ALIKE } from '../wording.js';
import { removeExtent } from '../words.js';
import type { Author, Work } from '../work.js';
import { addPassages } from './additions.js';
import { type Element, isNote, isQuotation } from './elements.js';
import { readingFrom } from './notes.js';
import { bestLikeness, likenessOf, type Quotation, wordingsIn } from './quotation.js';
import type { Showing } from './show.js';

/** What the notes of one copy settle by naming places. */
export interface Pins {
  /** The elements left to be matched by their words. */
  elements: Element[];
  /** Passages that a note puts in place of a block. */
  revised: Map<Quotation, number>;
  /** The blocks that each note keeps by their position. */
  kept: Map<Note, number[]>;
  /** A box or list that a note says is revised, with the passages that show it in full. */
  boxes: Pick<Showing, 'shown' | 'place'>[];
}

/** How much better than the block named another must fit, to show that the note miscounts. */
const MISCOUNT_MARGIN = 0.4;

/** "As the 5th line" and "at the end of the examples" speak of the list or box at hand. */
function inListAt(slots: readonly Slot[], destination: Destination, cursor: number): Destination {
  const { place } = destination;
  const [step] = place;
  if (!step || (step.unit !== 'line' && isPositioned([step]))) return destination;
  const unit = { line: 'list', list: 'list', example: 'example box', 'example box': 'example box' }[
    step.unit as string
  ] as Unit | undefined;
  const all = unit ? allUnits(slots, unit) : [];
  const at = all.findIndex((extent) => extent.to > cursor) + 1 || all.length;
  if (!unit || !at) return destination;
  return { ...destination, place: [{ unit, positions: [[at, at]] }, ...place.slice(isPositioned([step]) ? 0 : 1)] };
}

const isProse = ({ passage, after }: Quotation): boolean =>
  passage.kind !== 'item' && readsAsInstruction(after.plain) === 'yes';

const namesPlace = (note: Note): boolean =>
  Boolean(note.adds ?? note.revises ?? note.removes) || note.keeps.some(isPositioned);

/** Goes down a copy, carrying out each note at the place that the passages above it have reached. */
class Pinner {
  readonly pins: Pins = { elements: [], revised: new Map(), kept: new Map(), boxes: [] };
  private readonly taken = new Set<Element>();
  private cursor = 0;

  constructor(
    private readonly work: Work,
    private readonly draft: Draft,
    private readonly elements: readonly Element[],
  ) {}

  read(by: Author): void {
    for (const [at, element] of this.elements.entries()) {
      if (this.taken.has(element)) continue;
      this.pins.elements.push(element);
      if (isQuotation(element)) this.pass(element);
      else {
        const here = { ...by, position: element.position };
        const below = this.runBelow(at);
        this.keep(here, element);
        if (element.revises?.some(isPositioned) === false) this.reviseBox(here, element.revises[0] as Place, below);
        else if (element.revises) this.revise(here, element.revises, below, this.elements.length - at - 1);
        if (element.adds) this.add(here, element.adds, below);
        if (element.removes) this.remove(here, element.removes, element.text);
      }
    }
  }

  private runBelow(at: number): Quotation[] {
    let end = at + 1;
    while (isQuotation(this.elements[end])) end++;
    return this.elements.slice(at + 1, end).filter(isQuotation);
  }

  private pass(quotation: Quotation): void {
    if (quotation.passage.kind === 'label') return;
    const found = this.draft.slots.findIndex(
      (slot, at) => at >= this.cursor && likenessOf(quotation, slot) > MUCH_ALIKE,
    );
    if (found >= 0) this.cursor = found;
  }

  private find(by: Author, places: readonly Place[]): Extent[] {
    const { work, draft, cursor } = this;
    return places.flatMap((place) => readingFrom(draft.slots, place, cursor) ?? locate(work, by, draft, place) ?? []);
  }

  private keep(by: Author, note: Note): void {
    const { slots, name } = this.draft;
    const extents = note.keeps.filter(isPositioned).flatMap((place) => {
      const message = `says that ${describePlace(place)} of ${name} is unchanged, but there is no such place. Is an earlier proposal missing?`;
      return readingFrom(slots, place, this.cursor) ?? this.work.report('count-mismatch', by, name, message) ?? [];
    });
    this.pins.kept.set(note, blocksIn(extents));
    this.cursor = extents.at(-1)?.from ?? this.cursor;
  }

  private revise(by: Author, named: readonly Place[], run: readonly Quotation[], remaining: number): void {
    const { slots, name } = this.draft;
    const places = this.find(by, named);
    const below = run.filter(({ passage }) => passage.kind !== 'label');
    // With more passages than places, some bring their lists or examples along and are found by their words.
    const oneEach =
      below.length === places.length || remaining <= places.length || places.every(({ from, to }) => to - from === 1);
    for (const [index, { from }] of oneEach ? places.entries() : []) {
      const quotation = below[index];
      if (!quotation || quotation.added) continue;
      const enough = Math.max(MUCH_ALIKE, likenessOf(quotation, slots[from]) + MISCOUNT_MARGIN);
      const better = slots.find((slot) => likenessOf(quotation, slot) > enough);
      if (better) {
        const message = `puts ${quote(quotation.after.plain)} in place of ${quote(slots[from]?.plain ?? '')}, but it reads like ${quote(better.plain)}. Correct the note.`;
        this.work.report('no-match', by, name, message);
      }
      this.pins.revised.set(quotation, from);
      this.taken.add(quotation);
    }
  }

  private reviseBox(by: Author, [step]: Place, below: readonly Quotation[]): void {
    const end = below.findIndex((quotation) => !quotation.passage.boxes.length && isProse(quotation));
    const run = below.slice(0, end < 0 ? undefined : end);
    const unit = ({ example: 'example box', line: 'list', row: 'table' } as Partial<Record<Unit, Unit>>)[
      step?.unit as Unit
    ];
    const [place, shown] = [[unit ? { unit } : (step as Step)], run.map(({ passage }) => passage)];
    const reading = run.length > 0 && locate(this.work, by, this.draft, place, wordingsIn(shown));
    if (reading) this.pins.boxes.push({ shown, place: { reading, name: describePlace(place) } });
    for (const quotation of run) this.taken.add(quotation);
  }

  private add(by: Author, destination: Destination, below: readonly Quotation[]): void {
    const { work, draft } = this;
    // New lines or examples end where the rule's own prose goes on.
    const addsLines = destination.place.some((step) => step.unit !== 'paragraph') && !(below[0] && isProse(below[0]));

    const end = below.findIndex((quotation, at) => quotation.marked || (addsLines && at > 0 && isProse(quotation)));
    const run = below.slice(0, end < 0 ? undefined : end);
    for (const quotation of run) this.taken.add(quotation);
    const spot = findSpot(work, by, draft, inListAt(draft.slots, destination, this.cursor));
    if (!spot) return;
    const beside = draft.slots.slice(Math.max(0, spot.gap - 1), spot.gap + 1);
    const isContext = (quotation: Quotation, at: number): boolean =>
      quotation.passage.kind !== 'label' &&
      (at === 0 || !quotation.passage.boxes.length) &&
      bestLikeness(quotation, beside) === 1;
    const added = run.filter((quotation, at) => !isContext(quotation, at));
    addPassages(work, by, draft, spot.token === undefined ? spot : { gap: spot.gap + 1, like: spot.gap }, added);
  }

  private remove(by: Author, places: readonly Place[], note: string): void {
    const { work, draft } = this;
    for (const extent of this.find(by, places)) removeExtent(draft, extent, by);
    if (places.length || this.elements.some((other) => isQuotation(other) && other.struck)) return;
    const message = `has the note ${quote(note)}, but does not show or name what goes. Strike that text, or name its place.`;
    work.report('unread-item', by, draft.name, message);
  }
}

/** Carries out the notes that say where the passages below them go, and finds what the others keep. */
export function pinByNotes(work: Work, by: Author, draft: Draft, elements: Element[]): Pins {
  if (!elements.filter(isNote).some(namesPlace)) return { elements, revised: new Map(), kept: new Map(), boxes: [] };
  const pinner = new Pinner(work, draft, elements);
  pinner.read(by);
  return pinner.pins;
}
