import { countWhile } from '../../references/search.js';

/** An item out of order, and the item in order that it should come before or, failing one, after. */
export interface Misplaced<Item> {
  item: Item;
  side: 'before' | 'after';
  neighbour: Item;
}

/** The fewest items whose removal leaves the rest in order, so that one stray item is one finding. */
export function findMisplaced<Item>(items: readonly Item[], compare: (a: Item, b: Item) => number): Misplaced<Item>[] {
  if (items.every((item, at) => !at || compare(items[at - 1] as Item, item) <= 0)) return [];
  interface Chain {
    item: Item;
    next: Chain | undefined;
  }
  // Built from the end, so that of two swapped neighbours the later one is named.
  const chains: Chain[] = [];
  for (const item of items.toReversed()) {
    const fits = (chain: Chain): boolean => compare(item, chain.item) <= 0;
    const longest = chains[chains.length - 1];
    const length = longest && fits(longest) ? chains.length : countWhile(chains, fits);
    chains[length] = { item, next: chains[length - 1] };
  }
  const inOrder: Item[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.next) inOrder.push(chain.item);
  const kept = new Set(inOrder);
  return items
    .filter((item) => !kept.has(item))
    .map((item) => {
      const next = inOrder[countWhile(inOrder, (other) => compare(other, item) <= 0)];
      return { item, side: next ? 'before' : 'after', neighbour: next ?? (inOrder.at(-1) as Item) };
    });
}
