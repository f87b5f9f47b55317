import { compareNumbers, type InstructionNumber } from './number.js';
import type { Cited, Reference } from './reference.js';
import { endOfMatchAt, matchAt } from './search.js';

/** A number or span by its shape alone, before its surroundings say whether it is a reference. */
export type Candidate = Omit<Reference, 'evidence'>;

/** Asked before the costly look at a number's surroundings; `last` is a span's other end. */
export type Wanted = (first: InstructionNumber, last: InstructionNumber | undefined) => boolean;

/** The numbers that are worth a look. */
export interface Sought {
  wanted?: Wanted | undefined;
  /** A promise that `wanted` takes no number or span that lies within a numbered chapter other than these. */
  chapters?: ReadonlySet<number> | undefined;
}

/** From the first dot on, which is far quicker to seek than a digit. A doubled dot is kept, to be reported. */
const DOTTED_TAIL = /\.\d+(?:\.\.?\d+){0,64}/y;
/** "Chapter" or "appendix", loosely. Over a pattern without branches, the search leaps several characters at a time. */
const LIKE_CHAPTER_WORD = /[ca][hp][ap][pe][tn][ed][ri][sxc \u00a0\r\n]/gi;
const CHAPTER_WORD = /(?:chapter|appendi)(s|x|xes|ces)?(?:[ \u00a0]|\r?\n[ >]{0,8})[*_[]{0,3}/iy;
const CHAPTER = /\d{1,3}(?![\p{L}\d]|\.\d)/uy;
const APPENDIX = /(?:\d{1,3}|[A-Z])(?![\p{L}\d]|\.\d)/uy;
const NEXT_CHAPTER =
  /[*_]{0,2}(?:\]\([^\s()]*\))?(?: \([^()\n]{1,80}\))?(?:,?\s(?:and\/or|and|or|to|&)|,)\s[*_[]{0,3}/y;
const DASHES = '-‐‑‒–—―−';
const DASH = `(?:[${DASHES}]|--|&[nm]dash;)`;
const SPAN_END = new RegExp(
  String.raw`((?:\.?[a-z]\b|\([a-z]\))?[*_]{0,3}(?:\]\([^\s()]{0,500}\)|<\/a>)?[*_]{0,3})` +
    String.raw`([ \u00a0]?${DASH}(?:[ \u00a0]|\r?\n[ >]*)?|\s(?:through|thru)\s[ >]*)` +
    String.raw`((?:[*_[]|<a\s[^<>]{0,500}>){0,4}\.?)((?:\d+|[A-Zi])(?:\.\d+){0,64})(?![\dA-Z]|[a-z]{2})`,
  'y',
);

/** What ends a number or a span, past the address of its link, and cannot open a joiner of `SPAN_END`. */
const PLAIN_END = String.raw`(?=(?:\]\([^\s()]{0,500}\))?(?:[,;)]|\.\s|\s[^${DASHES}&t]))`;

/** From a first dot on: a number that opens no span, and the commonest span, whose last end is written out. */
const LONE_TAIL = new RegExp(String.raw`(?:\.\d+){1,32}${PLAIN_END}`, 'y');
const SPAN_TAIL = /(?:\.\d+){1,32}–\d+(?:\.\d+){1,64}(?!\w|\.\w)/y;

/** Passes words, and the plain numbers and spans within other chapters than these. The bound spares its stack. */
function passing(chapters: ReadonlySet<number>): RegExp {
  const other = String.raw`(?<=(?<![\d.])(?!(?:${[...chapters].join('|')})\.)([1-9]\d{0,2})\.)`;
  const segments = String.raw`\d+(?:\.\d+){0,32}`;
  return new RegExp(String.raw`(?:[^.]*\.(?:(?!\d)|${other}${segments}(?:–\1\.${segments})?${PLAIN_END})){0,200}`, 'y');
}

const HASH = 35;
const DOT = 46;

/** Where the chapter before a first dot starts; -1 when no chapter stands there. */
function chapterStart(content: string, dot: number): number {
  let end = dot;
  let code = content.charCodeAt(end - 1);
  if (code === DOT) code = content.charCodeAt(--end - 1);
  let start = end;
  while (code >= 48 && code <= 57 && start > end - 4) code = content.charCodeAt(--start - 1);
  if (start < end) return end - start > 3 ? -1 : start;
  return /[A-Zi]/.test(content[end - 1] ?? '') ? end - 1 : -1;
}

/** The whole number that a span's end stands for: in 6.2.1.4–9 it is 6.2.1.9. */
function wholeEnd(first: InstructionNumber, shown: string, joiner: string, dotted: boolean): string | undefined {
  if (shown.length >= first.length && shown.indexOf('.') > 0 && first.includes('.') && !dotted) return shown;
  const [head, tail] = [first.split('.'), shown.split('.')];
  if (head.length === 1) return tail.length === 1 && /\d/.test(first) === /\d/.test(shown) ? shown : undefined;
  const isWhole = tail.length >= head.length || tail[0] === head[0] || compareNumbers(first, shown) < 0;
  if (tail.length > 1 && isWhole && !dotted) return shown;
  // After a spaced dash, a bare figure starts a new phrase.
  if (!/^\d/.test(shown) || /\s[^t\s]\s/.test(joiner) || tail.length >= head.length) return undefined;
  return [...head.slice(0, -tail.length), ...tail].join('.');
}

function candidateAt(content: string, start: number, end: number): Candidate {
  const first: Cited = { number: content.slice(start, end), start, end };
  const span = matchAt(SPAN_END, content, end);
  if (span) {
    const { 0: all, 1: closers = '', 2: joiner = '', 3: openers = '', 4: shown = '' } = span;
    const number = wholeEnd(first.number, shown, joiner, openers.endsWith('.'));
    const spanEnd = end + all.length;
    const joinerStart = end + closers.length;
    if (number) {
      const last = { number, start: spanEnd - shown.length, end: spanEnd };
      return { start, end: spanEnd, first, last, joiner: { start: joinerStart, end: joinerStart + joiner.length } };
    }
  }
  return { start, end, first, last: undefined, joiner: undefined };
}

/** The end of a plain number or span that is not wanted; 0 when it is wanted, or takes a closer look to tell. */
function passOver(content: string, start: number, dot: number, wanted: Wanted): number {
  let end = endOfMatchAt(LONE_TAIL, content, dot);
  if (end) return wanted(content.slice(start, end), undefined) ? 0 : end;
  end = endOfMatchAt(SPAN_TAIL, content, dot);
  if (!end) return 0;
  let dash = dot;
  while (content.charCodeAt(dash) < 128) dash++;
  return end - dash > dash - start && !wanted(content.slice(start, dash), content.slice(dash + 1, end)) ? end : 0;
}

/** Visits the numbers with a dot, and the spans that open with one. Most that are not wanted are never built. */
export function eachDotted(content: string, { wanted, chapters }: Sought, visit: (candidate: Candidate) => void): void {
  const unwanted = chapters && passing(chapters);
  for (let end = 0; ; ) {
    const dot = content.indexOf('.', unwanted ? endOfMatchAt(unwanted, content, end) : end);
    if (dot < 0) return;
    end = dot + 1;
    if (end === content.length) return;
    const next = content.charCodeAt(end);
    if (next < 48 || next > 57) continue;
    const start = chapterStart(content, dot);
    // A heading's own number is the commonest of all.
    if (start < 0 || (content.charCodeAt(start - 2) === HASH && content.charCodeAt(start - 3) === HASH)) {
      end = endOfMatchAt(DOTTED_TAIL, content, dot);
      continue;
    }
    end = wanted ? passOver(content, start, dot, wanted) : 0;
    if (end) continue;
    const candidate = candidateAt(content, start, endOfMatchAt(DOTTED_TAIL, content, dot));
    // A linked end lies beyond its first end's address, which is passed over with it.
    end = candidate.end;
    visit(candidate);
  }
}

/** Visits the chapters and appendices that are named as such. */
export function eachChapter(content: string, visit: (candidate: Candidate) => void): void {
  for (
    let from = 0, like = matchAt(LIKE_CHAPTER_WORD, content, 0);
    like;
    like = matchAt(LIKE_CHAPTER_WORD, content, from)
  ) {
    from = like.index + 1;
    const word = matchAt(CHAPTER_WORD, content, like.index);
    if (!word || /[a-z]/i.test(content[word.index - 1] ?? '')) continue;
    const pattern = /^c/i.test(word[0]) ? CHAPTER : APPENDIX;
    const several = /s$/i.test(word[1] ?? '');
    let at = word.index + word[0].length;
    for (let chapter = matchAt(pattern, content, at); chapter; chapter = matchAt(pattern, content, at)) {
      const candidate = candidateAt(content, at, at + chapter[0].length);
      visit(candidate);
      const separator = matchAt(NEXT_CHAPTER, content, candidate.end)?.[0];
      if (!separator || !(several || /\bor\b/.test(separator))) break;
      at = candidate.end + separator.length;
    }
  }
}
