import type { ChangeSet } from '../../changeset/changeset.js';
import { acceptedText } from '../../changeset/marks.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding } from '../../findings/finding.js';
import type { InstructionNumber } from '../../references/number.js';
import type { Fate } from '../../references/number-map.js';
import { DEFAULT_SETTINGS } from '../../references/settings.js';
import { plainText } from '../../text/inline.js';
import type { Text } from '../../text/text.js';
import { capitalised, changesOf, type ItemChange, nameOfItem, nameOfItemIn, placeIn, targetsOf } from './changes.js';
import type { Edit } from './edits.js';
import { endsOf } from './ends.js';
import { shownReferences } from './new-references.js';
import { arrivalsOf, describeArrival } from './number-collision.js';
import type { OwnNumbering } from './own-numbering.js';

// `conflict` between proposals, where the later uses a number that the earlier changes.

export interface Proposal {
  changeSet: ChangeSet;
  numbering: OwnNumbering;
  edits: Edit[];
}

interface Use {
  verb: 'names' | 'cites';
  number: InstructionNumber;
  item: string;
  line: number;
  instruction: string;
}

function verbOf(fate: Fate): string {
  if (fate.kind === 'renumbered') return `renumbers to ${fate.to}`;
  return fate.kind === 'merged' ? `merges into ${fate.into}` : 'removes';
}

function whatChanges(number: InstructionNumber, { changeSet, numbering }: Proposal): string | undefined {
  const stated = numbering.fateOf(number);
  if (stated) return `${nameOfItemIn(stated.item.label, changeSet)} ${verbOf(stated.fate)}`;
  const open = numbering.unsettledBy(number);
  return open && `${nameOfItemIn(open.item.label, changeSet)} renumbers with those around it`;
}

/** A heading that the base gives to the number's new holder shows that the author knew of the renumbering. */
function followsRenumbering({ change }: ItemChange, number: string, { numbering }: Proposal, base?: Text): boolean {
  const title = 'heading' in change && change.heading && acceptedText(change.heading.title);
  const former = base?.instructions.get(numbering.formerOf(number) ?? '');
  return !!title && (numbering.titles.get(number) === title || (!!former && plainText(former.title) === title));
}

function namedNumbers(earlier: Proposal, later: Proposal, base?: Text): Use[] {
  const editing = new Set(later.edits.map(({ change }) => change));
  return changesOf(later.changeSet).flatMap((one) =>
    targetsOf(one.change).flatMap((target): Use[] => {
      if (target.kind !== 'instruction' || followsRenumbering(one, target.number, earlier, base)) return [];
      const { number } = target;
      // That one proposal removes what another works on is reported with the texts that they share.
      const kind = earlier.numbering.fateOf(number)?.fate.kind;
      if ((kind === 'removed' || kind === 'deleted') && editing.has(one.change)) return [];
      return [
        { verb: 'names', number, item: one.item.label, line: one.change.position.start.line, instruction: number },
      ];
    }),
  );
}

function citedNumbers({ changeSet, numbering }: Proposal, base?: Text): Use[] {
  return shownReferences(changeSet, numbering, base?.settings ?? DEFAULT_SETTINGS).flatMap(
    ({ item, line, instruction, reference }) =>
      endsOf(reference).map((number): Use => ({ verb: 'cites', number, item, line, instruction })),
  );
}

export function changedNumbers(earlier: Proposal, later: Proposal, base?: Text): Finding[] {
  const uses = [...namedNumbers(earlier, later, base), ...citedNumbers(later, base)];
  const firsts = [...groupBy(uses, ({ item, number }) => `${item} ${number}`).values()].flatMap(([use]) => use ?? []);
  return firsts.flatMap(({ verb, number, ...place }) => {
    const changed = (!base || base.instructions.has(number)) && whatChanges(number, earlier);
    if (!changed) return [];
    const now = earlier.numbering.successorOf(number);
    return finding('conflict', {
      message: `${capitalised(nameOfItem(place.item))} ${verb} ${number}, which ${changed}.`,
      suggestion:
        now && now !== number
          ? `If it means the instruction that was ${number}, write ${now}, or put this proposal first.`
          : 'Check which instruction is meant once the earlier proposal is applied.',
      file: later.changeSet.file,
      ...place,
    });
  });
}

/** A number that both give out, and that the later does not clear first. Two new instructions are one shared text. */
export function numbersGivenTwice(earlier: Proposal, { changeSet, numbering }: Proposal): Finding[] {
  const given = new Map(arrivalsOf(earlier.numbering).map((arrival) => [arrival.number, arrival]));
  return arrivalsOf(numbering).flatMap((second) => {
    const { number, old, item, change } = second;
    const first = given.get(number);
    if (!first || first.old === old || numbering.fateOf(number) || numbering.unsettledBy(number)) return [];
    return finding('conflict', {
      message: `${capitalised(nameOfItem(item.label))} ${describeArrival(second)}, and before it ${nameOfItemIn(first.item.label, earlier.changeSet)} ${describeArrival(first)}.`,
      suggestion: 'Give one of the two another number.',
      instruction: old ?? number,
      ...placeIn(changeSet, item, change.position),
    });
  });
}
