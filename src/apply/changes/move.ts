import type { Move } from '../../changeset/changeset.js';
import { describePlace, describePlaces } from '../../changeset/describe-place.js';
import type { Destination, Unit } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';
import { isUnder } from '../../references/number.js';
import { type Block, boxKindOf } from '../../text/blocks.js';
import { type Token, writeInline } from '../../text/inline.js';
import type { Draft, Slot } from '../draft.js';
import { addSection } from '../headings/add-section.js';
import { locateAll } from '../places/locate.js';
import { blocksIn, type Extent, endOf, isExample, isPartOfBlock, wholeBody } from '../places/outline.js';
import { type Reading, wordsIn } from '../places/readings.js';
import { type Spot, tokenSpot } from '../places/spots.js';
import { spotFor } from '../places/unit-spots.js';
import { plainShape } from '../shown/additions.js';
import { bodyNamed, targetName } from '../targets.js';
import { MUCH_ALIKE, Wording } from '../wording.js';
import { insertWords, removeExtent, spaced } from '../words.js';
import type { Author, Work } from '../work.js';
import { carry, showsTextOf } from './carry.js';

/** The text that a move takes, which must be what the proposal quotes for it; else an error. */
function textToMove(
  work: Work,
  by: Author,
  draft: Draft,
  { places, quoted = [] }: Pick<Move, 'places' | 'quoted'>,
): Reading | undefined {
  const shown = quoted.map((words) => new Wording(words));
  const all = places.length ? locateAll(work, by, draft, places, shown) : [wholeBody(draft.slots)];
  if (!all) return undefined;
  const reading = all.filter((extent) => !all.some((other) => other.from < extent.from && extent.to <= other.to));
  const held = new Wording(reading.map((extent) => wordsIn(draft.slots, extent)).join(' '));
  const stray = shown.find((wording) => held.share(wording) < MUCH_ALIKE);
  if (!stray) return reading;
  const message = `moves ${describePlaces(places)} of ${draft.name} and quotes it as ${quote(stray.plain)}, but it reads ${quote(held.plain)}.`;
  return work.report('no-match', by, draft.name, message);
}

function putInPlaceOf(by: Author, [draft, extent]: [Draft, Extent], [other, place]: [Draft, Extent]): void {
  const tokens = extent.words && draft.slots[extent.from]?.tokens.slice(...extent.words);
  if (tokens && place.words)
    other.reword(place.from, { from: place.words[0], to: place.words[1], tokens: spaced(tokens) }, by);
  else {
    removeExtent(draft, extent, by, true);
    other.add(
      place.from,
      carry(draft.slots.slice(extent.from, extent.to), other, { gap: place.from, like: place.from }, by),
    );
  }
}

function swap(work: Work, by: Author, from: Draft, to: Draft, change: Move): void {
  const { places } = change;
  const [first, second, third] =
    (places.length === 2 || !places.length) && from !== to
      ? [from, to].map((draft, at) => textToMove(work, by, draft, { places: places.slice(at, at + 1) })?.[0])
      : (textToMove(work, by, from, change) ?? []);
  if (first && second && !third) {
    putInPlaceOf(by, [from, first], [to, second]);
    putInPlaceOf(by, [to, second], [from, first]);
  } else if (first) {
    const message = `switches the order of ${describePlace(places[0] ?? [])} of ${from.name} without naming exactly two places. Name them, or show the new order.`;
    work.report('unread-item', by, from.name, message);
  }
}

/** What moved blocks are at their new place: examples, lines of a list, an entry of a box, or just blocks. */
function unitOfMoved(head: Block | undefined, named: Unit | undefined): Unit | undefined {
  if (isExample(head) && named !== 'example box') return 'example';
  if (head?.kind === 'item') return 'line';
  return head?.kind !== 'label' && named && boxKindOf(named) ? named : undefined;
}

