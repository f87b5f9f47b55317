import type { Revise } from '../../changeset/changeset.js';
import { fusedPairs } from '../../changeset/fused.js';
import { acceptedText, hasStrikes, rejectedText } from '../../changeset/marks.js';
import type { Shown, ShownHeading } from '../../changeset/shown.js';
import { type InstructionNumber, lastSegment, numbersIn, parentOf, stepNumber } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import type { Section } from '../../text/text.js';
import type { Asked } from '../asked.js';
import type { Draft } from '../draft.js';
import { passagesIn } from '../shown/quotation.js';
import { familyOf, reportMissing } from '../targets.js';
import { HALF_ALIKE, SAME_SUBJECT, titleLikeness } from '../wording.js';
import type { Work } from '../work.js';
import { addSection } from './add-section.js';
import { titleOf } from './titles.js';

// Which instruction a shown heading is: one of the base's, or a new one.

/** A title this like the old holder's says that the author still uses the old number. */
const SAME_TITLE = 0.8;

/** New text uses new numbers, but an author may show an instruction under its old one: the title tells. */
function shownSection(work: Work, number: InstructionNumber, { heading, intent }: Revise): Section | undefined {
  const { instructions } = work.base;
  const resident = instructions.get(number);
  const incoming = instructions.get(work.oldNumberOf(number) ?? work.aliases.get(number) ?? '');
  if (intent === 'add') return heading?.number.includes('<ins') ? incoming : undefined;
  const fate = work.renumbering.fates.get(number);
  if (!fate || fate.kind === 'deleted') return resident ?? incoming;
  const titles = [rejectedText, acceptedText].map((view) => view(heading?.title ?? ''));
  const likeness = (section?: Section): number =>
    Math.max(...titles.map((title) => titleLikeness(title, section?.title ?? '')));
  if (incoming) return likeness(resident) > Math.max(likeness(incoming), SAME_TITLE) ? resident : incoming;
  return likeness(resident) >= SAME_SUBJECT || !heading?.title ? resident : undefined;
}

/** The number in a heading, if it is neither the old nor the new one of the instruction named, nor both fused. */
function strangeNumber(work: Work, old: InstructionNumber, heading: ShownHeading | undefined): string | undefined {
  const [shown] = numbersIn(acceptedText(heading?.number ?? ''));
  const now = successorOf(work.renumbering, old);
  if (!shown || shown === old || shown === now || shown.length > old.length + 1) return undefined;
  return fusedPairs(shown).some((pair) => pair.includes(old) && pair.includes(now ?? '')) ? undefined : shown;
}

/** Whether a change can only be about text that exists: it names a place, strikes words, or says that some stay. */
function presumesText({ places, intent, current, children, heading }: Revise): boolean {
  const presumes = (each: Shown): boolean =>
    each.type === 'note' ? each.keeps.length > 0 || (each.rest && /\w/.test(each.text)) : hasStrikes(each.text);
  if (places.length || current || children.some(presumes)) return true;
  return intent === undefined ? !heading : intent !== 'add';
}

function newInstruction(work: Work, { change, by }: Asked<Revise>, number: InstructionNumber): Draft | undefined {
  const { heading, named, intent, children } = change;
  const title = titleOf(heading);
  if (!title && !passagesIn(children).length)
    return work.report('unread-item', by, number, `adds ${number} but shows neither its heading nor its text.`);
  const hasTitles =
    work.base.instructions.get(parentOf(number) ?? '')?.level &&
    work.base.instructions.get(stepNumber(number, -1))?.title;
  if (!title && hasTitles)
    work.report('assumed', by, number, `adds ${number} without a title. Its heading is the number alone.`);
  const shownBefore = work.fresh.find((draft) => draft.heading?.number === number && draft.heading.by.item === by.item);
  if (shownBefore) return shownBefore;
  if (named && intent !== 'add')
    work.report(
      'assumed',
      by,
      number,
      `revises ${number}, which is not in the text. It is added as a new instruction.`,
    );
  const section = change.beside && work.base.instructions.get(change.beside.number);
  const beside = section && change.beside && { beside: { relation: change.beside.relation, section } };
  return addSection(work, { kind: 'instruction', number, title, announced: intent === 'add', ...beside, by });
}

export function claimInstruction(
  work: Work,
  asked: Asked<Revise>,
  number: InstructionNumber,
): Section | Draft | undefined {
  const { change, by } = asked;
  const known =
    change.named && change.intent !== 'add' ? work.instructionOf(number) : shownSection(work, number, change);
  // A bare heading above new sub-instructions is new too, if its number is the next in its sequence.
  const isNext = change.intent === 'context' && (lastSegment(number) === '1' || work.willHave(stepNumber(number, -1)));
  if (!known)
    return presumesText(change) && !isNext
      ? reportMissing(work, by, change.target)
      : newInstruction(work, asked, number);
  const shown = change.named && strangeNumber(work, known.number ?? '', change.heading);
  if (!shown) return known;
  const message = `names ${number} but shows the heading ${shown}, and no item renumbers the one to the other. Correct the number, or say "[renumber to ${shown}]".`;
  return work.report('no-match', by, number, message);
}

/** "Add:" above a heading that the base lacks, or has for another subject, adds an instruction. */
export function asNewInstruction({ base }: Work, asked: Asked): Asked {
  const { change, by } = asked;
  if (change.type !== 'insert' || change.unit || change.destination?.place.length) return asked;
  const { target, heading, children, position } = change;
  if (target.kind !== 'instruction' || !heading?.title) return asked;
  const held = base.instructions.get(target.number)?.title ?? '';
  if (titleLikeness(acceptedText(heading.title), held) >= HALF_ALIKE) return asked;
  return {
    change: { type: 'revise', target, places: [], intent: 'add', named: true, heading, children, position },
    by,
  };
}

/** A new instruction needs a parent; a chapter may have no heading of its own. */
export function reportOrphans(work: Work): void {
  for (const { heading } of work.fresh) {
    const parent = heading?.number && parentOf(heading.number);
    if (!heading?.number || !parent || work.willHave(parent)) continue;
    if (!parent.includes('.') && familyOf(work.base, parent).length) continue;
    const message = `shows ${heading.number}, but neither that nor its parent ${parent} is in the text. Is the number wrong, or an earlier proposal missing?`;
    work.report('missing-target', heading.by, heading.number, message);
  }
}
