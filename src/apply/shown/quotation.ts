import { accepted, hasMarks, hasSureMarks, isAdded, isStruck, rejected } from '../../changeset/marks.js';
import type { Passage, Shown } from '../../changeset/shown.js';
import { plainText } from '../../text/inline.js';
import type { Slot } from '../draft.js';
import { isExample } from '../places/outline.js';
import { Wording, wordingOf } from '../wording.js';

/** A passage with the readings by which it may be found in the base. */
export class Quotation {
  readonly struck: boolean;
  /** Wholly a sure addition, so not to be looked for. */
  readonly added: boolean;
  /** It strikes or adds some of its words, so it must be found. */
  readonly marked: boolean;
  readonly before: Wording[];
  readonly after: Wording;

  constructor(readonly passage: Passage) {
    const { text } = passage;
    this.struck = isStruck(text);
    this.added = !this.struck && isAdded(text) && text.includes('<ins');
    this.marked = hasSureMarks(text) && !this.added;
    this.after = hasMarks(text) ? wordingOf(accepted(text)) : new Wording(plainText(text));
    const underlined = text.includes('<u>') ? [wordingOf(rejected(text, true))] : [];
    this.before = [hasSureMarks(text) ? wordingOf(rejected(text)) : this.after, ...underlined].filter(
      (wording) => wording.plain,
    );
  }

  /** A box's label or the dashes of a table, which have no words to be found by. */
  get structural(): boolean {
    return this.passage.kind === 'label' || this.passage.kind === 'rule';
  }

  get inExample(): boolean {
    return this.passage.boxes.includes('example');
  }

  /** The words that it quotes from the base. */
  get said(): Wording {
    return this.before[0] ?? this.after;
  }

  /** Whether it is all underlined, or a sure addition. */
  get looksNew(): boolean {
    return isAdded(this.passage.text, true);
  }
}

export const passagesIn = (shown: readonly Shown[]): Passage[] => shown.filter((each) => each.type === 'passage');

/** What a proposal shows of a place, for telling which place it means. */
export function wordingsIn(shown: readonly Shown[]): Wording[] {
  return passagesIn(shown).flatMap((passage) =>
    passage.kind === 'label' ? [] : new Quotation(passage).before.slice(0, 1),
  );
}

const wordings = new WeakMap<Slot, Wording[]>();

/** A block's words with its old numbers and, if they differ, with its new. */
export function wordingsOf(slot: Slot): Wording[] {
  let known = wordings.get(slot);
  if (!known) {
    known = [...new Set([slot.block.text, slot.text])].map((text) => new Wording(plainText(text)));
    wordings.set(slot, known);
  }
  return known;
}

/** A quotation of this many words can stand for the longer block that holds it. */
const PART_WORDS = 3;
/** What such a part counts for: less than the whole block would, more than any rewording. */
export const PART_LIKENESS = 0.95;

/** The block's own words, all of them or a stretch. */
export const isVerbatim = (likeness: number): boolean => likeness === 1 || likeness === PART_LIKENESS;

const OMISSION = /\[[^[\]]*unchanged\]|\.{3}|…|\. \. \./;
/** What pieces between ellipses count for when the block has only some of their words. */
const LOOSE_PART = 0.8;

/** How well a quotation of part of a block fits it: a marked phrase, or pieces between ellipses. */
function partLikeness(said: Wording, held: Wording, omits: boolean): number {
  if (said.gist.split(' ').length < PART_WORDS) return 0;
  if (!omits) return held.holds(said) ? PART_LIKENESS : 0;
  const pieces = said.plain
    .split(OMISSION)
    .map((piece) => new Wording(piece))
    .filter((piece) => piece.gist);
  if (!pieces.length) return 0;
  if (pieces.every((piece) => held.holds(piece))) return PART_LIKENESS;
  return LOOSE_PART * held.share(new Wording(pieces.map((piece) => piece.plain).join(' ')));
}

export function likenessOf(quotation: Quotation | undefined, slot: Slot | undefined): number {
  if (!quotation || !slot) return 0;
  let best = 0;
  for (const said of quotation.before) {
    const omits = OMISSION.test(said.plain) && !isExample(slot.block);
    for (const held of wordingsOf(slot))
      best = Math.max(best, held.likeness(said), quotation.marked || omits ? partLikeness(said, held, omits) : 0);
  }
  return best;
}

export const bestLikeness = (quotation: Quotation, slots: readonly Slot[]): number =>
  slots.reduce((best, slot) => (best === 1 ? 1 : Math.max(best, likenessOf(quotation, slot))), 0);
