import { finding } from '../findings/finding.js';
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

function reportProblem(work: Work, { problem, section, start }: Correction, slot: Slot | undefined): void {
  if (!problem) return;
  const { rule, number, message } = problem;
  const instruction = nameOf(section);
  // A passage that the proposal rewrites uses the new numbers.
  if (rule === 'reference-to-removed' && slot?.quotedBy && slot.edits.length && work.willHave(number)) {
    work.report(
      'assumed',
      slot.quotedBy,
      instruction,
      `rewords a passage of ${instruction} and keeps its reference to ${number}, which is removed. It is taken to mean the new ${number}.`,
    );
    return;
  }
  const item = work.causes.get(number)?.item;
  const to =
    [...work.base.instructions.keys()].findLast((other) => number.startsWith(`${other}.`) && work.willHave(other)) ??
    number;
  const decision = rule === 'reference-to-removed' && {
    decision: { action: 'redirect' as const, reference: number, to, instruction },
  };
  work.findings.push(
    finding(rule, {
      message,
      file: section.file.path,
      ...pointAt(section.file, start),
      instruction,
      ...(item && { item }),
      ...decision,
    }),
  );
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
