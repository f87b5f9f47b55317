import { SECTION_NUMBER } from './parts.js';

// The author's own remarks, which are no part of the text.

const REASONS = String.raw`(?:rationale|justification|reasons?(?: for (?:the |this )?\w+)?|background|discussion|comments?|commentary|explanation|(?:editor|author|proposer|committee|drafting|explanatory)(?:['’]?s)? notes?|note (?:to|for|from) (?:the )?[\w ]{2,25}|impact(?: [\w ]{2,30})?|summary(?: of \w+)?|abstract|introduction|conclusions?|questions?(?: for [\w ]{2,25})?|next steps|acknowledge?ments?|why|effect(?: on [\w ]{2,25})?)`;

const COMMENTARY = new RegExp(`^[[(]?${REASONS}(?:\\s*[:—–]|\\.\\s|[.\\])]?$)`, 'i');

/** "Rationale", alone or opening a paragraph. */
export function opensCommentary(plain: string): boolean {
  return COMMENTARY.test(plain.toLowerCase().replace(SECTION_NUMBER, ''));
}

/** Rules do not speak of their authors, or of being changed. */
export function soundsLikeCommentary(plain: string): boolean {
  return /^(?:we|our|respectfully|submitted|end of (?:the )?(?:proposal|document|revisions))\b|\bwe (?:propose|believe|recommend|suggest|think|ask|note)\b|\b(?:this|these|the above|the proposed) (?:changes?|proposal|revisions?|amendments?|rewording|renumbering)\b|^the (?:committee|task force|working group|subcommittee|board)\b|^no (?:other|further) (?:changes|instructions|references)/i.test(
    plain,
  );
}
