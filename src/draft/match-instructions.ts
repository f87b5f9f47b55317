import { alignByScore } from '../compare/align.js';
import { groupBy } from '../compare/group-by.js';
import { bagOf, likeness, type WordBag, withoutNumbers } from '../compare/likeness.js';
import { isUntouched } from '../compare/sections.js';
import { bodyOf } from '../compare/units.js';
import { type InstructionNumber, lastSegment, parentOf } from '../references/number.js';
import type { Section, Text } from '../text/text.js';

/** Each instruction of the old text that lives on, with what it is in the new. */
export type Matches = Map<Section, Section>;

/** Siblings with less in common than this are two instructions, unless they also share a number. */
const LEAST_LIKENESS = 0.5;
/** An instruction that goes to another parent under the same title must bring this much of its text along. */
const LEAST_LIKENESS_OF_A_MOVE = 0.6;
/** A text this long is no stock phrase, and identifies an instruction under any title, if a little less surely. */
const TELLING_LENGTH = 120;
const RETITLED_SHARE = 0.75;
/** Tips the balance towards leaving a number as it is. */
const SAME_NUMBER_BONUS = 0.15;

/** By the nearest ancestor that the text has; chapters stand under `undefined`. */
type Families = Map<Section | undefined, Section[]>;

export function parentIn(text: Text, number: InstructionNumber): Section | undefined {
  for (let above = parentOf(number); above; above = parentOf(above)) {
    const parent = text.instructions.get(above);
    if (parent) return parent;
  }
  return undefined;
}

function familiesOf(text: Text): Families {
  return groupBy(text.instructions.values(), (section) => parentIn(text, section.number as InstructionNumber));
}

const isSame = (before: Section | undefined, after: Section | undefined): boolean => isUntouched({ before, after });

type Key = (section: Section) => string;

const segmentOf: Key = (section) => lastSegment(section.number ?? '');
const wording: Key = (section) => withoutNumbers(bodyOf(section));
const titleAndWording: Key = (section) => `${section.title}\0${wording(section)}`;

/** From the surest sign of being the same instruction to the least sure. An empty key matches nothing. */
const SIBLING_KEYS: Key[] = [
  (section) => `${segmentOf(section)}\0${section.title}\0${bodyOf(section)}`,
  titleAndWording,
  (section) => section.title,
  wording,
  (section) => `${segmentOf(section)}\0${titleAndWording(section)}`,
];

/** The sections whose key only one on each side has. */
function uniquePairs(olds: readonly Section[], news: readonly Section[], key: Key): [Section, Section][] {
  const holders = (sections: readonly Section[]): Map<string, Section | undefined> => {
    const found = new Map<string, Section | undefined>();
    for (const section of sections) {
      const own = key(section);
      if (own) found.set(own, found.has(own) ? undefined : section);
    }
    return found;
  };
  if (!olds.length || !news.length) return [];
  const inNew = holders(news);
  return [...holders(olds)].flatMap(([own, old]): [Section, Section][] => {
    const now = inNew.get(own);
    return old && now ? [[old, now]] : [];
  });
}

class Matching {
  readonly matches: Matches = new Map();
  private readonly taken = new Set<Section>();
  private readonly bags = new Map<string, WordBag>();
  private readonly oldFamilies: Families;
  private readonly newFamilies: Families;
  private titles: Map<string, Section[]> | undefined;
  /** What was unmatched when last asked; it only shrinks. */
  private rest: [Section[], Section[]] | undefined;
  /** Pairs of parents that still have children to match on both sides. */
  private readonly open: [Section | undefined, Section | undefined][] = [];

  constructor(
    private readonly before: Text,
    private readonly after: Text,
  ) {
    [this.oldFamilies, this.newFamilies] = [familiesOf(before), familiesOf(after)];
    this.matchChildren(undefined, undefined);
    this.matchReworded();
    this.matchMoved();
    this.matchReworded();
    this.matchRewritten();
  }

  private left(olds: Iterable<Section> = [], news: Iterable<Section> = []): [Section[], Section[]] {
    return [[...olds].filter((old) => !this.matches.has(old)), [...news].filter((now) => !this.taken.has(now))];
  }

  private match(old: Section, now: Section): void {
    if (this.matches.has(old) || this.taken.has(now)) return;
    this.matches.set(old, now);
    this.taken.add(now);
    if (this.oldFamilies.has(old) && this.newFamilies.has(now)) this.matchChildren(old, now);
  }

  private matchChildren(oldParent: Section | undefined, newParent: Section | undefined): void {
    let [olds, news] = [this.oldFamilies.get(oldParent) ?? [], this.newFamilies.get(newParent) ?? []];
    // Nearly all stand unchanged where they stood, and comparing them is far cheaper than making their keys.
    let same = 0;
    for (; isSame(olds[same], news[same]); same++) this.match(olds[same] as Section, news[same] as Section);
    if (same === olds.length || same === news.length) return;
    [olds, news] = this.left(olds, news);
    for (const key of SIBLING_KEYS) {
      for (const [old, now] of uniquePairs(olds, news, key)) this.match(old, now);
      [olds, news] = this.left(olds, news);
      if (!olds.length || !news.length) return;
    }
    this.open.push([oldParent, newParent]);
  }

