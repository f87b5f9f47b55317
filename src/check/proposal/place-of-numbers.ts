import type { ChangeSet } from '../../changeset/changeset.js';
import type { InstructionNumber } from '../../references/number.js';
import { type ProposalPlace, placeIn } from './changes.js';
import type { OwnNumbering } from './own-numbering.js';

/** Where the proposal empties or gives one of `numbers`, the first that it does. */
export function placeOfNumbers(
  changeSet: ChangeSet,
  numbering: OwnNumbering,
  numbers: readonly InstructionNumber[],
): ProposalPlace {
  const causes = numbers.map(
    (number) =>
      numbering.fateOf(number) ??
      numbering.fateOf(numbering.formerOf(number) ?? '') ??
      numbering.shown.get(number) ??
      numbering.unsettledBy(number),
  );
  const cause = causes.find(Boolean);
  return cause
    ? placeIn(changeSet, cause.item, cause.change.position)
    : { file: changeSet.file, line: changeSet.children[0]?.position.start.line ?? 1 };
}
