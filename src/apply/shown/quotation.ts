import { accepted, hasMarks, hasSureMarks, isAdded, isStruck, rejected } from '../../changeset/marks.js';
import type { Passage, Shown } from '../../changeset/shown.js';
import { plainText } from '../../text/inline.js';
import type { Slot } from '../draft.js';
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

export function likenessOf(quotation: Quotation, slot: Slot): number {
  let best = 0;
  for (const said of quotation.before) {
    const omits = /\.{3}|…|\. \. \.|unchanged\]/.test(said.plain) && slot.block.box?.kind !== 'example';
    const pieces = omits
      ? said.plain
          .split(/\[[^\]]*unchanged\]|\.{3}|…|\. \. \./)
          .map((piece) => new Wording(piece))
          .filter((piece) => piece.gist)
      : [said];
    const isPart = (quotation.marked || omits) && said.gist.split(' ').length >= PART_WORDS;
    for (const held of wordingsOf(slot)) {
      const part =
        !isPart || !pieces.length
          ? 0
          : pieces.every((piece) => held.holds(piece))
            ? PART_LIKENESS
            : omits
              ? 0.8 * held.share(new Wording(pieces.map((piece) => piece.plain).join(' ')))
              : 0;
      best = Math.max(best, held.likeness(said), part);
    }
  }
  return best;
}
