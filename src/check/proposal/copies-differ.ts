import type { ChangeSet } from '../../changeset/changeset.js';
import { fusedPairs } from '../../changeset/fused.js';
import { accepted, hasStrikes, isStruck } from '../../changeset/marks.js';
import type { Copy } from '../../changeset/shown.js';
import { type Difference, diffKeys } from '../../compare/diff-keys.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding, quote } from '../../findings/finding.js';
import { keyOf, plainText, type Token, textOfTokens } from '../../text/inline.js';
import type { Text } from '../../text/text.js';
import { nameOfTarget, passagesOf, showingsOf } from './changes.js';

/** Words on each side of a difference, so that it can be found. */
const SHOWN_TOKENS = 3;
/** Where a note stands for text, which the other copy may show in full. */
const NOTE = '\0';

interface Word extends Token {
  line: number;
  /** It opens its paragraph. */
  opens: boolean;
}

/** One stream for a whole copy, since the two may break their paragraphs differently. */
function wordsOf({ heading, children }: Copy, withHeading: boolean): Word[] {
  const title =
    withHeading && heading
      ? [{ type: 'passage', kind: 'paragraph', text: heading.title, position: heading.position } as const]
      : [];
  return [...title, ...children].flatMap((shown): Word[] => {
    const { line } = shown.position.start;
    if (shown.type === 'note') return [{ text: '', key: NOTE, source: '', space: '', styles: [], line, opens: true }];
    if (shown.kind === 'label' || shown.kind === 'rule') return [];
    // Stray asterisks, underscores and the sign of a defined term are formatting.
    const isWord = (token: Token | undefined): boolean => /[^\s*_▼\\]/.test(token?.text ?? '');
    const tokens = accepted(shown.text).flatMap((token, at, all) =>
      isWord(token) ? { ...token, space: isWord(all[at - 1]) ? token.space : ' ' } : [],
    );
    return tokens.map((token, at) => ({ ...token, line, opens: !at }));
  });
}

const labelsOf = (copy: Copy): string[] =>
  passagesOf(copy).flatMap(({ kind, marker, text }) => (kind === 'footnote' && !isStruck(text) ? `[^${marker}]` : []));

/** A word processor numbers the clean copy's footnotes on from the marked copy's. */
function withLabelsOf(marked: Copy, clean: Copy, words: Word[]): Word[] {
  const [theirs, own] = [labelsOf(marked), labelsOf(clean)];
  if (!own.length || own.length !== theirs.length) return words;
  return words.map((word) => ({ ...word, key: theirs[own.indexOf(word.key)] ?? word.key }));
}

function excerpt(words: readonly Word[], start: number, end: number): string {
  let [from, to] = [start, end];
  while (from > 0 && start - from < SHOWN_TOKENS && !words[from]?.opens) from--;
  while (to < words.length && to - end < SHOWN_TOKENS && !words[to]?.opens) to++;
  return from === to ? 'nothing' : quote(textOfTokens(words.slice(from, to)));
}

interface Copies {
  marked: Word[];
  clean: Word[];
  lostStrikes: boolean;
  /** Whether the base has all these words; nothing when there is no base to ask. */
  inBase: ((words: readonly Word[]) => boolean) | undefined;
}

function isExplained(
  { aStart, aEnd, bStart, bEnd }: Difference,
  { marked, clean, lostStrikes, inBase }: Copies,
): boolean {
  const [shown, governing] = [marked.slice(aStart, aEnd), clean.slice(bStart, bEnd)];
  if ([...shown, ...governing].some(({ key }) => key === NOTE)) return true;
  const isFused = (word: Word, at: number): boolean =>
    fusedPairs(word.key)
      .flat()
      .includes(governing[at]?.key ?? '');
  if (shown.length === governing.length && shown.every(isFused)) return true;
  if (!governing.length) return lostStrikes && (inBase?.(shown) ?? true);
  // A marked copy may leave out whole paragraphs that do not change.
  const isWhole = governing[0]?.opens && (clean[bEnd]?.opens ?? true);
  return !shown.length && !!isWhole && (inBase?.(governing) ?? governing.length * 2 > clean.length);
}

