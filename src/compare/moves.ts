import { withoutNumbers } from './likeness.js';
import { type Compared, shownLine } from './lines.js';
import type { MarkedRun } from './marked.js';
import type { Line } from './nest.js';
import { isSpace } from './words.js';

/** Fewer words than this turn up twice by chance, unless they are all of an example, an item or a row. */
const FEWEST_MOVED_WORDS = 3;

/** A struck or added sentence, or what there is of one. */
interface Sentence {
  line: Line;
  runs: MarkedRun[];
  key: string;
}

/** Numbers the moves of one document. */
export type NextMove = () => number;

function endsSentence(runs: readonly MarkedRun[], at: number): boolean {
  const run = runs[at] as MarkedRun;
  return isSpace(run) && /^[.?!:;]$/.test(runs[at - 1]?.text ?? '') && /^\p{Lu}/u.test(runs[at + 1]?.text ?? '');
}

function sentencesOf(line: Line): Sentence[] {
  const runs = line.cells.flat();
  const groups: MarkedRun[][] = [];
  for (const [at, run] of runs.entries()) {
    if (!run.mark || run.move !== undefined) continue;
    const last = groups.at(-1);
    const goesOn = last && last.at(-1) === runs[at - 1] && run.mark === last[0]?.mark;
    if (goesOn && (line.kind === 'row' || !endsSentence(runs, at - 1))) last.push(run);
    else groups.push([run]);
  }
  const entry = !!line.mark && (line.quote > 0 || line.kind === 'item' || line.kind === 'row') && groups.length === 1;
  const sentences = groups.map((group) => {
    const words = group.filter((run) => !isSpace(run)).map((run) => run.text);
    const count = words.filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
    return { line, runs: group, key: withoutNumbers(words.join(' ')), count };
  });
  // The short sentences of a paragraph that goes whole are known by the long ones around them.
  const total = sentences.reduce((sum, sentence) => sum + sentence.count, 0);
  const enough = (count: number): boolean => (line.mark ? total : count) >= (entry ? 1 : FEWEST_MOVED_WORDS);
  return sentences
    .filter((sentence) => enough(sentence.count))
    .map((sentence) =>
      sentence.count >= FEWEST_MOVED_WORDS || entry ? sentence : { ...sentence, key: `${sentence.key}\0${total}` },
    );
}

/** A reference that changed on the way stays plainly struck and added. */
function markMove(from: Sentence, to: Sentence, move: number): void {
  const [oldWords, newWords] = [from, to].map(({ runs }) => runs.filter((run) => !isSpace(run)));
  const differs = new Set<MarkedRun | undefined>();
  for (const [at, run] of (oldWords ?? []).entries()) {
    if (run.text !== newWords?.[at]?.text) differs.add(run).add(newWords?.[at]);
  }
  for (const run of [...from.runs, ...to.runs]) if (!differs.has(run)) run.move = move;
}

function markWholeMove(line: Line): void {
  const runs = line.cells.flat();
  const move = runs[0]?.move;
  if (line.mark && move !== undefined && runs.every((run) => run.move === move)) line.move = move;
}

/** Marks as moved every sentence that is struck in one place and added in another, so also half a split paragraph. */
export function markMoves(lines: readonly Line[], nextMove: NextMove): void {
  const struck = new Map<string, Sentence[]>();
  const added: Sentence[] = [];
  const worded = lines.filter((line) => line.kind !== 'label' && !line.align);
  for (const sentence of worded.flatMap(sentencesOf).reverse()) {
    if (sentence.runs[0]?.mark === 'added') added.push(sentence);
    else if (!struck.get(sentence.key)?.push(sentence)) struck.set(sentence.key, [sentence]);
  }
  let last: { from: Line; to: Line; move: number } | undefined;
  for (const to of added.reverse()) {
    const from = struck.get(to.key)?.pop();
    // The same words at the same spot only changed their emphasis or their link.
    if (!from || (from.line === to.line && isBeside(from, to))) continue;
    if (last?.from !== from.line || last.to !== to.line) last = { from: from.line, to: to.line, move: nextMove() };
    markMove(from, to, last.move);
  }
  for (const line of worded) markWholeMove(line);
}

function isBeside(from: Sentence, to: Sentence): boolean {
  const runs = from.line.cells.flat();
  const [start, end] = [runs.indexOf(from.runs[0] as MarkedRun), runs.indexOf(to.runs[0] as MarkedRun)];
  return start < end && runs.slice(start, end).every((run) => run.mark);
}

/** One side of something that changed its place: what the other side has too is moved, the rest struck or added. */
export function sideOfMove(runs: readonly MarkedRun[], mark: 'struck' | 'added', move: number): MarkedRun[] {
  return runs.flatMap((run) => (run.mark ? (run.mark === mark ? [run] : []) : [{ ...run, mark, move }]));
}

/** The blocks of a section that changed its place, as they stand at the old place and at the new. */
export function sidesOfMove(blocks: readonly Compared[], nextMove: NextMove): [Compared[], Compared[]] {
  const [struck, added]: [Compared[], Compared[]] = [[], []];
  for (const block of blocks) {
    const { before, after } = block;
    if (!before || !after) {
      (before ? struck : added).push(block);
      continue;
    }
    const [{ oldMarker, ...line }, move] = [shownLine(block), nextMove()];
    const side = (mark: 'struck' | 'added', marker: string | undefined): Line => {
      const cells = line.cells.map((cell) => sideOfMove(cell, mark, move));
      return { ...line, mark, move, marker, cells };
    };
    struck.push({ before, changed: true, line: side('struck', oldMarker ?? line.marker) });
    added.push({ after, changed: true, line: side('added', line.marker) });
  }
  return [struck, added];
}
