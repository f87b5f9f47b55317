import type { ChangeSet } from '../../changeset/changeset.js';
import { acceptedText } from '../../changeset/marks.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding } from '../../findings/finding.js';
import { DEFAULT_SETTINGS } from '../../references/settings.js';
import { plainText } from '../../text/inline.js';
import type { Text } from '../../text/text.js';
import { capitalised, changesOf, type ItemChange, nameOfItem, placeIn } from './changes.js';
import { endsOf } from './claims.js';
import { describeEdit, editsReaching } from './conflict.js';
import { type Edit, editsOf, isEntire, overlap, targetsOf } from './edits.js';
import { shownReferences } from './new-references.js';
import { OwnNumbering } from './own-numbering.js';

interface Proposal {
  changeSet: ChangeSet;
  numbering: OwnNumbering;
  edits: Edit[];
}

const itemOf = ({ item }: ItemChange, { changeSet }: Proposal): string =>
  `${nameOfItem(item.label)} of ${changeSet.file.replace(/^.*[\\/]/, '')}`;

function sameText(earlier: Proposal, later: Proposal): Finding[] {
  const byInstruction = ({ edits }: Proposal): Map<string, Edit[]> => groupBy(edits, ({ instruction }) => instruction);
  const [first, second] = [byInstruction(earlier), byInstruction(later)];
  const pairs = [
    ...later.edits.flatMap((edit) => editsReaching(edit.instruction, first).map((other) => ({ edit, other }))),
    ...earlier.edits.flatMap((other) => editsReaching(other.instruction, second).map((edit) => ({ edit, other }))),
  ].filter(({ edit, other }) => overlap(edit, other) && !(edit.verb === 'adds' && other.verb === 'removes'));
  return [...groupBy(pairs, ({ edit }) => edit.item).values()].flatMap((ofItem) =>
    [...groupBy(ofItem, ({ edit }) => edit.instruction).values()].flatMap(([pair]) => {
      if (!pair) return [];
      const { edit, other } = pair;
      const replaces = edit.verb === 'rewrites' && isEntire(edit) && other.verb !== 'removes';
      return finding('conflict', {
        message: `${capitalised(nameOfItem(edit.item.label))} ${describeEdit(edit)}, and before it ${itemOf(other, earlier)} ${describeEdit(other)}.`,
        suggestion: replaces
          ? 'The later wording replaces the earlier. Check that it keeps what the earlier proposal wants.'
          : 'Check that it was written for the text as the earlier proposal leaves it.',
        instruction: edit.instruction,
        ...placeIn(later.changeSet, edit.item, edit.position),
      });
    }),
  );
}

function whatChanges(number: string, earlier: Proposal): string | undefined {
  const stated = earlier.numbering.fateOf(number);
  if (!stated) {
    const open = earlier.numbering.unsettledBy(number);
    return open && `${itemOf(open, earlier)} renumbers with those around it`;
  }
  const { fate } = stated;
  const does =
    fate.kind === 'renumbered'
      ? `renumbers to ${fate.to}`
      : fate.kind === 'merged'
        ? `merges into ${fate.into}`
        : 'removes';
  return `${itemOf(stated, earlier)} ${does}`;
}

/** A heading that the base gives to the number's new holder shows that the author knew of the renumbering. */
function followsRenumbering({ change }: ItemChange, number: string, { numbering }: Proposal, base?: Text): boolean {
  const title = 'heading' in change && change.heading && acceptedText(change.heading.title);
  const former = base?.instructions.get(numbering.formerOf(number) ?? '');
  return !!title && (numbering.titles.get(number) === title || (!!former && plainText(former.title) === title));
}

function changedNumbers(earlier: Proposal, later: Proposal, base?: Text): Finding[] {
  const { changeSet } = later;
  const named = changesOf(changeSet).flatMap((one) =>
    targetsOf(one.change).flatMap((target) => {
      if (target.kind !== 'instruction' || followsRenumbering(one, target.number, earlier, base)) return [];
      // That one proposal removes what another works on is reported with the texts that they share.
      const isGone = /removed|deleted/.test(earlier.numbering.fateOf(target.number)?.fate.kind ?? '');
      if (isGone && later.edits.some(({ change }) => change === one.change)) return [];
      return [
        {
          item: one.item,
          line: one.change.position.start.line,
          instruction: target.number,
          number: target.number,
          does: 'names',
        },
      ];
    }),
  );
  const cited = shownReferences(changeSet, later.numbering, base?.settings ?? DEFAULT_SETTINGS).flatMap(
    ({ item, line, instruction, reference }) =>
      endsOf(reference).map((number) => ({ item: { label: item }, line, instruction, number, does: 'cites' })),
  );
  const once = groupBy([...named, ...cited], ({ item, number }) => `${item.label} ${number}`);
  return [...once.values()].flatMap(([use]) => {
    const changed = use && (!base || base.instructions.has(use.number)) && whatChanges(use.number, earlier);
    if (!use || !changed) return [];
    const { item, line, instruction, number, does } = use;
    const now = earlier.numbering.successorOf(number);
    return finding('conflict', {
      message: `${capitalised(nameOfItem(item.label))} ${does} ${number}, which ${changed}.`,
      suggestion:
        now && now !== number
          ? `If it means the instruction that was ${number}, write ${now}, or put this proposal first.`
          : 'Check which instruction is meant once the earlier proposal is applied.',
      file: changeSet.file,
      line,
      item: item.label,
      instruction,
    });
  });
}

/** Each proposal against every earlier one: the text that both touch, and the numbers that the earlier changes. */
export function compareProposals(changeSets: readonly ChangeSet[], base?: Text): Finding[] {
  if (changeSets.length < 2) return [];
  const proposals = changeSets.map((changeSet): Proposal => {
    const numbering = new OwnNumbering(changeSet);
    return { changeSet, numbering, edits: editsOf(changeSet, numbering) };
  });
  return proposals.flatMap((later, at) =>
    proposals.slice(0, at).flatMap((earlier) => [...sameText(earlier, later), ...changedNumbers(earlier, later, base)]),
  );
}
