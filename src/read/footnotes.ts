import { isHeading, type LaidOutBlock, wordsOf } from './layout.js';
import { runsIn, type StyledFootnote } from './styled-blocks.js';
import type { StyledRun } from './styled-runs.js';

/** "Clean copy:" ends the passage of the copy before it. */
const COPY_CAPTION = /^[\w-]+(?: up)? (?:copy|version):?$/i;

/** Puts each footnote at the end of the passage that first calls it, since it belongs to that instruction. */
export function placeFootnotes(blocks: readonly LaidOutBlock[], notes: readonly StyledFootnote[]): LaidOutBlock[] {
  const waiting = new Map<string | undefined, StyledFootnote[]>();
  for (const note of notes) waiting.set(note.label, [...(waiting.get(note.label) ?? []), note]);
  const placed: LaidOutBlock[] = [];
  let called = new Map<string, StyledFootnote>();
  for (const block of blocks) {
    if (called.size && (isHeading(block) || COPY_CAPTION.test(wordsOf(block)))) {
      for (const note of called.values()) placed.push(note);
      called = new Map();
    }
    placed.push(block);
    for (const { footnote } of notes.length ? runsIn(block) : []) {
      const note = footnote && !called.has(footnote) ? waiting.get(footnote)?.shift() : undefined;
      if (note) called.set(note.label, note);
    }
  }
  return [...placed, ...called.values(), ...[...waiting.values()].flat()];
}

/** A footnote that is printed in the text, after its raised number. Of a struck and an added number, the last counts. */
export function standingNote(runs: readonly StyledRun[]): StyledFootnote {
  const start = Math.max(
    runs.findIndex((run) => !run.footnote && run.script !== 'sup'),
    1,
  );
  return { type: 'footnote', label: runs[start - 1]?.text.trim() ?? '', paragraphs: [runs.slice(start)] };
}
