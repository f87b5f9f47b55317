import { lex } from './lex.js';
import { masked } from './statements.js';

const BRACKETS = / \(([^()]* [^()]*)\)/g;
/** A clause of its own has a verb in a tense, or a speaker. */
const TELLS =
  /\b(?:is|are|was|were|has|have|had|can(?:not)?|could|will|would|do|does|did|[a-z]{2,}ed|[Ww]e|I|nobody|makes|says)\b|n['’]t\b|!/;
/** Words that bear on what the order does. */
const BEARS =
  /\b(?:except|only|keep\w*|leav\w+|retain\w*|if|unless|should|must|formerly|instances?|occurrences?|times|to be|will be)\b/i;

/** Takes out the author's comments in brackets: "(it was sold last year)". Their words are no part of the order. */
export function withoutComments(text: string): [order: string, comments: string[]] {
  const comments: string[] = [];
  if (!text.includes(' (')) return [text, comments];
  const order = [...masked(text).matchAll(BRACKETS)].reduceRight((rest, { 0: all, 1: hidden = '', index }) => {
    const words = text.slice(index + ' ('.length, index + all.length - 1);
    const isSentence = /^\p{Lu}.*[.!?]$/u.test(words) && /[.!?]["”]?$/.test(text.slice(0, index));
    const lexemes = lex(words);
    const unknown = lexemes.filter(({ type, start }) => type === 'word' && /\p{Ll}/u.test(words[start] ?? '')).length;
    // "At the end of 2.4 (new 2.3), add …" reminds the reader of a renumbering.
    const isReminder =
      /^(?:new|now|to become|will be) [\w.]+$/.test(words) &&
      /^(?:In|At) [^(]*\d\.\d/.test(text) &&
      text[index + all.length] === ',';
    const isComment =
      isReminder || (unknown > 1 && TELLS.test(hidden) && !BEARS.test(hidden) && lexemes[0]?.type !== 'verb');
    if (isComment) comments.unshift(words);
    const own = isComment ? '' : isSentence ? ` ${words}` : text.slice(index, index + all.length);
    return rest.slice(0, index) + own + rest.slice(index + all.length);
  }, text);
  return [order, comments];
}
