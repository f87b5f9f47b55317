import type { Position } from 'unist';
import type { ChangeSet } from '../../changeset/changeset.js';
import { acceptedText, hasSureMarks, isAdded, isStruck, rejectedText } from '../../changeset/marks.js';
import type { Place, Target } from '../../changeset/place.js';
import { bagOf, type WordBag } from '../../compare/likeness.js';
import { isUnder } from '../../references/number.js';
import { changesOf, type ItemChange, nameOfTarget, passagesOf, type Showing, wordingOf } from './changes.js';
import { numbersOfTarget, type OwnNumbering } from './own-numbering.js';

/** What a change does to the base, as far as the proposal alone shows. */
export interface Edit extends ItemChange {
  /** The base's number, term or heading; for a new instruction, its own. */
  instruction: string;
  verb: 'removes' | 'edits' | 'rewrites' | 'adds' | 'renames' | 'moves';
  /** With neither words nor a place, it is the whole instruction. */
  words?: string;
  bag?: WordBag;
  place?: Place;
  /** How the words read afterwards. */
  result?: string;
  position: Position;
}

/** Whether a change shows all of its instruction's body, so that what it does not show goes. */
export function isWhole(change: Showing): boolean {
  if ((change.type !== 'revise' && change.type !== 'term') || change.intent || change.places.length) return false;
  const isPlain = change.children.every((shown) =>
    shown.type === 'note' ? shown.removes : !hasSureMarks(shown.text) || isStruck(shown.text),
  );
  return isPlain && passagesOf(change).some(({ text }) => !isStruck(text));
}

/** The target's heading, followed at once by sub-instructions, loses its body to them. */
function isDivided({ item, change }: ItemChange<Showing>, instruction: string): boolean {
  if (change.type !== 'revise' || !change.named || change.intent || change.places.length || change.children.length)
    return false;
  const parent = change.heading?.number ?? instruction;
  return item.children.some((other) => other.type === 'revise' && isUnder(nameOfTarget(other.target), parent));
}

/** The passages of the base that a change quotes, with marks or under a directive to strike them. */
function quotedEdits(change: Showing): Omit<Edit, 'item' | 'change' | 'instruction'>[] {
  const strikes = change.type === 'strike';
  const copy = ('marked' in change && change.marked) || change;
  return passagesOf(copy).flatMap(({ text, kind, position }) => {
    if (kind === 'label' || isAdded(text) || !(strikes || hasSureMarks(text))) return [];
    const words = rejectedText(text);
    const removes = isStruck(text) || !hasSureMarks(text);
    const result = removes ? '' : acceptedText(text);
    return { verb: removes ? 'removes' : 'edits', words, bag: bagOf(words), result, position };
  });
}

function shownEdits({ item, change }: ItemChange<Showing>, instruction: string): Edit[] {
  const edit = { item, change, instruction, position: change.position };
  if (change.type === 'revise' && change.intent === 'add') return [{ ...edit, verb: 'adds' }];
  if (isDivided({ item, change }, instruction)) return [{ ...edit, verb: 'rewrites' }];
  if (isWhole(change)) return [{ ...edit, verb: 'rewrites', result: wordingOf(change) }];
  const verb = change.type === 'strike' ? 'removes' : 'edits';
  const edits = [
    ...quotedEdits(change).map((quoted): Edit => ({ ...edit, ...quoted })),
    ...('places' in change ? change.places : []).map((place): Edit => ({ ...edit, verb, place })),
  ];
  // Text shown without marks changes something, though the proposal does not say what.
  const changesSomething = change.type === 'insert' || change.type === 'addExample' || passagesOf(change).length > 0;
  return edits.length || !changesSomething ? edits : [{ ...edit, verb: 'edits', place: [] }];
}

function editsOfChange({ item, change }: ItemChange, numbering: OwnNumbering): Edit[] {
  const each = (target: Target, edit: Pick<Edit, 'verb' | 'place' | 'result'>): Edit[] =>
    (target.kind === 'instruction' ? numbersOfTarget(target) : [nameOfTarget(target)]).map((instruction) => ({
      item,
      change,
      instruction,
      position: change.position,
      ...edit,
    }));
  const atPlaces = (target: Target, places: Place[], verb: Edit['verb']): Edit[] =>
    places.flatMap((place) => each(target, { verb, place }));
  if ('children' in change)
    return shownEdits({ item, change }, numbering.oldNumberOf(change) ?? nameOfTarget(change.target));
  if (change.type === 'remove') return each(change.target, { verb: 'removes' });
  if (change.type === 'rename')
    return each(change.target, { verb: 'renames', place: [{ unit: 'heading' }], result: change.title });
  if (change.type === 'move') return change.descriptive ? [] : atPlaces(change.target, change.places, 'moves');
  if (change.type === 'join' || change.type === 'split') return atPlaces(change.target, change.places, 'edits');
  if (change.type !== 'replace') return [];
  const words: Place = [{ unit: 'words', quoted: change.from }];
  return change.targets.flatMap((target) =>
    each(target, { verb: 'edits', place: [...(change.places[0] ?? []), ...words], result: change.to }),
  );
}

export function editsOf(changeSet: ChangeSet, numbering: OwnNumbering): Edit[] {
  return changesOf(changeSet).flatMap((one) => editsOfChange(one, numbering));
}
