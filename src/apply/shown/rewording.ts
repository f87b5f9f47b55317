import { fusedPairs } from '../../changeset/fused.js';
import { accepted, hasMarks, hasSureMarks, rejected } from '../../changeset/marks.js';
import { matchesAround } from '../../compare/align.js';
import { type Difference, diffKeys } from '../../compare/diff-keys.js';
import { DOTTED_NUMBER } from '../../references/number.js';
import { type Token, textOfTokens } from '../../text/inline.js';
import { SMALL_WORDS } from '../../text/prose.js';
import type { Edit, Slot } from '../draft.js';
import { findPhrase, isSlip, isWord, keysOf } from '../wording.js';
import type { Work } from '../work.js';

// From the words that a proposal shows for a block to the fewest edits of the base's own words.

const RESTYLED = '\0';

const differences = (a: readonly Token[], b: readonly Token[]): Difference[] => diffKeys(keysOf(a), keysOf(b));
const distance = (a: readonly Token[], b: readonly Token[]): number =>
  differences(a, b).reduce((sum, { aStart, aEnd, bStart, bEnd }) => sum + aEnd - aStart + bEnd - bStart, 0);

/** `mine`, with those changes from `ancestor` to `theirs` that it leaves room for and that `take` lets in. */
function mergeThree(
  ancestor: readonly Token[],
  mine: readonly Token[],
  theirs: readonly Token[],
  take: (change: Difference) => boolean,
): Token[] {
  const own = differences(ancestor, mine);
  const merged = [...mine];
  for (const change of differences(ancestor, theirs).reverse()) {
    if (own.some((other) => other.aStart < change.aEnd && change.aStart < other.aEnd) || !take(change)) continue;
    const earlier = own.filter((other) => other.aEnd <= change.aStart && change.aEnd > 0);
    const at = earlier.reduce(
      (sum, other) => sum + other.bEnd - other.bStart - (other.aEnd - other.aStart),
      change.aStart,
    );
    const after = merged[at + change.aEnd - change.aStart];
    if (after)
      merged[at + change.aEnd - change.aStart] = { ...after, space: theirs[change.bEnd]?.space ?? after.space };
    merged.splice(at, change.aEnd - change.aStart, ...theirs.slice(change.bStart, change.bEnd));
  }
  return merged;
}

const NUMBER = new RegExp(`(?<![\\w.])${DOTTED_NUMBER}`, 'g');

