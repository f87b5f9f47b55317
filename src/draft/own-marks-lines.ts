import { accepted, acceptedText, hasMarks, isAdded, isStruck, rejected, rejectedText } from '../changeset/marks.js';
import type { Passage, Shown } from '../changeset/shown.js';
import { passagesOf } from '../check/proposal/changes.js';
import { alignByScore, matchesAround } from '../compare/align.js';
import { diffKeys } from '../compare/diff-keys.js';
import { bagOf, likeness } from '../compare/likeness.js';
import { markedWhole } from '../compare/lines.js';
import type { MarkedRun } from '../compare/marked.js';
import type { Line } from '../compare/nest.js';
import { plainRuns } from '../compare/runs.js';
import { compareWords } from '../compare/words.js';
import { cellsOf } from '../text/blocks.js';
import { type Token, writeInline } from '../text/inline.js';
import { ownRuns, type SplitFused, unmarkedRuns } from './own-marks-runs.js';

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

const whole = (lines: Line[], mark: 'struck' | 'added'): Line[] =>
  lines.map((line) => (line.kind === 'note' ? line : markedWhole(line, { mark })));

export function markAll(children: readonly Shown[], mark: 'struck' | 'added', split: SplitFused): Line[] {
  return whole(ownLines(children, mark === 'struck' ? () => undefined : split), mark).map((line) =>
    line.kind === 'note' && mark === 'struck' ? { ...markedWhole(line, { mark }), kind: 'paragraph' } : line,
  );
}

/** One copy with its own marks. A note that orders the text below it to go is struck with that text. */
export function ownLines(children: readonly Shown[], split: SplitFused): Line[] {
  return children.flatMap((shown, at): Line[] => {
    if (shown.type === 'passage') return passageLine(shown, (markdown) => ownRuns(markdown, split));
    const [before, after] = [children[at - 1], children[at + 1]];
    const boxes =
      before?.type === 'passage' &&
      (before.kind === 'label' || (after?.type === 'passage' && after.kind !== 'label' && after.boxes.length))
        ? before.boxes
        : [];
    const line = { ...noteLine(shown.text), quote: boxes.length };
    return [shown.removes ? { ...markedWhole(line, { mark: 'struck' }), kind: 'paragraph' } : line];
  });
}

const markdownOf = (tokens: Token[]): string =>
  writeInline(tokens.map((token) => ({ ...token, styles: token.styles.filter(({ close }) => close !== '](#)') })));

/** The earlier wording with the later one's emphasis where the words are the same: formatting is no change here. */
export function compareWordings(earlier: string, later: string, split: SplitFused): MarkedRun[] {
  const words = (runs: MarkedRun[]): string =>
    runs
      .map(({ text, mark }) => (mark === 'struck' ? '' : text))
      .join('')
      .replace(/\s+/g, '');
  const marked = ownRuns(earlier, split);
  const clean = unmarkedRuns(markdownOf(accepted(later)));
  if (words(marked) === words(clean)) return marked.some(({ mark }) => mark) ? marked : clean;
  const old = marked.filter(({ mark }) => mark !== 'added');
  const plain = (runs: MarkedRun[]): string => runs.map(({ source, text }) => source ?? text).join('');
  const isStyled =
    hasMarks(earlier) || old.some(({ styles }) => styles.length) !== clean.some(({ styles }) => styles.length);
  return isStyled
    ? compareWords(plain(old).replace(/ {2,}/g, ' ').trim(), plain(clean))
    : compareWords(markdownOf(rejected(earlier)), markdownOf(accepted(later)));
}

/** A copy that governs, marked against the marked copy or the current text that the proposal shows beside it. */
export function comparedLines(earlier: readonly Shown[], later: readonly Shown[], split: SplitFused): Line[] {
  const [olds, news] = [passagesOf({ children: [...earlier] }), passagesOf({ children: [...later] })];
  const keyOf = ({ kind, text }: Passage): string =>
    kind === 'label' ? '\0' : acceptedText(text) || `\0${rejectedText(text)}`;
  const [oldKeys, newKeys] = [olds.map(keyOf), news.map(keyOf)];
  const [oldBags, newBags] = [oldKeys.map(bagOf), newKeys.map(bagOf)];
  const score = (a: number, b: number): number => {
    const [before, after] = [oldBags[a], newBags[b]];
    const alike = before && after && !isStruck(olds[a]?.text ?? '') ? likeness(before, after) : 0;
    return alike >= REWORDED ? alike : 0;
  };
  const matches = matchesAround(diffKeys(oldKeys, newKeys), olds.length, (difference) =>
    alignByScore(difference, score),
  );
  const twins = new Map(matches.map(([a, b]) => [news[b], a]));
  // What one copy leaves to a note, the other may show; that is neither struck nor added.
  const abridges = (copy: readonly Shown[], other: readonly Shown[]): boolean =>
    copy.length - passagesOf({ children: [...copy] }).length >
    other.length - passagesOf({ children: [...other] }).length;
  const [earlierAbridged, laterAbridged] = [abridges(earlier, later), abridges(later, earlier)];
  let next = 0;
  const goneBefore = (end: number): Line[] => {
    const gone = olds.slice(next, end).filter(({ text }) => !laterAbridged || isStruck(text));
    next = Math.max(next, end);
    return markAll(gone, 'struck', split);
  };
  const ends = later
    .reduceRight<number[]>((all, shown) => {
      all.push((shown.type === 'passage' ? twins.get(shown) : undefined) ?? all.at(-1) ?? olds.length);
      return all;
    }, [])
    .reverse();
  const lines = later.flatMap((shown, at): Line[] => {
    if (shown.type === 'note')
      return ownLines(later.slice(Math.max(0, at - 1), at + 2), split)
        .filter(({ kind }) => kind === 'note')
        .slice(0, 1);
    const gone = goneBefore(ends[at] ?? olds.length);
    const twin = olds[twins.get(shown) ?? -1];
    if (!twin) return [...gone, ...(earlierAbridged ? ownLines([shown], split) : markAll([shown], 'added', split))];
    next++;
    const line = passageLine(shown, (markdown, cell) =>
      shown.kind === 'label' ? unmarkedRuns(markdown) : compareWordings(cellsIn(twin)[cell] ?? '', markdown, split),
    );
    return [
      ...gone,
      ...(isAdded(twin.text, true) && line[0]?.cells.flat().some(({ mark }) => mark)
        ? whole(
            line.map((one) => ({
              ...one,
              cells: one.cells.map((cell) => cell.filter(({ mark }) => mark !== 'struck')),
            })),
            'added',
          )
        : line),
    ];
  });
  return [...lines, ...goneBefore(olds.length)];
}
