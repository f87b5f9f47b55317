import { masked } from './statements.js';

// A condition on an order: "Subject to approval of proposal 12, delete 2.3". Only the editor knows whether it holds.

const OPENER =
  /\b(?:(?:only )?if|unless|provid(?:ed|ing) that|provid(?:ed|ing)(?= the \w+ \w+s\b)|assuming|subject to|pending|(?:conditional|contingent|dependent|depend(?:s|ing)?) (?:up)?on|on (?:the )?condition|in the event|in case(?! of)|(?:once|until)(?= [^,.]* (?:is|are|has|have) )|(?:as|so) long as|(?<=^|[,(] ?)(?:should(?! (?:be|read|now)\b)|were|with(?= the \S+ (?:approval|agreement|consent))|when|after|(?:up)?on|following))\b/gi;
/** These openers have other uses in a directive, and make a condition only with a word of approval. */
const WEAK_OPENER = /^(?:should|were|when|after|(?:up)?on|following)$/i;
const APPROVAL =
  /\b(?:approv|adopt|accept|agree|ratif|endors|consent|reject|concur|confirm)\w*|\b(?:pass(?:es|ed)?|carrie[sd]|fails?|objects?|objections?|decides?|wish(?:es)?|prefers?|votes?|go(?:es)? ahead|takes? effect)\b/i;
/** The words of a condition end at its sentence, its brackets, a comma, a colon or the next order. */
const END =
  /[,;:()[\]]|\.(?= |$)|$| (?=then |(?:and |but )?(?:delete|remove|strike|add|insert|revise|amend|reword|replace|renumber|move|merge|swap|switch|rename|retitle) (?:the |an? |it\b|"|\w+\.\d))/;
const MAY_HAVE =
  /\b(?:if|unless|provid|assuming|subject|pending|depend|con[dt]i|event|in case|long as|should|were|once|until|approval|agreement|consent|when|after|upon|following)|^on /i;

export interface Condition {
  words: string;
  start: number;
  end: number;
  /** It turns on a decision, and so says nothing of what the order changes. */
  procedural: boolean;
}

export function conditionsIn(text: string): Condition[] {
  if (!MAY_HAVE.test(text)) return [];
  const hidden = masked(text);
  const conditions: Condition[] = [];
  for (const { 0: opener, index: start } of hidden.matchAll(OPENER)) {
    // A capital in mid-sentence belongs to a title.
    const isTitle = /^\p{Lu}/u.test(opener) && /[\p{L}\d] \(?$/u.test(hidden.slice(0, start));
    const isPast = /^after (?:\w+ ){0,2}(?:discussion|debate)\b/i.test(hidden.slice(start));
    if (isTitle || isPast || start < (conditions.at(-1)?.end ?? 0)) continue;
    const end = start + hidden.slice(start).search(END);
    const procedural = APPROVAL.test(hidden.slice(start, end));
    if (procedural || !WEAK_OPENER.test(opener))
      conditions.push({ words: text.slice(start, end), start, end, procedural });
  }
  return conditions;
}

/** The order alone, without the decisions that it waits for. */
export function withoutConditions(text: string, conditions = conditionsIn(text)): string {
  return conditions.reduceRight((rest, { start, end, procedural }) => {
    const [before, after] = [rest.slice(0, start), rest.slice(end)];
    if (!procedural) return rest;
    if (/[([]$/.test(before) && /^[)\]]/.test(after)) return before.slice(0, -1).trimEnd() + after.slice(1);
    if (!/\w/.test(before)) return /\w/.test(after) ? before + after.replace(/^[,:]? (?:then )?/, '') : rest;
    // With nothing to set it off, a number in it may be the order's own.
    if (/\w $/.test(before) && /\d\.\d/.test(rest.slice(start, end))) return rest;
    return /\. $/.test(before)
      ? before + after.replace(/^,? (?:then )?(.)/, (_, letter: string) => letter.toUpperCase())
      : before.replace(/,? (?:but )?$/, '') + after.replace(/^,(?! otherwise)/, '');
  }, text);
}

const SPEAKS_OF_ITEMS =
  /\b(?:items? \w+|proposal|changes?|revisions?|amendments?)\b.*\b(?:(?:is|are) (?:conditional|contingent|dependent|subject to)|depends? on|only if)\b/i;

/** A cover note's sentence that makes the revisions wait for a decision. */
export function conditionOfCover(plain: string): string | undefined {
  if (!plain.endsWith(':') && !SPEAKS_OF_ITEMS.test(plain)) return undefined;
  return plain
    .split(/(?<=\.) (?=\p{Lu})/u)
    .filter((sentence) => sentence.endsWith(':') || SPEAKS_OF_ITEMS.test(sentence))
    .find((sentence) => conditionsIn(sentence).some(({ procedural }) => procedural));
}
