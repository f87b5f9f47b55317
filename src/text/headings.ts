import { DOTTED_NUMBER, type InstructionNumber } from '../references/number.js';
import { endOfMatchAt, lineEnd, lineStart, matchAt } from '../references/search.js';
import { openingsOf } from './openings.js';
import { sourceOf } from './source-of.js';
import type { TextFile } from './text.js';

/** A heading or a numbered paragraph, before its neighbours say what kind of section it opens. */
export interface Heading {
  start: number;
  bodyStart: number;
  level: number;
  number: InstructionNumber | undefined;
  title: string;
  /** The heading in full, when its number is a lone figure or letter and so may be only a word of it. */
  words: string | undefined;
}

const SPACE = String.raw`[ \t\u00a0\u2002\u2003\u202f]`;
const EMPTY_ANCHOR = String.raw`(?:<a\s[^<>]*>(?:<\/a>)?${SPACE}*)?`;
const NUMBERED = new RegExp(
  `^${EMPTY_ANCHOR}([*_]{0,3})(?:(?:(?:Rule|Section|§)${SPACE}?)?(${DOTTED_NUMBER})|` +
    String.raw`(?:(?:Chapter|CHAPTER|Appendix|APPENDIX)${SPACE}+)?(\d{1,3}|[A-Zi]))` +
    String.raw`(?:\\?[.:])?([*_]{0,3})(?:<\/a>)?[.:]?(?:${SPACE}+(?:[-–—:]${SPACE}+)?|[–—](?!\d|[A-Z]$)|$)`,
);
const PLAIN_HEADING = new RegExp(String.raw`#{1,6} ${DOTTED_NUMBER} [A-Za-z][^\n]*[^\s#](?=\r?\n)`, 'y');
const ATX = /^ {0,3}(#{1,6})(?:[ \t]+|$)/;
const UNDERLINE = / {0,3}(?:=+|-+)[ \t]*\r?(?:\n|$)/y;
const NOT_PARAGRAPH = /^(?: {0,3}(?:[>|]|<(?!a\s)|[-*+][ \t]|\d{1,9}[.)][ \t]|\[[^\]]+\]:)| {4}|\t)/;
/** In lines. More than this above an underline is a paragraph with a divider under it. */
const LONGEST_HEADING = 10;
const DIVIDER = /^ {0,3}([-*_])(?:[ \t]*\1){2,}\s*$/;
const BOLD_NUMBER = String.raw`(?:\*\*|__|<b>|<strong>)(${DOTTED_NUMBER})\.?(?:${SPACE}+(\p{Lu}[^*_<\n]{0,200}))?(?:\*\*|__|<\/b>|<\/strong>)`;
const NUMBERED_PARAGRAPH = new RegExp(
  String.raw` {0,3}(?:(?:<a\s(?![^<>]*href)[^<>]*>(?:<\/a>${SPACE}*)?)(?:${BOLD_NUMBER}|(${DOTTED_NUMBER})\.?(?![\d.]))(?:<\/a>)?|${BOLD_NUMBER})(?=[\s.:]|$)`,
  'uy',
);

/** Splits a heading's words into its number and its title. */
export function readHeading(words: string, start: number, bodyStart: number, level: number): Heading {
  const match = NUMBERED.exec(words);
  if (!match) return { start, bodyStart, level, number: undefined, title: words, words: undefined };
  const [all, opener = '', dotted, chapter, closer] = match;
  const rest = words.slice(all.length);
  const title = opener && !closer && rest ? opener + rest : rest;
  return { start, bodyStart, level, number: dotted ?? chapter, title, words: dotted ? undefined : words };
}

const withoutReturn = (content: string, end: number): number => (content[end - 1] === '\r' ? end - 1 : end);

function atxHeading(content: string, start: number): Heading | undefined {
  const bodyStart = endOfMatchAt(PLAIN_HEADING, content, start);
  if (bodyStart) {
    const numberStart = content.indexOf(' ', start) + 1;
    const numberEnd = content.indexOf(' ', numberStart);
    const number = content.slice(numberStart, numberEnd);
    const title = content.slice(numberEnd + 1, bodyStart);
    return { start, bodyStart, level: numberStart - start - 1, number, title, words: undefined };
  }
  const line = content.slice(start, withoutReturn(content, lineEnd(content, start)));
  const marks = ATX.exec(line);
  if (!marks) return undefined;
  const words = line
    .slice(marks[0].length)
    .trim()
    .replace(/(?:^|[ \t])#+$/, '')
    .trimEnd();
  return readHeading(words, start, start + line.length, (marks[1] as string).length);
}

/** The paragraph above a line of `=` or `-`, unless that is a list item, a quote or a table. */
function setextHeading(content: string, underline: number, end: number, floor: number): Heading | undefined {
  if (!matchAt(UNDERLINE, content, underline)) return undefined;
  let start = underline;
  for (let lines = 0; start > floor; lines++) {
    const above = lineStart(content, start - 1);
    const line = content.slice(above, start);
    if (above < floor || !line.trim() || DIVIDER.test(line)) break;
    if (lines === LONGEST_HEADING || NOT_PARAGRAPH.test(line)) return undefined;
    start = above;
  }
  if (start === underline) return undefined;
  const words = content
    .slice(start, underline)
    .trim()
    .replace(/\r?\n[ \t]*/g, ' ');
  return readHeading(words, start, withoutReturn(content, end), content.slice(underline, end).includes('=') ? 1 : 2);
}

function numberedParagraph(content: string, start: number, previous: Heading | undefined): Heading | undefined {
  const match = matchAt(NUMBERED_PARAGRAPH, content, start);
  if (!match) return undefined;
  const above = lineStart(content, start - 1);
  // A bold number that merely starts a wrapped line is a reference.
  const lineAbove = content.slice(above, start).trim();
  const afterSection = previous && previous.bodyStart > above && (previous.level > 0 || /[.:;!?)]$/.test(lineAbove));
  const opens = !lineAbove || afterSection || match[0].includes('<a');
  if (!opens) return undefined;
  const [number, title = ''] = [match[1] ?? match[3] ?? match[4], match[2] ?? match[5]];
  return { start, bodyStart: start + match[0].length, level: 0, number, title: title.trim(), words: undefined };
}

export function findHeadings(file: TextFile): Heading[] {
  const { content, literals } = sourceOf(file);
  const headings: Heading[] = [];
  const { signs } = openingsOf(file);
  let nextLiteral = 0;
  let floor = 0;
  for (let place = 0; place < signs.length; place++) {
    const at = signs[place] as number;
    let start = at;
    while (content[start - 1] === ' ') start--;
    const first = content[at];
    let literal = literals[nextLiteral];
    for (; literal && literal.end <= at; literal = literals[++nextLiteral]) {
      if (literal.isBlock) floor = Math.max(floor, literal.end);
    }
    if (literal && literal.start <= at) continue;
    let heading: Heading | undefined;
    if (first === '#') heading = atxHeading(content, start);
    else if (first === '=' || first === '-') heading = setextHeading(content, start, lineEnd(content, start), floor);
    else heading = numberedParagraph(content, start, headings.at(-1));
    if (!heading) continue;
    headings.push(heading);
    floor = heading.bodyStart;
  }
  return headings;
}
