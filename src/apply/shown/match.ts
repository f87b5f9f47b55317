import type { Note, Passage, Shown } from '../../changeset/shown.js';
import { alignByScore, matchesAround } from '../../compare/align.js';
import { diffKeys } from '../../compare/diff-keys.js';
import { plainText } from '../../text/inline.js';
import type { Slot } from '../draft.js';
import { explains, isExample } from '../outline.js';
import { gistOf, Wording } from '../wording.js';
import { skipCounted } from './notes.js';
import { likenessOf, PART_LIKENESS, Quotation, wordingsOf } from './quotation.js';

/** The least likeness at which a passage is taken for a block. */
const ENOUGH = {
  /** The block goes otherwise, so a match only carries its formatting over. */
  replaced: 0.25,
  /** The block stays otherwise: a paragraph rewritten, not a new one on a like subject. */
  reworded: 0.45,
  /** Struck text at the place that the directive names. */
  struckInPlace: 0.5,
  /** Struck text that has only its words to be found by. */
  struck: 0.65,
  /** The block is outside the place named, or a note says that it stays. */
  context: 0.85,
};

export type Element = Quotation | Note;

export interface Matching {
  /** How each block fares if no passage matches it. */
  standing: (at: number) => 'goes' | 'stays' | 'fixed';
  inPlace: (at: number) => boolean;
}

/** Soft breaks and run-together lines that the base shows to be separate blocks. */
function splitByBase(passage: Passage, slots: readonly Slot[], gists: ReadonlyMap<string, number[]>): Passage[] {
  const gist = new Quotation(passage).before[0]?.gist ?? '';
  if (gists.has(gist) || passage.kind === 'literal' || (passage.boxes.length > 0 && !passage.inferred))
    return [passage];
  const lines = passage.text.split('\n');
  const isShort = (at?: number): boolean => slots[at ?? -1]?.block.kind === 'item' || isExample(slots[at ?? -1]?.block);
  if (lines.length > 1 && lines.some((line) => gists.get(new Wording(plainText(line)).gist)?.some(isShort)))
    return lines.map((text) => ({ ...passage, text }));
  if (/<(?:del|ins)>/.test(passage.text)) return [passage];
  const words = gist.split(' ');
  for (let length = 1; length < Math.min(words.length, 30); length++) {
    for (const start of gists.get(words.slice(0, length).join(' '))?.filter(isShort) ?? []) {
      let [end, joined] = [start, ''];
      while (isShort(end) && joined.length < gist.length)
        joined = `${joined} ${wordingsOf(slots[end++] as Slot)[0]?.gist}`.trim();
      if (joined === gist) return slots.slice(start, end).map((slot) => ({ ...passage, text: slot.block.text }));
    }
  }
  return [passage];
}

/** The halves of a block that a page break parted where mending could not tell. */
function joinByBase(passages: readonly Shown[], gists: ReadonlyMap<string, number[]>): Shown[] {
  const joined: Shown[] = [];
  for (const shown of passages) {
    const last = joined.at(-1);
    const open =
      last?.type === 'passage' &&
      shown.type === 'passage' &&
      shown.kind === 'paragraph' &&
      !/[.:]\W*$/.test(last.text) &&
      last.kind !== 'label';
    if (
      open &&
      gists.has(new Wording(`${plainText(last.text)} ${plainText(shown.text)}`).gist) &&
      !gists.has(gistOf(plainText(shown.text))) &&
      !/<(?:del|ins)>/.test(last.text + shown.text)
    ) {
      joined[joined.length - 1] = { ...last, text: `${last.text} ${shown.text}` };
    } else joined.push(shown);
  }
  return joined;
}

export function elementsOf(shown: readonly Shown[], slots: readonly Slot[]): Element[] {
  const gists = new Map<string, number[]>();
  slots.forEach((slot, at) => {
    for (const { gist } of wordingsOf(slot)) if (gist) gists.get(gist)?.push(at) ?? gists.set(gist, [at]);
  });
  const hasFootnote = (mark: string): boolean => slots.some((slot) => slot.block.prefix.startsWith(`[^${mark}]`));
  return joinByBase(shown, gists).flatMap((each): Element[] => {
    if (each.type === 'note') return [each];
    const text = each.text.replace(/<sup>(\w+)<\/sup>/g, (whole, mark: string) =>
      hasFootnote(mark) ? `[^${mark}]` : whole,
    );
    return splitByBase({ ...each, text }, slots, gists).map((passage) => new Quotation(passage));
  });
}

