import { finding, quote } from '../findings/finding.js';
import type { Correction } from '../text/correction.js';
import { pointAt } from '../text/lines.js';
import { nameOf } from '../text/text.js';
import type { SettledCorrection, Touch } from './application.js';
import type { Draft, Slot } from './draft.js';
import type { Author, Work } from './work.js';
import { type Piece, textOfSlot } from './write/body.js';
import { finalNumber } from './write/order.js';

// What became of each reference, and what each item did: for the report and the checks that follow.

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

/** An item that edits an instruction which another removes. */
export function reportEditsOfRemoved(work: Work): void {
  for (const [section, draft] of work.drafts) {
    const remover = work.removed.get(section);
    const kept = draft.slots.filter((slot) => !slot.moved);
    const editor = [...kept.flatMap((slot) => slot.edits), ...[...draft.additions.values()].flat(2)].find(
      ({ by }) => by.item !== remover?.item,
    )?.by;
    if (remover && editor)
      work.report(
        'conflict',
        editor,
        draft.name,
        `edits ${draft.name} ${quote(section.title)}, which item ${remover.item} removes. The removal holds.`,
      );
  }
}

export function touchesOf(work: Work, bodies: ReadonlyMap<Draft, Piece[]>): Touch[] {
  const touches: Touch[] = [];
  const touch = (
    by: Author,
    draft: Pick<Draft, 'section' | 'name'>,
    part: Touch['part'],
    offset: number,
    before: string,
    after: string,
  ): void => {
    touches.push({
      item: by.item,
      line: by.position.start.line,
      section: draft.section,
      instruction: draft.name,
      part,
      offset,
      before,
      after,
    });
  };
  const { fates, titles } = work.renumbering;
  for (const section of new Set([
    ...work.removed.keys(),
    ...titles.keys(),
    ...[...fates.keys()].flatMap((number) => work.base.instructions.get(number) ?? []),
  ])) {
    const own = { section, name: nameOf(section) };
    const before = [section.number, section.title].filter(Boolean).join(' ');
    const after = work.removed.has(section)
      ? ''
      : [finalNumber(work, section), titles.get(section) ?? section.title].filter(Boolean).join(' ');
    const authors = [
      work.removed.get(section) ?? work.causes.get(section.number ?? ''),
      work.retitledBy.get(section),
    ].flatMap((by) => by ?? []);
    for (const by of authors.filter((one, at) => at === 0 || one.item !== authors[0]?.item))
      if (before !== after) touch(by, own, 'heading', section.start, before, after);
  }
  for (const [draft, pieces] of bodies) {
    if (draft.heading)
      touch(
        draft.heading.by,
        draft,
        'heading',
        0,
        '',
        [draft.heading.number, draft.heading.title].filter(Boolean).join(' '),
      );
    const texts = new Map(pieces.map((piece) => [piece.slot ?? piece.addition, piece.text]));
    for (let at = 0; at <= draft.slots.length; at++) {
      const slot = draft.slots[at];
      const offset = slot?.block.start ?? draft.section?.end ?? 0;
      for (const addition of draft.additions.get(at)?.flat() ?? [])
        if (texts.has(addition)) touch(addition.by, draft, 'block', offset, '', texts.get(addition) ?? '');
      const authors = slot?.removedBy
        ? [slot.removedBy]
        : [...new Map(slot?.edits.map(({ by }) => [by.item, by])).values()];
      if (slot)
        for (const by of authors)
          if (texts.get(slot) !== slot.text) touch(by, draft, 'block', offset, slot.block.text, texts.get(slot) ?? '');
    }
  }
  return touches;
}
