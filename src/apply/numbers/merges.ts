import type { Merge } from '../../changeset/changeset.js';
import type { Target } from '../../changeset/place.js';
import { type InstructionNumber, lastSegment } from '../../references/number.js';
import type { Asked } from '../asked.js';
import { childrenOf, descendantsOf, membersOf } from '../targets.js';
import type { Author } from '../work.js';
import type { Plan } from './plan.js';

const spansIn = ({ targets }: Merge): Extract<Target, { kind: 'instruction' }>[] =>
  targets.filter((target) => target.kind === 'instruction');

/** The instruction that lives on, and the others. It is the one named if that stays, else the first. */
function partiesTo(plan: Plan, { change, by }: Asked<Merge>): [InstructionNumber | undefined, InstructionNumber[]] {
  const { instructions } = plan.work.base;
  const members = spansIn(change).flatMap(({ number, through }) => membersOf(plan.work, by, number, through) ?? []);
  const [first] = members.toSorted((a, b) => (instructions.get(a)?.start ?? 0) - (instructions.get(b)?.start ?? 0));
  const stays = change.into && instructions.has(change.into) && plan.fates.get(change.into)?.kind !== 'removed';
  const into = stays ? change.into : first;
  return [into, members.filter((member) => member !== into)];
}

export function planMerge(plan: Plan, asked: Asked<Merge>): void {
  const { change, by } = asked;
  const [into, others] = partiesTo(plan, asked);
  if (!into) return;
  if (change.into && change.into !== into) plan.renumber(into, change.into, by);
  for (const member of others) plan.set(member, { kind: 'merged', into }, by);
}

/** A merge that the cover note states gives way to whatever the items say of its instructions. */
export function planCoverMerge(plan: Plan, asked: Asked<Merge>): void {
  const { work, fates } = plan;
  const ends = spansIn(asked.change).flatMap(({ number, through = number }) => [number, through]);
  if (!ends.every((end) => work.base.instructions.has(end))) return;
  const [into, others] = partiesTo(plan, asked);
  if (!into || fates.get(into)?.kind === 'removed') return;
  for (const member of others) {
    if (fates.get(member)?.kind === 'removed') fates.set(member, { kind: 'merged', into });
    else if (!fates.has(member) && !plan.renumbered.has(member)) {
      plan.set(member, { kind: 'merged', into }, asked.by);
      work.report(
        'assumed',
        asked.by,
        member,
        `does not remove ${member}, but the cover note merges it into ${into}. The merge is carried out.`,
      );
    }
  }
}

/** The sub-instructions of a merged instruction go on under the one that it joins. */
export function adoptSubInstructions(plan: Plan): void {
  const { work } = plan;
  const counts = new Map<InstructionNumber, number>();
  for (const [number, fate] of [...plan.fates]) {
    if (fate.kind !== 'merged') continue;
    // Those of an instruction that is removed by name go with it.
    if (plan.succeeded.has(number)) {
      for (const sub of descendantsOf(work.base, number).filter((other) => !plan.fates.has(other))) {
        plan.set(sub, fate, work.causes.get(number) as Author);
        work.struck.add(sub);
      }
    }
    const own = plan.fates.get(fate.into);
    const parent = own?.kind === 'renumbered' ? own.to : fate.into;
    for (const child of childrenOf(work.base, number).filter((other) => !plan.fates.has(other))) {
      const count = (counts.get(parent) ?? Number(lastSegment(childrenOf(work.base, fate.into).at(-1) ?? '0'))) + 1;
      counts.set(parent, count);
      const by = work.causes.get(number) as Author;
      plan.renumber(child, `${parent}.${count}`, by);
      work.report(
        'assumed',
        by,
        child,
        `merges ${number} and says nothing of its sub-instruction ${child}, which becomes ${parent}.${count}.`,
      );
    }
  }
}
