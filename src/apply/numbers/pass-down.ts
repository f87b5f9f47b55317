import { type InstructionNumber, isUnder } from '../../references/number.js';
import type { Fate } from '../../references/number-map.js';
import type { Section } from '../../text/text.js';
import { descendantsOf, passagesUnder } from '../targets.js';
import type { Author } from '../work.js';
import type { Plan } from './plan.js';

/** Sub-instructions share the fate of their nearest ancestor that has one. */
function inheritFates({ work, fates }: Plan): Map<InstructionNumber, Fate> {
  const inherited = new Map(fates);
  for (const [number, { kind }] of [...fates].sort(([a], [b]) => a.length - b.length)) {
    const fate = inherited.get(number) as Fate;
    for (const sub of kind === 'merged' ? [] : descendantsOf(work.base, number)) {
      const own = fates.get(sub);
      // "2.3.4 to 2.3.3" beside "2.3 to 2.5" can only mean 2.5.3.
      const within = own?.kind === 'renumbered' && kind === 'renumbered' && isUnder(own.to, number) ? own.to : sub;
      if (own && within === sub) continue;
      inherited.set(
        sub,
        fate.kind === 'renumbered' ? { ...fate, to: fate.to + within.slice(number.length) } : { kind: 'removed' },
      );
      if (!own) work.causes.set(sub, work.causes.get(number) as Author);
    }
  }
  return inherited;
}

/** A merged instruction goes where the one that it joins goes. */
function followHeir(fate: Fate, fates: ReadonlyMap<InstructionNumber, Fate>): Fate {
  const heir = fate.kind === 'merged' ? fates.get(fate.into) : undefined;
  if (!heir || heir.kind === 'deleted') return fate;
  return heir.kind === 'renumbered' ? { kind: 'merged', into: heir.to } : heir;
}

/** Turns what the items say by name into the fate of every instruction. */
export function passDown(plan: Plan): void {
  const { base, renumbering, removed, causes } = plan.work;
  const inherited = inheritFates(plan);
  for (const [number, own] of inherited) {
    const fate = followHeir(own, inherited);
    if (fate.kind !== 'renumbered' || fate.to !== number) renumbering.fates.set(number, fate);
    if (fate.kind === 'renumbered') continue;
    const [section, by] = [base.instructions.get(number) as Section, causes.get(number) as Author];
    if (fate.kind !== 'deleted') removed.set(section, by);
    for (const passage of passagesUnder(base, section)) removed.set(passage, by);
  }
}
