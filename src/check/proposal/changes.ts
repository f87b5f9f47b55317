import type { Position } from 'unist';
import type { Change, ChangeSet, Item } from '../../changeset/changeset.js';
import type { Target } from '../../changeset/place.js';
import type { Copy, Passage } from '../../changeset/shown.js';
import type { FindingDetails } from '../../findings/finding.js';

export interface ItemChange<Kind extends Change = Change> {
  item: Item;
  change: Kind;
}

/** A change that shows text. */
export type Showing = Extract<Change, Copy>;

export function changesOf(changeSet: ChangeSet): ItemChange[] {
  return changeSet.children.flatMap((item) => item.children.map((change) => ({ item, change })));
}

export function showingsOf(changeSet: ChangeSet): ItemChange<Showing>[] {
  return changesOf(changeSet).filter((one): one is ItemChange<Showing> => 'children' in one.change);
}

export function passagesOf({ children }: Pick<Copy, 'children'>): Passage[] {
  return children.filter((shown) => shown.type === 'passage');
}

/** What a finding calls the target. */
export function nameOfTarget(target: Target): string {
  if (target.kind === 'instruction') return target.number;
  if (target.kind === 'term') return target.term;
  if (target.kind === 'heading') return target.title;
  return { glossary: 'Glossary', index: 'Index', everywhere: 'the whole text' }[target.kind];
}

/** `item 3`; an item with no number of its own is known by what it changes. */
export function nameOfItem(label: string): string {
  return /^\w{1,4}$/.test(label)
    ? `item ${label}`
    : `the change to ${label.replace(/^(?:Glossary|Index)$/, (part) => `the ${part.toLowerCase()}`)}`;
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function placeIn(
  { file }: ChangeSet,
  item: Item,
  { start }: Position,
): Pick<FindingDetails, 'file' | 'line' | 'item'> {
  return { file, line: start.line, item: item.label };
}