/** A difference that could stand a few words earlier or later is slid to where a paragraph opens. */
function slid(difference: Difference, marked: Word[], clean: Word[]): Difference {
  const { aStart, aEnd, bStart, bEnd } = difference;
  if (aStart < aEnd && bStart < bEnd) return difference;
  const [words, start, end] = aStart < aEnd ? [marked, aStart, aEnd] : [clean, bStart, bEnd];
  for (let by = 0; start - by >= 0; by++) {
    if (words[start - by]?.opens) return { aStart: aStart - by, aEnd: aEnd - by, bStart: bStart - by, bEnd: bEnd - by };
    if (words[start - by - 1]?.key !== words[end - by - 1]?.key) break;
  }
  return difference;
}

const plainWordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

function baseTest(base: Text | undefined, name: string): Copies['inBase'] {
  const section = base?.instructions.get(name);
  if (!section) return undefined;
  const known = new Set(plainWordsOf(keyOf(section.file.content.slice(section.start, section.end))));
  return (shown) => shown.flatMap(({ key }) => plainWordsOf(plainText(key))).every((word) => known.has(word));
}

/** Words that only the marked copy has belong to the paragraph before them, unless they stand inside one. */
function cleanLineOf({ bStart, bEnd }: Difference, clean: readonly Word[]): number | undefined {
  const isBetween = bStart === bEnd && (clean[bStart]?.opens ?? true);
  return (clean[isBetween ? bStart - 1 : bStart] ?? clean[0])?.line;
}

/** One finding for each paragraph of a clean copy that is not the marked copy with its changes accepted. */
export function differingCopies(changeSet: ChangeSet, base?: Text): Finding[] {
  const twins = showingsOf(changeSet).flatMap(({ item, change }) =>
    'marked' in change && change.marked ? [{ item, change, twin: change.marked }] : [],
  );
  const lostStrikes = !twins.some(
    ({ twin }) => hasStrikes(twin.heading?.title ?? '') || passagesOf(twin).some(({ text }) => hasStrikes(text)),
  );
  return twins.flatMap(({ item, change, twin }) => {
    const instruction = nameOfTarget(change.target);
    const withHeading = !!twin.heading && !!change.heading;
    const [marked, clean] = [wordsOf(twin, withHeading), withLabelsOf(twin, change, wordsOf(change, withHeading))];
    const copies = { marked, clean, lostStrikes, inBase: baseTest(base, instruction) };
    const differences = diffKeys(
      marked.map(({ key }) => key),
      clean.map(({ key }) => key),
    )
      .map((difference) => slid(difference, marked, clean))
      .filter((difference) => !isExplained(difference, copies));
    const lineOf = (difference: Difference): number => cleanLineOf(difference, clean) ?? change.position.start.line;
    return [...groupBy(differences, lineOf)].map(([line, [first, ...more]]) => {
      const { aStart, aEnd, bStart, bEnd } = first as Difference;
      const others = more.length
        ? `, and differs in ${more.length} more ${more.length > 1 ? 'places' : 'place'} in this paragraph`
        : '';
      const markedLine = (marked[aStart] ?? marked.at(-1))?.line ?? line;
      return finding('copies-differ', {
        message: `In ${instruction} the clean copy has ${excerpt(clean, bStart, bEnd)} where the marked copy (line ${markedLine}) has ${excerpt(marked, aStart, aEnd)}${others}.`,
        suggestion:
          'Correct the copy that is wrong. The clean copy governs, unless the base and the marked copy agree against a slip in it.',
        file: changeSet.file,
        line,
        item: item.label,
        instruction,
      });
    });
  });
}
