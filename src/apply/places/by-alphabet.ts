import { acceptedText } from '../../changeset/marks.js';
import type { Passage } from '../../changeset/shown.js';
import { ITEM_LETTER } from '../../text/blocks.js';
import { plainText } from '../../text/inline.js';
import { compareEntries } from '../alphabet.js';
import type { Slot } from '../draft.js';
import { allUnits, explains, unitsOf } from './outline.js';
import type { Spot } from './spots.js';

/** Each new line, row or example, with what hangs on it, at its place in the alphabet of the list, table or box at `spot`. */
export function byAlphabet(slots: readonly Slot[], spot: Spot, passages: readonly Passage[]): [Spot, Passage[]][] {
  const near = spot.like ?? spot.gap - 1;
  const kinds = [
    ['example box', 'example'],
    ['table', 'row'],
    ['list', 'line'],
  ] as const;
  const entries = kinds.map(([whole, unit]) =>
    allUnits(slots, whole)
      .filter(({ from, to }) => from <= near && near < to)
      .flatMap((all) => unitsOf(slots, all, unit)),
  );
  const held = entries.find((some) => some.length) ?? [];
  const keyOf = (text: string): string => plainText(text).replace(/^\| ?/, '').replace(ITEM_LETTER, '');
  const groups: Passage[][] = [];
  for (const passage of passages.filter(({ kind }) => kind !== 'label')) {
    const hangs = passage.depth > 0 || (passage.boxes.includes('example') && explains(passage.text));
    if (!hangs || !groups.at(-1)?.push(passage)) groups.push([passage]);
  }
  const keyOfGroup = ([first]: Passage[]): string => keyOf(acceptedText(first?.text ?? ''));
  return groups
    .sort((a, b) => compareEntries(keyOfGroup(a), keyOfGroup(b)))
    .map((group) => {
      const next = held.find(({ from }) => compareEntries(keyOf(slots[from]?.text ?? ''), keyOfGroup(group)) > 0);
      const last = held.at(-1);
      return [next ? { gap: next.from, like: next.from } : last ? { gap: last.to, like: last.from } : spot, group];
    });
}
