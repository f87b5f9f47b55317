import { alignByScore, type Match, matchesAround } from './align.js';
import { type Difference, diffKeys } from './diff-keys.js';
import { bagOf, likeness, type WordBag, withoutNumbers } from './likeness.js';
import { cellSources, markerOf, type Unit } from './units.js';

/** A block of the base, of the revised text, or the two wordings of one. */
export interface UnitPair {
  before?: Unit;
  after?: Unit;
}

/** With fewer words in common, marks inside the paragraph are harder to read than the old and the new in turn. */
const LEAST_LIKENESS = 0.42;
/** Equal labels pair off only where no words pull another way, since every box of a kind has the same one. */
const LABEL_SCORE = 0.5;
/** A stretch this long is most likely a list whose numbers all changed, which a diff settles faster than scores do. */
const LONG_STRETCH = 30;

/** An item's number may shift under it; a footnote's mark is its name. */
const keyOf = (unit: Unit): string =>
  `${unit.form}\0${unit.kind === 'footnote' ? markerOf(unit) : ''}\0${cellSources(unit).join('|')}`;

/** Differences that only a label keeps apart are one: the label may belong with another box. */
function joinAcrossLabels(differences: readonly Difference[], before: readonly Unit[]): Difference[] {
  const joined: Difference[] = [];
  for (const next of differences) {
    const last = joined.at(-1);
    if (last && next.aStart - last.aEnd === 1 && before[last.aEnd]?.kind === 'label') {
      [last.aEnd, last.bEnd] = [next.aEnd, next.bEnd];
    } else joined.push({ ...next });
  }
  return joined;
}

/** A box that comes or goes whole is marked from its own label, not from under its neighbour's. */
function slideToLabel(differences: Difference[], a: Side, b: Side): Difference[] {
  return differences.map((one, at) => {
    const [{ units, keys }, start, end] =
      one.bStart === one.bEnd ? [a, one.aStart, one.aEnd] : [b, one.bStart, one.bEnd];
    const room = one.aStart - (differences[at - 1]?.aEnd ?? 0);
    const oneSided = one.aStart === one.aEnd || one.bStart === one.bEnd;
    const opens = units[start - 1]?.kind === 'label' || units[start - 1]?.align;
    if (!oneSided || room < 1 || !opens || keys[start - 1] !== keys[end - 1]) return one;
    return { aStart: one.aStart - 1, aEnd: one.aEnd - 1, bStart: one.bStart - 1, bEnd: one.bEnd - 1 };
  });
}

interface Side {
  units: readonly Unit[];
  keys: string[];
  bags: WordBag[];
}

function scoreOf(a: Side, aAt: number, b: Side, bAt: number, alone: boolean): number {
  const [old, now] = [a.units[aAt] as Unit, b.units[bAt] as Unit];
  if (old.form !== now.form) return 0;
  if (old.kind === 'label' || old.align) return LABEL_SCORE;
  if (old.kind === 'literal' && a.keys[aAt] !== b.keys[bAt]) return 0;
  if (old.kind === 'row' && cellSources(old).length !== cellSources(now).length) return 0;
  if (old.kind === 'footnote' && markerOf(old) !== markerOf(now)) return 0;
  a.bags[aAt] ??= bagOf(old.text);
  b.bags[bAt] ??= bagOf(now.text);
  const [oldBag, nowBag] = [a.bags[aAt], b.bags[bAt]];
  const alike = a.keys[aAt] === b.keys[bAt] ? 1 : likeness(oldBag, nowBag);
  if (alike >= LEAST_LIKENESS) return alike * (1 + Math.log1p(Math.min(oldBag.total, nowBag.total)));
  return old.kind === 'footnote' || (alone && (old.kind === 'item' || old.kind === 'row')) ? LABEL_SCORE : 0;
}

function matchWithin(range: Difference, a: Side, b: Side): Match[] {
  const { aStart, aEnd, bStart, bEnd } = range;
  const alone = aEnd - aStart === 1 && bEnd - bStart === 1;
  const score = (aAt: number, bAt: number): number => scoreOf(a, aAt, b, bAt, alone);
  if (Math.min(aEnd - aStart, bEnd - bStart) < LONG_STRETCH) return alignByScore(range, score);
  const blanked = (side: Side, start: number, end: number): string[] => side.keys.slice(start, end).map(withoutNumbers);
  return matchesAround(diffKeys(blanked(a, aStart, aEnd), blanked(b, bStart, bEnd)), aEnd - aStart, (inner) =>
    alignByScore(inner, (aAt, bAt) => score(aStart + aAt, bStart + bAt)),
  ).map(([aAt, bAt]): Match => [aStart + aAt, bStart + bAt]);
}

/** Whether the block goes on with the box, list or table of the one before it. */
function goesOn(unit: Unit | undefined, previous: Unit | undefined): boolean {
  if (!unit || !previous) return false;
  if (unit.quote > (unit.kind === 'label' ? 1 : 0)) return previous.quote > 0;
  if (unit.kind === 'row') return !unit.align && previous.kind === 'row';
  return (unit.kind === 'item' || unit.depth > 0) && (previous.kind === 'item' || previous.depth > 0);
}

/** Unpaired blocks in three parts: those that end what stood before, the rest, and those that open what follows. */
function partsOf(units: readonly Unit[], start: number, end: number): Unit[][] {
  let [head, tail] = [start, end];
  while (head < end && goesOn(units[head], units[head - 1])) head++;
  while (tail > head && goesOn(units[tail], units[tail - 1])) tail--;
  return [units.slice(start, head), units.slice(head, tail), units.slice(tail, end)];
}

/** The blocks of two bodies in one order, in which neither side's boxes, lists and tables are cut apart. */
export function pairUnits(before: readonly Unit[], after: readonly Unit[]): UnitPair[] {
  const sideOf = (units: readonly Unit[]): Side => ({ units, keys: units.map(keyOf), bags: [] });
  const [a, b] = [sideOf(before), sideOf(after)];
  const differences = joinAcrossLabels(slideToLabel(diffKeys(a.keys, b.keys), a, b), before);
  const matches = matchesAround(differences, before.length, (range) => matchWithin(range, a, b));
  const pairs: UnitPair[] = [];
  let [aFrom, bFrom] = [0, 0];
  for (const [aAt, bAt] of [...matches, [before.length, after.length] as Match]) {
    if (aAt > aFrom || bAt > bFrom) {
      const [struck, added] = [partsOf(before, aFrom, aAt), partsOf(after, bFrom, bAt)];
      for (const [part, units] of struck.entries()) {
        for (const unit of units) pairs.push({ before: unit });
        for (const unit of added[part] ?? []) pairs.push({ after: unit });
      }
    }
    if (aAt < before.length) pairs.push({ before: before[aAt], after: after[bAt] });
    [aFrom, bFrom] = [aAt + 1, bAt + 1];
  }
  return pairs;
}
