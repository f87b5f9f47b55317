import type { Token } from '../../text/inline.js';
import { SMALL_WORDS } from '../../text/prose.js';
import { spaced } from '../words.js';

const isCapitalised = (token?: Token): boolean => /^\p{Lu}/u.test(token?.key ?? '');
const recased = (token: Token, recase: (text: string) => string): Token => ({
  ...token,
  text: recase(token.text),
  key: recase(token.key),
  source: recase(token.source),
});

/** Whether every word of a title has a capital, the short ones aside. */
export const isInTitleCase = (title: string): boolean =>
  title.split(' ').every((word) => word.length < 5 || /^\P{Ll}/u.test(word));

/** The new term with the capitals that the old one has where it is `found`, beyond those that the directive gave it. */
export function inCaseOf(
  found: readonly Token[],
  from: readonly Token[],
  to: readonly Token[],
  isTitle: boolean,
): Token[] {
  const words = found.filter((token) => /\p{L}/u.test(token.key) && !SMALL_WORDS.has(token.key));
  const raised = isCapitalised(found[0]) && (isTitle || !isCapitalised(from[0]));
  const shouted = words.every((token) => token.key.length > 1 && token.key === token.key.toUpperCase());
  const everyWord = words.every(isCapitalised) && (isTitle || words.length > 1);
  const recase = (token: Token, at: number): Token => {
    if (shouted) return recased(token, (text) => text.toUpperCase());
    const opensWord = at === 0 || (everyWord && token.space && !SMALL_WORDS.has(token.key));
    return opensWord ? recased(token, (text) => text.charAt(0).toUpperCase() + text.slice(1)) : token;
  };
  return spaced(raised ? to.map(recase) : to, found[0]?.space ?? '');
}
