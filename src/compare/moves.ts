import { groupBy } from './group-by.js';
import { withoutNumbers } from './likeness.js';
import { type Compared, shownLine } from './lines.js';
import type { MarkedRun } from './marked.js';
import type { Line } from './nest.js';
import { isSpace } from './words.js';

/** Fewer words than this turn up twice by chance, unless they are all of an example, an item or a row. */
const FEWEST_MOVED_WORDS = 3;
/** A sentence inside a longer rewrite has to say more before it counts as moved. */
const FEWEST_SENTENCE_WORDS = 5;

/** Struck or added words that stand together. */
interface Stretch {
  line: Line;
  runs: MarkedRun[];
  key: string;
  /** How many changes of its line precede it; a strike and the addition that replaces it are one change. */
  change: number;
}

/** Numbers the moves of one document. */
export type NextMove = () => number;

const runsIn = ({ cells }: Line): MarkedRun[] => (cells.length === 1 ? (cells[0] as MarkedRun[]) : cells.flat());

function endsSentence(runs: readonly MarkedRun[], at: number): boolean {
  const run = runs[at] as MarkedRun;
  return isSpace(run) && /^[.?!:;]$/.test(runs[at - 1]?.text ?? '') && /^\p{Lu}/u.test(runs[at + 1]?.text ?? '');
}

function stretchesOf(line: Line, bySentence: boolean): Stretch[] {
  const runs = runsIn(line);
  const groups: Omit<Stretch, 'key'>[] = [];
  let change = 0;
  for (let at = 0; at < runs.length; at++) {
    const run = runs[at] as MarkedRun;
    if (!run.mark) change++;
    if (!run.mark || run.move !== undefined) continue;
    const above = at ? (runs[at - 1] as MarkedRun) : undefined;
    const goesOn = above?.mark === run.mark && above.move === undefined;
    if (goesOn && !(bySentence && endsSentence(runs, at - 1))) groups.at(-1)?.runs.push(run);
    else groups.push({ line, runs: [run], change });
  }
  const entry = !!line.mark && (line.quote > 0 || line.kind === 'item' || line.kind === 'row');
  const fewest = bySentence ? FEWEST_SENTENCE_WORDS : entry ? 1 : FEWEST_MOVED_WORDS;
  const stretches: Stretch[] = [];
  for (const { runs, change } of groups) {
    const words = runs.length < fewest ? [] : runs.filter((run) => !isSpace(run)).map(({ text }) => text);
    let count = 0;
    if (words.some((word) => /[\p{L}\p{N}]/u.test(withoutNumbers(word)) && ++count === fewest))
      stretches.push({ line, runs, change, key: withoutNumbers(words.join(' ')) });
  }
  return stretches;
}

/** A reference that changed on the way stays plainly struck and added. */
function markMove(from: Stretch, to: Stretch, move: number): void {
  const [oldWords, newWords] = [from, to].map(({ runs }) => runs.filter((run) => !isSpace(run)));
  const differs = new Set<MarkedRun | undefined>();
  for (const [at, run] of (oldWords ?? []).entries()) {
    if (run.text !== newWords?.[at]?.text) differs.add(run).add(newWords?.[at]);
  }
  for (const run of [...from.runs, ...to.runs]) if (!differs.has(run)) run.move = move;
}

function matchStretches(stretches: Stretch[], nextMove: NextMove): void {
  const struck = groupBy(stretches.filter(({ runs }) => runs[0]?.mark === 'struck').reverse(), ({ key }) => key);
  let last: { from: Line; to: Line; move: number } | undefined;
  for (const to of stretches) {
    const from = to.runs[0]?.mark === 'added' ? struck.get(to.key)?.pop() : undefined;
    // The same words at the same spot only changed their emphasis or their link.
    if (!from || (from.line === to.line && from.change === to.change)) continue;
    if (last?.from !== from.line || last.to !== to.line) last = { from: from.line, to: to.line, move: nextMove() };
    markMove(from, to, last.move);
  }
}

/** Marks as moved what is struck in one place and added in another: a block, half a split paragraph, a sentence. */
export function markMoves(lines: readonly Line[], nextMove: NextMove): void {
  const worded = lines.filter((line) => line.kind !== 'label' && !line.align);
  for (const bySentence of [false, true]) {
    matchStretches(
      worded.flatMap((line) => stretchesOf(line, bySentence)),
      nextMove,
    );
  }
  for (const line of worded) {
    const runs = runsIn(line);
    const move = runs[0]?.move;
    if (line.mark && move !== undefined && runs.every((run) => run.move === move)) line.move = move;
  }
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
