import type { Place } from '../../changeset/place.js';
import type { Passage, Shown } from '../../changeset/shown.js';
import { boxKindOf, ITEM_LETTER } from '../../text/blocks.js';
import type { Draft } from '../draft.js';
import type { Reading } from '../places/readings.js';
import { passagesIn } from './quotation.js';

// Bare words that a proposal gives for a place take the form of that place.

/** The new text of an exception or an option stays in its box, though it is shown without. */
export function inBoxNamed(shown: readonly Shown[], [place, ...more]: readonly Place[]): readonly Shown[] {
  const kind = boxKindOf(place?.at(-1)?.unit ?? '');
  if (!kind || kind === 'example' || more.length || passagesIn(shown).some(({ boxes }) => boxes.length)) return shown;
  const isText = (each: Shown): each is Passage => each.type === 'passage' && each.kind !== 'footnote';
  return shown.map((each) => (isText(each) ? { ...each, boxes: [kind], inferred: 'likely' } : each));
}

/** An explanation is told from an example by its bold, which a directive's quotation lacks. */
export function inBold<Own extends Shown>(shown: readonly Own[]): readonly Own[] {
  const [only, ...more] = shown;
  const isBare = only?.type === 'passage' && !more.length && !/[*<]/.test(only.text);
  return isBare ? [{ ...only, text: `**${only.text}**` }] : shown;
}

export function asExplanation(
  shown: readonly Shown[],
  { slots }: Draft,
  [place]: readonly Place[],
  [extent]: Reading,
): readonly Shown[] {
  const isBold = place?.at(-1)?.unit === 'explanation' && slots[extent?.from ?? -1]?.text.startsWith('**');
  return isBold ? inBold(shown) : shown;
}

/** Whether a list is shown from a later letter than its first, or a table without its head: the rest then stays. */
export function showsSomeLines(
  shown: readonly Shown[],
  { slots }: Draft,
  places: readonly Place[],
  [extent]: Reading,
): boolean {
  const [first] = shown;
  const unit = places.length === 1 ? places[0]?.at(-1)?.unit : undefined;
  if (first?.type !== 'passage' || !extent) return false;
  if (unit === 'table') return first.kind === 'row' && !passagesIn(shown).some(({ kind }) => kind === 'rule');
  const [own, base] = [first.text, slots[extent.from]?.text ?? ''].map((text) => ITEM_LETTER.exec(text)?.[2]);
  return unit === 'list' && own !== undefined && base !== undefined && own !== base && !/^[ai]$/.test(own);
}
