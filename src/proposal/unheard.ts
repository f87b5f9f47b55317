import type { Change, Item, Unread } from '../changeset/changeset.js';
import type { Passage } from '../changeset/shown.js';
import { isUnder, numbersIn } from '../references/number.js';
import { asPassage } from './body/asides.js';
import { itemNumberOf } from './cues/item-number.js';
import { areMinutes } from './cues/minutes.js';
import { lex } from './directive/lex.js';
import { soundsLikeDirective, withoutCitations } from './directive/recognise.js';
import { masked } from './directive/statements.js';
import { type Line, plainOf } from './line.js';
import { wordsKept } from './verbs/passed-over.js';

// The last net: a sentence that asks something for an instruction which no change touches was not understood.

const ASKS =
  /\b(?:please|kindly|should|shall|must|ought|(?:is|are) to be|let us|let['’]s|(?:could|can|would|will) (?:we|you|the committee)|(?:we|I)(?:['’]d| would| should| also| therefore)* (?:like|want|wish|ask|propose|request))\b/i;
const DENIES = /\b(?:not|no|never|nothing|nobody|if|whether|considered|had)\b|n['’]t\b/i;
const LEAVES_BE =
  /\b(?:(?:I|we) should (?:add|say|mention|note|point)|later|future|next year|separate|another|stays?|remains?|kept|keep|left|leave|stand|alone|as it is)\b/i;
const STAYS_ANYWAY = /\b(?:references?|links?|index)\b/i;

function asksAbout(sentence: string, isListed: boolean): string[] {
  const hidden = masked(withoutCitations(sentence)).replace(/,? (?:since|because) .*/, '');
  const numbers = numbersIn(hidden);
  if (!numbers.length || LEAVES_BE.test(hidden) || STAYS_ANYWAY.test(hidden)) return [];
  const asks = ASKS.exec(hidden);
  const upToVerb = asks ? hidden.slice(0, asks.index + asks[0].length + ' not '.length) : hidden;
  if (!(isListed || asks) || DENIES.test(upToVerb)) return [];
  return lex(sentence).some(({ type }) => type === 'verb' || type === 'unit' || type === 'quote') ? numbers : [];
}

/** What a meeting agreed is an order, even about an instruction that another item changes. */
const isMinutedOrder = (sentence: string): boolean =>
  /\b(?:agreed|resolved|decided),? that\b/i.test(sentence) && /\d\.\d/.test(sentence) && soundsLikeDirective(sentence);

const subjectsOf = (change: Change): string[] =>
  numbersIn(wordsKept('children' in change ? { ...change, children: [], marked: [], current: [] } : change));

/** Refuses the remarks, and the cover note's sentences, that seem to be orders about instructions which no item changes. */
export function reportUnheard(cover: readonly Line[], items: readonly Item[]): void {
  let touched: string[] | undefined;
  const isTouched = (number: string): boolean => {
    touched ??= items.flatMap(({ children }) => children.flatMap(subjectsOf));
    return touched.some((own) => own === number || isUnder(own, number) || isUnder(number, own));
  };
  const inMinutes = areMinutes(cover);
  const unheardIn = ({ text, position, marker }: Passage, isNumbered = false): Unread[] =>
    plainOf(text)
      .split(/(?<=[.?!]["”]?) (?=\p{Lu})/u)
      .filter((sentence, at) => {
        const numbers = asksAbout(sentence, !at && (isNumbered || marker !== undefined));
        return (numbers.length > 0 && !numbers.some(isTouched)) || (inMinutes && isMinutedOrder(sentence));
      })
      .map((sentence) => ({
        type: 'unread',
        text: sentence,
        reason: 'a change seems to be asked for, in words that are not understood',
        position,
      }));
  const inCover = cover.flatMap((line) =>
    /\d\.\d/.test(line.plain) && !line.quoted ? unheardIn(asPassage(line), itemNumberOf(line) !== undefined) : [],
  );
  for (const item of items) {
    const remarks = item.leftOut.filter(({ inferred, text }) => inferred === 'doubtful' && /\d\.\d/.test(text));
    const isRefused = item.children.some(({ type }) => type === 'unread');
    if (!isRefused) item.children.push(...remarks.flatMap((remark) => unheardIn(remark)));
  }
  items[0]?.children.push(...inCover);
}
