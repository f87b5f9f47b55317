import { joinAfterStrike } from '../changeset/marks.js';
import { ITEM_LETTER } from '../text/blocks.js';
import type { Token } from '../text/inline.js';
import type { Draft, Slot } from './draft.js';
import { blocksIn, type Extent, isDesignator, isPartOfBlock } from './places/outline.js';
import { isWord } from './wording.js';
import type { Author } from './work.js';

// Edits of a few words inside a block, with the spaces and commas around them.

/** Takes words out of a block, and mends the commas and spaces around them. */
export function strikeWords(draft: Draft, at: number, [from, to]: [number, number], by: Author): void {
  const { tokens, block } = draft.slots[at] as Slot;
  const isTerm =
    from === 0 &&
    isDesignator(block) &&
    !block.quote &&
    tokens.findIndex((token) => !token.styles.length) === to &&
    /^\p{Lu}/u.test(tokens[to]?.key ?? '');
  const isLettered = block.kind === 'item' && from > 0 && ITEM_LETTER.test(block.text);
  const left = tokens.toSpliced(from, to - from).slice(isLettered ? tokens.findIndex(({ key }) => key === ')') : 0);
  // A designator's term stands for its entry, and a block's words for the block.
  if (isTerm || !left.some(isWord)) {
    draft.remove(at, by);
    return;
  }
  const kept = tokens.slice(Math.max(0, from - 1), from);
  const next = tokens[to];
  if (next) joinAfterStrike(kept, { ...next, space: next.space || (isWord(next) ? ' ' : '') });
  const start = from > 0 && kept[0] !== tokens[from - 1] ? from - 1 : from;
  const last = kept.at(-1);
  const keepsNext = next !== undefined && last !== tokens[from - 1] && last?.source === next.source;
  draft.reword(
    at,
    { from: start, to: keepsNext || !next ? to : to + 1, tokens: [], ...(keepsNext && { spaceAfter: last.space }) },
    by,
  );
}

/** Words that follow others after `space`. */
export const spaced = (tokens: readonly Token[], space = ' '): Token[] =>
  tokens.map((token, at) => (at ? token : { ...token, space }));

export function insertWords(draft: Draft, [at, token]: [number, number], words: readonly Token[], by: Author): void {
  const { tokens } = draft.slots[at] as Slot;
  const opening = words[0]?.key ?? '';
  // Words, unlike a sentence, go before the full stop.
  const beforeStop = token === tokens.length && /^[.:]$/.test(tokens.at(-1)?.key ?? '') && !/^\p{Lu}/u.test(opening);
  const from = token - Number(beforeStop);
  const inBracket = tokens[from - 1]?.key === '(';
  const clings = /^[,;:.)]/.test(opening) || (inBracket && tokens[from]?.space === '');
  const added = spaced(beforeStop && words.at(-1)?.key === '.' ? words.slice(0, -1) : words, clings ? '' : ' ');
  draft.reword(at, { from, to: from, tokens: added, ...((from === 0 || inBracket) && { spaceAfter: ' ' }) }, by);
}

export function removeExtent(draft: Draft, extent: Extent, by: Author, moved = false): void {
  if (extent.words && isPartOfBlock(draft.slots, extent)) strikeWords(draft, extent.from, extent.words, by);
  else
    for (const at of blocksIn([extent]))
      if (at === extent.from || !draft.slots[at]?.isGuest) draft.remove(at, by, moved);
}
