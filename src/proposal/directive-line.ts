import { DOTTED_NUMBER } from '../references/number.js';
import { SMALL_WORDS } from '../text/prose.js';
import { headingOf, isEllipsis, saysInstead } from './cues.js';
import { isDirective } from './directive/recognise.js';
import type { Line } from './line.js';
import { readNote } from './note.js';

export const NUMBERS = new RegExp(`(?<![\\w.])${DOTTED_NUMBER}`, 'g');

/** "Renumbering", or the head of a table of old and new numbers. */
export function opensRenumbering({ plain, kind, verbatim }: Line): boolean {
  if (verbatim) return false;
  if (kind === 'row')
    return (
      /^\| ?(?:old|current|present|existing|former)\b[^|]*\|(?:[^|]*\|)? ?(?:new|proposed|revised)\b/i.test(plain) &&
      /number|no\.|instruction|^\| ?\w+ ?\| ?\w+ ?\|$/i.test(plain)
    );
  return /^(?:(?:table|list|schedule) of )?(?:renumbering(?: table| list)?|old and new numbers|concordance):?$/i.test(
    plain,
  );
}

/** The directive that a line with no item number is, if it is one. */
export function directiveIn(line: Line): string | undefined {
  const { plain, text } = line;
  if (line.verbatim || line.kind !== 'text' || line.boxes.length || isEllipsis(plain) || saysInstead(plain))
    return undefined;
  if (opensRenumbering(line)) return 'Renumber';
  const bracketed = /^\[([^[\]]*)\]\.?$/.exec(plain)?.[1];
  // In brackets, only what reaches beyond the text shown is a directive; the rest is a note on that text.
  if (bracketed)
    return (bracketed.match(NUMBERS) ||
      /renumber|^(?:delete|remove) (?:this |the )?(?:entire |whole )?(?:instruction|rule)\b/i.test(bracketed)) &&
      isDirective(bracketed) &&
      !/unchanged/i.test(bracketed.replace(/[;,].*/, ''))
      ? bracketed
      : undefined;
  const cue = headingOf(line);
  if (cue) {
    // A title may hold the words of a directive: "Change of Name", "Additions to Titles".
    const after = plain.slice(plain.indexOf(cue.number) + cue.number.length);
    const lowerCase = after.match(/(?<= )\p{Ll}+/gu)?.some((word) => !SMALL_WORDS.has(word));
    const commands =
      /^(?::| [–—-])? (?:delete|remove|strike|revise|amend|reword|renumber|replace|add|insert|move|change)\b(?! (?:of|in)\b)/i.test(
        after,
      ) &&
      (lowerCase || /\d|^\W+\w+\.?$/.test(after));
    const noted =
      /[[(](?!new\b|renumbered from)[^\])]*\b(?:delet|remov|renumber|mov|merg)|[,(] ?\w+ (?:paragraph|example|sentence|exception)/i.test(
        after,
      );
    if (!commands && !noted) return undefined;
  }
  return isDirective(text) && typeof readNote(line) !== 'object' ? text : undefined;
}
