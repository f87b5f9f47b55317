import { findLinks, type Link } from './links.js';
import { findLiterals, type Literal } from './literals.js';
import { countWhile, lineEnd, lineStart, matchAt } from './search.js';

const QUOTE_MARKS = /(?: {0,3}>[ \t]?)*/y;
const LABEL =
  /[*_]{0,3}(?:(examples?)|exceptions?|alternatives?|optional (?:addition|omission)s?)[*_]{0,3}(?::|[ \t]*\r?(?:\n|$))/iy;
const INDENTED = / {4}|\t/y;
const ITEM = /[ \t]*(?:[-*+]|\d{1,9}[.)]|\(?[a-z]{1,4}\)|\[\^[^\]]+\]:)[ \t]/y;
const BLANK = /[ \t]*\r?(?:\n|$)/y;
const BLOCK_START = / {0,3}(?:#{1,6}[ \t]|[-*+][ \t]|1[.)][ \t]|`{3}|~{3}|<!--|[-*_]{3})/y;
const TABLE_RULE = /(?=[^\n]*\|)[ \t>|:]*-[ \t|:-]*\r?(?:\n|$)/y;
const CELL_WALL = /(?<!\\)\|/g;
const ROW_MARGIN = /^[\s>]*\|?/;

/** What is known of a line once the lines above it, back to the start of its block, are read. */
interface Line {
  start: number;
  end: number;
  /** For each block quote that it stands in, whether that is an example box. */
  boxes: boolean[];
  /** The column heads of the table that it stands in, and the offsets between its own cells. */
  head: string[] | undefined;
  walls?: number[];
  code: boolean;
}

/** Markdown that answers questions about an offset. Each answer is worked out on demand, near that offset. */
export class Source {
  #literals: Literal[] | undefined;
  #links: Link[] | undefined;
  #line: Line | undefined;
  #list = { upTo: 0, open: false };

  constructor(readonly content: string) {}

  get literals(): Literal[] {
    this.#literals ??= findLiterals(this.content);
    return this.#literals;
  }

  get links(): Link[] {
    this.#links ??= findLinks(this.content, this.literals);
    return this.#links;
  }

  inExample(offset: number): boolean {
    return this.#lineAt(offset).boxes.at(-1) ?? false;
  }

  inIndentedCode(offset: number): boolean {
    return this.#lineAt(offset).code;
  }

  /** The head of the table column that `offset` stands in. */
  columnHead(offset: number): string | undefined {
    const line = this.#lineAt(offset);
    if (!line.head) return undefined;
    if (!line.walls) {
      const row = this.content.slice(line.start, line.end);
      const margin = ROW_MARGIN.exec(row)?.[0].length ?? 0;
      line.walls = [...row.slice(margin).matchAll(CELL_WALL)].map(({ index }) => line.start + margin + index);
    }
    return line.head[countWhile(line.walls, (wall) => wall < offset)] ?? '';
  }

  /** Goes on from the line last asked about, so that asking down a long table or list stays linear. */
  #lineAt(offset: number): Line {
    const { content } = this;
    let line = this.#line;
    if (line && line.start <= offset && offset <= line.end) return line;
    let start = lineStart(content, offset);
    while (start > 0 && start - 1 !== line?.end && !matchAt(BLOCK_START, content, start)) {
      const above = lineStart(content, start - 1);
      if (matchAt(BLANK, content, above)) break;
      start = above;
    }
    if (start - 1 !== line?.end) line = undefined;
    do line = this.#readLine(line ? line.end + 1 : start, line);
    while (line.end < offset);
    this.#line = line;
    return line;
  }

  #readLine(start: number, above: Line | undefined): Line {
    const { content } = this;
    const marks = matchAt(QUOTE_MARKS, content, start)?.[0] ?? '';
    const words = start + marks.length;
    const depth = marks ? marks.split('>').length - 1 : 0;
    const before = above?.boxes ?? [];
    // A line without its `>` still belongs to the quoted paragraph above it.
    const afterWords = above && /[^\s>]/.test(content.slice(above.start, above.end));
    const lazy = depth < before.length && afterWords && !matchAt(BLANK, content, words);
    const boxes = lazy && !matchAt(BLOCK_START, content, words) ? before : before.slice(0, depth);
    while (boxes.length < depth) {
      const label = boxes.length === depth - 1 ? matchAt(LABEL, content, words) : null;
      boxes.push(label ? Boolean(label[1]) : (boxes.at(-1) ?? false));
    }
    let head = matchAt(BLOCK_START, content, words) || matchAt(BLANK, content, words) ? undefined : above?.head;
    if (above && !head && matchAt(TABLE_RULE, content, start)) {
      head = content.slice(above.start, above.end).replace(ROW_MARGIN, '').split(CELL_WALL);
    }
    const indented = !depth && matchAt(INDENTED, content, start) && !matchAt(ITEM, content, start);
    const code = Boolean(indented) && (above ? above.code : !this.#inList(start));
    return { start, end: lineEnd(content, start), boxes, head, code };
  }

  /** Whether an indented line after a blank one goes on with a list item or a footnote. */
  #inList(start: number): boolean {
    const { content } = this;
    let open = false;
    for (let at = start, pastMargin = false; at > 0 && !open; ) {
      at = lineStart(content, at - 1);
      if (at === this.#list.upTo && at > 0 && !pastMargin) {
        open = this.#list.open;
        break;
      }
      const blank = matchAt(BLANK, content, at);
      if (blank && pastMargin) break;
      open = Boolean(matchAt(ITEM, content, at));
      pastMargin ||= !blank && !/[ \t]/.test(content[at] ?? '');
    }
    this.#list = { upTo: start, open };
    return open;
  }
}
