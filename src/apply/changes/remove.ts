import type { Item, Remove } from '../../changeset/changeset.js';
import { numberOf } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';
import { masked } from '../../proposal/directive/statements.js';
import { type InstructionNumber, isUnder } from '../../references/number.js';
import type { Section } from '../../text/text.js';
import { plainShape } from '../shown/additions.js';
import { bestLikeness, passagesIn, Quotation } from '../shown/quotation.js';
import { sectionsIn, targetName } from '../targets.js';
import { HALF_ALIKE, NEARLY_SAME, Wording } from '../wording.js';
import type { Author, Work } from '../work.js';

/** Text shown under a removal must be what goes: struck text for certain, while other lines may be remarks. */
export function checkQuoted(work: Work, by: Author, { target, quoted }: Remove): void {
  const sections =
    quoted &&
    (target.kind !== 'instruction' || work.base.instructions.has(target.number)) &&
    sectionsIn(work, by, target);
  if (!sections) return;
  const slots = sections.flatMap((section) => work.draftOf(section).slots);
  const whole = new Wording(slots.map((slot) => slot.plain).join(' '));
  const quotations = passagesIn(quoted.children)
    .map((passage) => new Quotation(passage))
    .filter((one) => !one.structural && !one.added && one.said.gist);
  const strays = quotations.filter(
    (one) => bestLikeness(one, slots) < HALF_ALIKE && whole.share(one.said) < NEARLY_SAME,
  );
  const [stray] = strays;
  const isSample =
    !quoted.heading &&
    quotations.length * 2 <= slots.filter(({ block }) => block.kind === 'paragraph' && !block.box).length;
  if (!stray && isSample && quotations.length)
    work.report(
      'assumed',
      by,
      targetName(target),
      `removes ${targetName(target)} and shows only a part of its text. All of it goes.`,
    );
  if (!stray || stray.said.plain === work.base.settings.deletedNote) return;
  const [name, here] = [targetName(target), { ...by, position: stray.passage.position }];
  const lacks = `removes ${name} and shows ${quote(stray.said.plain)}, but ${name} has no such text.`;
  if (!stray.struck && !quoted.heading) work.report('assumed', here, name, `${lacks} It is taken for a remark.`);
  else if (strays.length < quotations.length)
    work.report('drift', here, name, `${lacks} The rest fits, so it is removed.`);
  else work.report('no-match', here, name, `${lacks} Is the number wrong, or an earlier proposal missing?`);
}

/** An instruction that keeps its number has the note for its whole body. */
export function leaveDeletedNote(work: Work, number: InstructionNumber): void {
  const draft = work.draftOf(work.base.instructions.get(number) as Section);
  const by = work.causes.get(number) as Author;
  for (const [at, slot] of draft.slots.entries()) if (!slot.isGuest) draft.remove(at, by);
  draft.additions.clear();
  draft.add(0, [{ shape: plainShape('paragraph', 0), text: work.base.settings.deletedNote, by }]);
}

/** "Delete only 2.3" may be meant to spare its sub-instructions, which cannot stand without it. */
export function reportRemovedAlone(work: Work, { label, directive, children }: Item): void {
  for (const { target, position } of children.filter((change) => change.type === 'remove')) {
    const [number, word] = [numberOf(target), /\b(?:only|just|alone|itself)\b/.exec(masked(directive))?.[0]];
    if (!number || !word) continue;
    const under = [...work.removed.keys()].find((section) => section.number && isUnder(section.number, number));
    const message = `says ${quote(word)}, but ${under?.number} and any other sub-instruction go with ${number}. To keep them, renumber them, or strike only the paragraphs.`;
    if (under) work.report('assumed', { item: label, position }, number, message);
  }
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
