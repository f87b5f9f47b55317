import type { Position } from 'unist';
import type { Change, ChangeSet } from '../../changeset/changeset.js';
import { acceptedText, hasSureMarks, isAdded, isStruck, rejectedText } from '../../changeset/marks.js';
import type { Place, Target } from '../../changeset/place.js';
import { bagOf, likeness, type WordBag } from '../../compare/likeness.js';
import { isUnder } from '../../references/number.js';
import { changesOf, type ItemChange, nameOfTarget, passagesOf, type Showing } from './changes.js';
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

/** Two quotations of one paragraph differ by a slip at most; two parallel rules differ by more. */
const SAME_PASSAGE = 0.9;

/** Whether a change shows all of its instruction's body, so that what it does not show goes. */
export function isWhole(change: Showing): boolean {
  if ((change.type !== 'revise' && change.type !== 'term') || change.intent || change.places.length) return false;
  const isPlain = change.children.every((shown) =>
    shown.type === 'note' ? shown.removes : !hasSureMarks(shown.text) || isStruck(shown.text),
  );
  return isPlain && passagesOf(change).some(({ text }) => !isStruck(text));
}

function shownEdits({ item, change }: ItemChange<Showing>, instruction: string): Edit[] {
  const edit = { item, change, instruction, position: change.position };
  if (change.type === 'revise' && change.intent === 'add') return [{ ...edit, verb: 'adds' }];
  if (isWhole(change))
    return [
      {
        ...edit,
        verb: 'rewrites',
        result: passagesOf(change)
          .map(({ text }) => acceptedText(text))
          .join('\n'),
      },
    ];
  const strikes = change.type === 'strike';
  const inserts = change.type === 'insert' || change.type === 'addExample';
  // The target's heading, followed at once by sub-instructions, loses its body to them.
  const isDivided =
    change.type === 'revise' && change.named && !change.intent && !change.places.length && !change.children.length;
  if (
    isDivided &&
    item.children.some(
      (other) => other.type === 'revise' && isUnder(nameOfTarget(other.target), change.heading?.number ?? instruction),
    )
  )
    return [{ ...edit, verb: 'rewrites' }];
  const copy = ('marked' in change && change.marked) || change;
  const passages = passagesOf(copy).flatMap(({ text, kind, position }): Edit[] => {
    if (kind === 'label' || isAdded(text) || !(strikes || hasSureMarks(text))) return [];
    const words = rejectedText(text);
    const removes = isStruck(text) || (strikes && !hasSureMarks(text));
    return [
      {
        ...edit,
        verb: removes ? 'removes' : 'edits',
        words,
        bag: bagOf(words),
        result: removes ? '' : acceptedText(text),
        position,
      },
    ];
  });
  const places = 'places' in change ? change.places : [];
  // Text shown without marks changes something, though the proposal does not say what.
  const isVague = !passages.length && !places.length && (inserts || passagesOf(change).length > 0);
  if (isVague) return [{ ...edit, verb: 'edits', place: [] }];
  return [...passages, ...places.map((place): Edit => ({ ...edit, verb: strikes ? 'removes' : 'edits', place }))];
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

/** The instructions or terms that a change works on, by the names that it gives them. */
export function targetsOf(change: Change): Target[] {
  if ('target' in change) return [change.target];
  if (change.type === 'renumber') return [{ kind: 'instruction', number: change.from }];
  return 'targets' in change ? change.targets : [];
}

export const isEntire = ({ words, place }: Edit): boolean => words === undefined && !place;

/** One place holds the other when its steps open the other's and name a position or letter in common. */
function placesMeet(a: Place, b: Place): boolean {
  return a.slice(0, b.length).every((step, at) => {
    const other = b[at];
    if (step.unit !== other?.unit) return false;
    if (step.positions && other.positions)
      return step.positions.some(([from, to]) => other.positions?.some(([first, last]) => from <= last && first <= to));
    if (step.letters && other.letters) return step.letters.some((letter) => other.letters?.includes(letter));
    return (
      !step.positions &&
      !other.positions &&
      !step.letters &&
      !other.letters &&
      step.quoted === other.quoted &&
      step.about === other.about
    );
  });
}

/** Whether two edits of one instruction surely touch the same words. */
export function overlap(a: Edit, b: Edit): boolean {
  const spares = (whole: Edit, other: Edit): boolean => whole.verb === 'rewrites' && other.verb === 'renames';
  if (isEntire(a) || isEntire(b)) return !spares(a, b) && !spares(b, a);
  if (a.bag && b.bag) return likeness(a.bag, b.bag) >= SAME_PASSAGE;
  return !!a.place?.length && !!b.place?.length && placesMeet(a.place, b.place);
}
