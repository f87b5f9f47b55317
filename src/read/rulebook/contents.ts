import { quote } from '../../findings/finding.js';
import { plainText } from '../../text/inline.js';
import { type Passage, splitLines } from './passages.js';

const TITLE = /^(?:table of )?contents$/i;
const LEADER = /(?:[.·…_] ?){4,}\s*(?:\d+|[ivxlc]+)(?:-\d+)?$/;
const PAGE_NUMBER = /[\s.·…_]+(?:\d+|[ivxlc]+)(?:-\d+)?$/;
const NUMBERED = /^\W*[\dA-Z]+\.\d/;
/** Fewer lines than this that repeat later headings may be a list of references. */
const SHORTEST = 3;
/** No heading, and so no entry, is longer. */
const LONGEST_ENTRY = 300;

const keyOf = (line: string): string => line.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
const linesOf = (passage: Passage): string[] =>
  splitLines(passage).map(({ text }) => (text.length > LONGEST_ENTRY ? '' : plainText(text.replaceAll('|', ' '))));

/** Leaves out every table of contents: its lines repeat later headings, most often with a page number. */
export function dropContents(passages: readonly Passage[], leftOut: (message: string) => void): Passage[] {
  const lines = passages.map(linesOf);
  const lastSeen = new Map(
    lines.flatMap(([line], at) => (line && passages[at]?.kind !== 'row' ? [[keyOf(line), at] as const] : [])),
  );
  const recurs = (line: string, at: number): boolean => (lastSeen.get(keyOf(line)) ?? 0) > at;
  const isPaged = (line: string, at: number): boolean =>
    LEADER.test(line) || (PAGE_NUMBER.test(line) && recurs(line.replace(PAGE_NUMBER, ''), at));
  const isEntry = (at: number): boolean =>
    passages[at]?.kind === 'rule' || (lines[at]?.every((line) => isPaged(line, at) || recurs(line, at)) ?? false);
  // Two entries run together, or one broken in two, repeat no heading; the entries after them do.
  const isGarbledEntry = (at: number): boolean =>
    !/[.:]$/.test(lines[at]?.at(-1) || '.') &&
    isEntry(at + 1) &&
    isEntry(at + 2) &&
    [at + 1, at + 2].some((next) => NUMBERED.test(lines[next]?.[0] ?? ''));
  const kept: Passage[] = [];
  let begun = false;
  for (let at = 0; at < passages.length; ) {
    const titled = TITLE.test(lines[at]?.[0] ?? '');
    let end = titled ? at + 1 : at;
    while (isEntry(end) || (end > at && isGarbledEntry(end))) end++;
    const entries = lines.slice(at, end).flatMap((some, offset) => some.map((line) => ({ line, at: at + offset })));
    const paged = entries.filter((entry) => isPaged(entry.line, entry.at)).length;
    const numbered = entries.filter(({ line }) => NUMBERED.test(line)).length;
    const long = entries.length >= SHORTEST;
    if (titled ? entries.length > 1 : long && (paged * 2 > entries.length || (!begun && numbered > 0))) {
      leftOut(
        `A table of contents of ${entries.length} lines was left out, from ${quote(entries[0]?.line ?? '')} to ${quote(entries.at(-1)?.line ?? '')}.`,
      );
    } else {
      end = Math.max(end, at + 1);
      for (const passage of passages.slice(at, end)) {
        kept.push(passage);
        begun ||= NUMBERED.test(passage.text);
      }
    }
    at = end;
  }
  return kept;
}
