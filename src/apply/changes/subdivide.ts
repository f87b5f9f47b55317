import type { Revise } from '../../changeset/changeset.js';
import { numberOf } from '../../changeset/place.js';
import { type InstructionNumber, isUnder } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import type { Draft } from '../draft.js';
import { wholeBody } from '../places/outline.js';
import { wordingsIn } from '../shown/quotation.js';
import { descendantsOf } from '../targets.js';
import { Wording } from '../wording.js';
import { removeExtent } from '../words.js';
import type { Author, Work } from '../work.js';

/** A passage this like one of the parent's is that text, handed down. */
const HANDED_DOWN = 0.6;

/** Whether the proposal shows some of a body's text under the sub-instructions of `number`. */
function handsDown(work: Work, { slots }: Draft, number: InstructionNumber): boolean {
  const changes = work.changeSet.children.flatMap((item) => item.children);
  const shown = changes.flatMap((other) =>
    'children' in other && isUnder(numberOf(other.target) ?? '', number) ? wordingsIn(other.children) : [],
  );
  return slots.some((slot) => shown.some((wording) => wording.likeness(new Wording(slot.plain)) > HANDED_DOWN));
}

/** The target's own heading, followed at once by new sub-instructions, loses its body to them. */
export function subdivide(work: Work, by: Author, draft: Draft, change: Revise): void {
  const number = draft.section?.number ?? '';
  const parent = successorOf(work.renumbering, number) ?? '';
  const first = work.fresh.find(({ heading }) => heading?.number === `${parent}.1`)?.heading;
  if (!first || descendantsOf(work.base, number).length || !draft.slots.length) return;
  const isMeant = (change.named && first.by.item === by.item) || handsDown(work, draft, parent);
  if (!isMeant && first.announced) return;
  removeExtent(draft, wholeBody(draft.slots), by);
  const message = `shows the heading of ${number} with no text, above new sub-instructions. They are taken to replace its text.`;
  const suggestion = 'To keep that text, put "[text unchanged]" under the heading.';
  if (!isMeant) work.report('assumed', by, draft.name, message, { suggestion });
}