/** Fused digits give way to the new number, where the base or the renumbering shows which that is. */
export function splitFused(work: Work, text: string, slot?: Slot): string {
  return text.replace(NUMBER, (written) => {
    if (work.base.instructions.has(written) || work.willHave(written) || slot?.block.text.includes(written))
      return written;
    const pairs = fusedPairs(written).flatMap(
      ([a, b]) =>
        [
          [a, b],
          [b, a],
        ] as const,
    );
    const cited = (old: string): boolean => slot?.oldTokens.some((token) => token.key === old) === true;
    const renumbered = pairs.find(([old, to]) => work.oldNumberOf(to) === old);
    return (
      (pairs.find(([old, to]) => cited(old) && work.oldNumberOf(to) === old) ??
        pairs.find(([old, to]) => cited(old) && work.willHave(to)) ??
        renumbered)?.[1] ?? written
    );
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

const isOmission = (tokens: readonly Token[]): boolean =>
  /^\W{0,2}\.\.\.\W{0,2}$|^\[.*\b(?:unchanged|no change|as before|omitted)\b.*\]$/.test(
    textOfTokens(tokens)
      .replace('…', '...')
      .replace(/\. \. \./, '...'),
  );

export interface Quoting {
  /** Unmarked words are only quoted, so that the base wins where they differ. */
  quoted: boolean;
  /** The proposal marks its additions, so that unmarked words are never new. */
  marksAdditions: boolean;
  /** The same passage in the marked copy. */
  marked?: string | undefined;
  /** The numbers of the proposal's new instructions. */
  added?: ReadonlySet<string>;
}

export interface Reworded {
  tokens: Token[];
  /** The proposal quotes the block in other words. */
  drift: boolean;
  /** A reference was quoted by a number that now means another instruction, and has followed its own. */
  followed?: Token | undefined;
}

/** In "~~2.3,~~ 2.4, 2.5" for "2.3, 2.4" the unmarked 2.4 is a new number: the marks have made every correction. */
function isRenumberedAlready(shown: readonly Token[], old: readonly Token[], now: readonly Token[]): boolean {
  const numbersIn = (tokens: readonly Token[]): string[] => keysOf(tokens).filter((key) => /\w\.\d/.test(key));
  const [said, had, due] = [numbersIn(shown), numbersIn(old), numbersIn(now)];
  const lacking = diffKeys([...new Set(due)], said).some(({ aStart, aEnd }) => aStart < aEnd);
  return said.join() !== had.join() && due.join() !== had.join() && !lacking;
}

/** A word struck and added again changes only its emphasis, link or dash. A key of its own makes that an edit. */
function withRestyled(text: string): Token[] {
  const shown = accepted(text);
  if (!text.includes('<ins') || !text.includes('<del')) return shown;
  const lookOf = ({ text: word, styles }: Token): string => word + styles.map(({ open, close }) => open + close).join();
  const was = rejected(text);
  for (const [a, b] of matchesAround(differences(was, shown), was.length, () => [])) {
    const token = shown[b] as Token;
    if (lookOf(was[a] as Token) !== lookOf(token)) shown[b] = { ...token, key: token.key + RESTYLED };
  }
  return shown;
}

/** What a block becomes, given the Markdown that the proposal shows for it or for part of it. */
export function reword(slot: Slot, text: string, quoting: Quoting, range?: [number, number]): Reworded {
  const [now, old] = range
    ? [slot.tokens.slice(...range), slot.oldTokens.slice(...range)]
    : [slot.tokens, slot.oldTokens];
  const shown = withoutDisplay(withRestyled(text));
  const views = hasMarks(text) ? [rejected(text), ...(text.includes('<u>') ? [rejected(text, true)] : [])] : [shown];
  const options = views.flatMap((view) => [now, old].map((base) => ({ view, base, cost: distance(view, base) })));
  // Beside a sure mark the rest is quoted, and so has the old numbers unless the new ones fit better.
  const { view, base } = options.reduce((best, option) => (option.cost < best.cost ? option : best));
  const partial = quoting.quoted && view.length < base.length ? findPhrase(base, view) : [];
  let drift = false;
  let tokens: Token[];
  if (partial.length === 1) {
    const [start = 0] = partial;
    tokens = [
      ...base.slice(0, start),
      ...shown.map((token, at) => (at ? token : { ...token, space: base[start]?.space ?? '' })),
      ...base.slice(start + view.length),
    ];
  } else {
    const inExample = slot.block.box?.kind === 'example';
    const marked = quoting.marked === undefined ? undefined : keysOf(accepted(quoting.marked));
    const struck = differences(view, shown);
    drift = differences(view, base).some((change) =>
      struck.some((own) => own.aStart < change.aEnd && change.aStart < own.aEnd),
    );
    tokens = mergeThree(view, shown, base, ({ aStart, aEnd, bStart, bEnd }) => {
      const [said, held] = [view.slice(aStart, aEnd), base.slice(bStart, bEnd)];
      const [saidText, heldText] = [textOfTokens(said), textOfTokens(held)];
      if (held.length && isOmission(said) && (!inExample || quoting.quoted)) return true;
      const misread =
        said.length === 1 &&
        held.length === 1 &&
        (isSlip(saidText, heldText) || (!isWord(said[0]) && !isWord(held[0])));
      if (
        marked &&
        misread &&
        keysOf(base.slice(Math.max(0, bStart - 1), bEnd + 1)).every((key) => marked.includes(key)) &&
        marked.join(' ').includes(keysOf(base.slice(Math.max(0, bStart - 1), bEnd + 1)).join(' '))
      )
        return true;
      if (!quoting.quoted) return false;
      // Where strikes survived the conversion and underlines did not, extra words are the additions.
      if (!held.length && !quoting.marksAdditions && hasSureMarks(text) && !isOmission(said)) return false;
      if (/^[a-z]+$/.test(saidText) && view[aEnd]?.key === ')' && aStart < 2) return false;
      const atEdge = !said.length && (aStart === 0 || aStart === view.length);
      drift ||= !atEdge && !isOmission(said) && [...said, ...held].some(isWord);
      return true;
    });
  }
  if (base === now || isRenumberedAlready(tokens, old, now)) return { tokens, drift };
  // A span whose other end is marked, and whose first number goes to a new instruction, is meant to start with that.
  const opensNewSpan = ({ aStart }: Difference): boolean =>
    quoting.added?.has(old[aStart]?.key ?? '') === true &&
    /^(?:-|through)$/.test(old[aStart + 1]?.key ?? '') &&
    differences(old, tokens).some((own) => own.aStart === aStart + 2);
  const renumbered = mergeThree(old, tokens, now, (change) => !opensNewSpan(change));
  const changed = distance(tokens, old) > 0 && !hasSureMarks(text);
  return {
    tokens: renumbered,
    drift,
    followed: changed ? tokens[differences(tokens, renumbered)[0]?.aStart ?? -1] : undefined,
  };
}

const isLink = (style: { name: string }): boolean => style.name === 'link' || style.name === 'a';

/** Plain new words inside emphasised ones, or in place of them, take their emphasis. */
function inheritStyles(
  base: readonly Token[],
  { aStart, aEnd }: Difference,
  added: Token[],
  unstyled: boolean,
): Token[] {
  if (added.some(({ key }) => key.endsWith(RESTYLED))) return added;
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

/** The edits that turn `base` into `result`. Words that stay keep the base's own formatting. */
export function editsBetween(base: readonly Token[], result: readonly Token[], offset = 0): Omit<Edit, 'by'>[] {
  const stretches: Difference[] = [];
  for (const change of differences(base, result)) {
    const last = stretches.at(-1);
    const kept = base.slice(last?.aEnd, change.aStart);
    // A comma or "the" that two rewritten stretches share by chance would bring its old emphasis along.
    const chance =
      last &&
      kept.every((token) => !isWord(token) || SMALL_WORDS.has(token.key)) &&
      kept.some((token, at) => token.styles.length !== result[last.bEnd + at]?.styles.length);
    if (last && chance && result.some((token) => token.styles.length))
      Object.assign(last, { aEnd: change.aEnd, bEnd: change.bEnd });
    else stretches.push(change);
  }
  const unstyled = result.every((token) => !token.styles.length || base.includes(token));
  return stretches.map((change) => {
    const added = result.slice(change.bStart, change.bEnd);
    if (added[0] && change.bStart === 0) added[0] = { ...added[0], space: base[0]?.space ?? '' };
    const next = result[change.bEnd];
    const spaceAfter =
      next &&
      (change.bEnd === 0
        ? base[0]?.space
        : Boolean(next.space) === Boolean(base[change.aEnd]?.space)
          ? undefined
          : next.space);
    return {
      from: offset + change.aStart,
      to: offset + change.aEnd,
      // Where the proposal shows the emphasis on both sides, it means the new words to be without.
      tokens: [result[change.bStart - 1], next].every((token) => token?.styles.length && !base.includes(token))
        ? added
        : inheritStyles(base, change, added, unstyled),
      ...(spaceAfter !== undefined && { spaceAfter }),
    };
  });
}
