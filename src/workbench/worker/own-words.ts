import type { Position } from 'unist';
import type { ChangeSet, Item } from '../../changeset/changeset.js';
import type { ReadProposal } from '../../commands/read-proposal.js';
import { lineStarts } from '../../text/lines.js';
import { passageHtml } from './passage.js';
import { remembered } from './remembered.js';

/** Characters of one item's own words: some ten printed pages. */
const MOST_WORDS = 30_000;

/** The first line of the node and of everything in it. */
function linesIn(node: unknown): number[] {
  if (!node || typeof node !== 'object') return [];
  const { position, ...parts } = node as { position?: Position };
  return [...(position ? [position.start.line] : []), ...Object.values(parts).flatMap(linesIn)];
}

/** An item's lines run on until another's begin. It has several stretches where the marked and clean copies stand apart. */
const stretchesOf = remembered(({ children, cover }: ChangeSet) => {
  const inCover = new Set(linesIn(cover));
  const owners = new Map<number, Set<Item>>();
  for (const item of children) {
    for (const line of linesIn(item))
      if (!inCover.has(line)) owners.set(line, (owners.get(line) ?? new Set()).add(item));
  }
  const lines = [...owners.keys()].sort((a, b) => a - b);
  const stretches = new Map(children.map((item): [Item, [from: number, to: number][]] => [item, []]));
  for (const [at, line] of lines.entries()) {
    for (const item of owners.get(line) ?? []) stretches.get(item)?.push([line, lines[at + 1] ?? Infinity]);
  }
  return stretches;
});

/** An item as its author wrote it, in HTML; empty for a saved change set, which no longer has the words. */
export function ownWords({ changeSet, source }: ReadProposal, item: Item): string {
  if (!source) return '';
  const starts = lineStarts(source);
  const words = (stretchesOf(changeSet).get(item) ?? [])
    .map(([from, to]) => source.content.slice(starts[from - 1], starts[to - 1]))
    .join('');
  return passageHtml(
    words.length > MOST_WORDS ? `${words.slice(0, MOST_WORDS)}\n\n[The item goes on in the file.]` : words,
  );
}
