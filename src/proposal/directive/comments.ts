import { lex } from './lex.js';
import { masked } from './statements.js';

// The author's comments inside a directive, whose words are no part of the order.

type Parted = [order: string, comments: string[]];

/** A clause of its own has a verb in a tense, or a speaker. */
const TELLS =
  /\b(?:is|are|was|were|has|have|had|can(?:not)?|could|will|would|do|does|did|[a-z]{2,}ed|[Ww]e|I|nobody|never|makes|says)\b|n['’]t\b|!/;
/** Words that bear on what the order does. */
const BEARS =
  /\b(?:except|only|keep\w*|leav\w+|retain\w*|if|unless|should|must|formerly|instances?|occurrences?|times|to be|will be)\b/i;

function isComment(words: string): boolean {
  if (!TELLS.test(masked(words)) || BEARS.test(masked(words))) return false;
  const lexemes = lex(words);
  const unknown = lexemes.filter(({ type, start }) => type === 'word' && /\p{Ll}/u.test(words[start] ?? ''));
  return unknown.length > 1 && lexemes[0]?.type !== 'verb';
}

/** "(it was sold last year)". A sentence in brackets that is no comment is read as any other. */
function inBrackets(text: string): Parted {
  const comments: string[] = [];
  const order = [...masked(text).matchAll(/ \([^() ]* [^()]*\)/g)].reduceRight((rest, { 0: { length }, index }) => {
    const [before, words] = [text.slice(0, index), text.slice(index + ' ('.length, index + length - 1)];
    // "At the end of 2.4 (new 2.3), add …" reminds the reader of a renumbering.
    const isReminder =
      /^(?:new|now|to become|will be) [\w.]+$/.test(words) &&
      ((/^(?:In|At) .*\d\.\d/.test(before) && text[index + length] === ',') ||
        /^ to ["“]/.test(text.slice(index + length)));
    const isSentence = /^\p{Lu}.*[.!?]$/u.test(words) && /[.!?]["”]?$/.test(before);
    const isOut = isReminder || isComment(words);
    if (isOut) comments.unshift(words);
    return isOut || isSentence ? before + (isOut ? '' : ` ${words}`) + rest.slice(index + length) : rest;
  }, text);
  return [order, comments];
}

/** "Delete 2.3: nobody has used it." */
function afterColon(text: string): Parted {
  const match = /^(?:delete|remove|strike|move|merge|renumber|swap|switch)\b(?![^:]*follow)[^:]*\d(?=: \p{Ll})/iu.exec(
    masked(text),
  );
  const words = match ? text.slice(match[0].length + ': '.length) : '';
  return isComment(words) && lex(words).every(({ type }) => type !== 'verb')
    ? [text.slice(0, match?.[0].length), [words]]
    : [text, []];
}

/** "2.4 keeps its number" is about a neighbour, and does not ask to keep the number of what is removed. */
function withoutNeighbours(text: string): string {
  const keeps =
    /(?:,? and|[,;.]) ((?:\w+(?:\.\d+)+(?:,? and |, |[–-])?)+) (?:will )?(?:keep|retain)s? (?:its|their) (?:\w+ )?numbers?/;
  const match = keeps.exec(masked(text));
  if (!match) return text;
  const { 0: all, 1: numbers = '', index } = match;
  const isOther = numbers.match(/\w+(?:\.\d+)+/g)?.every((number) => !text.slice(0, index).includes(number));
  return isOther ? text.slice(0, index) + text.slice(index + all.length) : text;
}

export function withoutComments(text: string): Parted {
  const [bare, bracketed] = text.includes(' (') ? inBrackets(text) : [text, []];
  const [order, reasons] = bare.includes(': ') ? afterColon(bare) : [bare, []];
  return [order.includes(' number') ? withoutNeighbours(order) : order, [...bracketed, ...reasons]];
}
