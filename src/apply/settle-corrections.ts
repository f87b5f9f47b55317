import { finding } from '../findings/finding.js';
import { type InstructionNumber, parentOf, stepNumber } from '../references/number.js';
import { successorOf } from '../references/number-map.js';
import type { Correction } from '../text/correction.js';
import { pointAt } from '../text/lines.js';
import { nameOf } from '../text/text.js';
import type { SettledCorrection } from './application.js';
import type { Slot } from './draft.js';
import type { Work } from './work.js';
import { textOfSlot } from './write/body.js';

// What became of each reference: for the report and the checks that follow.

function cites(text: string, reference: string): boolean {
  return new RegExp(`(?<![\\w.])${reference.replace(/\W/g, '\\$&')}(?!\\w|\\.\\d)`).test(text);
}

/** Where a reference to an instruction that goes might lead instead: its nearest ancestor that stays, or a neighbour. */
function nearestSurvivor(work: Work, number: InstructionNumber): InstructionNumber | undefined {
  const parent = parentOf(number);
  const near = [...(parent?.includes('.') ? [parent] : []), stepNumber(number, -1), stepNumber(number, 1)];
  const stays = (other: InstructionNumber): boolean =>
    work.base.instructions.has(other) && (work.renumbering.fates.get(other)?.kind ?? 'renumbered') === 'renumbered';
  const survivor = near.find(stays);
  return survivor ? successorOf(work.renumbering, survivor) : parent && nearestSurvivor(work, parent);
}

function reportProblem(work: Work, { problem, section, start }: Correction, slot: Slot | undefined): void {
  if (!problem) return;
  const { rule, number, message } = problem;
  const instruction = nameOf(section);
  // A passage that the proposal rewrites uses the new numbers.
  if (rule === 'reference-to-removed' && slot?.quotedBy && slot.edits.length && work.willHave(number)) {
    const assumption = `rewords a passage of ${instruction} and keeps its reference to ${number}, which is removed. It is taken to mean the new ${number}.`;
    work.report('assumed', slot.quotedBy, instruction, assumption);
    return;
  }
  const point = pointAt(section.file, start);
  const last = work.findings.at(-1);
  if (last?.message === message && last.line === point.line) return;
  const item = work.causes.get(number)?.item;
  const to = (rule === 'reference-to-removed' || rule === 'reference-to-deleted') && nearestSurvivor(work, number);
  const decision = to && { decision: { action: 'redirect' as const, reference: number, to, instruction } };
  work.findings.push(
    finding(rule, { message, file: section.file.path, ...point, instruction, ...(item && { item }), ...decision }),
  );
}

/** Notes the redirects that were used. One that leads nowhere is an error, like the reference that it was to mend. */
export function settleRedirects(work: Work, corrections: readonly SettledCorrection[]): void {
  for (const redirect of work.decisions) {
    if (redirect.action !== 'redirect') continue;
    const { reference, to } = redirect;
    const made = corrections.find(
      ({ before, after, problem }) => before.includes(reference) && (after.includes(to) || !problem),
    );
    if (made) work.decisionsUsed.add(redirect);
    if (!made || work.willHave(to)) continue;
    const message = `The reference to ${reference} is redirected to ${to}, which the revised text does not have. Correct the decision.`;
    reportProblem(work, { ...made, problem: { rule: 'reference-to-removed', number: reference, message } }, undefined);
  }
}

/** Reports the problems of the references that are still there. */
export function settleCorrections(work: Work): SettledCorrection[] {
  return [...work.corrections].flatMap(([section, corrections]) => {
    const slots = new Map(
      work.drafts.get(section)?.slots.flatMap((slot) => slot.corrections.map((correction) => [correction, slot])),
    );
    return corrections.map((correction): SettledCorrection => {
      const slot = slots.get(correction);
      const remover = slot?.moved ? undefined : (slot?.removedBy ?? work.removed.get(section));
      if (remover) return { ...correction, outcome: 'removed', item: remover.item };
      const editor = slot?.edits[0]?.by;
      if (slot && editor && correction.after && !cites(textOfSlot(slot), correction.after))
        return { ...correction, outcome: 'rewritten', item: editor.item };
      reportProblem(work, correction, slot);
      return { ...correction, outcome: 'made' };
    });
  });
}
