import { hasSureMarks } from '../../changeset/marks.js';
import { DOTTED_NUMBER, numbersIn } from '../../references/number.js';
import { SMALL_WORDS } from '../../text/prose.js';
import { withoutLeadIn } from '../directive/lead-in.js';
import { clausesOf, isDirective, isKnown, namesStructure } from '../directive/recognise.js';
import type { Line } from '../line.js';
import { copyLabelOf, saysInstead } from './copy-label.js';
import { headingOf } from './heading.js';
import { readNote } from './note.js';
import { isEllipsis } from './parts.js';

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

/** In brackets, only what reaches beyond the text shown is a directive; the rest is a note on that text. */
function reachesBeyond(note: string): boolean {
  if (/unchanged/i.test(note.replace(/[;,].*/, ''))) return false;
  return (
    numbersIn(note).length > 0 ||
    /renumber|^(?:delete|remove) (?:this |the )?(?:entire |whole )?(?:instruction|rule)\b/i.test(note)
  );
}

const COMMAND =
  /^(?::| [–—-])? (?:delete|remove|strike|revise|amend|reword|renumber|replace|add|insert|move|change)\b(?! (?:of|in)\b)/i;
const ASIDE =
  /[[(](?!new\b|renumbered from)[^\])]*\b(?:delet|remov|renumber|mov|merg)|[,(] ?\w+ (?:paragraph|example|sentence|exception)/i;

/** A title may hold the words of a directive: "Change of Name", "Additions to Titles". */
function isOnlyTitle(afterNumber: string): boolean {
  const isSentence = afterNumber.match(/(?<= )\p{Ll}+/gu)?.some((word) => !SMALL_WORDS.has(word));
  const commands = COMMAND.test(afterNumber) && (isSentence || /\d|^\W+\w+\.?$/.test(afterNumber));
  return (
    !commands &&
    !ASIDE.test(afterNumber) &&
    !SAYS_IT_GOES.test(
      afterNumber
        .split(/ [–—-] |: /)
        .slice(1)
        .at(-1) ?? '',
    )
  );
}

const SAYS_IT_GOES =
  /^[[(]?(?:to be )?(?:deleted?|removed?|strike|struck|withdrawn?)(?: (?:entirely|altogether|in (?:full|its entirety)))?\.?[\])]?$/i;

const NUMBER_FIRST = new RegExp(`^[*_]*(${DOTTED_NUMBER})[.:]?[*_]*[.:]? (?:[–—-] )?(?=.* \\p{Ll})(\\S.*[.:)])$`, 'su');

/** "**2.3** Delete the second example.": a number that says where, and heads no text. */
function orderAfterNumber(text: string): string | undefined {
  const [, number, words = ''] = NUMBER_FIRST.exec(text) ?? [];
  if (
    !number ||
    hasSureMarks(text) ||
    !/\b(?:paragraph|sentence|example|exception|footnote|alternative)|["“].*["“”].*["“]/.test(words)
  )
    return undefined;
  const order = `In ${number}, ${words.replace(/^\p{Lu}/u, (letter) => letter.toLowerCase())}`;
  const [first] = clausesOf(order);
  return first?.imperative &&
    (isKnown(first) || (namesStructure(first) && words.endsWith(':'))) &&
    !/^omit/i.test(words)
    ? order
    : undefined;
}

/** The directive that a line with no item number is, if it is one. */
export function directiveIn(line: Line, underHeading = false): string | undefined {
  const { plain, text } = line;
  if (line.verbatim || line.kind !== 'text' || line.boxes.length || isEllipsis(plain) || saysInstead(plain))
    return undefined;
  if (/marked|clean/.test(copyLabelOf(plain) ?? '') && !numbersIn(plain).length) return undefined;
  if (opensRenumbering(line)) return 'Renumber';
  const located = orderAfterNumber(text);
  if (located) return located;
  if (/^(?:make|apply) the same (?:change|correction|substitution)s? .*\d\.\d/i.test(plain)) return text;
  if (/^(?:delete|strike) ["“][^"“”]+["”],? and (?:substitute|insert) ["“][^"“”]+["”]\.?$/i.test(plain)) return text;
  if (underHeading && SAYS_IT_GOES.test(plain)) return 'Delete this instruction';
  const bracketed = /^\[([^[\]]*)\]\.?$/.exec(plain)?.[1];
  if (bracketed) return reachesBeyond(bracketed) && isDirective(bracketed) ? bracketed : undefined;
  if (/^(?:(?:chapter|appendix) \w+[,:]|(?:rule|instruction|section):) [\dA-Z]+(?:\.\d+)+:?$/i.test(plain))
    return `Revision of ${numbersIn(plain)[0]}`;
  if (
    /^[\dA-Z]+(?:\.\d+)+, (?:\S+ ){1,3}(?:paragraph|sentence|example|exception)s?$/.test(plain) &&
    clausesOf(plain).every(isKnown)
  )
    return `Revision of ${plain}`;
  const [, paged] = /^page \d+, (.*\d\.\d.*)$/i.exec(plain) ?? [];
  if (paged && clausesOf(paged).every(isKnown)) return `Revision of ${paged}`;
  const number = headingOf(line)?.number;
  if (number && isOnlyTitle(plain.slice(plain.indexOf(number) + number.length))) return undefined;
  const order = isDirective(text) ? text : withoutLeadIn(text);
  return isDirective(order) && typeof readNote(line) !== 'object' ? order : undefined;
}
