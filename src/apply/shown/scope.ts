import type { Place } from '../../changeset/place.js';
import type { Note } from '../../changeset/shown.js';
import type { Block } from '../../text/blocks.js';
import { plainText } from '../../text/inline.js';
import type { Slot } from '../draft.js';
import { blocksIn, endOf, isExample } from '../places/outline.js';
import type { Reading } from '../places/readings.js';
import { NEARLY_SAME, Wording } from '../wording.js';
import { isNote, isQuotation } from './elements.js';
import type { Matching } from './match.js';
import { extentsOfKind } from './notes.js';
import type { Pins } from './pins.js';
import { bestLikeness, likenessOf, type Quotation, wordingsOf } from './quotation.js';
import type { Showing } from './show.js';

// How much of a body a proposal speaks for: what goes if it is not shown, and what stays whatever is shown.

export interface Scope extends Matching {
  /** The passages are marked excerpts. */
  marks: boolean;
  /** The text, or the place named, is shown in full but for what its notes keep. */
  whole: boolean;
  /** A note keeps something. */
  noted: boolean;
  /** Whether a block that nothing shows or keeps is removed. */
  goes: (at: number) => boolean;
}

/** Below this a passage is new text, and no rewording of a block. */
const UNRELATED = 0.45;

/** Whether an underline marks an addition here, as the base shows: it has the passage without those words, or not at all. */
function underlinesAddition(quotation: Quotation, slots: readonly Slot[], gists: ReadonlySet<string>): boolean {
  if (quotation.looksNew) return bestLikeness(quotation, slots) < 1;
  const without = quotation.before[1]?.gist;
  return without !== undefined && gists.has(without) && without !== quotation.after.gist;
}

/** Marked passages that otherwise match the base are excerpts; an unmarked rewording shows the text in full. */
function isExcerpt(quotations: readonly Quotation[], slots: readonly Slot[]): boolean {
  const gists = new Set(slots.flatMap((slot) => wordingsOf(slot).map(({ gist }) => gist)));
  const isRewording = (quotation: Quotation): boolean => {
    if (quotation.marked || quotation.structural || quotation.inExample || quotation.looksNew) return false;
    if (quotation.before.some(({ gist }) => gists.has(gist))) return false;
    const likeness = bestLikeness(quotation, slots);
    return likeness >= UNRELATED && likeness < NEARLY_SAME;
  };
  const hasMarked = quotations.some((one) => one.marked || one.added || underlinesAddition(one, slots, gists));
  return hasMarked && !quotations.some(isRewording);
}

/** At a named place, the lists and examples of a paragraph stay unless the proposal shows some. */
function unshownAttachments(slots: readonly Slot[], reading: Reading, quotations: readonly Quotation[]): number[] {
  const showsExamples = quotations.some((one) => one.inExample);
  const prose = quotations.filter((one) => one.passage.kind !== 'label' && !one.inExample);
  const showsItems = prose.length > reading.length;
  return reading.flatMap((extent) => {
    const head = slots[extent.from]?.block;
    if (!head || isExample(head) || head.kind === 'label') return [];
    // Where several paragraphs become fewer, those that go take all theirs along.
    const livesOn =
      prose.length >= reading.length || prose.some((one) => likenessOf(one, slots[extent.from]) >= UNRELATED);
    if (!livesOn && prose.length) return [];
    const isListed = (block: Block): boolean =>
      block.depth > head.depth || (block.kind === 'item' && head.kind !== 'item');
    const stays = ({ block }: Slot): boolean => (isExample(block) ? !showsExamples : !showsItems && isListed(block));
    const attached = blocksIn([{ from: extent.from + 1, to: extent.to }]);
    // Where one of its own examples or lines is named as well, only that is meant.
    const named = new Set(blocksIn(reading.filter(({ from }) => from > extent.from && from < extent.to)));
    return attached.filter((at) => (named.size ? !named.has(at) : stays(slots[at] as Slot)));
  });
}

