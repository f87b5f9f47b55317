import type { ChangeSet } from '../../changeset/changeset.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding } from '../../findings/finding.js';
import { capitalised, type ItemChange, nameOfItem, placeIn } from './changes.js';
import type { OwnNumbering } from './own-numbering.js';

interface Arrival extends ItemChange {
  /** Nothing for a new instruction. */
  old: string | undefined;
  number: string;
}

const describe = ({ item, old, number }: Arrival): string =>
  `${nameOfItem(item.label)} ${old ? `renumbers ${old} to ${number}` : `adds a new ${number}`}`;

/** Two instructions that the proposal itself sends to one number, and one instruction that it sends to two. */
export function numberCollisions(changeSet: ChangeSet, numbering: OwnNumbering): Finding[] {
  const renumbered = numbering.stated.flatMap(({ fate, ...stated }): Arrival[] =>
    fate.kind === 'renumbered' ? [{ ...stated, number: fate.to }] : [],
  );
  const added = [...numbering.added].map(([number, one]): Arrival => ({ ...one, old: undefined, number }));
  const report = (rule: 'number-collision' | 'conflict', groups: Iterable<Arrival[]>, suggestion: string): Finding[] =>
    [...groups].flatMap(([first, ...rest]) => {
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
  return [
    ...report(
      'number-collision',
      groupBy([...renumbered, ...added], ({ number }) => number).values(),
      'Give one of the two another number, or say that they are merged.',
    ),
    ...report('conflict', groupBy(renumbered, ({ old }) => old).values(), 'Keep one of the two.'),
  ];
}
