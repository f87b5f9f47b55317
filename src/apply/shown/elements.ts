import { hasSureMarks } from '../../changeset/marks.js';
import type { Note, Passage, Shown } from '../../changeset/shown.js';
import { plainText } from '../../text/inline.js';
import type { Slot } from '../draft.js';
import { holdsFootnote, isExample } from '../places/outline.js';
import { gistOf, Wording } from '../wording.js';
import { Quotation, wordingsOf } from './quotation.js';

// What a proposal shows of one body, with the breaks between its passages settled by the base.

export type Element = Quotation | Note;

export const isQuotation = (element: Element | undefined): element is Quotation => element instanceof Quotation;
export const isNote = (element: Element): element is Note => !isQuotation(element);

/** The blocks of the base by their gist. */
type Gists = ReadonlyMap<string, number[]>;

/** A list item or an example is no longer than this, in words. */
const LINE_WORDS = 30;

const isLine = (slot?: Slot): slot is Slot => slot?.block.kind === 'item' || isExample(slot?.block);

/** The lines of the base that a passage runs together, with any words that it has before and after them. */
function linesRunTogether(passage: Passage, slots: readonly Slot[], gists: Gists): string[] | undefined {
  const { gist } = new Wording(plainText(passage.text));
  const words = gist.split(' ');
  for (let length = 1; length < Math.min(words.length, LINE_WORDS); length++) {
    for (const start of gists.get(words.slice(0, length).join(' ')) ?? []) {
      let [end, joined] = [start, ''];
      while (isLine(slots[end]) && joined.length < gist.length)
        joined = `${joined} ${wordingsOf(slots[end++] as Slot)[0]?.gist}`.trim();
      if (joined === gist) return slots.slice(start, end).map((slot) => slot.block.text);
    }
  }
  return undefined;
}

/** Soft breaks and run-together lines that the base shows to be separate blocks. */
function splitByBase(passage: Passage, slots: readonly Slot[], gists: Gists): Passage[] {
  const keptItsBox = passage.boxes.length > 0 && !passage.inferred;
  if (keptItsBox || passage.kind === 'literal' || gists.has(new Quotation(passage).before[0]?.gist ?? ''))
    return [passage];
  const lines = passage.text.split('\n');
  const isBaseLine = (line: string): boolean =>
    gists.get(new Wording(plainText(line)).gist)?.some((at) => isLine(slots[at])) === true;
  if (lines.length > 1 && lines.some(isBaseLine)) return lines.map((text) => ({ ...passage, text }));
  const parts = hasSureMarks(passage.text) ? undefined : linesRunTogether(passage, slots, gists);
  return parts?.map((text) => ({ ...passage, text })) ?? [passage];
}

function areHalves(first: Passage, second: Shown, gists: Gists): boolean {
  if (second.type === 'note' || second.kind !== 'paragraph' || first.kind === 'label') return false;
  if (/[.:]\W*$/.test(first.text) || hasSureMarks(first.text + second.text)) return false;
  const [opening, rest] = [plainText(first.text), plainText(second.text)];
  return gists.has(new Wording(`${opening} ${rest}`).gist) && !gists.has(gistOf(rest));
}

/** The halves of a block that a page break parted where mending could not tell. */
function joinByBase(passages: readonly Shown[], gists: Gists): Shown[] {
  const joined: Shown[] = [];
  for (const shown of passages) {
    const last = joined.at(-1);
    if (last?.type === 'passage' && areHalves(last, shown, gists))
      joined[joined.length - 1] = { ...last, text: `${last.text} ${shown.text}` };
    else joined.push(shown);
  }
  return joined;
}

export function elementsOf(shown: readonly Shown[], slots: readonly Slot[]): Element[] {
  const gists = new Map<string, number[]>();
  slots.forEach((slot, at) => {
    for (const { gist } of wordingsOf(slot)) if (gist && !gists.get(gist)?.push(at)) gists.set(gist, [at]);
  });
  const asCall = (whole: string, mark: string): string =>
    holdsFootnote(slots, mark) || slots.some(({ text }) => text.includes(`[^${mark}]`)) ? `[^${mark}]` : whole;
  return joinByBase(shown, gists).flatMap((each, at, all): Element[] => {
    if (each.type === 'note') return [each];
    // The dashes of a table carry no mark, and come with its head.
    const head = all[at - 1];
    if (each.kind === 'rule' && head?.type === 'passage' && new Quotation(head).added)
      return [new Quotation({ ...each, text: `<ins>${each.text}</ins>` })];
    const text = each.text.replace(/<sup>(\w+)<\/sup>/g, asCall);
    return splitByBase({ ...each, text }, slots, gists).map((passage) => new Quotation(passage));
  });
}