/** "[Examples omitted]", said once, covers them all if none is shown. */
function omittedKinds(slots: readonly Slot[], notes: readonly Note[], shownKinds: ReadonlySet<string>): number[] {
  const kindOf = (place: Place): string =>
    (place.at(-1)?.unit ?? '').replace(/ box$/, '').replace(/^(?:line|list)$/, 'item');
  // A paragraph that stays does not keep a list of which lines are shown.
  const isLocal = (place: Place): boolean =>
    shownKinds.has(kindOf(place)) ||
    (kindOf(place) === 'paragraph' && shownKinds.has('item')) ||
    place.some((step) => step.count);
  return notes.flatMap((note) => (note.keeps.some(isLocal) ? [] : blocksIn(extentsOfKind(note, slots))));
}

/** No instruction is all boxes: where nothing else is shown, only the one box of each kind shown is spoken for. */
function onlyBoxes(slots: readonly Slot[], quotations: readonly Quotation[]): Set<number> | undefined {
  const kinds = new Set(quotations.map(({ passage }) => passage.boxes[0]));
  if (!kinds.size || kinds.has(undefined) || slots.every(({ block }) => block.box)) return undefined;
  const labels = [...slots.keys()].filter((at) => slots[at]?.block.kind === 'label' && slots[at]?.block.quote === 1);
  const ofKind = [...kinds].map((kind) => labels.filter((at) => slots[at]?.block.box?.kind === kind));
  return new Set(
    blocksIn(
      ofKind.flatMap((some) => (some.length === 1 ? some : [])).map((from) => ({ from, to: endOf(slots, from) })),
    ),
  );
}

/** Whether a passage has all the words of a paragraph. */
export const outgrows = (quotation: Quotation, { block, text }: Slot): boolean =>
  block.kind === 'paragraph' && !isExample(block) && quotation.after.share(new Wording(plainText(text))) === 1;

export function scopeOf(slots: readonly Slot[], showing: Showing, pins: Pins): Scope {
  const { place, adds, quoted } = showing;
  const [quotations, notes] = [pins.elements.filter(isQuotation), pins.elements.filter(isNote)];
  const marks = isExcerpt(quotations, slots);
  const whole = !adds && !marks && (place !== undefined || !showing.excerpt);
  const noted = notes.some((note) => note.keeps.length || note.rest);
  const inPlace = new Set(blocksIn(place?.reading ?? []));
  const pinned = new Set([
    ...pins.revised.values(),
    ...[...pins.kept.values()].flat(),
    ...blocksIn(pins.boxes.flatMap((box) => box.place?.reading ?? [])),
  ]);
  const shownKinds = new Set(quotations.map(({ passage }) => passage.boxes.at(-1) ?? passage.kind));
  const spared = new Set([
    ...omittedKinds(slots, notes, shownKinds),
    ...unshownAttachments(slots, place?.reading ?? [], quotations),
  ]);
  // A footnote that the text shown still calls need not be shown itself.
  const keepsFootnotes =
    !shownKinds.has('footnote') && quotations.some(({ passage }) => /\[\^|<sup>/.test(passage.text));
  const boxesShown = onlyBoxes(slots, quotations);
  const isSpokenFor = (at: number): boolean =>
    (place ? inPlace : (quoted ?? boxesShown))?.has(at) ??
    !(slots[at]?.isGuest || (keepsFootnotes && slots[at]?.block.kind === 'footnote'));
  const goes = (at: number): boolean => whole && !pinned.has(at) && !spared.has(at) && isSpokenFor(at);
  const standing = (at: number): 'goes' | 'stays' | 'fixed' => {
    const { block } = slots[at] as Slot;
    if (adds || (place && !inPlace.has(at)) || quoted?.has(at) === false) return 'fixed';
    if (marks) return isExample(block) ? 'stays' : 'fixed';
    if (goes(at) && (place || !noted)) return 'goes';
    return pinned.has(at) && block.kind === 'paragraph' && !block.quote ? 'fixed' : 'stays';
  };
  const grows = (quotation: Quotation, slot: Slot): boolean => {
    const [held] = wordingsOf(slot) as [Wording];
    if (quotation.marked || !held.gist.includes(' ') || isExample(slot.block)) return false;
    if (adds) return slot.plain.endsWith('.') && quotation.after.holds(held) && outgrows(quotation, slot);
    return !place && !marks && quotation.after.gist.startsWith(`${held.gist} `);
  };
  return { marks, whole, noted, goes, standing, inPlace: (at) => inPlace.has(at), grows };
}