function canBe({ passage }: Quotation, { block }: Slot, likeness: number): boolean {
  if (passage.kind === 'label' || block.kind === 'label')
    return passage.kind === block.kind && passage.boxes.at(-1) === block.box?.kind;
  if (passage.kind === 'rule' || block.kind === 'rule') return passage.kind === block.kind;
  if ((passage.kind === 'footnote' && block.kind !== 'footnote') || (passage.kind === 'row' && block.kind !== 'row'))
    return false;
  const sameBox = passage.boxes.at(-1) === block.box?.kind;
  // A proposal that kept its Markdown means its boxes and lists; one that lost them is judged by its words.
  if (!passage.inferred && !sameBox) return false;
  if (passage.marker && block.kind === 'paragraph' && passage.kind === 'item')
    return likeness >= PART_LIKENESS && !/^\P{L}*\p{Lu}.*[.:]$/u.test(block.text);
  return (
    sameBox || likeness >= ((passage.boxes.at(-1) === 'example') === isExample(block) ? ENOUGH.reworded : ENOUGH.struck)
  );
}

/** The blocks that counting from the top says the passages are, for telling equal blocks apart. */
function expectedBlocks(elements: readonly Element[], slots: readonly Slot[]): Map<Quotation, number> {
  const expected = new Map<Quotation, number>();
  let cursor: number | undefined = 0;
  for (const element of elements) {
    if (cursor === undefined) break;
    if (!(element instanceof Quotation)) cursor = skipCounted(element, slots, cursor);
    else if (!element.added) {
      const slot: Slot | undefined = slots[cursor];
      if (slot && (element.passage.kind === 'rule' || likenessOf(element, slot) === 1)) expected.set(element, cursor++);
      else cursor = undefined;
    }
  }
  return expected;
}

/** Up to this many pairs, every passage is weighed against every block; beyond it, equal ones are paired first. */
const ALL_PAIRS = 3600;

export interface Matches {
  blocks: Map<Quotation, number>;
  /** Passages whose block is certain from the counts in the notes before them. */
  counted: Set<Quotation>;
}

/** Which block each passage is, in order on both sides. */
export function matchPassages(elements: readonly Element[], slots: readonly Slot[], matching: Matching): Matches {
  const expected = expectedBlocks(elements, slots);
  const quotations = elements.filter((element): element is Quotation => element instanceof Quotation && !element.added);
  if (quotations.length === expected.size && elements.some((element) => 'keeps' in element))
    return { blocks: expected, counted: new Set(quotations) };
  const score = (at: number, block: number): number => {
    const [quotation, slot] = [quotations[at] as Quotation, slots[block] as Slot];
    const structural = quotation.passage.kind === 'label' || quotation.passage.kind === 'rule';
    const likeness = structural ? 1 : likenessOf(quotation, slot);
    if (!canBe(quotation, slot, likeness)) return 0;
    const [standing, inPlace] = [matching.standing(block), matching.inPlace(block)];
    const least = quotation.marked
      ? inPlace
        ? ENOUGH.struckInPlace
        : ENOUGH.struck
      : ENOUGH[standing === 'goes' ? 'replaced' : standing === 'stays' ? 'reworded' : 'context'];
    if (likeness < least || (standing !== 'goes' && quotation.looksNew && likeness < 1)) return 0;
    if (standing !== 'goes' && isExample(slot.block) && !quotation.marked && !structural) {
      // Examples resemble each other, and many share one explanation: it is theirs only under the same example.
      const above = quotations[at - 1];
      const orphan =
        above &&
        above.passage.kind !== 'label' &&
        explains(slot.text) &&
        likenessOf(above, slots[block - 1] as Slot) < ENOUGH.reworded;
      if (orphan || (likeness < ENOUGH.struck && !explains(slot.text))) return 0;
    }
    // A label is worth little by itself, and most next to the line that it heads.
    const below =
      quotations[at + 1] && slots[block + 1]
        ? likenessOf(quotations[at + 1] as Quotation, slots[block + 1] as Slot)
        : 0;
    const above =
      quotations[at - 1] && slots[block - 1]
        ? likenessOf(quotations[at - 1] as Quotation, slots[block - 1] as Slot)
        : 0;
    const worth = structural ? 0.1 : likeness === 1 ? 2 : likeness ** 2;
    return worth + (inPlace ? 0.05 : 0) + (expected.get(quotation) === block ? 0.04 : 0) + 0.01 * (below + above);
  };
  const all = { aStart: 0, aEnd: quotations.length, bStart: 0, bEnd: slots.length };
  const apart = (): ReturnType<typeof diffKeys> =>
    diffKeys(
      quotations.map(({ before }) => before[0]?.gist ?? ''),
      slots.map((slot) => wordingsOf(slot)[0]?.gist ?? ''),
    );
  const pairs =
    quotations.length * slots.length <= ALL_PAIRS || quotations.length < 20
      ? alignByScore(all, score)
      : matchesAround(apart(), quotations.length, (range) => alignByScore(range, score));
  const blocks = new Map(pairs.map(([at, block]) => [quotations[at] as Quotation, block]));
  return {
    blocks,
    counted: new Set(
      quotations.filter(
        (quotation) =>
          expected.has(quotation) &&
          expected.get(quotation) === blocks.get(quotation) &&
          'keeps' in (elements[0] ?? {}),
      ),
    ),
  };
}
