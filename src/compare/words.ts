import { readRuns, type Style } from '../text/inline.js';
import { type Difference, diffKeys } from './diff-keys.js';
import { readableDifferences } from './legible.js';
import type { Marked, MarkedRun } from './marked.js';
import { readable, sameStyles, shownRuns, withMarks } from './runs.js';

/** What is marked whole or not at all, with the white space before it. */
interface Word {
  space: MarkedRun[];
  run: MarkedRun;
}

/** A hyphen joins words but not the ends of a span; a comma or colon joins the digits of a quantity or a time. */
const PIECE =
  /(?:\s|\\\n)+|\.{3}|&#?\w+;|\\[!-/:-@[-`{-~]|[\p{L}\p{N}\p{M}]+(?:\.\d+|['’-](?!\p{L}\.\d)\p{L}[\p{L}\p{N}\p{M}]*|(?<=\d)[,:]\d+(?![.\d]\d*\.\d)(?!\.\d))*|\S/gu;

const NUMBER = /^(?:\d|[A-Za-z]\.\d)/;

export const isSpace = (run: MarkedRun): boolean => run.text === ' ' || /^\s+$/.test(run.text);

/** One run for each word, whole number, punctuation mark and space. */
export function piecesOf(markdown: string, mark?: Marked['mark']): MarkedRun[] {
  const pieces: MarkedRun[] = [];
  for (const styled of readRuns(markdown)) {
    for (const run of shownRuns(styled)) {
      const { source: whole = '', styles } = run;
      if (styled.whole !== undefined || run.footnote) {
        pieces.push(mark ? { ...run, mark } : run);
        continue;
      }
      const readsAsWritten = !/[\n\\&]/.test(whole);
      for (const source of whole.match(PIECE) ?? []) {
        const text = readsAsWritten ? source : readable(source);
        pieces.push(mark ? { text, source, styles, mark } : { text, source, styles });
      }
    }
  }
  return pieces;
}

/** The last word is empty: it holds the white space at the end. */
function wordsOf(markdown: string): Word[] {
  const words: Word[] = [];
  let space: MarkedRun[] = [];
  for (const run of piecesOf(markdown)) {
    if (isSpace(run)) space.push(run);
    else {
      words.push({ space, run });
      space = [];
    }
  }
  words.push({ space, run: { text: '', source: '', styles: [] } });
  return words;
}

const styleKey = (styles: readonly Style[]): string =>
  styles.reduce((key, style) => key + style.open + style.close, '');
const keyOfWord = ({ run }: Word): string =>
  run.styles.length ? `${run.source}\0${styleKey(run.styles)}` : (run.source ?? '');

/** The words from `start` up to `end`, with the white space on both sides. */
function stretch(words: readonly Word[], start: number, end: number): MarkedRun[] {
  const space = words[end]?.space ?? [];
  return start === end ? space : [...words.slice(start, end).flatMap((word) => [...word.space, word.run]), ...space];
}

function sameSpace(a: MarkedRun | undefined, b: MarkedRun | undefined): boolean {
  return !!a && !!b && isSpace(a) && a.text === b.text && sameStyles(a.styles, b.styles);
}

/** Struck before added, and the white space that both sides have at their edges is kept. */
function replace(before: MarkedRun[], after: MarkedRun[]): MarkedRun[] {
  if (before.length === after.length && after.every((run, at) => sameSpace(before[at], run))) return after;
  let [lead, trail] = [0, 0];
  while (sameSpace(before[lead], after[lead])) lead++;
  const most = Math.min(before.length, after.length) - lead;
  while (trail < most && sameSpace(before.at(-1 - trail), after.at(-1 - trail))) trail++;
  const middle = (runs: MarkedRun[], marks: Marked): MarkedRun[] =>
    withMarks(runs.slice(lead, runs.length - trail), marks);
  return [
    ...after.slice(0, lead),
    ...middle(before, { mark: 'struck' }),
    ...middle(after, { mark: 'added' }),
    ...after.slice(after.length - trail),
  ];
}

/** Where only numbers differ, each gives way to the one at its place: the shortest diff would slide a list along. */
function numbersInPlace(a: readonly string[], b: readonly string[]): Difference[] | undefined {
  if (a.length !== b.length) return undefined;
  const places = a.map((_, at) => at).filter((at) => a[at] !== b[at]);
  if (!places.every((at) => NUMBER.test(a[at] as string) && NUMBER.test(b[at] as string))) return undefined;
  return places.map((at) => ({ aStart: at, aEnd: at + 1, bStart: at, bEnd: at + 1 }));
}

/** Two wordings of one paragraph or cell as one line of pieces. A change of emphasis or of a link is a change. */
export function compareWords(before: string, after: string): MarkedRun[] {
  if (before === after) return piecesOf(after);
  const [a, b] = [wordsOf(before), wordsOf(after)];
  const [aKeys, bKeys] = [a.slice(0, -1).map(keyOfWord), b.slice(0, -1).map(keyOfWord)];
  const differences = readableDifferences(numbersInPlace(aKeys, bKeys) ?? diffKeys(aKeys, bKeys), aKeys, bKeys);
  const pieces: MarkedRun[] = [];
  for (let aAt = 0, bAt = 0, next = 0; bAt < b.length; aAt++, bAt++) {
    const difference = differences[next]?.bStart === bAt ? differences[next++] : undefined;
    const aEnd = difference?.aEnd ?? aAt;
    const bEnd = difference?.bEnd ?? bAt;
    for (const run of replace(stretch(a, aAt, aEnd), stretch(b, bAt, bEnd))) pieces.push(run);
    aAt = aEnd;
    bAt = bEnd;
    if (bAt < b.length - 1) pieces.push((b[bAt] as Word).run);
  }
  return pieces;
}
