import { fusedPairs } from '../../changeset/fused.js';
import { replaceNumbers } from '../../references/number.js';
import type { Token } from '../../text/inline.js';
import type { Slot } from '../draft.js';
import type { Work } from '../work.js';

// Conversion damage inside the words that a proposal shows.

export const oneLine = (text: string): string => text.replace(/\s*\n/g, ' ');

/** Fused digits give way to the new number, where the base or the renumbering shows which that is. */
export function splitFused(work: Work, text: string, slot?: Slot): string {
  return replaceNumbers(text, (written) => {
    if (work.base.instructions.has(written) || work.willHave(written) || slot?.block.text.includes(written))
      return written;
    const pairs = fusedPairs(written).flatMap(([a, b]) => [
      { old: a, to: b },
      { old: b, to: a },
    ]);
    const cited = pairs.filter(({ old }) => slot?.oldTokens.some((token) => token.key === old));
    const isRenumbering = ({ old, to }: (typeof pairs)[0]): boolean => work.oldNumberOf(to) === old;
    const pair = cited.find(isRenumbering) ?? cited.find(({ to }) => work.willHave(to)) ?? pairs.find(isRenumbering);
    return pair?.to ?? written;
  });
}

/** New words without the bold that converters make of a link's look. */
export function withoutDisplay(tokens: readonly Token[]): Token[] {
  const isBold = (token?: Token): boolean => token?.styles.some((style) => style.name === 'strong') === true;
  return tokens.map((token, at) =>
    /^\w+\.\d/.test(token.key) && isBold(token) && !isBold(tokens[at - 1]) && !isBold(tokens[at + 1])
      ? { ...token, styles: [] }
      : token,
  );
}
