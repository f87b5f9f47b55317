import type { Change, Merge, Remove, Renumber, Revise } from '../../changeset/changeset.js';
import { fusedPairs } from '../../changeset/fused.js';
import { acceptedText } from '../../changeset/marks.js';
import { quote } from '../../findings/finding.js';
import { type InstructionNumber, lastSegment, parentOf, stepNumber } from '../../references/number.js';
import type { Fate } from '../../references/number-map.js';
import type { Section } from '../../text/text.js';
import { childrenOf, descendantsOf, membersOf, passagesUnder, sectionOf } from '../targets.js';
import { gistOf, gistOfMarkdown, titleLikeness, Wording } from '../wording.js';
import type { Author, Work } from '../work.js';
import { shiftFollowers } from './followers.js';

export interface Asked<Kind extends Change = Change> {
  change: Kind;
  by: Author;
}

/** What the items say of instructions by name, before sub-instructions follow. A merge's `into` is still an old number. */
export class Plan {
  readonly fates = new Map<InstructionNumber, Fate>();
  /** The numbers that new instructions are said to take. */
  readonly reserved = new Set<InstructionNumber>();

  /** The instructions that an item renumbers by name. */
  readonly renumbered = new Set<InstructionNumber>();

  constructor(readonly work: Work) {}

  set(number: InstructionNumber, fate: Fate, by: Author): void {
    this.fates.set(number, fate);
    this.work.causes.set(number, by);
  }

  renumber(from: InstructionNumber, to: InstructionNumber, by: Author): void {
    const [earlier, cause] = [this.fates.get(from), this.work.causes.get(from)];
    if (!earlier) this.set(from, { kind: 'renumbered', to }, by);
    else if (earlier.kind !== 'renumbered')
      this.work.report(
        'conflict',
        by,
        from,
        `renumbers ${from}, which item ${cause?.item} removes. The removal holds.`,
      );
    else if (earlier.to !== to) {
      this.work.report(
        'conflict',
        by,
        from,
        `renumbers ${from} to ${to}, but item ${cause?.item} renumbers it to ${earlier.to}. Skip one of them.`,
        { severity: 'error' },
      );
    }
  }
}

export const only = <Type extends Change['type']>(
  asked: readonly Asked[],
  ...types: Type[]
): Asked<Change & { type: Type }>[] =>
  asked.filter((one): one is Asked<Change & { type: Type }> => types.includes(one.change.type as Type));

function planRemoval(plan: Plan, { change, by }: Asked<Remove>): void {
  const { work } = plan;
  const { target, title, keepNumber } = change;
  if (target.kind !== 'instruction') {
    const section = sectionOf(work, by, target);
    if (section)
      for (const gone of [section, ...(section.kind === 'other' ? passagesUnder(work.base, section) : [])])
        work.removed.set(gone, by);
    return;
  }
  for (const number of membersOf(work, by, target.number, target.through) ?? []) {
    const actual = (work.base.instructions.get(number) as Section).title;
    if (
      title &&
      !target.through &&
      new Wording(actual).share(new Wording(title)) < 0.5 &&
      gistOfMarkdown(actual) !== gistOf(title)
    ) {
      work.report(
        'no-match',
        by,
        number,
        `removes ${number} and calls it ${quote(title)}, but ${number} is ${quote(actual)}. Correct the number, or restate the directive.`,
      );
    } else plan.set(number, { kind: keepNumber ? 'deleted' : 'removed' }, by);
    work.struck.add(number);
  }
}

