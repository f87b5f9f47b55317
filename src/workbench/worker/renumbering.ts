import { longestRising } from '../../compare/diff-keys.js';
import { groupBy } from '../../compare/group-by.js';
import { compareNumbers, lastSegment, parentOf } from '../../references/number.js';
import { type NumberMap, successorOf } from '../../references/number-map.js';
import { plainText } from '../../text/inline.js';
import type { Text } from '../../text/text.js';
import type { Review } from './review.js';

export type Happening = 'kept' | 'renumbered' | 'moved' | 'merged' | 'removed' | 'deleted' | 'new';

export interface Numbered {
  number: string;
  title: string;
  happening: Happening;
  /** For an old number, the new one that its line leads to. */
  to?: string | undefined;
  /** How many sub-instructions only go along with it. */
  followers: number;
}

/** The instructions under one parent that something happens to, with the numbers that they end under. */
export interface Family {
  name: string;
  olds: Numbered[];
  news: Numbered[];
}

interface Numbers {
  map: NumberMap;
  oldTitle: (number: string) => string;
  newTitle: (number: string) => string;
  base?: Text;
}

function numbersOf(review: Review): [name: string, Numbers][] {
  const { texts } = review;
  const titleIn =
    (text: Text) =>
    (number: string): string =>
      plainText(text.instructions.get(number)?.title ?? '');
  if (texts) return [['', { ...texts, oldTitle: titleIn(texts.base), newTitle: titleIn(texts.revised) }]];
  return review.papers.map(({ name, document: { numbers } }) => {
    const map = { fates: new Map(numbers.map(({ old, fate }) => [old, fate])), added: new Set<string>() };
    const titles = new Map(numbers.map(({ old, title }) => [successorOf(map, old), title]));
    const prefix = review.papers.length > 1 ? `${name}: ` : '';
    return [prefix, { map, oldTitle: () => '', newTitle: (number) => titles.get(number) ?? '' }];
  });
}

/** Whether nothing happens to an old number but what happens to its parent. */
function follows({ fates }: NumberMap, number: string): boolean {
  const [fate, above] = [fates.get(number), fates.get(parentOf(number) ?? '')];
  if (fate?.kind === 'removed') return above?.kind === 'removed' || above?.kind === 'deleted';
  return (
    fate?.kind === 'renumbered' && above?.kind === 'renumbered' && fate.to === `${above.to}.${lastSegment(number)}`
  );
}

function followersOf(numbers: Iterable<string>, isFollower: (number: string) => boolean): Map<string, number> {
  const counts = new Map<string, number>();
  for (let number of numbers) {
    if (!isFollower(number)) continue;
    while (isFollower(number)) number = parentOf(number) ?? '';
    counts.set(number, (counts.get(number) ?? 0) + 1);
  }
  return counts;
}

/** Those that leave their parent, and the fewest whose move explains the new order of the rest. */
function movedAmong(
  siblings: readonly string[],
  parent: string,
  map: NumberMap,
  compare: typeof compareNumbers,
): Set<string> {
  const living = siblings.filter((number) => ['renumbered', undefined].includes(map.fates.get(number)?.kind));
  const now = (number: string): string => successorOf(map, number) ?? number;
  const staying = living.filter((number) => (parentOf(now(number)) ?? '') === now(parent));
  const ranks = new Map(
    staying
      .map(now)
      .sort(compare)
      .map((number, rank) => [number, rank]),
  );
  const inOrder = new Set(longestRising(staying.map((number) => ranks.get(now(number)) ?? 0)).map((at) => staying[at]));
  return new Set(living.filter((number) => !inOrder.has(number)));
}

function familiesIn(prefix: string, { map, oldTitle, newTitle, base }: Numbers): Family[] {
  const compare = (a: string, b: string): number => compareNumbers(a, b, base?.settings.segmentOrder);
  const { fates, added } = map;
  const isNewFollower = (number: string): boolean => added.has(number) && added.has(parentOf(number) ?? '');
  const oldFollowers = followersOf(fates.keys(), (number) => follows(map, number));
  const newFollowers = followersOf(added, isNewFollower);
  const formerly = new Map([...fates].flatMap(([old, fate]) => (fate.kind === 'renumbered' ? [[fate.to, old]] : [])));
  const parentNumber = (number: string): string => parentOf(number) ?? '';
  const siblings = groupBy([...(base?.instructions ?? fates).keys()].sort(compare), parentNumber);
  const changed = groupBy(
    [...fates.keys()].filter((number) => !follows(map, number)),
    parentNumber,
  );
  const fresh = groupBy(
    [...added].filter((number) => !isNewFollower(number)),
    (number) => formerly.get(parentNumber(number)) ?? parentNumber(number),
  );
  return [...new Set([...changed.keys(), ...fresh.keys()])].sort(compare).map((parent) => {
    const all = siblings.get(parent) ?? [];
    const moved = movedAmong(all, parent, map, compare);
    const own = changed.get(parent) ?? [];
    const targets = new Set(own.flatMap((number) => successorOf(map, number) ?? []));
    // One that keeps its number is drawn when others merge into it, or when they pass it on both sides.
    const kept = all.filter(
      (number) =>
        !fates.has(number) &&
        (moved.has(number) || (targets.has(number) && !added.has(number) && !formerly.has(number))),
    );
    const olds = [...own, ...kept].sort(compare).map((number): Numbered => {
      const kind = fates.get(number)?.kind ?? 'kept';
      const happening = kind === 'renumbered' && moved.has(number) ? 'moved' : kind;
      const followers = oldFollowers.get(number) ?? 0;
      return { number, title: oldTitle(number), happening, to: successorOf(map, number), followers };
    });
    const news = [...new Set([...targets, ...kept, ...(fresh.get(parent) ?? [])])].sort(compare).map(
      (number): Numbered => ({
        number,
        title: newTitle(number),
        happening: added.has(number) ? 'new' : 'kept',
        followers: newFollowers.get(number) ?? 0,
      }),
    );
    return { name: prefix + (parent ? `Under ${parent} ${oldTitle(parent)}`.trim() : 'Chapters'), olds, news };
  });
}

export function familiesOf(review: Review): Family[] {
  const families = numbersOf(review).flatMap(([prefix, numbers]) => familiesIn(prefix, numbers));
  const news = families.flatMap((family) => (family.olds.length ? [] : family.news));
  const others = news.length ? [{ name: 'New instructions that displace no other', olds: [], news }] : [];
  return [...families.filter(({ olds }) => olds.length), ...others];
}
