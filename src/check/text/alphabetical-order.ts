import { type Finding, quote } from '../../findings/finding.js';
import { withoutMarkup } from '../../text/anchors.js';
import { filingKey } from '../../text/filing.js';
import type { Text } from '../../text/text.js';
import { type Entry, entryLists } from './entry-lists.js';
import { findingAt } from './finding-at.js';
import { findMisplaced, type Misplaced } from './misplaced.js';

const LOCATORS =
  /[,:]?\s+[*_[]*(?:(?:\d+|[A-Z])\.\d|(?:chapters?|appendix) \w\w?\b).*|, \d+(?:,.*)?$|[,.]?\s+\(?(?:[*_]+[Ss]ee|See)\b.*/;
const SMALL_WORDS = /^(?:(?:a|an|and|as|at|by|for|from|in|of|on|the|to|with) )+/;

const termOf = ({ words, section }: Entry): string => (section.kind === 'index' ? words.replace(LOCATORS, '') : words);

/** The usual ways to file. A list is faulted only by the one that suits it best. */
const CONVENTIONS: ((term: string) => string)[] = [
  filingKey,
  (term) => filingKey(term).replaceAll(' ', ''),
  (term) => term.split(/[,([]/).map(filingKey).join('\0'),
  (term) => filingKey(term).replace(SMALL_WORDS, ''),
  (term) => withoutMarkup(term).toLowerCase(),
];

const isLetter = (code: number): boolean => code >= 97 && code <= 122;
/** After `&`, `<`, `[` or `{`, a letter may belong to markup. */
const hidesLetters = (code: number): boolean => code === 38 || code === 60 || code === 91 || code === 123;

/** Settles most pairs of a long index by their first differing letter, without building a key. */
function plainlyPrecedes(a: string, b: string): boolean {
  let at = 0;
  for (; at < a.length; at++) {
    const code = a.charCodeAt(at);
    if (code !== b.charCodeAt(at)) break;
    if (hidesLetters(code)) return false;
  }
  const left = a.charCodeAt(at) | 32;
  const right = b.charCodeAt(at) | 32;
  return isLetter(left) && isLetter(right) && left < right;
}

/** The places of the entries that file before the one above them. */
function dropsIn(entries: readonly Entry[]): number[] {
  const drops: number[] = [];
  for (let at = 1; at < entries.length; at++) {
    const above = entries[at - 1] as Entry;
    const entry = entries[at] as Entry;
    if (!plainlyPrecedes(above.words, entry.words) && filingKey(termOf(above)) > filingKey(termOf(entry)))
      drops.push(at);
  }
  return drops;
}

function misplacedIn(entries: readonly Entry[]): Misplaced<Entry>[] {
  const drops = dropsIn(entries);
  if (!drops.length) return [];
  const apart = drops.filter((place, at) => drops[at - 1] !== place - 1);
  let fewest: Misplaced<Entry>[] | undefined;
  for (const keyOf of CONVENTIONS) {
    const keyAt = (at: number): string => keyOf(termOf(entries[at] as Entry));
    // Each pair that is still out of order costs an entry, so most conventions are ruled out without a key for all.
    if (fewest && apart.filter((at) => keyAt(at - 1) > keyAt(at)).length >= fewest.length) continue;
    const keys = new Map<Entry, string>();
    const keyFor = (entry: Entry): string =>
      keys.get(entry) ?? (keys.set(entry, keyOf(termOf(entry))).get(entry) as string);
    const misplaced = findMisplaced(entries, (a, b) => {
      if (keyOf === filingKey && plainlyPrecedes(a.words, b.words)) return -1;
      return keyFor(a) < keyFor(b) ? -1 : Number(keyFor(a) > keyFor(b));
    });
    if (!fewest || misplaced.length < fewest.length) fewest = misplaced;
  }
  return fewest ?? [];
}

export function entriesOutOfOrder(text: Text): Finding[] {
  const name = (entry: Entry): string => quote(withoutMarkup(termOf(entry)));
  return entryLists(text)
    .flatMap(misplacedIn)
    .map(({ item: entry, side, neighbour }) => {
      const message = `${name(entry)} is out of alphabetical order. Move it ${side} ${name(neighbour)}.`;
      return findingAt('out-of-order', entry.section, entry.offset, { message });
    });
}
