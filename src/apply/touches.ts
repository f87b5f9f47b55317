import { nameOf, type Section } from '../text/text.js';
import type { Touch } from './application.js';
import type { Draft } from './draft.js';
import type { Author, Work } from './work.js';
import { type Piece, textOfSlot } from './write/body.js';
import { finalNumber } from './write/order.js';

// What each item did to each heading and block, for the checks and the copies.

const authored = ({ item, position }: Author): Pick<Touch, 'item' | 'line'> => ({ item, line: position.start.line });
const oncePerItem = (authors: readonly (Author | undefined)[]): Author[] => [
  ...new Map(authors.flatMap((by) => (by ? [[by.item, by]] : []))).values(),
];
const headingText = (number: string | undefined, title: string): string => [number, title].filter(Boolean).join(' ');

function headingTouches(work: Work, section: Section): Touch[] {
  const remover = work.removed.get(section);
  const before = headingText(section.number, section.title);
  const after = remover
    ? ''
    : headingText(finalNumber(work, section), work.renumbering.titles.get(section) ?? section.title);
  const authors =
    before === after ? [] : [remover ?? work.causes.get(section.number ?? ''), work.retitledBy.get(section)];
  const touch = {
    section,
    instruction: nameOf(section),
    part: 'heading' as const,
    offset: section.start,
    before,
    after,
  };
  return oncePerItem(authors).map((by) => ({ ...authored(by), ...touch }));
}

function bodyTouches({ heading, section, name, slots, additions }: Draft, pieces: readonly Piece[]): Touch[] {
  const touches: Touch[] = [];
  const touch = (by: Author, part: Touch['part'], offset: number, before: string, after: string): void => {
    touches.push({ ...authored(by), section, instruction: name, part, offset, before, after });
  };
  if (heading) touch(heading.by, 'heading', 0, '', headingText(heading.number, heading.title));
  const texts = new Map(pieces.map((piece) => [piece.slot ?? piece.addition, piece.text]));
  for (let at = 0; at <= slots.length; at++) {
    const slot = slots[at];
    const offset = slot?.block.start ?? section?.end ?? 0;
    for (const addition of additions.get(at)?.flat() ?? [])
      if (texts.has(addition)) touch(addition.by, 'block', offset, '', texts.get(addition) ?? '');
    if (!slot || texts.get(slot) === slot.text) continue;
    for (const by of oncePerItem(slot.removedBy ? [slot.removedBy] : slot.edits.map((edit) => edit.by)))
      touch(by, 'block', offset, slot.block.text, texts.get(slot) ?? '');
  }
  return touches;
}

export function touchesOf(work: Work, bodies: ReadonlyMap<Draft, Piece[]>): Touch[] {
  const { fates, titles } = work.renumbering;
  const renumbered = [...fates.keys()].flatMap((number) => work.base.instructions.get(number) ?? []);
  // What is struck from a merged instruction is a change too, though its body is not written where it stood.
  const merged = [...work.drafts.values()].filter(({ name, changed }) => changed && fates.get(name)?.kind === 'merged');
  const carried = ({ slots }: Draft): Piece[] =>
    slots.filter((slot) => slot.moved).map((slot) => ({ shape: slot.block, text: textOfSlot(slot), slot }));
  const all = [...bodies, ...merged.map((draft) => [draft, carried(draft)] as const)];
  const headings = new Set([...work.removed.keys(), ...titles.keys(), ...renumbered]);
  return [
    ...[...headings].flatMap((section) => headingTouches(work, section)),
    ...all.flatMap(([draft, pieces]) => bodyTouches(draft, pieces)),
  ];
}
