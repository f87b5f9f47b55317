import type { PhrasingContent } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import { decodeString } from 'micromark-util-decode-string';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { readPlainMarkup } from './plain-markup.js';
import { remembering } from './remembering.js';
import { refuseTangled } from './tangled.js';

/** Emphasis, a link or a pair of HTML tags, with the delimiters that the source used. */
export interface Style {
  /** `strong`, `emphasis`, `link`, or the tag's name. */
  name: string;
  open: string;
  close: string;
}

/** A stretch of one paragraph in one style. */
export interface Run {
  source: string;
  styles: readonly Style[];
  /** The text of code, an address, a picture or a lone tag, none of which is split into words. */
  whole?: string;
}

/** A word, a whole number or one punctuation mark. */
export interface Token {
  text: string;
  /** What is compared: the kind of dash or quote, and how an accent is encoded, do not count. */
  key: string;
  source: string;
  /** The white space before it. */
  space: string;
  styles: readonly Style[];
}

const BLOCK_SYNTAX =
  'blockQuote list headingAtx setextUnderline thematicBreak codeIndented codeFenced htmlFlow definition';
const inlineParser = unified()
  .use(remarkParse)
  .data('micromarkExtensions', [{ disable: { null: BLOCK_SYNTAX.split(' ') } }]);

const MARKUP = /[*_`<]|\]\(/;
const TOKEN = /(\s*)(\[\^[^\]\s]+\]|\.{3}|&#?\w+;|\\[!-/:-@[-`{-~]|[\p{L}\p{N}\p{M}]+(?:\.\d+)*|\S)/uy;
const NO_STYLES: readonly Style[] = [];

/** For each node that opens a tag, where the next tag of that name closes. */
function closingTags(nodes: readonly PhrasingContent[]): Map<number, number | undefined> {
  const closes = new Map<number, number | undefined>();
  const nearest = new Map<string, number>();
  for (let at = nodes.length - 1; at >= 0; at--) {
    const node = nodes[at];
    if (node?.type !== 'html') continue;
    const tag = node.value.toLowerCase();
    const name = /^<([a-z]\w*)/.exec(tag)?.[1];
    if (!name) nearest.set(tag, at);
    else if (name !== 'br') closes.set(at, nearest.get(`</${name}>`));
  }
  return closes;
}

function collectRuns(nodes: readonly PhrasingContent[], source: string, styles: readonly Style[], runs: Run[]): void {
  const startOf = (node?: PhrasingContent): number => node?.position?.start.offset ?? 0;
  const endOf = (node?: PhrasingContent): number => node?.position?.end.offset ?? 0;
  const closes = closingTags(nodes);
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at] as PhrasingContent;
    // A line's trailing and leading spaces lie between nodes; they are kept with the text.
    const own = source.slice(startOf(node), at + 1 < nodes.length ? startOf(nodes[at + 1]) : endOf(node));
    const close = closes.get(at) ?? -1;
    if (node.type === 'html' && close > 0) {
      const style = { name: textOf(nodes[close]).slice(2, -1).toLowerCase(), open: own, close: textOf(nodes[close]) };
      if (close === at + 1) runs.push({ source: style.open + style.close, styles, whole: '' });
      else collectRuns(nodes.slice(at + 1, close), source, [...styles, style], runs);
      at = close;
    } else if ('children' in node && node.children.length && !own.startsWith('<')) {
      const open = source.slice(startOf(node), startOf(node.children[0]));
      const style = { name: node.type, open, close: source.slice(endOf(node.children.at(-1)), endOf(node)) };
      collectRuns(node.children, source, [...styles, style], runs);
    } else if (node.type === 'text' || node.type === 'break') runs.push({ source: own, styles });
    else runs.push({ source: own, styles, whole: node.type === 'html' ? '' : textOf(node) });
  }
}

export function readWithRemark(source: string): Run[] {
  refuseTangled(source);
  const runs: Run[] = [];
  for (const block of inlineParser.parse(source).children) {
    if (runs.length) runs.push({ source: ' ', styles: NO_STYLES });
    if (block.type === 'paragraph') collectRuns(block.children, source, NO_STYLES, runs);
  }
  return runs;
}

const readOnce = remembering(readWithRemark);

/** One paragraph's Markdown as styled runs. Remark is asked only when the markup is not plain. */
export function readRuns(source: string): Run[] {
  if (!MARKUP.test(source)) return [{ source, styles: NO_STYLES }];
  return readPlainMarkup(source) ?? readOnce(source).map((run) => ({ ...run }));
}

export function keyOf(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/[‐-―−]/g, '-')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/…/g, '...');
}

const sameStyle = (a?: Style, b?: Style): boolean => a?.open === b?.open && a?.close === b?.close;

function sharedStyles(a: readonly Style[], b: readonly Style[]): number {
  let count = 0;
  while (count < a.length && count < b.length && sameStyle(a[count], b[count])) count++;
  return count;
}

export function tokensOf(runs: readonly Run[]): Token[] {
  const tokens: Token[] = [];
  let space = '';
  for (let at = 0; at < runs.length; at++) {
    let { source, styles, whole } = runs[at] as Run;
    if (whole !== undefined) {
      tokens.push({ text: whole, key: whole || source, source, space, styles });
      space = '';
      continue;
    }
    // Runs in one style are joined first, so that a word or number cut by a mark is whole again.
    for (let next = runs[at + 1]; next && next.whole === undefined; next = runs[++at + 1]) {
      if (next.styles.length !== styles.length || sharedStyles(styles, next.styles) < styles.length) break;
      source += next.source;
    }
    let end = 0;
    TOKEN.lastIndex = 0;
    for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) {
      const word = match[2] as string;
      const text = word.length > 1 && /^[\\&]/.test(word) ? decodeString(word) : word;
      tokens.push({ text, key: keyOf(text), source: word, space: space + match[1], styles });
      space = '';
      end = TOKEN.lastIndex;
    }
    space += source.slice(end);
  }
  return tokens;
}

export function readInline(source: string): Token[] {
  return tokensOf(readRuns(source));
}

/** Markdown again: tokens that nothing touched come out as they went in, and no style is left open or empty. */
export function writeInline(tokens: readonly Token[]): string {
  const closers = (styles: readonly Style[], keep: number): string =>
    styles.slice(keep).reduce((all, style) => style.close + all, '');
  let source = '';
  let open = NO_STYLES;
  for (const token of tokens) {
    const keep = sharedStyles(open, token.styles);
    const openers = token.styles.slice(keep).reduce((all, style) => all + style.open, '');
    source += closers(open, keep) + (source ? token.space : '') + openers + token.source;
    open = token.styles;
  }
  return source + closers(open, 0);
}

export function textOfTokens(tokens: readonly Token[]): string {
  return tokens.reduce((all, token) => all + (all && token.space ? ' ' : '') + token.text, '');
}

const textOfMarkdown = remembering((source) => textOfTokens(readInline(source)));

/** The words as a reader sees them, on one line. */
export function plainText(source: string): string {
  return /[*_`<\\&]|\]\(/.test(source) ? textOfMarkdown(source) : source.replace(/\s+/g, ' ').trim();
}
