import { citesManner, isDirective, soundsLikeDirective, withoutCitations } from '../directive/recognise.js';

// Signs that a sentence is about the rulebook and no part of it. They are too weak to leave the sentence out.

const SIGNS = [
  /\b(?:first|second|third|fourth|fifth|last|final|\d(?:st|nd|rd|th)|existing|current|remaining|new) (?:\w+ )?paragraphs?\b/i,
  /\b(?:first|second|third|last|final) (?:sentence|example)s? (?:of|in|at) [\dA-Z]+\.\d/,
  /\b(?:rest|remainder|text|instruction|examples?|else) (?:\w+ ){0,4}(?:unchanged|as at present|as before)\b/i,
  /\b(?:is|are|be|reads?|seems?) (?:\w+ (?:and )?)?(?:clearer|simpler|easier|less (?:ambiguous|confusing)|more consistent)\b|\bfor (?:clarity|consistency)\b/i,
  /\b(?:ha(?:s|ve) (?:long |often )?(?:(?:asked for|requested) this|caused confusion)|(?:was|were) (?:not \w+ed (?:before|until)|overlooked|requested|suggested))\b/i,
  /^(?:I|my) \p{Ll}/u,
];

/** Sentences about a change itself. */
const REASONS = [
  /^(?:this|that|doing so) (?:\w+ )?(?:brings|aligns|clarifies|corrects|reflects|restores|removes|replaces|makes|avoids|fixes|matches|mirrors|resolves|simplifies|improves|closes|was|would)\b/i,
  /^(?:this|that|it) (?:is|seems|reads) (?:\w+ )?(?:clearer|simpler|shorter|better|consistent|in line|editorial)\b/i,
  /\b(?:old|former|previous|current|existing|present|new|proposed|revised) wording\b/i,
  /^the (?:change|addition|deletion|amendment|aim|intent(?:ion)?|(?:added|struck|deleted) \w+) (?:is|are|was|were|makes?|brings?)\b/i,
];

export const givesReason = (sentence: string): boolean => REASONS.some((reason) => reason.test(sentence));

/** A whole paragraph in brackets, but for the note that stands for a deleted instruction. */
const ASIDE = /^(?:\[(?!.*(?:deleted|reserved|removed|withdrawn)\W*$)[^[\]]*\]|\((?!see )[^()]*\))\.?$/i;

const NAMES_PART = /\d\.\d|\b(?:index|glossary|appendix|throughout)\b/i;

const mayDirect = (sentence: string): boolean =>
  soundsLikeDirective(sentence) || (NAMES_PART.test(sentence) && !citesManner(sentence) && isDirective(sentence));

/** The first sentence of a paragraph that sounds like the proposal's author. */
export function authorsWordsIn(plain: string): string | undefined {
  if (ASIDE.test(plain)) return plain;
  return plain
    .split(/(?<=[.?!]["”]?)\s+(?=[\p{Lu}([])/u)
    .find(
      (sentence) =>
        SIGNS.some((sign) => sign.test(sentence)) || givesReason(sentence) || mayDirect(withoutCitations(sentence)),
    );
}
