import type { Renumber, Revise } from '../../changeset/changeset.js';
import { acceptedText } from '../../changeset/marks.js';
import { compareNumbers, type InstructionNumber, lastSegment, parentOf, stepNumber } from '../../references/number.js';
import type { Asked } from '../asked.js';
import { childrenOf, membersOf } from '../targets.js';
import { MUCH_ALIKE, titleLikeness } from '../wording.js';
import type { Author } from '../work.js';
import type { Plan } from './plan.js';

function takenNumbers(plan: Plan): Set<InstructionNumber> {
  return new Set([
    ...plan.reserved,
    ...[...plan.fates.values()].flatMap((fate) => (fate.kind === 'renumbered' ? fate.to : [])),
  ]);
}

/** From `start` on, siblings close up behind those that go and step aside for those that come. Gaps in the base stay. */
function closeUp(plan: Plan, start: InstructionNumber, by: Author): void {
  const taken = takenNumbers(plan);
  let offset = 0;
  for (const sibling of childrenOf(plan.work.base, parentOf(start)).filter(
    (other) => compareNumbers(other, start) >= 0,
  )) {
    const fate = plan.fates.get(sibling);
    if (fate && fate.kind !== 'deleted') offset--;
    if (fate) continue;
    while (taken.has(stepNumber(sibling, offset))) offset++;
    if (offset) plan.renumber(sibling, stepNumber(sibling, offset), by);
  }
}

/** Later siblings follow `from` to its new number, in step. */
function follow(plan: Plan, from: InstructionNumber, to: InstructionNumber, by: Author): void {
  const taken = takenNumbers(plan);
  let [last, lastOld] = [to, from];
  for (const sibling of childrenOf(plan.work.base, parentOf(from)).filter((other) => compareNumbers(other, from) > 0)) {
    if (!plan.fates.has(sibling)) {
      last = stepNumber(last, Number(lastSegment(sibling)) - Number(lastSegment(lastOld)) || 1);
      while (taken.has(last)) last = stepNumber(last, 1);
      plan.renumber(sibling, last, by);
    }
    lastOld = sibling;
  }
}

function putBeside(
  plan: Plan,
  { change, by }: Asked<Renumber>,
  { relation, number }: NonNullable<Renumber['beside']>,
): void {
  const members = membersOf(plan.work, by, change.from, change.through);
  if (!members || !membersOf(plan.work, by, number)) return;
  const siblings = parentOf(number) === parentOf(change.from);
  const forward = siblings && compareNumbers(change.from, number) < 0;
  const first = stepNumber(number, Number(relation === 'after') - (forward ? members.length : 0));
  for (const [at, member] of members.entries()) plan.renumber(member, stepNumber(first, at), by);
  closeUp(plan, forward ? change.from : first, by);
}

/** A heading shown under a number that has another subject in the base is a new instruction. */
function reserveIfNew(plan: Plan, number: InstructionNumber, shown: readonly Asked<Revise>[]): void {
  const title = plan.work.base.instructions.get(number)?.title ?? '';
  const isNew = ({ change: { target, named, heading } }: Asked<Revise>): boolean =>
    !named &&
    target.kind === 'instruction' &&
    target.number === number &&
    heading !== undefined &&
    titleLikeness(acceptedText(heading.title), title) < MUCH_ALIKE;
  if (shown.some(isNew)) plan.reserved.add(number);
}

/** "Those that follow", "accordingly", "after 2.5": the renumbering that a directive leaves to be worked out. */
export function shiftFollowers(plan: Plan, asked: Asked<Renumber>, shown: readonly Asked<Revise>[]): void {
  const { change, by } = asked;
  const { base } = plan.work;
  const { from, following, beside } = change;
  if (beside) {
    putBeside(plan, asked, beside);
    return;
  }
  if (change.to && !following) return;
  const before = plan.fates.size;
  const fate = plan.fates.get(from);
  if (!fate || fate.kind === 'renumbered') reserveIfNew(plan, from, shown);
  if (fate?.kind === 'renumbered') {
    const { to } = fate;
    const siblings = parentOf(to) === parentOf(from);
    const occupied = base.instructions.has(to) && !plan.fates.has(to);
    const forward = siblings && compareNumbers(to, from) > 0;
    if (forward && (change.to || takenNumbers(plan).has(from) || !occupied)) follow(plan, from, to, by);
    else if (occupied) closeUp(plan, forward ? from : to, by);
    else if (siblings || change.to) follow(plan, from, to, by);
    else closeUp(plan, from, by);
  } else {
    // Siblings named by themselves close up behind whatever went, or came, just before them.
    let start = from;
    while (plan.fates.has(stepNumber(start, -1)) || plan.reserved.has(stepNumber(start, -1)))
      start = stepNumber(start, -1);
    closeUp(plan, start, by);
  }
  const last = childrenOf(base, parentOf(from)).at(-1) ?? from;
  if (plan.fates.size > before || change.to || fate || compareNumbers(from, last) > 0) return;
  const rule = following ? 'assumed' : 'unread-item';
  plan.work.report(
    rule,
    by,
    from,
    following
      ? `renumbers the instructions that follow ${from}, but nothing makes them move. They keep their numbers.`
      : `renumbers ${from} without giving its new number. Say "Renumber ${from} to …".`,
  );
}
