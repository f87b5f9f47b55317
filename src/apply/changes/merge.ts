import type { Revise } from '../../changeset/changeset.js';
import type { InstructionNumber } from '../../references/number.js';
import { isCoreElement } from '../../text/prose.js';
import type { Section } from '../../text/text.js';
import type { Asked } from '../asked.js';
import { endOfBody } from '../places/spots.js';
import { passagesIn } from '../shown/quotation.js';
import type { Author, Work } from '../work.js';
import { showsTextOf } from './carry.js';

/** The text of a merged instruction goes on at the end of the one that it joins, unless the proposal shows the result. */
export function carryMerged(work: Work, number: InstructionNumber, into: InstructionNumber): void {
  const { instructions } = work.base;
  const heir = instructions.get(work.oldNumberOf(into) ?? into);
  if (!heir || work.struck.has(number) || work.shownInFull.has(heir)) return;
  const [merged, survivor] = [work.draftOf(instructions.get(number) as Section), work.draftOf(heir)];
  const by = work.causes.get(number) as Author;
  const showsResult = ({ change, by: other }: Asked<Revise>): boolean =>
    other.item === by.item &&
    !change.places.length &&
    change.intent !== 'excerpt' &&
    passagesIn(change.children).length > 0;
  if (work.revisions.get(survivor)?.some(showsResult) || showsTextOf(work, by, survivor, merged)) return;
  const slots = merged.slots.filter((slot) => !slot.removedBy && !slot.isGuest && !isCoreElement(slot.plain));
  for (const slot of slots) slot.moved = true;
  survivor.add(
    endOfBody(survivor.slots),
    slots.map((from) => ({ shape: from.block, text: from.text, from, by })),
  );
}
