import { acceptedText, hasMarks, isAdded, isStruck } from '../../changeset/marks.js';
import type { Note, Passage, Shown } from '../../changeset/shown.js';
import { passagesOf } from '../../check/proposal/changes.js';
import { alignByScore, matchesAround } from '../../compare/align.js';
import { diffKeys } from '../../compare/diff-keys.js';
import { bagOf, likeness, type WordBag } from '../../compare/likeness.js';
import { markedWhole } from '../../compare/lines.js';
import type { MarkedRun } from '../../compare/marked.js';
import type { Line } from '../../compare/nest.js';
import { plainRuns } from '../../compare/runs.js';
import { textOfRuns } from '../../compare/views.js';
import { compareWords } from '../../compare/words.js';
import { cellsOf } from '../../text/blocks.js';
import { keyOf } from '../../text/inline.js';
import type { SplitFused } from './fused.js';
import { ownRuns } from './runs.js';

/** Below this, two paragraphs read better as one struck and one added than as one reworded. */
const REWORDED = 0.4;

type Read = (markdown: string, cell: number) => MarkedRun[];

export function noteLine(text: string): Line {
  return { kind: 'note', quote: 0, depth: 0, cells: [plainRuns(text)] };
}

const cellsIn = ({ kind, text }: Passage): string[] => (kind === 'row' ? cellsOf(text) : [text]);

export function passageLine(passage: Passage, read: Read): Line[] {
  const { kind, depth, marker, boxes, text } = passage;
  if (kind === 'rule') return [];
  const cells =
    kind === 'literal'
      ? [plainRuns(text.replace(/^`{3,}.*\n|\n`{3,}$/g, '')).map((run) => ({ ...run, source: text }))]
      : cellsIn(passage).map(read);
  const line: Line = { kind, depth, marker, quote: boxes.length, box: boxes.at(-1), cells };
  if (isStruck(text)) return [markedWhole(line, { mark: 'struck' })];
  return [isAdded(text, true) && cells.flat().some(({ mark }) => mark) ? markedWhole(line, { mark: 'added' }) : line];
}

const allMarked = (lines: Line[], mark: 'struck' | 'added'): Line[] =>
  lines.map((line) => {
    if (line.kind === 'note') return line;
    const cells = line.cells.map((cell) => cell.filter((run) => !run.mark || run.mark === mark));
    return markedWhole({ ...line, cells }, { mark });
  });

/** A note stands in the box of the passages around it. One that orders the text below it to go is struck with that. */
function noteIn(children: readonly Shown[], at: number): Line {
  const [before, note, after] = [children[at - 1], children[at] as Note, children[at + 1]];
  const goesOn = after?.type === 'passage' && after.kind !== 'label' && after.boxes.length > 0;
  const quote = before?.type === 'passage' && (before.kind === 'label' || goesOn) ? before.boxes.length : 0;
  const line = { ...noteLine(note.text), quote };
  return note.removes ? markedWhole({ ...line, kind: 'paragraph' }, { mark: 'struck' }) : line;
}

/** One copy with its own marks. */
export function ownLines(children: readonly Shown[], split: SplitFused): Line[] {
  return children.flatMap((shown, at) =>
    shown.type === 'note' ? noteIn(children, at) : passageLine(shown, (markdown) => ownRuns(markdown, split)),
  );
}

/** Text that comes or goes as a whole. */
export function markAll(children: readonly Shown[], mark: 'struck' | 'added', split: SplitFused): Line[] {
  return allMarked(ownLines(children, mark === 'struck' ? () => undefined : split), mark);
}

const sourceOfRuns = (runs: readonly MarkedRun[]): string =>
  runs
    .map(({ source, text }) => source ?? text)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

/** The earlier copy's own marks where they give the later wording, else the difference. Formatting is no change. */
export function compareWordings(earlier: string, later: string, split: SplitFused): MarkedRun[] {
  const marked = ownRuns(earlier, split);
  const clean = ownRuns(later, split)
    .filter(({ mark }) => mark !== 'struck')
    .map(({ mark: _, ...run }) => run);
  const wordsOf = (runs: MarkedRun[]): string =>
    keyOf(textOfRuns(runs.filter(({ mark }) => mark !== 'struck'))).replace(/[\s_]+/g, '');
  if (wordsOf(marked) === wordsOf(clean)) return marked.some(({ mark }) => mark) ? marked : clean;
  const old = marked.filter(({ mark }) => mark !== 'added');
  const areBothStyled = [old, clean].every((runs) => runs.some(({ styles }) => styles.length));
  if (areBothStyled && !hasMarks(earlier + later)) return compareWords(earlier, later);
  return compareWords(sourceOfRuns(old), sourceOfRuns(clean));
}

/** For each later passage that has one, the place of its earlier wording. */
function twinsOf(olds: readonly Passage[], news: readonly Passage[]): Map<Shown | undefined, number> {
  const wordsOf = ({ kind, text }: Passage): string => (kind === 'label' ? '\0' : acceptedText(text));
  const [oldKeys, newKeys] = [olds.map(wordsOf), news.map(wordsOf)];
  const [oldBags, newBags] = [oldKeys.map(bagOf), newKeys.map(bagOf)];
  const score = (a: number, b: number): number => {
    const alike = likeness(oldBags[a] as WordBag, newBags[b] as WordBag);
    return alike >= REWORDED ? alike : 0;
  };
  const matches = matchesAround(diffKeys(oldKeys, newKeys), olds.length, (range) => alignByScore(range, score));
  return new Map(matches.map(([a, b]) => [news[b], a]));
}

function pairedLine(earlier: Passage, later: Passage, split: SplitFused): Line[] {
  const cells = later.kind === 'label' ? [later.text] : cellsIn(earlier);
  const lines = passageLine(later, (markdown, cell) => compareWordings(cells[cell] ?? '', markdown, split));
  return ownLines([earlier], () => undefined)[0]?.mark === 'added' ? allMarked(lines, 'added') : lines;
}

/** A copy that governs, marked against the marked copy or the current text that the proposal shows beside it. */
export function comparedLines(earlier: Shown[], later: Shown[], split: SplitFused): Line[] {
  const [olds, news] = [passagesOf({ children: earlier }), passagesOf({ children: later })];
  const twins = twinsOf(olds, news);
  // What one copy leaves to a note, the other may show; that is neither struck nor added.
  const moreNotesLater = later.length - news.length - (earlier.length - olds.length);
  const paired = new Set(twins.values());
  let next = 0;
  const gone = (): Line[] => {
    const from = next;
    while (next < olds.length && !paired.has(next)) next++;
    const passages = olds.slice(from, next).filter(({ text }) => moreNotesLater <= 0 || isStruck(text));
    return markAll(passages, 'struck', split);
  };
  const lines = later.flatMap((shown, at): Line[] => {
    if (shown.type === 'note') return [noteIn(later, at)];
    const struck = gone();
    const twin = twins.has(shown) ? olds[next++] : undefined;
    if (twin) return [...struck, ...pairedLine(twin, shown, split)];
    return [...struck, ...(moreNotesLater < 0 ? ownLines([shown], split) : markAll([shown], 'added', split))];
  });
  return [...lines, ...gone()];
}
