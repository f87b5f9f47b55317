import { hasSureMarks, rejected } from '../../changeset/marks.js';
import type { Copy, Passage } from '../../changeset/shown.js';
import { definitionsIn, labelsIn } from '../../text/footnote-labels.js';
import { writeInline } from '../../text/inline.js';
import type { Draft, Slot } from '../draft.js';
import { footnoteMarkOf } from '../places/outline.js';
import { likenessOf, passagesIn, Quotation } from '../shown/quotation.js';
import { HALF_ALIKE, NEARLY_SAME } from '../wording.js';
import type { Work } from '../work.js';

// Which of the base's footnotes a proposal shows. Its labels say little: a word processor numbers them from 1.

export interface BaseNote {
  label: string;
  /** The body that has its text, which may stand further down the file than its call. */
  holder: Draft;
  at: number;
}

const headingOf = ({ section }: Draft): string => section?.title ?? '';
const slotOf = ({ holder, at }: BaseNote): Slot | undefined => holder.slots[at];

/** The footnotes that a body has or calls. */
export function baseNotesOf(work: Work, draft: Draft): BaseNote[] {
  const file = draft.section?.file;
  const labels = new Set([headingOf(draft), ...draft.slots.map(({ source }) => source)].flatMap(labelsIn));
  if (!file || !labels.size) return [];
  return definitionsIn(file.content).flatMap(({ label, start }) => {
    const section = labels.has(label) && work.base.sections.find((one) => one.file === file && start < one.end);
    if (!section) return [];
    const holder = work.draftOf(section);
    const at = holder.slots.findIndex(({ block }) => block.kind === 'footnote' && footnoteMarkOf(block) === label);
    return at < 0 ? [] : { label, holder, at };
  });
}

export const notesIn = ({ children }: Copy): Passage[] =>
  passagesIn(children).filter(({ kind }) => kind === 'footnote');

const quotedCalls = (text: string): string[] => labelsIn(hasSureMarks(text) ? writeInline(rejected(text)) : text);

/** For each call that a copy quotes, the calls of the passage that it stands in: as shown, and in the base. */
export function callsBeside(draft: Draft, copy: Copy): Map<string, { shown: string[]; base: string[] }> {
  const beside = new Map<string, { shown: string[]; base: string[] }>();
  const pair = (text: string, base: string): void => {
    const shown = quotedCalls(text);
    for (const label of shown) if (!beside.has(label)) beside.set(label, { shown, base: labelsIn(base) });
  };
  pair(copy.heading?.title ?? '', headingOf(draft));
  for (const passage of passagesIn(copy.children).filter(({ text }) => text.includes('[^'))) {
    const quotation = new Quotation(passage);
    const scores = draft.slots.map((slot) => likenessOf(quotation, slot));
    const best = scores.reduce((most, score) => Math.max(most, score), HALF_ALIKE);
    const slot = draft.slots[scores.indexOf(best)];
    if (slot) pair(passage.text, slot.text);
  }
  return beside;
}

/** How a change shows its text: as the instruction's own, as an addition to it, or all as new at a new number. */
export type Showing = 'revised' | 'added' | 'moved';

/** Pairs the footnotes of one copy with the base's: by their words, by where they are called, and last by label. */
export function identifyNotes(
  draft: Draft,
  copy: Copy,
  candidates: readonly BaseNote[],
  showing: Showing,
): Map<Passage, BaseNote> {
  const notes = notesIn(copy);
  const beside = callsBeside(draft, copy);
  const called = new Set(passagesIn(copy.children).flatMap(({ text }) => labelsIn(text)));
  const isOnlyCalled = (label: string): boolean => called.has(label) && !notes.some(({ marker }) => marker === label);
  const score = (passage: Passage, note: BaseNote): number => {
    const [quotation, label] = [new Quotation(passage), passage.marker ?? ''];
    const sameLabel = Number(label === note.label) / 100;
    if (quotation.added) return Number(showing === 'moved' && quotation.after.plain === slotOf(note)?.plain);
    const likeness = likenessOf(quotation, slotOf(note));
    const calledThere = beside.get(label)?.base.includes(note.label);
    const fits = quotation.marked
      ? likeness >= HALF_ALIKE || (calledThere ?? sameLabel > 0)
      : showing === 'added'
        ? likeness === 1 && calledThere !== false
        : !isOnlyCalled(note.label) &&
          (calledThere ??
            (likeness >= NEARLY_SAME || (sameLabel > 0 && (likeness >= HALF_ALIKE || !called.has(label)))));
    return fits ? 1 + likeness + Number(calledThere === true) / 10 + sameLabel : 0;
  };
  const pairs = notes.flatMap((passage) => candidates.map((note) => ({ passage, note, score: score(passage, note) })));
  const found = new Map<Passage, BaseNote>();
  for (const { passage, note } of pairs.filter((pair) => pair.score).sort((a, b) => b.score - a.score))
    if (!found.has(passage) && ![...found.values()].includes(note)) found.set(passage, note);
  return found;
}
