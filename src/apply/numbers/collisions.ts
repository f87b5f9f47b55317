import { quote } from '../../findings/finding.js';
import { type InstructionNumber, isUnder } from '../../references/number.js';
import type { Author, Work } from '../work.js';

/** Two instructions that would end with one number. */
export function reportCollisions(work: Work): void {
  const { base, renumbering } = work;
  const holders = new Map<InstructionNumber, string>();
  const reported: InstructionNumber[] = [];
  const claim = (number: InstructionNumber, name: string, what: string, by: Author): void => {
    const fate = renumbering.fates.get(number);
    const resident = !fate || fate.kind === 'deleted' ? base.instructions.get(number) : undefined;
    const holder = holders.get(number) ?? (resident && `${number} ${quote(resident.title)}, which keeps it`);
    holders.set(number, `${what} (item ${by.item})`);
    if (!holder || reported.some((other) => isUnder(number, other))) return;
    reported.push(number);
    work.report(
      'number-collision',
      by,
      name,
      `gives the number ${number} to ${what}, but it also belongs to ${holder}. Renumber or remove one of them.`,
    );
  };
  for (const [old, fate] of renumbering.fates)
    if (fate.kind === 'renumbered') claim(fate.to, old, old, work.causes.get(old) as Author);
  for (const { heading } of work.fresh)
    if (heading?.number) claim(heading.number, heading.number, 'a new instruction', heading.by);
}
