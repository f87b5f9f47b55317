import type { NumberMap } from '../references/number-map.js';
import { sectionsOf } from '../text/pages.js';
import type { Section, Text, TextFile } from '../text/text.js';
import { alignByScore, type Match, matchesAround } from './align.js';
import { type Difference, diffKeys, longestRising } from './diff-keys.js';
import { bagOf, likeness, type WordBag } from './likeness.js';
import { bodyOf } from './units.js';

/** A section of the base, of the revised text, or the two versions of one. */
export interface SectionPair {
  before?: Section;
  after?: Section;
  /** For one side of a section that changed its place, the other side. */
  other?: Section;
}

/** Below this, a term is another term and not a renamed one. */
const LEAST_LIKENESS = 0.5;
/** A group label or a file's opening that gives way to another at the same place is its rewording. */
const PLACE_SCORE = 0.1;

/** Files of one name, in the order of both texts. Two texts of one file each are versions whatever their names. */
export function pairFiles(before: Text, after: Text): [TextFile | undefined, TextFile | undefined][] {
  if (before.files.length === 1 && after.files.length === 1) return [[before.files[0], after.files[0]]];
  const paths = (text: Text): string[] => text.files.map((file) => file.path);
  const matches = matchesAround(diffKeys(paths(before), paths(after)), before.files.length, () => []);
  return interleave(before.files, after.files, matches);
}

/** Both sequences in one, with what only the first has ahead of what only the second has. */
function interleave<T>(a: readonly T[], b: readonly T[], matches: readonly Match[]): [T | undefined, T | undefined][] {
  const pairs: [T | undefined, T | undefined][] = [];
  let [aFrom, bFrom] = [0, 0];
  for (const { 0: aAt, 1: bAt } of [...matches, [a.length, b.length] as Match]) {
    while (aFrom < aAt) pairs.push([a[aFrom++], undefined]);
    while (bFrom < bAt) pairs.push([undefined, b[bFrom++]]);
    if (aAt < a.length) pairs.push([a[aFrom++], b[bFrom++]]);
  }
  return pairs;
}

const unnumberedKey = (section: Section): string => `${section.kind} ${section.title}`;

function oldKey(section: Section, map: NumberMap): string {
  if (!section.number) return unnumberedKey(section);
  const fate = map.fates.get(section.number);
  if (fate?.kind === 'removed' || fate?.kind === 'merged') return 'gone';
  return fate?.kind === 'renumbered' ? fate.to : section.number;
}

function newKey(section: Section, map: NumberMap): string {
  if (!section.number) return unnumberedKey(section);
  return map.added.has(section.number) ? 'new' : section.number;
}

/** How many sections at one end of two files are the same, as far as the last that keeps its number. */
function sharedEdge(
  a: readonly Section[],
  aKeys: readonly string[],
  bKeys: readonly string[],
  most: number,
  place: (count: number) => number,
): number {
  let shared = 0;
  for (let count = 0; count < most && aKeys.at(place(count)) === bKeys.at(place(count)); count++) {
    if (a.at(place(count))?.number === aKeys.at(place(count))) shared = count + 1;
  }
  return shared;
}

/** The differences between two files. An instruction that keeps its number stays put, and others move around it. */
function aroundFixed(a: readonly Section[], aKeys: readonly string[], bKeys: readonly string[]): Difference[] {
  const lead = sharedEdge(a, aKeys, bKeys, Math.min(a.length, bKeys.length), (count) => count);
  const trail = sharedEdge(a, aKeys, bKeys, Math.min(a.length, bKeys.length) - lead, (count) => -1 - count);
  const places = new Map(bKeys.slice(lead, bKeys.length - trail).map((key, at) => [key, lead + at]));
  const fixed = a.slice(lead, a.length - trail).flatMap(({ number }, at): Match[] => {
    const place = number === aKeys[lead + at] ? places.get(number as string) : undefined;
    return place === undefined ? [] : [[lead + at, place]];
  });
  const inOrder = longestRising(fixed.map(([, place]) => place)).map((at) => fixed[at] as Match);
  let [aFrom, bFrom] = [lead, lead];
  return [...inOrder, [aKeys.length - trail, bKeys.length - trail] as Match].flatMap(([aEnd, bEnd]) => {
    const range = { aStart: aFrom, aEnd, bStart: bFrom, bEnd };
    [aFrom, bFrom] = [aEnd + 1, bEnd + 1];
    return diffKeys(aKeys, bKeys, range);
  });
}

/** Most files keep their headings, and then each section is a version of the one at its place. */
function keepsHeadings(a: readonly Section[], b: readonly Section[], map: NumberMap): boolean {
  return a.length === b.length && a.every((section, at) => oldKey(section, map) === newKey(b[at] as Section, map));
}

function pairInFile(a: readonly Section[], b: readonly Section[], map: NumberMap): SectionPair[] {
  const bags = new Map<Section, WordBag>();
  const bag = (section: Section): WordBag => {
    const known = bags.get(section) ?? bagOf(`${section.title} ${bodyOf(section)}`);
    bags.set(section, known);
    return known;
  };
  const [aKeys, bKeys] = [a.map((section) => oldKey(section, map)), b.map((section) => newKey(section, map))];
  const unnumbered = (sections: readonly Section[]): Set<string> =>
    new Set(sections.filter(({ number }) => !number).map(unnumberedKey));
  const [aKnown, bKnown] = [unnumbered(a), unnumbered(b)];
  const score = (aAt: number, bAt: number): number => {
    const [old, now] = [a[aAt] as Section, b[bAt] as Section];
    if (old.number || now.number || old.kind !== now.kind) return 0;
    if (bKnown.has(aKeys[aAt] as string) || aKnown.has(bKeys[bAt] as string)) return 0;
    const alike = likeness(bag(old), bag(now));
    if (alike >= LEAST_LIKENESS) return alike;
    return old.kind === 'label' || old.kind === 'preamble' ? PLACE_SCORE : 0;
  };
  const matches = matchesAround(aroundFixed(a, aKeys, bKeys), a.length, (range) => alignByScore(range, score));
  return interleave(a, b, matches).map((pair) => ({ before: pair[0], after: pair[1] }));
}

/** The sections of both texts in one reading order. Without `all`, files that are the same in both are left out. */
export function pairSections(before: Text, after: Text, map: NumberMap, all: boolean): SectionPair[] {
  const byFile = pairFiles(before, after).map(([old, now]) => {
    const [a, b] = [old ? sectionsOf(before, old) : [], now ? sectionsOf(after, now) : []];
    const isSame = old?.content === now?.content;
    if (!isSame && !keepsHeadings(a, b, map)) return pairInFile(a, b, map);
    return all || !isSame ? b.map((section, at): SectionPair => ({ before: a[at], after: section })) : [];
  });
  const pairs = ([] as SectionPair[]).concat(...byFile);
  const departed = new Map<string, SectionPair>();
  for (const pair of pairs) if (pair.before && !pair.after) departed.set(oldKey(pair.before, map), pair);
  for (const pair of pairs) {
    const from = pair.after && !pair.before && pair.after.level ? departed.get(newKey(pair.after, map)) : undefined;
    if (from && !from.other) [from.other, pair.other] = [pair.after, from.before];
  }
  return pairs;
}
