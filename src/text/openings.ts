import { LIMITS } from '../findings/limits.js';
import type { TextFile } from './text.js';

/** The few lines of a file whose first signs call for a closer look. */
export interface Openings {
  /** Of each line that could open a section or a bold term: its first character, after up to three spaces. */
  signs: number[];
  /** The start of each line that may be nested past the limit. */
  crowded: number[];
}

const LINE_FEED = 10;
const BLANK = 32;
const HYPHEN = 45;
const byCode = (signs: string): boolean[] =>
  Array.from({ length: 128 }, (_, code) => signs.includes(String.fromCharCode(code)));
/** The signs that may open a section, besides a hyphen that is no bullet. */
const OPENS = byCode('#*<_=');
const NESTS = byCode(' >*+-');

/** Leaping from line end to line end is three times as quick as a pattern, which is tried at every character. */
function findOpenings(content: string): Openings {
  const signs: number[] = [];
  const crowded: number[] = [];
  const { length } = content;
  const { nesting } = LIMITS;
  for (let start = 0; start < length; ) {
    let at = start;
    let code = content.charCodeAt(at);
    if (code === LINE_FEED) {
      start++;
      continue;
    }
    const end = content.indexOf('\n', start) + 1 || length;
    if (end - start > nesting && code < 128 && NESTS[code]) {
      const deepest = content.charCodeAt(start + nesting);
      if (deepest < 128 && NESTS[deepest]) crowded.push(start);
    }
    while (code === BLANK && at < start + 3) code = content.charCodeAt(++at);
    if (code === HYPHEN ? content.charCodeAt(at + 1) !== BLANK : code < 128 && OPENS[code]) signs.push(at);
    start = end;
  }
  return { signs, crowded };
}

const known = new WeakMap<TextFile, Openings>();

export function openingsOf(file: TextFile): Openings {
  const openings = known.get(file) ?? findOpenings(file.content);
  known.set(file, openings);
  return openings;
}
