import { quote } from '../../findings/finding.js';
import type { InstructionNumber } from '../../references/number.js';
import type { Section } from '../../text/text.js';
import { plainShape } from '../shown/additions.js';
import type { Author, Work } from '../work.js';

/** An instruction that keeps its number has the note for its whole body. */
export function leaveDeletedNote(work: Work, number: InstructionNumber): void {
  const draft = work.draftOf(work.base.instructions.get(number) as Section);
  const by = work.causes.get(number) as Author;
  for (const at of draft.slots.keys()) draft.remove(at, by);
  draft.additions.clear();
  draft.add(0, [{ shape: plainShape('paragraph', 0), text: work.base.settings.deletedNote, by }]);
}

/** An item that edits an instruction which another removes. */
export function reportEditsOfRemoved(work: Work): void {
  for (const [section, draft] of work.drafts) {
    const remover = work.removed.get(section);
    if (!remover) continue;
    const edits = draft.slots.flatMap((slot) => (slot.moved ? [] : slot.edits));
    const editor = [...edits, ...[...draft.additions.values()].flat(2)].find(({ by }) => by.item !== remover.item)?.by;
    const message = `edits ${draft.name} ${quote(section.title)}, which item ${remover.item} removes. The removal holds.`;
    if (editor) work.report('conflict', editor, draft.name, message);
  }
}
