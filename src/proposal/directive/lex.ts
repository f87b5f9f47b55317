import type { Unit } from '../../changeset/place.js';
import { DOTTED_NUMBER } from '../../references/number.js';
import { SMALL_WORDS } from '../../text/prose.js';
import { remembering } from '../../text/remembering.js';
import * as lexicon from './lexicon.js';
import { PhraseIndex } from './phrase-index.js';

type Meaning =
  | { type: 'verb'; verb: lexicon.Verb }
  | { type: 'unit'; unit: Unit; plural: boolean }
  | { type: 'preposition'; preposition: lexicon.Preposition }
  | { type: 'flag'; flag: lexicon.Flag }
  | { type: 'ordinal' | 'cardinal'; value: number }
  /** `letters` are those of a lettered item after the number: 2.3.e, 2.3(f)(ii). */
  | { type: 'number'; number: string; letters: string[] }
  | { type: 'letters'; letters: string[] }
  | { type: 'quote' | 'title'; text: string }
  | { type: 'link' | 'through' | 'and' | 'comma' | 'reason' | 'filler' | 'word' };

export type Lexeme = Meaning & { start: number; end: number };

type Entry = [pattern: RegExp | string, meaning: (match: RegExpExecArray) => Meaning];

const lettersIn = (text = ''): string[] => text.match(/[a-z]+/g) ?? [];
const LETTER = '(?:[a-z]|[ivx]{2,5})';
const entriesOf = <Key extends string>(table: Record<Key, string>): [Key, string][] =>
  Object.entries(table) as [Key, string][];