/** A sentence goes into the paragraph that is named, or else stands as one of its own. */
function placeSentence(by: Author, to: Draft, spot: Spot, destination: Destination | undefined, words: Token[]): void {
  const inParagraph =
    destination?.place.length && destination.relation !== 'before' && destination.relation !== 'after';
  const token = spot.token !== undefined || inParagraph ? tokenSpot(to.slots, spot, destination) : undefined;
  if (token) insertWords(to, token, words, by);
  else to.add(spot.gap, [{ shape: plainShape('paragraph', 0), text: writeInline(words), by }]);
}

/** With no `to`, the proposal shows the text at its new place itself, so that it only has to go from the old. */
function moveText(work: Work, by: Author, from: Draft, to: Draft | undefined, change: Move): void {
  const { slots } = from;
  const reading = textToMove(work, by, from, change);
  const [first] = reading ?? [];
  if (!reading || !first) return;
  const named = change.places[0]?.at(-1)?.unit;
  const inline =
    first.words !== undefined && (named === 'sentence' || (named !== 'words' && isPartOfBlock(slots, first)));
  const extents = reading.map((extent) =>
    extent.words && !inline ? { from: extent.from, to: endOf(slots, extent.from) } : extent,
  );
  for (const extent of extents) removeExtent(from, extent, by, to !== undefined && !inline);
  const unit = named && unitOfMoved(slots[first.from]?.block, named);
  const spot = to && spotFor(work, by, to, unit, change.destination);
  if (!to || !spot) return;
  if (inline) {
    const words = extents.flatMap((extent) => slots[extent.from]?.tokens.slice(...(extent.words ?? [0, 0])) ?? []);
    placeSentence(by, to, spot, change.destination, words);
  } else {
    const blocks = blocksIn(extents)
      .map((at) => slots[at] as Slot)
      .filter((slot) => slot.removedBy);
    to.add(spot.gap, carry(blocks, to, named === 'example box' ? { gap: spot.gap } : spot, by));
  }
}

/** A move that gives a title with a number that the text lacks makes that instruction. */
export function addDestination(work: Work, by: Author, { to, title, descriptive }: Move): void {
  if (descriptive || !title || to.kind !== 'instruction' || work.willHave(to.number)) return;
  addSection(work, { kind: 'instruction', number: to.number, title, by });
}

export function applyMove(work: Work, by: Author, change: Move): void {
  const from = change.descriptive ? undefined : bodyNamed(work, by, change.target);
  // With a title it makes an instruction, whose number may be one that another gives up.
  const made = change.title && work.fresh.find(({ name }) => name === targetName(change.to));
  const to = from && (made || bodyNamed(work, by, change.to));
  if (!from || !to) return;
  if (showsTextOf(work, by, to, from)) {
    if (from !== to && !change.swap) moveText(work, by, from, undefined, change);
  } else if (change.swap) swap(work, by, from, to, change);
  else moveText(work, by, from, to, change);
}

/** "Relocate the content" is only a description, which is in order as long as other changes do the work. */
export function checkDescribedMove(work: Work, by: Author, change: Move): void {
  const number = change.target.kind === 'instruction' ? change.target.number : '';
  const section = work.base.instructions.get(number);
  if (work.renumbering.fates.has(number) || (section && work.drafts.get(section)?.changed)) return;
  const to = targetName(change.to);
  const takesText = (draft: Draft): boolean =>
    draft.changed && draft.section !== section && (draft.name === to || isUnder(draft.name, to));
  if ([...work.fresh, ...work.drafts.values()].some(takesText)) {
    const message = `moves text from ${number} to ${to} without saying exactly which. What it shows is added, and nothing is taken from ${number}.`;
    work.report('assumed', by, number, message);
  } else {
    const message = `moves text from ${number} without saying exactly which, or where. Name the paragraphs or examples, and the instruction that takes them.`;
    work.report('unread-item', by, number, message);
  }
}
