import { ITEM_LETTER } from '../text/blocks.js';
import { readsAsInstruction, SMALL_WORDS } from '../text/prose.js';
import { copyLabelOf } from './cues/copy-label.js';
import { headingOf } from './cues/heading.js';
import { itemNumberOf } from './cues/item-number.js';
import { opensGlossary, opensIndex } from './cues/parts.js';
import type { Line } from './line.js';
import { labelOf } from './spelling.js';

// How a line opens and ends, which tells whether it goes on.

export const endsSentence = (plain: string): boolean =>
  /[.:;?!…](?:["”’)\]]| ?»)?$/.test(plain) && !/\b(?:e\.g|i\.e)\.$/.test(plain);

export const startsLower = (plain: string): boolean => /^\(?\p{Ll}/u.test(plain) && !ITEM_LETTER.test(plain);

const lastWord = (plain: string): string => /\S+$/.exec(plain)?.[0] ?? '';

export const isBracketed = (plain: string): boolean => /^\[[^[\]]*\]$/.test(plain);

/** A line that stops at "of" or "the", or inside brackets, must go on. */
export function hangs(plain: string): boolean {
  const word = lastWord(plain).replace(/^\(/, '');
  const open = plain.lastIndexOf('(') > plain.lastIndexOf(')') || plain.lastIndexOf('[') > plain.lastIndexOf(']');
  return (
    open || ((SMALL_WORDS.has(word) || word === 'see') && !/^(?:and|or|it)$/.test(word) && !plain.endsWith(' as is'))
  );
}

/** A shorter line did not reach the margin, and so was not broken by it. */
export const FULL_LINE = 40;

/** Whether a line stands in an example box that has lost its shading, given whether the line above does. */
export function isInExample(line: Line, above: boolean): boolean {
  if (labelOf(line.plain)?.startsWith('EX')) return true;
  if (!above || readsAsInstruction(line.plain) === 'yes' || headingOf(line)) return false;
  return !(opensGlossary(line.plain) || opensIndex(line.plain) || copyLabelOf(line.plain) || itemNumberOf(line)?.sure);
}
