import { accepted, rejected } from '../../changeset/marks.js';
import { matchesAround } from '../../compare/align.js';
import type { Difference } from '../../compare/diff-keys.js';
import type { Token } from '../../text/inline.js';
import { SMALL_WORDS } from '../../text/prose.js';
import type { Edit } from '../draft.js';
import { differences, isWord } from '../wording.js';
import { spaced } from '../words.js';

// From a block's new words to the fewest edits of its old ones.

const RESTYLED = '\0';

/** The words as they will read. One that is struck and added again changes only its look; a key of its own makes that an edit. */
export function withRestyled(text: string): Token[] {
  const shown = accepted(text);
  if (!text.includes('<ins') || !text.includes('<del')) return shown;
  const lookOf = ({ source, styles }: Token): string => source + styles.map(({ open, close }) => open + close).join();
  const was = rejected(text);
  for (const [a, b] of matchesAround(differences(was, shown), was.length, () => [])) {
    const token = shown[b] as Token;
    if (lookOf(was[a] as Token) !== lookOf(token)) shown[b] = { ...token, key: token.key + RESTYLED };
  }
  return shown;
}

const isLink = (style: { name: string }): boolean => style.name === 'link' || style.name === 'a';

/** Plain new words inside emphasised ones, or in place of them, take their emphasis. */
function inheritStyles(
  base: readonly Token[],
  { aStart, aEnd }: Difference,
  added: Token[],
  unstyled: boolean,
): Token[] {
  const [before, after, replaced] = [base[aStart - 1], base[aEnd], base.slice(aStart, aEnd)];
  const around = before?.styles.filter((style) => after?.styles.includes(style)) ?? [];
  const held = unstyled
    ? (replaced[0]?.styles.filter(
        (style) => !isLink(style) && replaced.every((token) => token.styles.includes(style)),
      ) ?? [])
    : [];
  const whole =
    unstyled && base.every((token) => token.styles[0] && token.styles[0] === base[0]?.styles[0])
      ? (base[0]?.styles ?? [])
      : [];
  const styles = [around, held, whole].reduce((longest, option) => (option.length > longest.length ? option : longest));
  return styles.length
    ? added.map((token) => (token.styles.length > styles.length ? token : { ...token, styles }))
    : added;
}

/** The differences, joined across a comma or "the" that they share by chance, which would bring its old emphasis along. */
function stretchesOf(base: readonly Token[], result: readonly Token[]): Difference[] {
  const styled = result.some((token) => token.styles.length);
  const stretches: Difference[] = [];
  for (const change of differences(base, result)) {
    const last = stretches.at(-1);
    const kept = last && styled ? base.slice(last.aEnd, change.aStart) : [];
    const isSmall = kept.every((token) => !isWord(token) || SMALL_WORDS.has(token.key));
    if (last && isSmall && kept.some((token, at) => token.styles.length !== result[last.bEnd + at]?.styles.length))
      Object.assign(last, { aEnd: change.aEnd, bEnd: change.bEnd });
    else stretches.push(change);
  }
  // A full stop is not left in the emphasis of the words that it closed.
  for (const [at, stretch] of stretches.entries()) {
    const [stop, shown] = [base[stretch.aEnd], result[stretch.bEnd]];
    const closesEmphasis =
      stop &&
      !isWord(stop) &&
      stop.styles.length > (shown?.styles.length ?? 0) &&
      !base[stretch.aEnd + 1]?.styles.length;
    const isFree = (stretches[at + 1]?.aStart ?? base.length) > stretch.aEnd;
    if (closesEmphasis && isFree && stretch.bEnd > stretch.bStart)
      Object.assign(stretch, { aEnd: stretch.aEnd + 1, bEnd: stretch.bEnd + 1 });
  }
  return stretches;
}

/** The space that the word after a change takes, if it is not the one that it has. */
function spaceAfter(base: readonly Token[], result: readonly Token[], { aEnd, bEnd }: Difference): string | undefined {
  const next = result[bEnd];
  if (!next) return undefined;
  if (bEnd === 0) return base[0]?.space;
  return Boolean(next.space) === Boolean(base[aEnd]?.space) ? undefined : next.space;
}

/** The edits that turn `base` into `result`. Words that stay keep the base's own formatting. */
export function editsBetween(base: readonly Token[], result: readonly Token[], offset = 0): Omit<Edit, 'by'>[] {
  const unstyled = result.every((token) => !token.styles.length || base.includes(token));
  return stretchesOf(base, result).map((change) => {
    const words = result.slice(change.bStart, change.bEnd);
    const added = change.bStart === 0 ? spaced(words, base[0]?.space ?? '') : words;
    const space = spaceAfter(base, result, change);
    // Where the proposal shows the emphasis on both sides, it means the new words to be without.
    const isSetOff = [result[change.bStart - 1], result[change.bEnd]].every(
      (token) => token?.styles.length && !base.includes(token),
    );
    const keepsLook = isSetOff || added.some(({ key }) => key.endsWith(RESTYLED));
    const tokens = keepsLook ? added : inheritStyles(base, change, added, unstyled);
    return {
      from: offset + change.aStart,
      to: offset + change.aEnd,
      tokens,
      ...(space !== undefined && { spaceAfter: space }),
    };
  });
}
