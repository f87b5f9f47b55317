import type { ChangeSet, Item } from '../../changeset/changeset.js';
import { acceptedText, hasSureMarks } from '../../changeset/marks.js';
import {
  capitalised,
  type ItemChange,
  nameOfItem,
  nameOfTarget,
  passagesOf,
  placeIn,
  showingsOf,
  targetsOf,
} from '../../check/proposal/changes.js';
import type { Fused } from '../../check/proposal/read-fused.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding, quote } from '../../findings/finding.js';
import type { Unmarked } from './drawing.js';

/** A message names this many instructions of one item, and counts the rest. */
const MOST_NAMED = 6;
const NEEDS_BASE = 'To have it marked in full, apply the proposal to the base text.';

function instructionOf(item: Item): string {
  const [target] = item.children.flatMap(targetsOf);
  return target ? nameOfTarget(target) : item.label;
}

/** One finding for all that an item does beyond its marks. */
export function unmarkedPassages(changeSet: ChangeSet, item: Item, unmarked: readonly Unmarked[]): Finding[] {
  const phrases = [...groupBy(unmarked, ([verb, , why]) => `${verb} ${why}`).values()].map((kind) => {
    const [verb, , why] = kind[0] as Unmarked;
    const names = [...new Set(kind.map(([, name]) => name))];
    const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
    return `${verb} ${names.slice(0, MOST_NAMED).join(', ')}${more} ${why}`;
  });
  if (!phrases.length) return [];
  const subject = item.directive ? capitalised(nameOfItem(item.label)) : 'The proposal';
  const instruction = unmarked.find(([, name]) => !name.startsWith('"'))?.[1] ?? instructionOf(item);
  const message = `${subject} ${phrases.join('; it also ')}.`;
  return [
    finding('unmarked-passage', {
      message,
      suggestion: NEEDS_BASE,
      instruction,
      ...placeIn(changeSet, item, item.position),
    }),
  ];
}

/** Converters lose strikes first, and such a copy cannot be told from one that only adds. */
export function lostStrikes(changeSet: ChangeSet): Finding[] {
  const copies = showingsOf(changeSet).flatMap(({ item, change }) =>
    'marked' in change && change.marked ? [{ item, passages: passagesOf(change.marked) }] : [],
  );
  const [first] = copies;
  if (!first || copies.some(({ passages }) => passages.some(({ text }) => hasSureMarks(text)))) return [];
  const message =
    'The marked copy has no strikes. If a converter lost its marks, the copies show only some of the changes.';
  const place = placeIn(changeSet, first.item, (first.passages[0] ?? first.item).position);
  return [
    finding('unmarked-passage', { message, suggestion: NEEDS_BASE, instruction: instructionOf(first.item), ...place }),
  ];
}

export function leftOut(changeSet: ChangeSet, item: Item): Finding[] {
  const [first, ...rest] = item.leftOut;
  if (!first) return [];
  const others = rest.length ? ` and ${rest.length} more ${rest.length > 1 ? 'passages' : 'passage'} were` : ' was';
  return [
    finding('left-out', {
      message: `${quote(acceptedText(first.text))}${others} read as no part of the revisions, and left out of the copies.`,
      ...(item.leftOut.some(({ inferred }) => inferred === 'doubtful') && { severity: 'warning' }),
      instruction: instructionOf(item),
      ...placeIn(changeSet, item, first.position),
    }),
  ];
}

export function guessedSplit(
  changeSet: ChangeSet,
  { item, change }: ItemChange,
  written: string,
  fused: Fused,
): Finding {
  const doubt =
    fused.kind === 'contrary' ? ", though the proposal's renumbering does not make the one into the other" : '';
  const [target = { kind: 'index' }] = targetsOf(change);
  return finding('assumed', {
    message: `${written} was read as ${fused.old} struck and ${fused.now} added${doubt}.`,
    suggestion: 'Check both numbers.',
    instruction: change.type === 'correction' ? change.instruction : nameOfTarget(target),
    ...placeIn(changeSet, item, change.position),
  });
}
