import { opensRule } from '../../text/prose.js';
import { masked } from '../directive/statements.js';
import { soundsLikeCommentary } from './commentary.js';

/** Who a paragraph sounds like. A rule that `states` something is less sure than one that `orders`. */
export type Voice = 'author' | 'either' | 'states' | 'orders';

const CONDITIONS = /^(?:if|when|whenever|where|for|in|unless|otherwise|after|before|however|optionally)\b/i;
const NO_VERB =
  /^(?:an?|the|it|he|she|they|we|I|you|one|people|\w+(?:body|thing|one)|this|that|these|those|all|both|each|every|some|any|none|nobody|nothing|not|only|with|without|of|on|at|to|by|from|as|and|but|or|so|now|then|there|here|what|why|how|which|who|since|because|although|though|while|once|until|half|such|perhaps|again|also|even|about|like|\w+(?:[^s]s|ed|ing|ly))$/i;
const OBJECT = /^\S+ (?:the|an?|each|every|any|all|its|their|only|both|one|no|whether|it|them|off|out|up)\b/;

/** The verbs of rules are too many to list, but an order has its object next. */
function givesOrder(plain: string): boolean {
  if (/^(?:see you|note (?:that|also)|thank|please|do let|let us|forgive|excuse|leave .* alone)\b/i.test(plain))
    return false;
  const [first = ''] = /^\p{L}+(?= \S)/u.exec(plain) ?? [];
  if (!first || CONDITIONS.test(first)) return false;
  return (OBJECT.test(plain) && !NO_VERB.test(first)) || opensRule(first);
}

const SIGN_OFF =
  /^(?:(?:with |a )?(?:\w+ ){0,2}(?:regards|wishes|greetings?|thanks|gratitude)\b|thank(?:s|ing| you)|yours\b|sincerely|respectfully|cheers|cordially|(?:all the )?best,|sent from|signed\b|submitted\b|on behalf of|for the (?:\w+ ){0,2}(?:committee|board|council|panel|group|commission)(?=[:,] the\b|,?$)|p\.? ?s\b|end of (?:the )?(?:proposal|document|paper|revisions))/i;

/** Nothing of the rulebook follows a closing greeting. */
export const signsOff = (plain: string): boolean =>
  SIGN_OFF.test(plain) &&
  !givesOrder(plain) &&
  (/^(?:thank|p\b)/i.test(plain) || !/\b(?:is|are|may|must)\b/.test(plain));

const BODY =
  '(?:(?:sub-?)?committee|panel|group|party|commission|council|task force|meeting|board|secretar(?:y|iat)|editors?|trustees|members|chair)';

const SIGNS_OF_AUTHOR = [
  /\b(?:[Ww]e|[Oo]urs?|us|[Mm]y|me)\b(?![.-]\w)|(?:^|[.,;!?] |\b(?:and|as|but|that|which|if|so|when|because) )I(?:['’]\w+| \p{Ll})/u,
  /\b(?:please|sorry|apologies|happy to|grateful|hopefully|unfortunately|admittedly|frankly|seconded|see you)\b|\b(?:that|it|there|here|let)['’]s\b|[!?]\)?$|^\((?!see )[^()]*\)\.?$/i,
  new RegExp(
    `(?:^|\\. )(?:the|this) (?:\\w+ ){0,2}${BODY} (?!shall|must|may|of\\b|is an?\\b)|\\bthe meeting clos`,
    'i',
  ),
  /\b(?:un(?:changed|affected|touched|altered)(?=[.,;]| and\b)|not (?:affected|concerned|touched)|(?:left|stays?|stands?|remains?|fine|right) (?:exactly |just )?(?:as|like) (?:it|they|at|before|now)|keeps? (?:its|their) (?:\w+ )?numbers?|without (?:any )?changes?|word for word|no (?:\w+ ){0,2}(?:implications?|impact))\b/i,
  /^(?:no (?:other|further|changes?)|nothing|none of these|nobody|all other|the rest|the remainder|the other \w+ (?:is|are)|everything else|for information(?: only)?:|n\.?b\b|by the way|incidentally)/i,
  /\b(?:this|these|the) (?:\w+ )?(?:proposals?|amendments?|recommendations?|renumbering|rewording)\b|\bthis paper\b|\bthe (?:old|new|present|former|existing) (?:text|rule|instruction|paragraph|sentence|example|number)/i,
];

/** A rule tells of the past only in a clause that hangs on another. */
const PAST =
  /(?:^|\. )(?:(?!\b(?:who|whom|whose|that|which|when|where|if|whether|as|unless|because|how)\b)[^.])*\b(?:was|were|had|did|would|came|went|took|wrote|gave|became|began|ha(?:s|ve) (?:been|had|asked|never|always))\b/i;

const DEFINES =
  /^(?:an?|the term|this (?:instruction|rule|chapter|appendix|element))\b[^.]{0,70}\b(?:is|are|means?|includes?|covers?|appl(?:y|ies)|provides?|may|must)\b|^(?:an?|one|any) [^.,]*\b(?:who|that|which)\b|\b(?:see|apply|under)(?: also)? (?:chapter |[\dA-Z]+\.\d)|\b(?:shall|must|may be|is recorded|are recorded)\b/i;

export function voiceOf(markdown: string, plain: string): Voice {
  if (givesOrder(plain)) return 'orders';
  // A rule may quote anything, in italics or quotation marks.
  const own = masked(markdown.replace(/\s+/g, ' ').replace(/(?<=\S )([*_]).*?\1(?!\w)/g, '""')).replace(/[*_]/g, '');
  const ordersOnCondition =
    CONDITIONS.test(plain) &&
    own
      .split(/, (?:then )?/)
      .slice(1)
      .some(givesOrder);
  if (signsOff(plain) || soundsLikeCommentary(plain) || SIGNS_OF_AUTHOR.some((sign) => sign.test(own))) return 'author';
  if (plain.endsWith(':')) return 'orders';
  if (ordersOnCondition) return 'orders';
  if (PAST.test(own)) return 'author';
  return DEFINES.test(own) || /^(?:if|when|where|unless)\b/i.test(own) ? 'states' : 'either';
}
