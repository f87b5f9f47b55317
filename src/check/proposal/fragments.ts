import type { Token } from '../../text/inline.js';

/** One strike in a paragraph. */
export interface Cut {
  /** The paragraph as it will read. */
  kept: Token[];
  /** How many of those stand before the strike. */
  at: number;
  struck: Token[];
}

export interface Fragment {
  fault: string;
  advice: string;
  /** Some of the struck words were probably meant to stay. */
  wantsWords?: boolean;
}

// In lower case only: "A" may name an appendix, and a title's last word may be anything.
const ARTICLE = /^(?:an?|the)$/;
const LINK = /^(?:of|to|for|with|from|by|at|in|on|into|under|between|than|as|and|or|nor|but|if|whose)$/;
const CONJUNCTION = /^(?:and|or|nor|but)$/;
/** These never follow another preposition, as "to" may in "referred to in". */
const NEEDS_NOUN = /^(?:of|with|from|at|into|between|than)$/;
const CLOSING = /^[.;)?!]$/;

function articleHangs(after: string): boolean {
  return /^[,:]$/.test(after) || ARTICLE.test(after) || NEEDS_NOUN.test(after) || CONJUNCTION.test(after);
}

function linkHangs(before: string, after: string): boolean {
  if (before === after) return true;
  if (NEEDS_NOUN.test(before)) return after === ',' || NEEDS_NOUN.test(after) || CONJUNCTION.test(after);
  return CONJUNCTION.test(before) && CONJUNCTION.test(after);
}

function hangingWord(before: string, after: string | undefined): Fragment | undefined {
  const isArticle = ARTICLE.test(before);
  if (!isArticle && !LINK.test(before)) return undefined;
  const ends = after === undefined || CLOSING.test(after);
  if (!ends && !(isArticle ? articleHangs(after) : linkHangs(before, after))) return undefined;
  return {
    fault: `"${before}" is left hanging`,
    advice: `Strike "${before}" too, or give the words that are to follow it.`,
    wantsWords: true,
  };
}

/** Nothing before h and u, and before initials, where only the sound would tell. */
function articleFor(word: string): string | undefined {
  if (/^(?!eu|onc?e\b)[aeio][a-z]/.test(word)) return 'an';
  return /^[b-df-gj-np-tv-z][a-z]*[aeiouy]/.test(word) ? 'a' : undefined;
}

function wrongArticle(before: string, after = ''): Fragment | undefined {
  const wanted = articleFor(after);
  if (!/^an?$/.test(before) || !wanted || wanted === before) return undefined;
  return { fault: `"${before}" no longer fits "${after}"`, advice: `Probably "${wanted} ${after}" is meant.` };
}

function lostOpening({ kept, at, struck }: Cut): Fragment | undefined {
  const rest = kept.slice(at).filter(({ key }, index) => index || key !== ',');
  const next = rest[0]?.text ?? '';
  const isLettered = at === 2 && kept[1]?.key === ')';
  if ((!at || isLettered) && next === '(' && rest.slice(rest.findIndex(({ key }) => key === ')') + 1).length < 2) {
    return {
      fault: 'only the words in brackets are left',
      advice: 'Strike the whole line, or keep what it is about.',
      wantsWords: true,
    };
  }
  const opens = !at || (kept[at - 1]?.key === '.' && /^\p{Ll}{4}|^\d/u.test(kept[at - 2]?.text ?? ''));
  const isSentence = /^[.:]$/.test(kept.at(-1)?.key ?? '');
  if (!opens || !isSentence || !/^\p{Lu}/u.test(struck[0]?.text ?? '') || !/^\p{Ll}/u.test(next)) return undefined;
  return {
    fault: 'the sentence has lost its opening',
    advice: `Begin it with "${next.charAt(0).toUpperCase()}${next.slice(1)}", or keep its first words.`,
  };
}

function loneBracket({ kept, struck }: Cut): Fragment | undefined {
  const balance = (tokens: Token[]): number =>
    tokens.reduce((sum, { key }) => sum + Number(key === '(') - Number(key === ')'), 0);
  const letter = kept[1]?.key === ')' ? 1 : 0;
  const replaced = kept.some(
    ({ key, styles }) => /^[()]$/.test(key) && styles.some(({ name }) => name === 'ins' || name === 'u'),
  );
  if (replaced || !balance(struck) || balance(kept) + letter + balance(struck) !== 0) return undefined;
  return { fault: 'a bracket has lost its partner', advice: 'Strike both brackets, or neither.' };
}

/** What is wrong with the words that a strike leaves; nothing when they read well. */
export function fragmentOf(cut: Cut): Fragment | undefined {
  const { kept, at, struck } = cut;
  const [before, after] = [kept[at - 1]?.key ?? '', kept[at]?.key === '|' ? undefined : kept[at]?.key];
  // A strike inside a word or number leaves no gap between words.
  if (at && !struck[0]?.space && /^[\p{L}\p{N}]/u.test(struck[0]?.key ?? '') && /[\p{L}\p{N}]$/u.test(before))
    return undefined;
  const struckWords = struck.some(({ key }) => /[\p{L}\p{N}]/u.test(key));
  const hanging = struckWords ? hangingWord(before, after) : undefined;
  return hanging ?? wrongArticle(before, after) ?? lostOpening(cut) ?? loneBracket(cut);
}
