import type { Application } from '../../apply/application.js';
import type { ChangeSet } from '../../changeset/changeset.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding } from '../../findings/finding.js';
import { changedNumbers, numbersGivenTwice, type Proposal } from './changed-numbers.js';
import { capitalised, nameOfItem, nameOfItemIn, placeIn } from './changes.js';
import { describeEdit, editsReaching } from './conflict.js';
import { type Edit, editsOf } from './edits.js';
import { isEntire, overlap } from './overlap.js';
import { OwnNumbering } from './own-numbering.js';
import { samePassages } from './same-passage.js';

/** The passages that both proposals quote or name. */
function sameText(earlier: Proposal, later: Proposal): Finding[] {
  const byInstruction = ({ edits }: Proposal): Map<string, Edit[]> => groupBy(edits, ({ instruction }) => instruction);
  const [first, second] = [byInstruction(earlier), byInstruction(later)];
  const pairs = [
    ...later.edits.flatMap((edit) => editsReaching(edit.instruction, first).map((other) => ({ edit, other }))),
    ...earlier.edits.flatMap((other) => editsReaching(other.instruction, second).map((edit) => ({ edit, other }))),
  ].filter(({ edit, other }) => overlap(edit, other) && !(edit.verb === 'adds' && other.verb === 'removes'));
  return pairs.map(({ edit, other }) => {
    const replaces = edit.verb === 'rewrites' && isEntire(edit) && other.verb !== 'removes';
    return finding('conflict', {
      message: `${capitalised(nameOfItem(edit.item.label))} ${describeEdit(edit)}, and before it ${nameOfItemIn(other.item.label, earlier.changeSet)} ${describeEdit(other)}.`,
      suggestion: replaces
        ? 'The later wording replaces the earlier. Check that it keeps what the earlier proposal wants.'
        : 'Check that it was written for the text as the earlier proposal leaves it.',
      instruction: edit.instruction,
      ...placeIn(later.changeSet, edit.item, edit.position),
    });
  });
}

const placeOf = ({ file, item, instruction }: Finding): string => JSON.stringify([file, item, instruction]);

/** One finding for each item and instruction is enough to make an editor look there. */
function oncePerPlace(findings: readonly Finding[]): Finding[] {
  return [...groupBy(findings, placeOf).values()].flatMap(([first]) => first ?? []);
}

/**
 * Each proposal against every earlier one: the text that both touch, and the numbers that the earlier changes.
 * `applications` are the same proposals applied in turn, where there is a text.
 */
export function compareProposals(
  changeSets: readonly ChangeSet[],
  applications: readonly Application[] = [],
): Finding[] {
  if (changeSets.length < 2) return [];
  const base = applications[0]?.base;
  const proposals = changeSets.map((changeSet): Proposal => {
    const numbering = new OwnNumbering(changeSet);
    return { changeSet, numbering, edits: editsOf(changeSet, numbering) };
  });
  const stated = proposals.flatMap((later, at) =>
    proposals.slice(0, at).flatMap((earlier) => [
      ...oncePerPlace(sameText(earlier, later)),
      ...changedNumbers(earlier, later, base),
      // Against a text, applying reports the collision itself.
      ...(base ? [] : numbersGivenTwice(earlier, later)),
    ]),
  );
  const reported = new Set(stated.map(placeOf));
  return [...stated, ...oncePerPlace(samePassages(applications)).filter((found) => !reported.has(placeOf(found)))];
}
