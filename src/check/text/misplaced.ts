import { countWhile } from '../../references/search.js';

/** An item out of order, and the item in order that it should come before or, failing one, after. */
export interface Misplaced<Item> {
  item: Item;
  side: 'before' | 'after';
  neighbour: Item;
}

function isSorted<Item>(items: readonly Item[], compare: (a: Item, b: Item) => number): boolean {
  for (let at = 1; at < items.length; at++) if (compare(items[at - 1] as Item, items[at] as Item) > 0) return false;
  return true;
}

/** The fewest items whose removal leaves the rest in order, so that one stray item is one finding. */
export function findMisplaced<Item>(items: readonly Item[], compare: (a: Item, b: Item) => number): Misplaced<Item>[] {
  if (isSorted(items, compare)) return [];
  // Built from the end, so that of two swapped neighbours the later one is named. Each chain is known by its first place.
  const chains: number[] = [];
  const nexts = new Int32Array(items.length);
  for (let at = items.length - 1; at >= 0; at--) {
    const fits = (first: number): boolean => compare(items[at] as Item, items[first] as Item) <= 0;
    const length =
      chains.length && fits(chains[chains.length - 1] as number) ? chains.length : countWhile(chains, fits);
    nexts[at] = length ? (chains[length - 1] as number) : -1;
    chains[length] = at;
  }
  const [inOrder, strays]: [Item[], Item[]] = [[], []];
  for (let at = 0, kept = chains.at(-1); at < items.length; at++) {
    (at === kept ? inOrder : strays).push(items[at] as Item);
    if (at === kept) kept = nexts[at];
  }
  return strays.map((item) => {
    const next = inOrder[countWhile(inOrder, (other) => compare(other, item) <= 0)];
    return { item, side: next === undefined ? 'after' : 'before', neighbour: next ?? (inOrder.at(-1) as Item) };
  });
}
