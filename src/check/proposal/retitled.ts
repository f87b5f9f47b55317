import { bagOf, likeness } from '../../compare/likeness.js';
import type { InstructionNumber } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import { withoutMarkup } from '../../text/anchors.js';
import { bodyOf, type Revised } from './revised.js';
import { subjectOf, wordsNotIn } from './subjects.js';

/** A body that keeps this much of its words is still the same instruction, whatever it is called. */
const SAME_BODY = 0.8;
/** Above this, a new heading is more likely a synonym, unless another instruction takes the old one's words. */
const RELATED_BODY = 0.4;

export interface Retitled {
  was: string;
  title: string;
  /** The words of the old heading that the instruction no longer has. */
  lost: string[];
  /** Nothing of the old heading is left in the new one. */
  isOther: boolean;
  /** The instruction whose heading takes the lost words. */
  heir: InstructionNumber | undefined;
}

/** The instructions, by old number, that keep their place but are given another subject. */
export function retitledInstructions(revised: Revised): Map<InstructionNumber, Retitled> {
  const { renumbering } = revised.application;
  const headings = [...renumbering.titles.keys()].flatMap(
    ({ number }) => (number && successorOf(renumbering, number)) || [],
  );
  const gaining = [...headings, ...renumbering.added];
  // An instruction that takes others in is renamed to cover them, and still covers what it did.
  const hosts = new Set([...renumbering.fates.values()].flatMap((fate) => (fate.kind === 'merged' ? fate.into : [])));
  const retitled = new Map<InstructionNumber, Retitled>();
  for (const section of renumbering.titles.keys()) {
    const old = section.number;
    const number = old && successorOf(renumbering, old);
    const now = number && renumbering.fates.get(old)?.kind !== 'deleted' ? revised.lookup(number) : undefined;
    if (!old || !number || hosts.has(number) || !now?.body.trim()) continue;
    const alike = likeness(bagOf(bodyOf(section)), bagOf(now.body));
    if (alike >= SAME_BODY) continue;
    const [before, title] = [subjectOf(section.title), subjectOf(now.title)];
    const lost = wordsNotIn(before, title, subjectOf(now.body));
    if (!lost.length) continue;
    const takes = (other: InstructionNumber): boolean =>
      !wordsNotIn(new Set(lost), subjectOf(revised.lookup(other)?.title ?? '')).length;
    const isOther =
      alike < RELATED_BODY && wordsNotIn(before, title).length === before.size && lost.length * 2 > before.size;
    const heir = gaining.find(takes);
    if (isOther || heir)
      retitled.set(old, { was: withoutMarkup(section.title), title: now.title, lost, isOther, heir });
  }
  return retitled;
}
