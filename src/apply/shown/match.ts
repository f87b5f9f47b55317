import { hasMarks } from '../../changeset/marks.js';
import { alignByScore, matchesAround } from '../../compare/align.js';
import { diffKeys } from '../../compare/diff-keys.js';
import { ITEM_LETTER } from '../../text/blocks.js';
import type { Slot } from '../draft.js';
import { explains, isExample } from '../places/outline.js';
import { type Element, isNote, isQuotation } from './elements.js';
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

export interface Matching {
  /** How each block fares if no passage matches it. */
  standing: (at: number) => 'goes' | 'stays' | 'fixed';
  inPlace: (at: number) => boolean;
  /** Whether a passage is the block with words added, however many. */
  grows?: ((quotation: Quotation, slot: Slot) => boolean) | undefined;
}

function canBe({ passage }: Quotation, { block }: Slot, likeness: number): boolean {
  if (passage.kind === 'label' || block.kind === 'label')
    return passage.kind === block.kind && passage.boxes.at(-1) === block.box?.kind;
  if (passage.kind === 'rule' || block.kind === 'rule') return passage.kind === block.kind;
  if ((passage.kind === 'footnote' && block.kind !== 'footnote') || (passage.kind === 'row' && block.kind !== 'row'))
    return false;
  // A row that has lost its bars is known only by all its words.
  if (block.kind === 'row' && passage.kind !== 'row' && likeness < (hasMarks(passage.text) ? ENOUGH.struck : 1))
    return false;
  const sameBox = passage.boxes.at(-1) === block.box?.kind;
  // A proposal that kept its Markdown means its boxes and lists; one that lost them is judged by its words.
  if (!passage.inferred && !sameBox) return false;
  const isListed = passage.marker !== undefined || !ITEM_LETTER.test(block.text);
  if (isListed && block.kind === 'paragraph' && passage.kind === 'item')
    return likeness >= PART_LIKENESS && !/^\P{L}*\p{Lu}.*[.:]$/u.test(block.text);
  return (
    sameBox ||
    likeness >= ((passage.boxes.at(-1) === 'example') === isExample(block) ? ENOUGH.reworded : ENOUGH.context)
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

/** What a pair is worth when the best alignment is chosen. The small ones only break ties. */
const WORTH = { same: 2, label: 0.1, inPlace: 0.05, counted: 0.04, neighbour: 0.01 };
const LEAST_FOR = { goes: ENOUGH.replaced, stays: ENOUGH.reworded, fixed: ENOUGH.context };
/** So few passages are weighed against every block, however long the body. */
const FEW_PASSAGES = 20;

/** Examples resemble each other, and many share one explanation: it is theirs only under the same example. */
function isOtherExample(
  slot: Slot,
  likeness: number,
  above: Quotation | undefined,
  slotAbove: Slot | undefined,
): boolean {
  if (!explains(slot.text)) return likeness < ENOUGH.struck;
  return above !== undefined && above.passage.kind !== 'label' && likenessOf(above, slotAbove) < ENOUGH.reworded;
}

function scorer(
  quotations: readonly Quotation[],
  slots: readonly Slot[],
  matching: Matching,
  expected: ReadonlyMap<Quotation, number>,
): (at: number, block: number) => number {
  return (at, block) => {
    const [quotation, slot] = [quotations[at] as Quotation, slots[block] as Slot];
    const { structural, marked } = quotation;
    const likeness = structural ? 1 : likenessOf(quotation, slot);
    if (!canBe(quotation, slot, likeness)) return 0;
    const [standing, inPlace] = [matching.standing(block), matching.inPlace(block)];
    const leastStruck = inPlace ? ENOUGH.struckInPlace : ENOUGH.struck;
    if (likeness < (marked ? leastStruck : LEAST_FOR[standing]) && !matching.grows?.(quotation, slot)) return 0;
    if (standing !== 'goes') {
      if (likeness < 1 && quotation.looksNew) return 0;
      const isPlainExample = isExample(slot.block) && !marked && !structural;
      if (isPlainExample && isOtherExample(slot, likeness, quotations[at - 1], slots[block - 1])) return 0;
    }
    // A label is worth little by itself, and most next to the line that it heads.
    const neighbours =
      likenessOf(quotations[at + 1], slots[block + 1]) + likenessOf(quotations[at - 1], slots[block - 1]);
    const words = likeness === 1 ? WORTH.same : likeness ** 2;
    const ties = Number(inPlace) * WORTH.inPlace + Number(expected.get(quotation) === block) * WORTH.counted;
    return (structural ? WORTH.label : words) + ties + WORTH.neighbour * neighbours;
  };
}

function align(
  quotations: readonly Quotation[],
  slots: readonly Slot[],
  score: ReturnType<typeof scorer>,
): ReturnType<typeof alignByScore> {
  if (quotations.length * slots.length <= ALL_PAIRS || quotations.length < FEW_PASSAGES)
    return alignByScore({ aStart: 0, aEnd: quotations.length, bStart: 0, bEnd: slots.length }, score);
  const apart = diffKeys(
    quotations.map(({ before }) => before[0]?.gist ?? ''),
    slots.map((slot) => wordingsOf(slot)[0]?.gist ?? ''),
  );
  return matchesAround(apart, quotations.length, (range) => alignByScore(range, score));
}

/** Which block each passage is, in order on both sides. */
export function matchPassages(elements: readonly Element[], slots: readonly Slot[], matching: Matching): Matches {
  const expected = expectedBlocks(elements, slots);
  const quotations = elements.filter(isQuotation).filter((quotation) => !quotation.added);
  if (quotations.length === expected.size && elements.some(isNote))
    return { blocks: expected, counted: new Set(quotations) };
  const pairs = align(quotations, slots, scorer(quotations, slots, matching, expected));
  const blocks = new Map(pairs.map(([at, block]) => [quotations[at] as Quotation, block]));
  const agreeing = [...expected].flatMap(([quotation, block]) => (blocks.get(quotation) === block ? quotation : []));
  return { blocks, counted: new Set(isQuotation(elements[0]) ? [] : agreeing) };
}
