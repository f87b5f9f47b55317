import type { ChangeSet } from '../../changeset/changeset.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding, quote } from '../../findings/finding.js';
import { capitalised, nameOfItem, placeIn } from './changes.js';
import { type Edit, editsOf } from './edits.js';
import { isEntire, overlap } from './overlap.js';
import { lineageOf, type OwnNumbering } from './own-numbering.js';

/** The edits that reach `instruction`: its own, and the removal of an instruction above it. */
export function editsReaching(instruction: string, edits: Map<string, Edit[]>): Edit[] {
  const above = /^[\w.]+$/.test(instruction) ? lineageOf(instruction).slice(1) : [];
  const removals = above
    .flatMap((number) => edits.get(number) ?? [])
    .filter((edit) => edit.verb === 'removes' && isEntire(edit));
  return [...(edits.get(instruction) ?? []), ...removals];
}

export function describeEdit(edit: Edit): string {
  if (edit.words !== undefined) return `${edit.verb} ${quote(edit.words)} in ${edit.instruction}`;
  return `${edit.verb} ${edit.place && edit.verb !== 'renames' ? 'a part of ' : ''}${edit.instruction}`;
}

function clashes(edit: Edit, other: Edit, numbering: OwnNumbering): boolean {
  if (edit.item === other.item || edit.verb === 'removes' || !overlap(edit, other)) return false;
  // A new instruction may take the number of one that goes, and text may be moved out before the rest goes.
  if (edit.verb === 'adds' || other.verb === 'adds') return edit.verb === other.verb;
  if (other.verb === 'removes' && isEntire(other)) {
    const isBare = edit.change.type === 'revise' && !edit.change.named && edit.verb === 'rewrites';
    return edit.verb !== 'moves' && !isBare && numbering.fateOf(edit.instruction)?.fate.kind !== 'renumbered';
  }
  if (other.verb === 'removes') return !isEntire(edit) && edit.verb !== 'moves';
  // Of two edits, the later one is reported; parts of one paragraph may well be edited apart.
  const isLater = edit.position.start.line > other.position.start.line;
  return isLater && edit.verb === other.verb && edit.verb !== 'edits' && edit.result !== other.result;
}

/** Items that work against each other, as far as the proposal alone shows. */
export function conflicts(changeSet: ChangeSet, numbering: OwnNumbering): Finding[] {
  const all = editsOf(changeSet, numbering).filter(
    ({ change }) => !('target' in change && change.target.kind === 'everywhere'),
  );
  const edits = groupBy(all, ({ instruction }) => instruction);
  const reported = new Set<unknown>();
  return all.flatMap((edit) => {
    const other = editsReaching(edit.instruction, edits).find((one) => clashes(edit, one, numbering));
    if (!other || reported.has(edit.change)) return [];
    if (edit.verb === 'adds' && edit.position.start.line < other.position.start.line) return [];
    reported.add(edit.change);
    const [name, otherName] = [nameOfItem(edit.item.label), nameOfItem(other.item.label)];
    const removes = other.verb === 'removes';
    const what = other.instruction === edit.instruction ? 'it' : other.instruction;
    return finding('conflict', {
      message: `${capitalised(name)} ${describeEdit(edit)}, but ${otherName} ${other.verb} ${what}${removes ? '' : ' too, in other words'}.`,
      suggestion: removes
        ? `The removal wins. Take this change out of ${name}, or drop the removal.`
        : 'Keep one of the two.',
      ...(!removes && { severity: 'error' }),
      instruction: edit.instruction,
      ...placeIn(changeSet, edit.item, edit.position),
    });
  });
}
