import { evidenceFor } from './evidence.js';
import { compareNumbers, type InstructionNumber } from './number.js';
import type { Cited, Reference } from './reference.js';
import { matchAt, stretchAt } from './search.js';
import { DEFAULT_SETTINGS, type Settings } from './settings.js';
import { Source } from './source.js';

export type { Cited, Reference } from './reference.js';

export interface FindOptions {
  settings?: Settings;
  /** The source is the inside of an example box, without its label. */
  inExample?: boolean;
  /** Asked before the costly look at a number's surroundings; `last` is a span's other end. */
  wanted?: (first: InstructionNumber, last: InstructionNumber | undefined) => boolean;
  /** Only between these offsets. */
  from?: number;
  to?: number;
}

type Candidate = Omit<Reference, 'evidence'>;

/** From the first dot on, which is far quicker to seek than a digit. A doubled dot is kept, to be reported. */
const DOTTED_TAIL = /\.\d+(?:\.\.?\d+){0,64}/g;
const CHAPTER_WORD = /(?:chapter|appendi)(s|x|xes|ces)?(?:[ \u00a0]|\r?\n[ >]{0,8})[*_[]{0,3}/gi;
const CHAPTER = /\d{1,3}(?![\p{L}\d]|\.\d)/uy;
const APPENDIX = /(?:\d{1,3}|[A-Z])(?![\p{L}\d]|\.\d)/uy;
const NEXT_CHAPTER =
  /[*_]{0,2}(?:\]\([^\s()]*\))?(?: \([^()\n]{1,80}\))?(?:,?\s(?:and\/or|and|or|to|&)|,)\s[*_[]{0,3}/y;
const DASH = '(?:[-‐‑‒–—―−]|--|&[nm]dash;)';
const SPAN_END = new RegExp(
  String.raw`((?:\.?[a-z]\b|\([a-z]\))?[*_]{0,3}(?:\]\([^\s()]{0,500}\)|<\/a>)?[*_]{0,3})` +
    String.raw`([ \u00a0]?${DASH}(?:[ \u00a0]|\r?\n[ >]*)?|\s(?:through|thru)\s[ >]*)` +
    String.raw`((?:[*_[]|<a\s[^<>]{0,500}>){0,4}\.?)((?:\d+|[A-Zi])(?:\.\d+){0,64})(?![\dA-Z]|[a-z]{2})`,
  'y',
);
/** Part of a longer word, a path, a tag, an address or a footnote's label. */
const JOINED_BEFORE =
  /(?<=[\p{L}\d#=@\\^+]|[\p{L}\d][_.]|\p{L}-|(?<!\.\d+\.\d+)\/|(?::\/\/|www\.)[^\s<>()[\]]{0,500}|<[a-z]+\s[^<>]{0,500}|\{[:#][^{}\n]{0,100})/uy;
const JOINED_AFTER =
  /[A-Z@]|[a-z][\p{L}\d]|_[\p{L}\d]|\.(?![ivx]{2,4}\b)[a-z]\w|\/(?!\d+\.\d+\.\d)|,\d{3}\b|\.?-[a-z]+[-.]\w/uy;
/** The number of a heading or of a numbered paragraph is the instruction itself. */
const OWN_NUMBER =
  /(?<=(?:^|\n) {0,3}#{1,6}[ \t]+(?:[*_]|<[^<>]{1,200}>){0,4}(?:(?:chapter|appendix|rule|section|§)\s?)?|(?:^|\n\r?\n)(?:\*\*|__)|<a (?:name|id)=[^<>]{1,200}>)/iy;

const [HASH, DOT] = [35, 46];
const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Where the chapter before a first dot starts; -1 when no chapter stands there. */
function chapterStart(content: string, dot: number): number {
  const end = content.charCodeAt(dot - 1) === DOT ? dot - 1 : dot;
  let start = end;
  while (start > end - 4 && isDigit(content.charCodeAt(start - 1))) start--;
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

function mayOpenSpan(content: string, end: number): boolean {
  SPAN_END.lastIndex = end;
  return SPAN_END.test(content);
}

function eachDotted(content: string, wanted: FindOptions['wanted'], visit: (candidate: Candidate) => void): void {
  for (let tail = matchAt(DOTTED_TAIL, content, 0); tail; ) {
    const start = chapterStart(content, tail.index);
    let end = DOTTED_TAIL.lastIndex;
    // A heading's own number is the commonest of all, and is ruled out before anything is built.
    if (start >= 0 && !(content.charCodeAt(start - 2) === HASH && content.charCodeAt(start - 3) === HASH)) {
      if (!wanted || mayOpenSpan(content, end) || wanted(content.slice(start, end), undefined)) {
        const candidate = candidateAt(content, start, end);
        // A linked end lies beyond its first end's address, which is passed over with it.
        end = candidate.end;
        visit(candidate);
      }
    }
    tail = matchAt(DOTTED_TAIL, content, end);
  }
}

function eachChapter(content: string, visit: (candidate: Candidate) => void): void {
  for (const word of content.matchAll(CHAPTER_WORD)) {
    if (/[a-z]/i.test(content[word.index - 1] ?? '')) continue;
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

function shift(candidate: Candidate, by: number): void {
  for (const stretch of [candidate, candidate.first, candidate.last, candidate.joiner]) {
    if (!stretch) continue;
    stretch.start += by;
    stretch.end += by;
  }
}

function isRunningText(source: Source, { first, last, start, end }: Candidate): boolean {
  const { content } = source;
  if (matchAt(OWN_NUMBER, content, start) || matchAt(JOINED_BEFORE, content, start)) return false;
  if (matchAt(JOINED_AFTER, content, end) || stretchAt(source.literals, start)) return false;
  const link = stretchAt(source.links, start);
  // In a linked picture, the inner address and title lie within the outer link's text.
  if (link && (start >= link.textEnd || content.slice(link.textStart, start).includes(']('))) return false;
  first.link = link;
  if (last) last.link = stretchAt(source.links, last.start);
  return !source.inIndentedCode(start);
}

/** The references in any Markdown, in order. Pass a `Source` to share its reading between calls. */
export function findReferences(markdown: string | Source, options: FindOptions = {}): Reference[] {
  const source = typeof markdown === 'string' ? new Source(markdown) : markdown;
  const { settings = DEFAULT_SETTINGS, inExample = false, wanted, from = 0, to } = options;
  const references: Reference[] = [];
  const visit = (candidate: Candidate): void => {
    if (wanted && !wanted(candidate.first.number, candidate.last?.number)) return;
    if (from) shift(candidate, from);
    const evidence = isRunningText(source, candidate) && evidenceFor(source, candidate, settings, inExample);
    if (evidence) references.push({ ...candidate, evidence });
  };
  const stretch = source.content.slice(from, to);
  eachDotted(stretch, wanted, visit);
  eachChapter(stretch, visit);
  return references.sort((a, b) => a.start - b.start);
}
