import { accepted, hasMarks, hasSureMarks, rejected } from '../../changeset/marks.js';
import { type Difference, diffKeys } from '../../compare/diff-keys.js';
import { numbersIn } from '../../references/number.js';
import { type Token, textOfTokens } from '../../text/inline.js';
import type { Slot } from '../draft.js';
import { isExample, sentencesOf } from '../places/outline.js';
import { differences, findPhrase, isSlip, isWord, keysOf } from '../wording.js';
import { spaced } from '../words.js';
import { withRestyled } from './edits.js';
import { withoutDisplay } from './mend-words.js';

// What a block becomes: the proposal's words where it changes them, and the base's where it only quotes.

const sizeOf = (changes: readonly Difference[]): number =>
  changes.reduce((sum, { aStart, aEnd, bStart, bEnd }) => sum + aEnd - aStart + bEnd - bStart, 0);

const overlap = (a: Difference, b: Difference): boolean => a.aStart < b.aEnd && b.aStart < a.aEnd;

/** Some words, with the differences from an ancestor to them. */
type Descendant = [tokens: readonly Token[], changes: readonly Difference[]];

/** `mine`, with those changes of `theirs` that it leaves room for and that `take` lets in. */
function mergeThree(
  [mine, own]: Descendant,
  [theirs, changes]: Descendant,
  take: (change: Difference) => boolean,
): Token[] {
  const merged = [...mine];
  for (const change of changes.toReversed()) {
    if (own.some((other) => overlap(other, change)) || !take(change)) continue;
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
  /** Every correction of a number is marked, so that an unmarked one stays. */
  exact?: boolean | undefined;
  /** The same passage in the marked copy. */
  marked?: string | undefined;
  /** The numbers of the proposal's new instructions. */
  added?: ReadonlySet<string>;
  /** Whether the revised text has a number, so that it can be meant as a new one. */
  willHave?: (number: string) => boolean;
}

export interface Reworded {
  tokens: Token[];
  /** The proposal quotes the block in other words. */
  drift: boolean;
  /** A reference is left with a number that will mean another instruction; it is taken for the new number or the old. */
  doubtful?: { number: string; isNew: boolean };
}

/** A passage as it will read (`shown`) and as it quotes the base (`view`), with the base's words. */
interface Versions {
  shown: Token[];
  view: Token[];
  base: Token[];
  /** From `view` to `base`. */
  misquoted: readonly Difference[];
}

function isMisread(said: Token, held: Token): boolean {
  const isTransposed =
    [...said.text].sort().join('') === [...held.text].sort().join('') && /^\p{L}{4}/u.test(said.text);
  return isSlip(said.text, held.text) || isTransposed || (!isWord(said) && !isWord(held));
}

/** A clean copy without the slips of a letter or two on which the base and the marked copy agree against it. */
function outvoted(clean: Token[], marked: readonly Token[], base: readonly Token[]): Token[] {
  const unmatched = differences(marked, base);
  const mended = [...clean];
  for (const { aStart, aEnd, bStart, bEnd } of differences(clean, marked)) {
    const [said, held] = [clean[aStart], marked[bStart]];
    if (!said || !held || aEnd - aStart !== 1 || bEnd - bStart !== 1 || !isMisread(said, held)) continue;
    if (!unmatched.some((own) => own.aStart <= bStart && bStart < own.aEnd))
      mended[aStart] = { ...held, styles: said.styles, space: said.space };
  }
  return mended;
}

/** The words shown, with the base's own wherever the proposal omits or only misquotes them. */
function keepBaseWords(versions: Versions, quoting: Quoting, inExample: boolean, lostUnderlines: boolean): Reworded {
  const { shown, view, base, misquoted } = versions;
  const struck = differences(view, shown);
  let drift = misquoted.some((change) => struck.some((own) => overlap(own, change)));
  const tokens = mergeThree([shown, struck], [base, misquoted], (change) => {
    const { aStart, aEnd, bStart, bEnd } = change;
    const [said, held] = [view.slice(aStart, aEnd), base.slice(bStart, bEnd)];
    const omits = isOmission(said);
    if (omits && held.length && (!inExample || quoting.quoted)) return true;
    const isAddition = lostUnderlines && !held.length && !omits;
    const isNewLetter = aStart < 2 && view[aEnd]?.key === ')' && /^[a-z]+$/.test(textOfTokens(said));
    if (!quoting.quoted || isAddition || isNewLetter) return false;
    const stopsShort = !said.length && (aStart === 0 || aStart === view.length);
    drift ||= !stopsShort && !omits && [...said, ...held].some(isWord);
    return true;
  });
  return { tokens, drift };
}

/** A quotation of some words of the block, found once, changes only those. */
function rewordPart({ shown, view, base }: Versions): Reworded | undefined {
  const [start, ...more] = view.length < base.length ? findPhrase(base, view) : [];
  if (start === undefined || more.length) return undefined;
  return { tokens: base.toSpliced(start, view.length, ...spaced(shown, base[start]?.space ?? '')), drift: false };
}

const cited = (tokens: readonly Token[]): string[] => keysOf(tokens).flatMap(numbersIn);

/** In "~~2.3,~~ 2.4, 2.5" for "2.3, 2.4" the unmarked 2.4 is a new number: the marks have made every correction. */
function isRenumberedAlready(shown: readonly Token[], old: readonly Token[], now: readonly Token[]): boolean {
  const [said, had, due] = [cited(shown), cited(old), cited(now)];
  const isReordered = said.toSorted().join() === due.toSorted().join();
  const lacking = !isReordered && diffKeys([...new Set(due)], said).some(({ aStart, aEnd }) => aStart < aEnd);
  return said.join() !== had.join() && due.join() !== had.join() && !lacking;
}

/** Words quoted with the old numbers, with those numbers corrected wherever the proposal leaves them alone. */
function renumbered(tokens: Token[], old: readonly Token[], now: readonly Token[], { added }: Quoting): Token[] {
  if (isRenumberedAlready(tokens, old, now)) return tokens;
  const own = differences(old, tokens);
  // A span whose other end is marked, and whose first number goes to a new instruction, is meant to start with that.
  const opensNewSpan = ({ aStart }: Difference): boolean =>
    added?.has(old[aStart]?.key ?? '') === true &&
    /^(?:-|through)$/.test(old[aStart + 1]?.key ?? '') &&
    own.some((change) => change.aStart === aStart + 2);
  const merged = mergeThree([tokens, own], [now, differences(old, now)], (change) => !opensNewSpan(change));
  // Where a list of numbers that trade places is made a span, the corrections do not fit between its ends.
  return cited(merged).length > Math.max(cited(tokens).length, cited(now).length) ? tokens : merged;
}

/** What a block becomes, given the Markdown that the proposal shows for it or for part of it. */
export function reword(slot: Slot, text: string, quoting: Quoting, range?: [number, number]): Reworded {
  const [now, old] = range
    ? [slot.tokens.slice(...range), slot.oldTokens.slice(...range)]
    : [slot.tokens, slot.oldTokens];
  const given = withoutDisplay(withRestyled(text));
  const shown = quoting.marked === undefined ? given : outvoted(given, accepted(quoting.marked), now);
  const views = hasMarks(text) ? [rejected(text), ...(text.includes('<u>') ? [rejected(text, true)] : [])] : [shown];
  const options = views.flatMap((view) =>
    [...new Set([now, old])].map((base): Versions => ({ shown, view, base, misquoted: differences(view, base) })),
  );
  // Beside a sure mark the rest is quoted, and so has the old numbers unless the new ones fit better.
  const versions = options.reduce((best, option) =>
    sizeOf(option.misquoted) < sizeOf(best.misquoted) ? option : best,
  );
  // Where strikes survived the conversion and underlines did not, extra words are the additions.
  const lostUnderlines = !quoting.marksAdditions && hasSureMarks(text);
  const { tokens, drift } =
    (quoting.quoted && rewordPart(versions)) || keepBaseWords(versions, quoting, isExample(slot.block), lostUnderlines);
  if (versions.base === now || quoting.exact) return { tokens, drift };
  const result = renumbered(tokens, old, now, quoting);
  const rewritten = !hasSureMarks(text) && differences(tokens, old).length > 0;
  const at = rewritten ? (differences(tokens, result)[0]?.aStart ?? -1) : -1;
  const number = tokens[at]?.key;
  if (!number || !quoting.willHave?.(number)) return { tokens: result, drift };
  // A sentence that is only quoted has the old numbers, and one that is rewritten the new.
  const [from = 0, to = 0] = sentencesOf(tokens).find(([, end]) => at < end) ?? [];
  const isNew = !findPhrase(old, tokens.slice(from, to)).length;
  return { tokens: isNew ? tokens : result, drift, doubtful: { number, isNew } };
}
