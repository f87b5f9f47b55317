import type { Position } from 'unist';
import type { Change, ChangeSet, IndexEntry, Item, ListedCorrection } from '../../changeset/changeset.js';
import { acceptedText } from '../../changeset/marks.js';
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

/** A line of the appendix or of the index. */
export function isListed(change: Change): change is ListedCorrection | IndexEntry {
  return change.type === 'correction' || change.type === 'indexEntry';
}

export function passagesOf({ children }: Pick<Copy, 'children'>): Passage[] {
  return children.filter((shown) => shown.type === 'passage');
}

/** A copy's passages as they will read, one a line. */
export function wordingOf(copy: Copy): string {
  return passagesOf(copy)
    .map(({ text }) => acceptedText(text))
    .join('\n');
}

/** The instructions or terms that a change works on, by the names that it gives them. */
export function targetsOf(change: Change): Target[] {
  if ('target' in change) return [change.target];
  if (change.type === 'renumber') return [{ kind: 'instruction', number: change.from }];
  return 'targets' in change ? change.targets : [];
}

/** What a finding calls the target. */
export function nameOfTarget(target: Target): string {
  if (target.kind === 'instruction') return target.number;
  if (target.kind === 'term') return target.term;
  if (target.kind === 'heading') return target.title;
  return { glossary: 'Glossary', index: 'Index', everywhere: 'the whole text' }[target.kind];
}

/** `item 3`, by the label that a decision would use. */
export function nameOfItem(label: string): string {
  if (/^(?:Glossary|Index|Appendix)$/.test(label)) return `the ${label.toLowerCase()} item`;
  return label.startsWith('line ') ? `the item at ${label}` : `item ${label}`;
}

/** `item 3 of maps.md` */
export function nameOfItemIn(label: string, { file }: ChangeSet): string {
  return `${nameOfItem(label)} of ${file.replace(/^.*[\\/]/, '')}`;
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export type ProposalPlace = Pick<FindingDetails, 'file' | 'line' | 'item'>;

export function placeIn({ file }: ChangeSet, item: Item, { start }: Position): ProposalPlace {
  return { file, line: start.line, item: item.label };
}
