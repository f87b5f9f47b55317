import type { Place } from '../../changeset/place.js';
import type { Passage, Shown } from '../../changeset/shown.js';
import { boxKindOf } from '../../text/blocks.js';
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
export function asExplanation(
  shown: readonly Shown[],
  { slots }: Draft,
  [place]: readonly Place[],
  [extent]: Reading,
): readonly Shown[] {
  const [only, ...more] = shown;
  const isBold = place?.at(-1)?.unit === 'explanation' && slots[extent?.from ?? -1]?.text.startsWith('**');
  return isBold && only?.type === 'passage' && !more.length && !/[*<]/.test(only.text)
    ? [{ ...only, text: `**${only.text}**` }]
    : shown;
}
