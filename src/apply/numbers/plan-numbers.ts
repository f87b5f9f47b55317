import type { Remove, Renumber, Revise } from '../../changeset/changeset.js';
import { fusedPairs } from '../../changeset/fused.js';
import { acceptedText } from '../../changeset/marks.js';
import { quote } from '../../findings/finding.js';
import { lastSegment, stepNumber } from '../../references/number.js';
import type { Section } from '../../text/text.js';
import { type Asked, only } from '../asked.js';
import { membersOf, passagesUnder, reportMissing, sectionOf } from '../targets.js';
import { gistOf, gistOfMarkdown, HALF_ALIKE, MUCH_ALIKE, titleLikeness, Wording } from '../wording.js';
import type { Work } from '../work.js';
import { shiftFollowers } from './followers.js';
import { adoptSubInstructions, planCoverMerge, planMerge } from './merges.js';
import { passDown } from './pass-down.js';
import { Plan } from './plan.js';

const isCalled = (title: string, words: string): boolean =>
  gistOfMarkdown(title) === gistOf(words) || new Wording(title).share(new Wording(words)) >= HALF_ALIKE;

function planRemoval(plan: Plan, { change, by }: Asked<Remove>): void {
  const { work } = plan;
  const { target, title, keepNumber, successor } = change;
  if (target.kind !== 'instruction') {
    const section = sectionOf(work, by, target);
    if (section)
      for (const gone of [section, ...(section.kind === 'other' ? passagesUnder(work.base, section) : [])])
        work.removed.set(gone, by);
    return;
  }
  for (const number of membersOf(work, by, target.number, target.through) ?? []) {
    const actual = (work.base.instructions.get(number) as Section).title;
    if (title && !target.through && !isCalled(actual, title)) {
      work.report(
        'no-match',
        by,
        number,
        `removes ${number} and calls it ${quote(title)}, but ${number} is ${quote(actual)}. Correct the number, or restate the directive.`,
      );
    } else if (successor && !keepNumber) {
      plan.succeeded.add(number);
      if (work.base.instructions.has(successor) || plan.reserved.has(successor))
        plan.set(number, { kind: 'merged', into: successor }, by);
      else reportMissing(work, by, { kind: 'instruction', number: successor });
    } else plan.set(number, { kind: keepNumber ? 'deleted' : 'removed' }, by);
    work.struck.add(number);
  }
}

function planRenumbering(plan: Plan, { change, by }: Asked<Renumber>): void {
  const { work } = plan;
  const members = membersOf(work, by, change.from, change.through)?.filter(
    (member) => !change.through || (plan.fates.get(member)?.kind ?? 'renumbered') === 'renumbered',
  );
  const { to, toThrough } = change;
  if (!members || !to) return;
  const [first = '', last = ''] = [members[0], members.at(-1)];
  // A span keeps its gaps if that is what makes it reach its new end.
  const keepsGaps = toThrough && stepNumber(to, members.length - 1) !== toThrough;
  const numberAt = (member: string, at: number): string =>
    stepNumber(to, keepsGaps ? Number(lastSegment(member)) - Number(lastSegment(first)) : at);
  if (toThrough && numberAt(last, members.length - 1) !== toThrough) {
    const message = `renumbers ${change.from}–${change.through ?? change.from} as ${to}–${toThrough}, but its ${members.length} instructions do not fill that span. Correct one of the ends.`;
    work.report('number-collision', by, change.from, message);
  } else for (const [at, member] of members.entries()) plan.renumber(member, numberAt(member, at), by);
}

/** A heading whose old and new digits ran together renumbers its instruction. */
function splitFusedHeading(plan: Plan, { change, by }: Asked<Revise>): void {
  const { base } = plan.work;
  const { target, heading } = change;
  if (target.kind !== 'instruction' || !heading || change.named) return;
  // The next number in a sequence is a new instruction's.
  if ([0, -1].some((steps) => base.instructions.has(stepNumber(target.number, steps)))) return;
  const pair = fusedPairs(target.number)
    .flatMap(([a, b]) => [
      [a, b],
      [b, a],
    ])
    .find(
      ([old = '']) => titleLikeness(base.instructions.get(old)?.title ?? '', acceptedText(heading.title)) > MUCH_ALIKE,
    );
  const [old, to] = pair ?? [];
  if (!old || !to) return;
  if (!plan.fates.has(old)) plan.renumber(old, to, by);
  plan.work.aliases.set(target.number, old);
}

/** The one old-to-new map of a proposal. */
export function planNumbers(work: Work, asked: readonly Asked[]): void {
  const plan = new Plan(work);
  const [renumberings, revisions] = [only(asked, 'renumber'), only(asked, 'revise')];
  for (const { change } of revisions)
    if (change.intent === 'add' && change.target.kind === 'instruction') plan.reserved.add(change.target.number);
  for (const { change } of renumberings) if (change.to) plan.renumbered.add(change.from);
  // A marked copy strikes a moved instruction at its old place and adds it at the new.
  const moved = new Set(
    renumberings.flatMap(({ change }) => (change.to && plan.reserved.has(change.to) ? change.from : [])),
  );
  for (const removal of only(asked, 'remove')) {
    const { target, title } = removal.change;
    const number = target.kind === 'instruction' ? target.number : '';
    if (!(title !== undefined && (moved.has(number) || plan.fates.has(number)))) planRemoval(plan, removal);
  }
  const merges = only(asked, 'merge');
  for (const merge of merges) if (!merge.change.fromCover) planMerge(plan, merge);
  for (const merge of merges) if (merge.change.fromCover) planCoverMerge(plan, merge);
  for (const renumbering of renumberings) if (renumbering.change.to) planRenumbering(plan, renumbering);
  for (const revision of revisions) splitFusedHeading(plan, revision);
  for (const renumbering of renumberings) shiftFollowers(plan, renumbering, revisions);
  adoptSubInstructions(plan);
  passDown(plan);
}
