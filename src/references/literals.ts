import { lineEnd, lineStart, matchAt, type Stretch } from './search.js';

/** A stretch that holds no heading, reference or link. */
export interface Literal extends Stretch {
  kind: 'front matter' | 'code' | 'comment';
  /** Whether it stands on lines of its own rather than in a paragraph. */
  isBlock: boolean;
}

const FRONT_MATTER = /---[ \t]*\r?\n(?=[\w"'-]+:|---)(?:[^\n]*\n)*?(?:---|\.\.\.)[ \t]*(?=\r?\n|$)/y;
const CONTAINERS = /(?<=(?:^|\n)([ \t>]{0,80}(?:(?:[-*+]|\d{1,9}[.)])[ \t][ \t>]{0,8}){0,8}))/y;
const FENCE = /`{3,}(?=[^`\n]*(?:\n|$))|~{3,}/y;
const RAW_HTML = /<(?:!--|(pre|script|style|code)(?=[\s>]))/iy;
const HEADING = / {0,3}#{1,6}[ \t]/y;
const TICKS = /`+/y;
const PARAGRAPH_END = String.raw`\n[ \t>]*(?:\r?\n|(?:#{1,6}|[-*+]|1[.)])[ \t]|\x60{3}|~{3}|\|)`;
const TICKS_OR_END = new RegExp(`(\`+)|${PARAGRAPH_END}`, 'g');

export function frontMatterEnd(source: string): number {
  return matchAt(FRONT_MATTER, source, 0)?.[0].length ?? 0;
}

/** A fence ends at its twin, or with the quote or list item that it stands in. */
function fenceEnd(source: string, at: number, fence: string, containers: string): number {
  const quotes = containers.split('>').length - 1;
  const indented = !quotes && (/\S/.test(containers) || containers.length > 3);
  const inside = new RegExp(
    indented ? `[ \\t]{${Math.min(containers.length, 2)}}|[ \\t]*\\r?\\n` : `(?:[ \\t]*>){${quotes}}`,
    'y',
  );
  const margin = quotes ? '[ \\t>]*' : `[ \\t]{0,${indented ? containers.length + 3 : 3}}`;
  const closing = new RegExp(`${margin}${fence}+[ \\t]*\\r?(?:\\n|$)`, 'y');
  let end = lineEnd(source, at);
  while (end < source.length && matchAt(inside, source, end + 1)) {
    const closes = matchAt(closing, source, end + 1);
    end = lineEnd(source, end + 1);
    if (closes) break;
  }
  return end;
}

function codeSpanEnd(source: string, at: number, ticks: number): number | undefined {
  TICKS_OR_END.lastIndex = at + ticks;
  for (let next = TICKS_OR_END.exec(source); next?.[1]; next = TICKS_OR_END.exec(source)) {
    if (next[1].length !== ticks) continue;
    const leavesHeading =
      source.slice(at, next.index).includes('\n') && matchAt(HEADING, source, lineStart(source, at));
    return leavesHeading ? undefined : TICKS_OR_END.lastIndex;
  }
  return undefined;
}

function htmlEnd(source: string, at: number, tag: string | undefined, isBlock: boolean): number | undefined {
  const closer = new RegExp(`(${tag ? `</${tag}>` : '-->'})${isBlock ? '' : `|${PARAGRAPH_END}`}`, 'gi');
  closer.lastIndex = at;
  if (closer.exec(source)?.[1]) return closer.lastIndex;
  return isBlock ? source.length : undefined;
}

function literalAt(source: string, start: number): Literal | undefined {
  if (source[start - 1] === '\\') return undefined;
  if (source[start] === '<') {
    const html = matchAt(RAW_HTML, source, start);
    if (!html) return undefined;
    const tag = html[1]?.toLowerCase();
    const isBlock = tag !== 'code' && Boolean(matchAt(CONTAINERS, source, start));
    const end = htmlEnd(source, start, tag, isBlock);
    return end ? { kind: tag ? 'code' : 'comment', isBlock, start, end } : undefined;
  }
  const fence = matchAt(FENCE, source, start)?.[0];
  const containers = fence && matchAt(CONTAINERS, source, start);
  if (containers)
    return { kind: 'code', isBlock: true, start, end: fenceEnd(source, start, fence, containers[1] ?? '') };
  const ticks = matchAt(TICKS, source, start)?.[0].length;
  const end = ticks && codeSpanEnd(source, start, ticks);
  return end ? { kind: 'code', isBlock: false, start, end } : undefined;
}

/** Front matter, fenced and inline code, and comments, in order. It leaps from one opening character to the next. */
export function findLiterals(source: string): Literal[] {
  let from = frontMatterEnd(source);
  const literals: Literal[] = from ? [{ kind: 'front matter', isBlock: true, start: 0, end: from }] : [];
  const find = (opener: string): number => {
    const found = source.indexOf(opener, from);
    return found < 0 ? source.length : found;
  };
  let [tick, tilde, angle] = [-1, -1, -1];
  for (;;) {
    if (tick < from) tick = find('`');
    if (tilde < from) tilde = find('~~~');
    if (angle < from) angle = find('<');
    const at = Math.min(tick, tilde, angle);
    if (at >= source.length) return literals;
    const literal = literalAt(source, at);
    if (literal) literals.push(literal);
    from = literal?.end ?? at + (at === tick ? (matchAt(TICKS, source, at)?.[0].length ?? 1) : 1);
  }
}
