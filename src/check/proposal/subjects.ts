import { SMALL_WORDS } from '../../text/prose.js';

/** Words that a rulebook's headings use whatever their subject. */
const STOCK_WORDS = new Set('etc other general basic guideline instruction record see also more one not'.split(' '));

/** Enough to make "Treaties" meet "treaty", and "Recording" meet "record". */
function stemOf(word: string): string {
  return word
    .replace(/ies$/, 'y')
    .replace(/(?<=[sxz]|[cs]h)es$|(?<![su])s$/, '')
    .replace(/(?<=.{4})(?:ing|ed)$/, '');
}

/** The words of a heading or passage that say what it is about. */
export function subjectOf(text: string): Set<string> {
  const words =
    text
      .replace(/\]\([^()\s]*\)|<\/?[a-z][^<>]*>/g, ' ')
      .toLowerCase()
      .match(/\p{L}{2,}/gu) ?? [];
  return new Set(
    words
      .filter((word) => !SMALL_WORDS.has(word))
      .map(stemOf)
      .filter((stem) => !STOCK_WORDS.has(stem)),
  );
}

export function wordsNotIn(words: ReadonlySet<string>, ...others: ReadonlySet<string>[]): string[] {
  return [...words].filter((word) => !others.some((other) => other.has(word)));
}