/** The longest match wins; between equals, the first. */
const ENTRIES: Entry[] = [
  [
    /“([^”]*)”|"([^"]*)"|‘(.*?)’(?!\w)|(?<!\w)'(.*?)'(?!\w)/y,
    (match) => ({ type: 'quote', text: match.slice(1).join('') }),
  ],
  [
    new RegExp(
      `(?:[A-Z]{2,} |§ ?)?(${DOTTED_NUMBER})((?:\\.${LETTER}\\b|${LETTER}\\b\\)?| ?\\(${LETTER}\\)| ${LETTER}\\))*)`,
      'y',
    ),
    (match) => ({ type: 'number', number: match[1] ?? '', letters: lettersIn(match[2]) }),
  ],
  [
    /(?:[Cc]hapters?|CHAPTER|[Aa]ppendix|APPENDIX) (\d+|[A-Z])\b(?!\.\d)/y,
    (match) => ({ type: 'number', number: match[1] ?? '', letters: [] }),
  ],
  [new RegExp(`(?:\\(?${LETTER}\\))+`, 'y'), (match) => ({ type: 'letters', letters: lettersIn(match[0]) })],
  [lexicon.PARTICIPLES, () => ({ type: 'filler' })],
  ...entriesOf(lexicon.PREPOSITIONS).map(
    ([preposition, words]): Entry => [words, () => ({ type: 'preposition', preposition })],
  ),
  ...entriesOf(lexicon.UNITS).map(
    ([unit, words]): Entry => [
      words,
      (match) => ({ type: 'unit', unit, plural: /s\.?$|¶¶/i.test(match[0]) && !/ of /.test(match[0]) }),
    ],
  ),
  ...entriesOf(lexicon.FLAGS).map(([flag, words]): Entry => [words, () => ({ type: 'flag', flag })]),
  ...entriesOf(lexicon.VERBS).map(([verb, words]): Entry => [words, () => ({ type: 'verb', verb })]),
  ...lexicon.ORDINALS.map(([words, value]): Entry => [words, () => ({ type: 'ordinal', value })]),
  ...lexicon.CARDINALS.map(([words, value]): Entry => [words, () => ({ type: 'cardinal', value })]),
  [/(\d+)(?:st|nd|rd|th|d)\b/iy, (match) => ({ type: 'ordinal', value: Number(match[1]) })],
  [/(?:#|no\. ?)?(\d+)\b/y, (match) => ({ type: 'cardinal', value: Number(match[1]) })],
  [lexicon.LINKS, () => ({ type: 'link' })],
  [lexicon.THROUGH, () => ({ type: 'through' })],
  [lexicon.REASONS, () => ({ type: 'reason' })],
  ['and & as_well_as plus but', () => ({ type: 'and' })],
  [/[,:.()[\]]/y, () => ({ type: 'comma' })],
  [lexicon.FILLERS, () => ({ type: 'filler' })],
  // The rulebook's own initials: "RDA".
  [/[A-Z]{2,5}(?![\w-])(?=$|[.:,]| [A-Z]?[a-z])/y, () => ({ type: 'filler' })],
  [/[\p{L}\p{N}]+(?:['’-]\p{L}+)*|\S/uy, () => ({ type: 'word' })],
];

const PHRASES = new PhraseIndex(ENTRIES);

function lexemeAt(text: string, start: number): Lexeme {
  const best = PHRASES.longestAt(text, start);
  return { ...(best?.[1](best[0]) ?? { type: 'word' }), start, end: start + (best?.[0][0].length ?? 1) };
}

const ENCLOSED = /^[,:]? ?\(([^()]*\p{L}{3}[^()]*)\)/u;
const IN_CAPITALS =
  /^(?:[,:]| [–—-])? (\p{Lu}[\p{L}'’/-]*(?:,? (?:\p{Ll}+ ){0,3}\p{Lu}[\p{L}'’/-]*(?![\p{L}]|\.\d| \w+\.\d))*(?:(?<=Etc)\.)?)(?!\.\d)/u;

/** Capitalised words, up to the first lower-case one that a title would not have. */
function capitalsIn(rest: string): string {
  const words = IN_CAPITALS.exec(rest)?.[1] ?? '';
  const stray = [...words.matchAll(/ (\p{Ll}+)(?= )/gu)].find((word) => !SMALL_WORDS.has(word[1] ?? ''));
  return stray ? words.slice(0, stray.index).replace(/(?:,? \p{Ll}+)*,?$/u, '') : words;
}

function readsAsTitle(words: string, enclosed: boolean): boolean {
  const types = lex(words).map((lexeme) => lexeme.type);
  const commands = types[0] === 'verb' && !/^\w+(?:ions?|s|ing|ed)\b|^\w+ of /.test(words);
  if (commands || types.includes('number')) return false;
  // In brackets and with a capital, even "Lines" or "Headings" is a title.
  const isDisplayed = enclosed && /^\p{Lu}/u.test(words) && !/^(?:exception|alternative|example|optional)/i.test(words);
  return types.includes('word') || (isDisplayed && !types.some((type) => /verb|ordinal|cardinal|letters/.test(type)));
}

/** The title that may follow a number, in brackets or in capitals: its words are no part of the grammar. */
function titleAt(text: string, start: number): Lexeme | undefined {
  const rest = text.slice(start);
  const enclosed = ENCLOSED.exec(rest);
  const words = enclosed?.[1] ?? capitalsIn(rest);
  const end = start + (enclosed?.[0].length ?? rest.indexOf(words) + words.length);
  if (/^["“‘].*["”’]$/.test(words)) return { type: 'title', text: words.slice(1, -1), start, end };
  return readsAsTitle(words, enclosed !== null) ? { type: 'title', text: words, start, end } : undefined;
}

const LONE_LETTER = new RegExp(`^${LETTER}$`);

/** After "item" or another letter, a bare "a" or "i" is a letter too. */
function isLetter(written: string, rest: string, earlier: readonly Lexeme[]): boolean {
  if (!LONE_LETTER.test(written)) return false;
  const last = earlier.at(-1);
  if (last?.type === 'unit' && /line|paragraph|footnote/.test(last.unit))
    return written !== 'a' || !/^ (?:new|further)/.test(rest);
  const inList = earlier.findLast((other) => !/and|comma|through|preposition/.test(other.type))?.type === 'letters';
  return inList && (written !== 'a' || /^\W*$/.test(rest));
}

/** A capital in mid-sentence makes a name of a verb: "the Exchange Format". */
function isName(written: string, rest: string, last: Lexeme | undefined, text: string): boolean {
  // So does "on" of a noun: "the instructions on additions".
  if (last && text.slice(last.start, last.end) === 'on' && /ions$/.test(written)) return true;
  const inMidSentence = last !== undefined && !/comma|through|title|number/.test(last.type);
  if (!inMidSentence || !/^\p{Lu}\p{Ll}/u.test(written) || !/ \p{Ll}{4}/u.test(text)) return false;
  const endsName = last.start > 0 && /^(?:\p{Lu}\p{Ll}+|term|entry|for)$/u.test(text.slice(last.start, last.end));
  return /^ \p{Lu}\p{Ll}/u.test(rest) || (endsName && /\b(?:term|entry|definition|glossary)\b/i.test(text));
}

/** A directive's words by what they mean. What the lexicon lacks is a `word`. */
export const lex: (text: string) => readonly Lexeme[] = remembering((text) => {
  const lexemes: Lexeme[] = [];
  for (let start = 0; start < text.length; ) {
    const last = lexemes.at(-1);
    const title = last?.type === 'number' && last.end === start ? titleAt(text, start) : undefined;
    if (!title && text[start] === ' ') {
      start++;
      continue;
    }
    const lexeme = title ?? lexemeAt(text, start);
    const { end } = lexeme;
    const [written, rest] = [text.slice(start, end), text.slice(end)];
    if (isLetter(written, rest, lexemes)) lexemes.push({ type: 'letters', letters: [written], start, end });
    else
      lexemes.push(lexeme.type === 'verb' && isName(written, rest, last, text) ? { type: 'word', start, end } : lexeme);
    start = end;
  }
  return lexemes;
});
