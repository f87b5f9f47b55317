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

/** Settles most pairs of a long index by their first differing letter, without building a key. */
function plainlyPrecedes(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  const [left, right] = [a.charCodeAt(at) | 32, b.charCodeAt(at) | 32];
  return isLetter(left) && isLetter(right) && left < right;
}

function misplacedIn(entries: readonly Entry[]): Misplaced<{ entry: Entry }>[] {
  const follows = (entry: Entry, at: number): boolean => {
    const above = entries[at - 1];
    return !above || plainlyPrecedes(above.words, entry.words) || filingKey(termOf(above)) <= filingKey(termOf(entry));
  };
  if (entries.every(follows)) return [];
  let fewest: Misplaced<{ entry: Entry }>[] | undefined;
  for (const keyOf of CONVENTIONS) {
    const keyed = entries.map((entry) => ({ entry, key: keyOf(termOf(entry)) }));
    const misplaced = findMisplaced(keyed, (a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
    if (!fewest || misplaced.length < fewest.length) fewest = misplaced;
    if (!fewest.length) break;
  }
  return fewest ?? [];
}

export function entriesOutOfOrder(text: Text): Finding[] {
  const name = (entry: Entry): string => quote(withoutMarkup(termOf(entry)));
  return entryLists(text)
    .flatMap(misplacedIn)
    .map(({ item: { entry }, side, neighbour }) => {
      const message = `${name(entry)} is out of alphabetical order. Move it ${side} ${name(neighbour.entry)}.`;
      return findingAt('out-of-order', entry.section, entry.offset, { message });
    });
}
