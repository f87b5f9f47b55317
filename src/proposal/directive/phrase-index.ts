// The lexicon has some seven hundred patterns. Compiling them all, and trying each at every word, would take longer than
// the rest of reading a proposal, so a pattern is compiled and tried only where the text has its first letters.

interface Phrase<Meaning> {
  /** Its place in the lexicon. */
  rank: number;
  source: string;
  /** Every match starts with one of these. */
  openings: string[];
  pattern: RegExp | undefined;
  entry: { meaning: Meaning };
}

/** Phrases are filed under this many of their first letters, or fewer where no more are certain. */
const FILED_BY = 3;
const LONGEST_OPENING = 24;
const WORD_END = String.raw`(?!(?<=\w)(?:\w|['’]\w))`;
const CERTAIN_LETTERS = /^(?:[a-z ](?![?*{]))*/;
const STRUCTURE = /\\.|\[(?:\\.|[^\]])*\]|[(|)]/g;

/** The branches of the group that opens a pattern, and what follows that group. */
function splitGroup(source: string): { branches: string[]; rest: string } {
  const branches: string[] = [];
  let [depth, from] = [0, '(?:'.length];
  for (const { 0: sign, index } of source.matchAll(STRUCTURE)) {
    if (sign === '(') depth++;
    if (depth === 1 && (sign === '|' || sign === ')')) {
      branches.push(source.slice(from, index));
      from = index + 1;
    }
    if (sign === ')' && !--depth) break;
  }
  return { branches, rest: source.slice(from) };
}

/** Every match of the pattern starts with one of these; the empty one says that nothing is certain. */
export function openingsOf(source: string): string[] {
  if (!/^\(\?[:<]/.test(source)) return [CERTAIN_LETTERS.exec(source)?.[0].slice(0, LONGEST_OPENING) ?? ''];
  const { branches, rest } = splitGroup(source);
  if (/^\(\?<[=!]/.test(source)) return openingsOf(rest);
  if (source[2] === '<' || rest[0] === '{') return [''];
  return [...branches.flatMap(openingsOf), ...(/^[?*]/.test(rest) ? openingsOf(rest.slice(1)) : [])];
}

/** Entries, each a pattern or a list of the lexicon, with what they mean. */
export class PhraseIndex<Meaning> {
  readonly #filed = new Map<string, Phrase<Meaning>[]>();
  readonly #candidates = new Map<string, Phrase<Meaning>[]>();

  /** In a list, patterns are parted by spaces, and `_` stands for a space inside one. They match whole, in any case. */
  constructor(entries: readonly [RegExp | string, Meaning][]) {
    let rank = 0;
    for (const [words, meaning] of entries) {
      const entry = { meaning };
      if (typeof words !== 'string') this.#file({ rank: rank++, source: '', openings: [''], pattern: words, entry });
      else
        for (const word of words.trim().split(/\s+/)) {
          const source = word.replaceAll('_', ' ');
          const openings = openingsOf(source.includes('|') ? `(?:${source})` : source);
          this.#file({ rank: rank++, source, openings, pattern: undefined, entry });
        }
    }
  }

  /** In a list the first match counts. Of the entries the longest match wins; between equals, the first. */
  longestAt(text: string, start: number): [RegExpExecArray, Meaning] | undefined {
    let best: [RegExpExecArray, Meaning] | undefined;
    let matched: Phrase<Meaning>['entry'] | undefined;
    const ahead = text.slice(start, start + LONGEST_OPENING).toLowerCase();
    for (const phrase of this.#candidatesFor(ahead.slice(0, FILED_BY))) {
      if (phrase.entry === matched) continue;
      if (!phrase.pattern && !phrase.openings.some((opening) => ahead.startsWith(opening))) continue;
      phrase.pattern ??= new RegExp(`(?:${phrase.source})${WORD_END}`, 'iy');
      phrase.pattern.lastIndex = start;
      const match = phrase.pattern.exec(text);
      if (!match) continue;
      matched = phrase.entry;
      if (match[0].length > (best?.[0][0].length ?? 0)) best = [match, matched.meaning];
    }
    return best;
  }

  #file(phrase: Phrase<Meaning>): void {
    for (const opening of phrase.openings) {
      const letters = opening.slice(0, FILED_BY);
      if (!this.#filed.get(letters)?.push(phrase)) this.#filed.set(letters, [phrase]);
    }
  }

  #candidatesFor(letters: string): Phrase<Meaning>[] {
    const opening = /^[a-z ]*/.exec(letters)?.[0] ?? '';
    let phrases = this.#candidates.get(opening);
    if (!phrases) {
      const shorter = opening ? this.#candidatesFor(opening.slice(0, -1)) : [];
      phrases = [...new Set([...shorter, ...(this.#filed.get(opening) ?? [])])].sort((a, b) => a.rank - b.rank);
      this.#candidates.set(opening, phrases);
    }
    return phrases;
  }
}
