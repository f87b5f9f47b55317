import { endOfMatchAt, lineStart, matchAt, nextLineAt, stretchAt } from '../../references/search.js';
import { sourceOf } from '../../text/source-of.js';
import type { Section } from '../../text/text.js';
import type { Entry, EntryList } from './entry.js';

/** Up to an entry's words. A line that only says "see" is filed first or last, whatever its words. */
const BULLET = /[ \t]*[-*+][ \t]+(?![ \t]|[*_(]*see\b)/iy;
const MARGIN = /[ \t]*/y;
const WORDS = /[^\r\n]*/y;
const [TAB, LINE_FEED, BLANK] = [9, 10, 32];

const isLetter = (code: number): boolean => code >= 97 && code <= 122;
/** After `&`, `<`, `[` or `{`, a letter may belong to markup. */
const hidesLetters = (code: number): boolean => code === 38 || code === 60 || code === 91 || code === 123;

/** The entries of one level under one parent, each known by where its words start. */
class IndexList implements EntryList {
  readonly starts: number[] = [];

  constructor(
    readonly section: Section,
    readonly indent: number,
    readonly outer: IndexList | undefined,
  ) {}

  get length(): number {
    return this.starts.length;
  }

  at(place: number): Entry {
    const { section } = this;
    const { content } = section.file;
    const start = this.starts[place] as number;
    const offset = endOfMatchAt(MARGIN, content, lineStart(content, start));
    return { words: matchAt(WORDS, content, start)?.[0] ?? '', section, offset };
  }

  /** Settles most pairs by their first differing letter, without building a key. */
  plainlyFollows(place: number): boolean {
    const { content } = this.section.file;
    let above = this.starts[place - 1] as number;
    let own = this.starts[place] as number;
    let code = content.charCodeAt(above);
    for (; code === content.charCodeAt(own); code = content.charCodeAt(++above), own++) {
      if (code === LINE_FEED || hidesLetters(code)) return false;
    }
    const other = content.charCodeAt(own) | 32;
    return isLetter(code | 32) && isLetter(other) && (code | 32) < other;
  }
}

function indentAt(content: string, start: number): number {
  let indent = 0;
  for (let code = content.charCodeAt(start); code === BLANK || code === TAB; code = content.charCodeAt(++start))
    indent += code === TAB ? 4 : 1;
  return indent;
}

export function indexLists(section: Section): EntryList[] {
  const lists: IndexList[] = [];
  const { literals, content } = sourceOf(section.file);
  let list: IndexList | undefined;
  for (let line = nextLineAt(content, section.bodyStart); line < section.end; line = nextLineAt(content, line)) {
    const start = endOfMatchAt(BULLET, content, line);
    if (!start || (literals.length && stretchAt(literals, endOfMatchAt(MARGIN, content, line)))) continue;
    const indent = indentAt(content, line);
    while (list && list.indent > indent + 1) list = list.outer;
    if (!list || list.indent < indent - 1) list = new IndexList(section, indent, list);
    // An entry alone is in order.
    if (list.starts.push(start) === 2) lists.push(list);
  }
  return lists;
}
