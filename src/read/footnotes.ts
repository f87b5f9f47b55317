import { isHeading, type LaidOutBlock, NUMBERED_HEADING, wordsOf } from './layout.js';
import { runsIn, type StyledFootnote } from './styled-blocks.js';
import type { Mark, StyledRun } from './styled-runs.js';

/** "Clean copy:" ends the passage of the copy before it. */
const COPY_CAPTION = /^[\w-]+(?: up)? (?:copy|version):?$/i;
/** "4.", "4)" or "Change 4:". */
const ITEM_NUMBER = /^(?:\p{Lu}\p{Ll}+ #?)?(\d+)[.):](?:\s|$)/u;

const unboxedWords = (block: LaidOutBlock | undefined): string =>
  block?.type === 'paragraph' && !block.box && !block.frame ? wordsOf(block) : '';

const numberOf = (block: LaidOutBlock | undefined): number => Number(ITEM_NUMBER.exec(unboxedWords(block))?.[1]);

/** Whether the next item of a proposal starts here, and not the next of a list in the caller's own passage. */
function startsItem(blocks: readonly LaidOutBlock[], at: number, caller: number, firstItem: number): boolean {
  const [block, next] = [blocks[at], blocks[at + 1]];
  // No passage ends in a colon, so such a line leads in to the heading under it.
  if (next && isHeading(next) && unboxedWords(block).endsWith(':')) return true;
  const before = numberOf(block) - 1;
  return at === firstItem || (before > 0 && before !== numberOf(blocks[at - 1]) && before !== numberOf(blocks[caller]));
}

/** Where a proposal's numbered items start, unless an instruction comes first. */
function firstItemOf(blocks: readonly LaidOutBlock[]): number {
  const first = blocks.findIndex((block) => numberOf(block) === 1 || NUMBERED_HEADING.test(wordsOf(block)));
  return numberOf(blocks[first]) === 1 ? first : -1;
}

/** Authors mark a note's words and overlook its small raised number. */
function markOfWhole({ paragraphs }: StyledFootnote): Mark | undefined {
  const [first, ...rest] = paragraphs.flat().filter((run) => run.text.trim());
  return rest.every((run) => run.mark === first?.mark) ? first?.mark : undefined;
}

/** Puts each footnote at the end of the passage that first calls it, since it belongs to that instruction. */
export function placeFootnotes(blocks: readonly LaidOutBlock[], notes: readonly StyledFootnote[]): LaidOutBlock[] {
  if (!notes.length) return [...blocks];
  const waiting = new Map<string | undefined, StyledFootnote[]>();
  for (const note of notes) waiting.set(note.label, [...(waiting.get(note.label) ?? []), note]);
  const firstItem = firstItemOf(blocks);
  const placed: LaidOutBlock[] = [];
  const called = new Map<string, StyledFootnote>();
  let caller = 0;
  for (const [at, block] of blocks.entries()) {
    if (
      called.size &&
      (isHeading(block) || COPY_CAPTION.test(wordsOf(block)) || startsItem(blocks, at, caller, firstItem))
    ) {
      for (const note of called.values()) placed.push(note);
      called.clear();
    }
    placed.push(block);
    for (const call of runsIn(block)) {
      const note = call.footnote && !called.has(call.footnote) ? waiting.get(call.footnote)?.shift() : undefined;
      if (!note) continue;
      called.set(note.label, note);
      call.mark ??= markOfWhole(note);
      caller = at;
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
