import { type Finding, quote } from '../../findings/finding.js';
import { withoutMarkup } from '../../text/anchors.js';
import { filingKey } from '../../text/filing.js';
import type { Text } from '../../text/text.js';
import type { Entry, EntryList } from './entry.js';
import { entryLists } from './entry-lists.js';
import { findingAt } from './finding-at.js';
import { findMisplaced, type Misplaced } from './misplaced.js';

const LOCATORS =
  /[,:]?\s+[*_[]*(?:(?:\d+|[A-Z])\.\d|(?:chapters?|appendix) \w\w?\b).*|, \d+(?:,.*)?$|[,.]?\s+\(?(?:[*_]+[Ss]ee|See)\b.*/;
const SMALL_WORDS = /^(?:(?:a|an|and|as|at|by|for|from|in|of|on|the|to|with) )+/;

function termAt(entries: EntryList, at: number): string {
  const { words, section } = entries.at(at) as Entry;
  return section.kind === 'index' ? words.replace(LOCATORS, '') : words;
}

/** The usual ways to file. A list is faulted only by the one that suits it best. */
const CONVENTIONS: ((term: string) => string)[] = [
  filingKey,
  (term) => filingKey(term).replaceAll(' ', ''),
  (term) => term.split(/[,([]/).map(filingKey).join('\0'),
  (term) => filingKey(term).replace(SMALL_WORDS, ''),
  (term) => withoutMarkup(term).toLowerCase(),
];

/** The places of the entries that file before the one above them. */
function dropsIn(entries: EntryList): number[] {
  const drops: number[] = [];
  for (let at = 1; at < entries.length; at++) {
    if (entries.plainlyFollows?.(at)) continue;
    if (filingKey(termAt(entries, at - 1)) > filingKey(termAt(entries, at))) drops.push(at);
  }
  return drops;
}

/** By their places in the list. */
function misplacedIn(entries: EntryList, drops: readonly number[]): Misplaced<number>[] {
  const apart = drops.filter((place, at) => drops[at - 1] !== place - 1);
  const dropped = new Set(drops);
  const places = Array.from({ length: entries.length }, (_, at) => at);
  let fewest: Misplaced<number>[] | undefined;
  for (const keyOf of CONVENTIONS) {
    const keys = new Map<number, string>();
    const keyAt = (at: number): string => keys.get(at) ?? (keys.set(at, keyOf(termAt(entries, at))).get(at) as string);
    // Each pair that is still out of order costs an entry, so most conventions are ruled out without a key for all.
    if (fewest && apart.filter((at) => keyAt(at - 1) > keyAt(at)).length >= fewest.length) continue;
    const misplaced = findMisplaced(places, (a, b) => {
      if (keyOf === filingKey && b === a + 1 && !dropped.has(b)) return -1;
      return keyAt(a) < keyAt(b) ? -1 : Number(keyAt(a) > keyAt(b));
    });
    if (!fewest || misplaced.length < fewest.length) fewest = misplaced;
  }
  return fewest ?? [];
}

export function entriesOutOfOrder(text: Text): Finding[] {
  const findings: Finding[] = [];
  for (const entries of entryLists(text)) {
    const drops = dropsIn(entries);
    if (!drops.length) continue;
    const name = (at: number): string => quote(withoutMarkup(termAt(entries, at)));
    for (const { item, side, neighbour } of misplacedIn(entries, drops)) {
      const { section, offset } = entries.at(item) as Entry;
      const message = `${name(item)} is out of alphabetical order. Move it ${side} ${name(neighbour)}.`;
      findings.push(findingAt('out-of-order', section, offset, { message }));
    }
  }
  return findings;
}