  private alike(a: string, b: string): number {
    const bag = (text: string): WordBag => {
      if (!this.bags.has(text)) this.bags.set(text, bagOf(text));
      return this.bags.get(text) as WordBag;
    };
    return likeness(bag(a), bag(b));
  }

  /** The titles of its sub-instructions say as much about an instruction as its own text does. */
  private likenessOf(old: Section, now: Section): number {
    const contents = (section: Section, families: Families): string =>
      [bodyOf(section), ...(families.get(section) ?? []).map((child) => child.title || bodyOf(child))].join(' ').trim();
    const [oldText, newText] = [contents(old, this.oldFamilies), contents(now, this.newFamilies)];
    const [title, text] = [this.alike(old.title, now.title), this.alike(oldText, newText)];
    if (!old.title && !now.title) return text;
    if (!oldText || !newText) return title;
    return Math.max((title + text) / 2, oldText.length >= TELLING_LENGTH ? text * RETITLED_SHARE : 0);
  }

  private matchAlike([olds, news]: [Section[], Section[]], score: (old: Section, now: Section) => number): void {
    const range = { aStart: 0, aEnd: olds.length, bStart: 0, bEnd: news.length };
    const matches = alignByScore(range, (a, b) => score(olds[a] as Section, news[b] as Section));
    for (const [a, b] of matches) this.match(olds[a] as Section, news[b] as Section);
  }

  private matchReworded(): void {
    for (let parents = this.open.pop(); parents; parents = this.open.pop()) {
      this.matchAlike(this.left(this.oldFamilies.get(parents[0]), this.newFamilies.get(parents[1])), (old, now) => {
        const alike = this.likenessOf(old, now) + (segmentOf(old) === segmentOf(now) ? SAME_NUMBER_BONUS : 0);
        return alike >= LEAST_LIKENESS ? alike : 0;
      });
    }
  }

  private everyLeft(): [Section[], Section[]] {
    this.rest = this.left(...(this.rest ?? [this.before.instructions.values(), this.after.instructions.values()]));
    return this.rest;
  }

  /** A common title with common words, under a parent that goes or a new one, is the rulebook's habit and no move. */
  private mayHaveMoved(old: Section, now: Section): boolean {
    const oldParent = parentIn(this.before, old.number as InstructionNumber);
    const newParent = parentIn(this.after, now.number as InstructionNumber);
    if ((!oldParent || this.matches.has(oldParent)) && (!newParent || this.taken.has(newParent))) return true;
    if (bodyOf(old).length >= TELLING_LENGTH) return true;
    this.titles ??= groupBy(this.before.instructions.values(), (section) => section.title);
    return this.titles.get(old.title)?.length === 1;
  }

  /** An instruction that hands its text down to a new sub-instruction stays what was cited. */
  private isSubdivided(old: Section, now: Section): boolean {
    const parent = parentIn(this.after, now.number as InstructionNumber);
    return parent !== undefined && parent.number === old.number && !this.taken.has(parent);
  }

  private matchMoved(): void {
    for (const key of [titleAndWording, wording, (section: Section): string => section.title]) {
      for (const [old, now] of uniquePairs(...this.everyLeft(), key)) {
        if (!this.mayHaveMoved(old, now) || this.isSubdivided(old, now)) continue;
        const least = key === wording ? LEAST_LIKENESS : LEAST_LIKENESS_OF_A_MOVE;
        if (key === titleAndWording || this.likenessOf(old, now) >= least) this.match(old, now);
      }
    }
    this.matchAlike(this.everyLeft(), (old, now) => {
      const alike =
        bodyOf(old).length >= TELLING_LENGTH && !this.isSubdivided(old, now) ? this.likenessOf(old, now) : 0;
      return alike >= LEAST_LIKENESS_OF_A_MOVE ? alike : 0;
    });
  }

  /** What is left at one place in both texts was rewritten, and what cited it still does. */
  private matchRewritten(): void {
    for (const old of this.everyLeft()[0]) {
      const number = old.number as InstructionNumber;
      const parent = parentIn(this.before, number);
      const newParent = parent && this.matches.get(parent);
      const expected = parent && newParent ? newParent.number + number.slice(parent.number?.length) : number;
      const now = this.after.instructions.get(expected);
      if (now && (!parent || newParent)) this.match(old, now);
      this.matchReworded();
    }
  }
}

/** Matched from the chapters down, since "Scope" or "Sources" reads the same under every parent. */
export function matchInstructions(before: Text, after: Text): Matches {
  return new Matching(before, after).matches;
}
