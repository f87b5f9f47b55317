import { distance } from 'fastest-levenshtein';
import { type Difference, diffKeys } from '../compare/diff-keys.js';
import { bagOf, sharedWeight, type WordBag } from '../compare/likeness.js';
import { ITEM_LETTER } from '../text/blocks.js';
import { plainText, readInline, type Token, textOfTokens } from '../text/inline.js';
import { remembering } from '../text/remembering.js';

// How alike two wordings are.

/** The same text but for a slip or a word. */
export const NEARLY_SAME = 0.9;
/** Clearly a version of the same text, and not another on its subject. */
export const MUCH_ALIKE = 0.7;
/** Half the words, as a reworded sentence or title keeps. */
export const HALF_ALIKE = 0.5;
/** Two titles this alike head one subject. */
export const SAME_SUBJECT = 0.6;

export const keysOf = (tokens: readonly Token[]): string[] => tokens.map((token) => token.key);
export const differences = (a: readonly Token[], b: readonly Token[]): Difference[] => diffKeys(keysOf(a), keysOf(b));
export const isWord = (token?: Token): boolean => /^[\p{L}\p{N}]/u.test(token?.key ?? '');

/** Words and numbers alone, in one case: what two quotations of one text have in common. */
export const gistOf = remembering((plain): string => {
  const lower = plain.normalize('NFC').toLowerCase();
  return lower.match(/[\p{L}\p{N}\p{M}]+(?:\.\d+)*/gu)?.join(' ') ?? '';
});

export const gistOfMarkdown = (text: string): string => gistOf(plainText(text));

export class Wording {
  readonly gist: string;
  private bag: WordBag | undefined;

  /** An item's letter is left out, since it changes when the list does. */
  constructor(readonly plain: string) {
    this.gist = gistOf(plain.replace(ITEM_LETTER, ''));
  }

  private get words(): WordBag {
    this.bag ??= bagOf(this.gist);
    return this.bag;
  }

  /** From 0 to 1, and 1 only for the same words in the same order. */
  likeness(other: Wording): number {
    if (this.gist === other.gist) return this.gist || this.plain === other.plain ? 1 : 0;
    const shared = (2 * sharedWeight(this.words, other.words)) / (this.words.total + other.words.total || 1);
    return Math.min(0.99, shared < 0.9 && isSlip(this.gist, other.gist) ? Math.max(shared, 0.9) : shared);
  }

  holds(part: Wording): boolean {
    return part.gist !== '' && ` ${this.gist} `.includes(` ${part.gist} `);
  }

  /** The share of `part`'s words that this has too. */
  share(part: Wording): number {
    return sharedWeight(this.words, part.words) / (part.words.total || 1);
  }
}

export const wordingOf = (tokens: readonly Token[]): Wording => new Wording(textOfTokens(tokens));
export const titleLikeness = (a: string, b: string): number =>
  new Wording(plainText(a)).likeness(new Wording(plainText(b)));

/** A letter or two in a word of some length; never a digit, which would be another number. */
export function isSlip(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 2 || a.replace(/\D/g, '') !== b.replace(/\D/g, '')) return false;
  return distance(a, b) <= Math.min(2, Math.floor(Math.min(a.length, b.length) / 4));
}

/** Each place where `phrase` stands in `tokens`, whatever its case. */
export function findPhrase(tokens: readonly Token[], phrase: readonly Token[]): number[] {
  const [keys, wanted] = [tokens, phrase].map((list) => list.map((token) => token.key.toLowerCase())) as [
    string[],
    string[],
  ];
  const starts: number[] = [];
  for (let at = 0; wanted.length && at + wanted.length <= keys.length; at++) {
    if (!wanted.every((key, offset) => keys[at + offset] === key)) continue;
    starts.push(at);
    at += wanted.length - 1;
  }
  return starts;
}

/** Quoted words without the ellipsis that shortens them. */
export const phraseOf = (quoted: string): Token[] => readInline(quoted.replace(/^(?:\.{3}|…) ?| ?(?:\.{3,4}|…)$/g, ''));