function planMerge(plan: Plan, { change, by }: Asked<Merge>): void {
  const { work } = plan;
  const named = change.targets.flatMap((target) => (target.kind === 'instruction' ? target : []));
  if (
    change.fromCover &&
    named.some(
      ({ number, through = number }) => !work.base.instructions.has(number) || !work.base.instructions.has(through),
    )
  )
    return;
  const members = named.flatMap(({ number, through }) => membersOf(work, by, number, through) ?? []);
  const [first] = members.toSorted(
    (a, b) => (work.base.instructions.get(a)?.start ?? 0) - (work.base.instructions.get(b)?.start ?? 0),
  );
  const into =
    change.into && work.base.instructions.has(change.into) && plan.fates.get(change.into)?.kind !== 'removed'
      ? change.into
      : first;
  if (!into || (change.fromCover && plan.fates.get(into)?.kind === 'removed')) return;
  if (change.into && change.into !== into && !change.fromCover) plan.renumber(into, change.into, by);
  for (const member of members.filter((other) => other !== into)) {
    if (!change.fromCover) plan.set(member, { kind: 'merged', into }, by);
    else if (plan.fates.get(member)?.kind === 'removed') plan.fates.set(member, { kind: 'merged', into });
    else if (!plan.fates.has(member) && !plan.renumbered.has(member)) {
      plan.set(member, { kind: 'merged', into }, by);
      work.report(
        'assumed',
        by,
        member,
        `does not remove ${member}, but the cover note merges it into ${into}. The merge is carried out.`,
      );
    }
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
  if (
    target.kind !== 'instruction' ||
    !heading ||
    change.named ||
    base.instructions.has(target.number) ||
    childrenOf(base, parentOf(target.number)).some((other) => stepNumber(other, 1) === target.number)
  )
    return;
  const pair = fusedPairs(target.number)
    .flatMap(([a, b]) => [
      [a, b],
      [b, a],
    ])
    .find(([old = '']) => titleLikeness(base.instructions.get(old)?.title ?? '', acceptedText(heading.title)) > 0.7);
  const [old, to] = pair ?? [];
  if (!old || !to) return;
  if (!plan.fates.has(old)) plan.renumber(old, to, by);
  plan.work.aliases.set(target.number, old);
}

/** The sub-instructions of a merged instruction go on under the one that it joins. */
function adoptSubInstructions(plan: Plan): void {
  const { work } = plan;
  const counts = new Map<InstructionNumber, number>();
  for (const [number, fate] of [...plan.fates]) {
    if (fate.kind !== 'merged') continue;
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

/** Sub-instructions share the fate of their nearest ancestor that has one. */
function passDown(plan: Plan): void {
  const { work } = plan;
  const { fates } = work.renumbering;
  const inherited = new Map(plan.fates);
  for (const [number, fate] of [...plan.fates].sort(([a], [b]) => a.length - b.length)) {
    for (const sub of fate.kind === 'merged' ? [] : descendantsOf(work.base, number)) {
      const own = plan.fates.get(sub);
      // "2.3.4 to 2.3.3" beside "2.3 to 2.5" can only mean 2.5.3.
      const within =
        own?.kind === 'renumbered' && fate.kind === 'renumbered' && own.to.startsWith(`${number}.`) ? own.to : sub;
      if (own && within === sub) continue;
      inherited.set(
        sub,
        fate.kind === 'renumbered'
          ? { kind: 'renumbered', to: (inherited.get(number) as typeof fate).to + within.slice(number.length) }
          : { kind: 'removed' },
      );
      if (!own) work.causes.set(sub, work.causes.get(number) as Author);
    }
  }
  for (const [number, fate] of inherited) {
    const survivor = fate.kind === 'merged' ? inherited.get(fate.into) : undefined;
    const final: Fate =
      survivor?.kind === 'renumbered'
        ? { kind: 'merged', into: survivor.to }
        : survivor && survivor.kind !== 'deleted'
          ? survivor
          : fate;
    if (final.kind !== 'renumbered' || final.to !== number) fates.set(number, final);
    const section = work.base.instructions.get(number) as Section;
    if (final.kind === 'renumbered') continue;
    for (const gone of [...(final.kind === 'deleted' ? [] : [section]), ...passagesUnder(work.base, section)])
      work.removed.set(gone, work.causes.get(number) as Author);
  }
}

/** The one old-to-new map of a proposal. */
export function planNumbers(work: Work, asked: readonly Asked[]): void {
  const plan = new Plan(work);
  const renumberings = only(asked, 'renumber');
  for (const { change } of only(asked, 'revise'))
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
  for (const merge of [
    ...merges.filter(({ change }) => !change.fromCover),
    ...merges.filter(({ change }) => change.fromCover),
  ])
    planMerge(plan, merge);
  for (const renumbering of renumberings) if (renumbering.change.to) planRenumbering(plan, renumbering);
  for (const revision of only(asked, 'revise')) splitFusedHeading(plan, revision);
  for (const renumbering of renumberings) shiftFollowers(plan, renumbering, only(asked, 'revise'));
  adoptSubInstructions(plan);
  passDown(plan);
}
