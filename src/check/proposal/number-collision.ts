import type { ChangeSet } from '../../changeset/changeset.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding } from '../../findings/finding.js';
import type { InstructionNumber } from '../../references/number.js';
import { capitalised, type ItemChange, nameOfItem, placeIn } from './changes.js';
import type { OwnNumbering } from './own-numbering.js';

/** An instruction that a proposal gives a number. */
interface Arrival extends ItemChange {
  /** Nothing for a new instruction. */
  old: InstructionNumber | undefined;
  number: InstructionNumber;
}

export function arrivalsOf({ stated, added }: OwnNumbering): Arrival[] {
  return [
    ...stated.flatMap(({ fate, ...one }) => (fate.kind === 'renumbered' ? { ...one, number: fate.to } : [])),
    ...[...added].map(([number, one]) => ({ ...one, old: undefined, number })),
  ];
}

export function describeArrival({ old, number }: Arrival): string {
  return old ? `renumbers ${old} to ${number}` : `adds a new ${number}`;
}

/** Two instructions that the proposal itself sends to one number, and one instruction that it sends to two. */
export function numberCollisions(changeSet: ChangeSet, numbering: OwnNumbering): Finding[] {
  const describe = (arrival: Arrival): string => `${nameOfItem(arrival.item.label)} ${describeArrival(arrival)}`;
  const report = (
    rule: 'number-collision' | 'conflict',
    groups: Map<unknown, Arrival[]>,
    suggestion: string,
  ): Finding[] =>
    [...groups.values()].flatMap(([first, ...rest]) => {
      const second = rest.find(({ old, number }) => old !== first?.old || number !== first?.number);
      if (!first || !second) return [];
      return finding(rule, {
        severity: 'error',
        message: `${capitalised(describe(first))}, and ${describe(second)}.`,
        suggestion,
        instruction: second.old ?? second.number,
        ...placeIn(changeSet, second.item, second.change.position),
      });
    });
  const arrivals = arrivalsOf(numbering);
  const renumbered = arrivals.filter(({ old }) => old);
  const [byNew, byOld] = [groupBy(arrivals, ({ number }) => number), groupBy(renumbered, ({ old }) => old)];
  return [
    ...report('number-collision', byNew, 'Give one of the two another number, or say that they are merged.'),
    ...report('conflict', byOld, 'Keep one of the two.'),
  ];
}
