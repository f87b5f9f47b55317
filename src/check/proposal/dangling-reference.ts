import type { ChangeSet } from '../../changeset/changeset.js';
import { type Finding, finding, quote } from '../../findings/finding.js';
import type { Rule } from '../../findings/rules.js';
import { nearestNumber } from '../../references/nearest.js';
import type { InstructionNumber } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import { isMeantAsReference } from '../text/dangling-reference.js';
import { capitalised, nameOfItem } from './changes.js';
import { endsOf } from './ends.js';
import type { NewReference } from './new-references.js';
import type { OwnNumbering } from './own-numbering.js';
import { FusedReader } from './read-fused.js';
import { isDeleted, type Revised } from './revised.js';

// The references in a proposal's new text that lead nowhere, or not where they did.

type Fault = [rule: Rule, but: string, suggestion: string];

const REVISE = 'Cite what replaces it, or take the reference out.';

function report(
  file: string,
  { item, line, instruction }: NewReference,
  cited: string,
  [rule, but, suggestion]: Fault,
): Finding {
  const message = `${capitalised(nameOfItem(item))} cites ${cited}, ${but}.`;
  const place = { file, line, item, instruction };
  return finding(rule, {
    message,
    suggestion,
    ...place,
    ...(rule === 'dangling-reference' && { severity: 'warning' }),
  });
}

function faultInText(number: InstructionNumber, one: NewReference, revised: Revised): Fault | undefined {
  const { base, renumbering, findings } = revised.application;
  const { text } = revised;
  const successor = successorOf(renumbering, number);
  const wasReported = (rule: Rule): boolean =>
    findings.some(
      (found) => found.rule === rule && found.instruction === one.instruction && found.message.includes(number),
    );
  if (isDeleted(number, text)) {
    const isOld = one.before.has(number) && isDeleted(number, base);
    if (isOld || wasReported('reference-to-deleted')) return undefined;
    return ['reference-to-deleted', `which reads only "${text.settings.deletedNote}"`, REVISE];
  }
  if (one.carried.has(number)) return undefined;
  const isLeftBehind = one.before.has(number) && successor !== number;
  const now = revised.lookup(number);
  if (now) {
    // A span's end may stay where it was while its members change.
    if (!isLeftBehind || one.reference.last || (successor && one.text.includes(successor))) return undefined;
    return retargeted(number, now.title, successor);
  }
  if (isLeftBehind && !successor) {
    if (wasReported('reference-to-removed')) return undefined;
    return ['reference-to-removed', 'which this proposal removes with no successor', REVISE];
  }
  if (base.instructions.has(number)) return vacated(successor);
  if (!isMeantAsReference(number, one.reference.evidence, text.instructions)) return undefined;
  const nearest = nearestNumber(number, text.instructions, text.settings.segmentOrder);
  return [
    'dangling-reference',
    'which the revised text does not have',
    nearest ? `Did you mean ${nearest}?` : 'Correct the number, or take the reference out.',
  ];
}

function adviceFor(successor: InstructionNumber | undefined): string {
  return successor ? `Did you mean ${successor}? New text takes the new numbers.` : REVISE;
}

function retargeted(number: InstructionNumber, title: string, successor: InstructionNumber | undefined): Fault {
  const was = `what it cited is ${successor ? `now ${successor}` : 'removed'}`;
  const but = `as the base did, but ${number} now heads ${quote(title)} and ${was}`;
  return ['reference-retargeted', but, adviceFor(successor)];
}

function vacated(successor: InstructionNumber | undefined): Fault {
  const does = successor ? `makes ${successor}` : 'removes';
  return ['dangling-reference', `which this proposal ${does}`, adviceFor(successor)];
}

export function danglingInText(references: readonly NewReference[], revised: Revised): Finding[] {
  const { file } = revised.application.changeSet;
  return references.flatMap((one) =>
    endsOf(one.reference).flatMap((number) => {
      const fault = faultInText(number, one, revised);
      return fault ? report(file, one, number, fault) : [];
    }),
  );
}

/** With no text to look at, only a number that the proposal itself empties is known to be missing. */
export function danglingInProposal(
  { file }: ChangeSet,
  references: readonly NewReference[],
  numbering: OwnNumbering,
): Finding[] {
  const reader = new FusedReader(numbering);
  return references.flatMap((one) =>
    endsOf(one.reference).flatMap((number) => {
      if (one.reference.evidence === 'guess' || reader.read(number)) return [];
      if (numbering.isVacated(number)) return report(file, one, number, vacated(numbering.successorOf(number)));
      const deleted = numbering.fateOf(number)?.fate.kind === 'deleted';
      return deleted
        ? report(file, one, number, ['reference-to-deleted', 'of which this proposal keeps only the number', REVISE])
        : [];
    }),
  );
}
