import { readInline, type Token, writeInline } from '../../text/inline.js';
import { findPhrase } from '../wording.js';
import { spaced } from '../words.js';

// "[...]" inside a paragraph stands for the base's own words at that place.

const BRACKETED_OMISSION = /\[(?:\.{3}|…|[^[\]]* unchanged)\]/;
/** Fewer words on a side would be found anywhere; more may run into a change. */
const ANCHORS = [4, 3, 2];

/** Where the words beside an omission end in the base (`side` -1), or begin (`side` 1). */
function anchorOf(base: readonly Token[], words: readonly Token[], side: -1 | 1): number | undefined {
  if (!words.length) return side < 0 ? 0 : base.length;
  for (const length of ANCHORS) {
    const phrase = side < 0 ? words.slice(-length) : words.slice(0, length);
    const [start, ...more] = findPhrase(base, phrase);
    if (start !== undefined && !more.length) return side < 0 ? start + phrase.length : start;
  }
  return undefined;
}

/** Words with every omission that is still in them filled in; nothing if the base does not show what one stands for. */
export function fillOmissions(tokens: Token[], base: readonly Token[]): Token[] | undefined {
  const text = tokens.some(({ key }) => key === '[') ? writeInline(tokens) : '';
  if (!BRACKETED_OMISSION.test(text) || BRACKETED_OMISSION.test(writeInline(base))) return tokens;
  const [filled = [], ...rest] = text.split(BRACKETED_OMISSION).map(readInline);
  for (const next of rest) {
    const [from, to] = [anchorOf(base, filled, -1), anchorOf(base, next, 1)];
    if (from === undefined || to === undefined || from >= to) return undefined;
    filled.push(...base.slice(from, to), ...spaced(next, base[to]?.space));
  }
  return filled;
}
