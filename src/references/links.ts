import { matchAt, type Stretch, stretchAt } from './search.js';

/** An inline link, a link definition or an HTML link. A picture is one too, so that its address is known as such. */
export interface Link extends Stretch {
  kind: 'inline' | 'picture' | 'definition' | 'html';
  textStart: number;
  textEnd: number;
  target: string;
  targetStart: number;
}

/** No link's text is longer; the bound keeps a line of stray brackets linear. */
const LONGEST_TEXT = 1000;
const TITLE = String.raw`(?:\s+(?:"[^"]{0,500}"|'[^']{0,500}'|\([^()]{0,500}\)))?`;
/** Looking back from its closing bracket: a text with no other bracket, on one line. */
const PLAIN_TEXT = String.raw`(?<=(?<!\\)\[([^[\]\n]{0,200})\])`;
const INLINE = new RegExp(
  String.raw`\](?:${PLAIN_TEXT}|)\((\s*)(?:<([^<>\n]*)>|((?:[^\s()]|\([^\s()]{0,200}\)){0,2000}))${TITLE}\s*\)`,
  'y',
);
const DEFINITION =
  /\]:(?<=(?:^|\n) {0,3}\[([^\]^\n]{1,200})\]:)([ \t]*<?)([^\s>]+)>?(?:[ \t]+["'(].*)?[ \t]*(?=\r?\n|$)/y;
const HTML_LINK = /(<a\s[^<>]{0,500}?href=["'])([^"'<>]*)(["'][^<>]{0,500}>)(.{0,1000}?)<\/a>/gs;

export function isExternal(link: Link): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/|www\.)/i.test(link.target);
}

function openingBracket(source: string, closing: number): number {
  let depth = 1;
  for (let at = closing - 1; at >= 0 && at > closing - LONGEST_TEXT; at--) {
    const char = source[at];
    if (char === '\n' && /\n\r?$/.test(source.slice(Math.max(0, at - 2), at))) break;
    if ((char !== '[' && char !== ']') || source[at - 1] === '\\') continue;
    depth += char === '[' ? -1 : 1;
    if (!depth) return at;
  }
  return -1;
}

function linkClosedAt(source: string, textEnd: number): Link | undefined {
  const next = source[textEnd + 1];
  if (source[textEnd - 1] === '\\') return undefined;
  if (next === ':') {
    const [all, label = '', space = '', target = ''] = matchAt(DEFINITION, source, textEnd) ?? [];
    if (!all) return undefined;
    const [textStart, targetStart] = [textEnd - label.length, textEnd + 2 + space.length];
    const end = textEnd + all.length;
    return { kind: 'definition', start: textStart - 1, end, textStart, textEnd, target, targetStart };
  }
  const match = next === '(' ? matchAt(INLINE, source, textEnd) : null;
  if (!match) return undefined;
  const { 0: all, 1: text, 2: space = '', 3: angled, 4: bare = '' } = match;
  const start = text === undefined ? openingBracket(source, textEnd) : textEnd - text.length - 1;
  if (start < 0) return undefined;
  return {
    kind: source[start - 1] === '!' ? 'picture' : 'inline',
    start,
    end: textEnd + all.length,
    textStart: start + 1,
    textEnd,
    target: angled ?? bare,
    targetStart: textEnd + 2 + space.length + (angled === undefined ? 0 : 1),
  };
}

/** The links outside `literals`, in order and apart: of a linked picture, only the link is listed. */
export function findLinks(source: string, literals: readonly Stretch[]): Link[] {
  const links: Link[] = [];
  for (let at = source.indexOf(']'); at >= 0; at = source.indexOf(']', at + 1)) {
    const link = linkClosedAt(source, at);
    if (!link || stretchAt(literals, at)) continue;
    while ((links.at(-1)?.end ?? 0) > link.start) links.pop();
    links.push(link);
    at = link.end - 1;
  }
  if (!source.includes('<')) return links;
  for (const match of source.matchAll(HTML_LINK)) {
    const [all, opening = '', target = '', rest = '', text = ''] = match;
    const [start, targetStart] = [match.index, match.index + opening.length];
    const textStart = targetStart + target.length + rest.length;
    const [end, textEnd] = [start + all.length, textStart + text.length];
    if (!stretchAt(literals, start)) links.push({ kind: 'html', start, end, textStart, textEnd, target, targetStart });
  }
  return links.sort((a, b) => a.start - b.start);
}
