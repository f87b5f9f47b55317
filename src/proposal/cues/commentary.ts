import { SECTION_NUMBER } from './parts.js';

// The author's own remarks, which are no part of the text.

const REASONS = String.raw`(?:(?:expected|likely|practical|overall) (?:effects?|impacts?)|(?:\w+ ){0,2}(?:implications?|repercussions|remarks|observations|considerations)|motivation|grounds|assessment|consequences|benefits|costs?|rationale(?: for [\w ]{1,20})?|justification|reasons?(?: for (?:the |this )?\w+)?|background|discussion|comments?|commentary|explanation|(?:editor|author|proposer|committee|drafting|explanatory)(?:['’]?s)? notes?|note (?:to|for|from|by) (?:the )?[\w ]{2,25}|impact(?: [\w ]{2,30})?|summary(?: of \w+)?|abstract|introduction|conclusions?|questions?(?: for [\w ]{2,25})?|next steps|acknowledge?ments?|why|(?:yours )?(?:sincerely|faithfully),?|(?:(?:kind|best) )?regards,?|effects?(?: on [\w ]{2,25})?)`;

const COMMENTARY = new RegExp(`^[[(]?${REASONS}(?:\\s*[:—–]|\\.\\s|[.\\])]?$)`, 'i');

/** "Rationale", alone or opening a paragraph. */
export function opensCommentary(plain: string): boolean {
  return COMMENTARY.test(plain.toLowerCase().replace(SECTION_NUMBER, ''));
}

const REMARKS = [
  /^(?:we|our|respectfully|submitted|thank(?:s| you)|end of (?:the )?(?:proposal|document|revisions))\b/i,
  /\bwe (?:propose|believe|recommend|suggest|think|ask|note)\b/i,
  /\b(?:this|these|the above|the proposed) (?:changes?|proposal|revisions?|amendments?|rewording|renumbering)\b/i,
  /^the (?:committee|task force|working group|subcommittee|board)\b/i,
  /^no (?:other|further) (?:changes|instructions|references)/i,
  /^if (?:this is |these are )?(?:approved|accepted|adopted|agreed)\b/i,
  /\b(?:proposal \S+|item \d+) (?:is|be|being) (?:approved|accepted|adopted|rejected)\b|\b(?:approval|adoption) of (?:proposal|item \d)/i,
  /^(?:note|n\.?b\.?):.*\b(?:changes?|revis\w+|proposal|renumber\w*|editors?)\b/i,
];

/** Rules do not speak of their authors, or of being changed. */
export const soundsLikeCommentary = (plain: string): boolean => REMARKS.some((remark) => remark.test(plain));
