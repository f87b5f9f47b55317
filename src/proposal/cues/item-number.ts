import { leadInOf, withoutLeadIn } from '../directive/lead-in.js';
import { CARDINALS, ORDINALS } from '../directive/lexicon.js';
import { isEmphasised, type Line } from '../line.js';

const ITEM_NUMBER =
  /^(?:(?:item|change|recommendation|revision|proposal|amendment|part|no\.?|edit|motion|action|option|decision|resolution|request|correction|erratum|suggestion|minute|article|comment)(?: no\.? ?| [A-Z]{1,4}-(?=\d)| #?|#|(?=\d))(\d+(?:\/\d+|[a-z])?|[A-Z]|[IVX]+|one|two|three|four|five|six|seven|eight|nine|ten)(?![\w]|\.\d)[.:)]?|[#§] ?(\d+)(?!\.\d)[.:)]?|[([](\d{1,3}|[a-z]|[ivx]+)[)\]]|(\d{1,3}[a-z]?|\d{4}(?=\. \w+ .*\d\.\d)|[a-zα-ω]|[ivx]+)(?:\.?[)°º]\.?|\.\/?|[:/](?= )))(?:\s*[–—:-])?(?:\s+|$)/i;

/** "Second, …", "1.2 Delete … 4.5", "3 – …": numbers that are an item's only when a directive follows. */
const SPOKEN_NUMBER =
  /^(?:and )?(?<label>(?:first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|finally|lastly)(?=(?:ly| (?:change|item|point|proposal|request|amendment))?[,:.])|\d\d?\.[a-z](?=[.)]? )|\d\d?\([a-z]\)|\d\d?\.\d\d?(?= that .*\bbe )|(?:one|two|three|four|five|six|seven|eight|nine|ten)(?=[:.])|\d\d?\.\d\d?(?=\.? (?:add|insert|delete|remove|strike|revise|amend|reword|replace|change|move|transfer|relocate|merge|combine|split|switch|swap|substitute|renumber|rename|in|at) .*(?:\d\.\d|\bthe (?:glossary|index)\b))|\d\d?(?= ?[–—-] | (?:(?:in|at) .*\d\.\d|(?:add|insert|delete|remove|strike|revise|amend|reword|replace|change|move|renumber) (?:the|an?|\w+\.\d)))|\d{1,4}\/\d\d?(?=[.:)] | (?:the|it|after|on|a|in) ))(?:ly| (?:change|item|point|proposal|request|amendment)(?=[,:.]))?[,:.)]?(?: ?[–—-])? /i;

/** "Point 3:", "FT-12." or "R4)": any word or code before the number, but for the names of places in a text. */
const CODED_NUMBER =
  /^(?!(?:chapter|appendix|section|rule|instruction|paragraph|sentence|line|example|exception|footnote|note|table|page|vol|fig|p)\b)(?:[A-Z][a-z]+\.? |[A-Z]{1,5}[-/ ]?)\(?(?<label>\d{1,3}|(?<= )(?:one|two|three|four|five|six|seven|eight|nine|ten)|(?<= \()(?:[a-h]|[ivx]+)(?=\):))(?:\)?[.:]|\)| [–—-]) +/i;

export interface ItemNumber {
  label: string;
  /** "Item 3", "#3": it can be nothing but an item. */
  sure: boolean;
  /** How the number is written, with `1`, `a` or `A` for the number itself. */
  style: string;
  /** The Markdown after the number. */
  rest: string;
  /** The sentences between the number and the order, which `rest` lacks. */
  leadIn?: string;
}

/** The number that opens a line, as any committee writes it. */
export function itemNumberOf(line: Line): ItemNumber | undefined {
  if (line.verbatim) return undefined;
  const text = line.text.replace(/<\/?u>/g, '');
  const unbold = isEmphasised(text)
    ? text.replace(/^[*_]+|[*_]+(?=:?$)/g, '')
    : text.replace(/^(\*\*|__)(.+?)\1/, '$2');
  const whole = line.marker && /\d/.test(line.marker) ? `${line.marker} ${unbold}` : unbold;
  const match = ITEM_NUMBER.exec(whole) ?? SPOKEN_NUMBER.exec(whole) ?? CODED_NUMBER.exec(whole);
  if (!match) return undefined;
  const label = match[1] ?? match[2] ?? match[3] ?? match[4] ?? '';
  const words = whole.slice(match[0].length);
  // "Item 2 has nothing to do with item 1" speaks of an item.
  if (
    match[1] &&
    /\w $/.test(match[0]) &&
    /^(?:is|has|was|does|will|would|and|of|to the [A-Z]\w+|above|below|\w+s) /.test(words)
  )
    return undefined;
  const rest = withoutLeadIn(words);
  const leadIn = leadInOf(words, rest);
  if (match.groups) return { label, sure: false, style: /\d/.test(label) ? '1.1' : 'First', rest, leadIn };
  const style = match[0].trim().replace(label, /\d/.test(label) ? '1' : /[a-z]/.test(label) ? 'a' : 'A');
  return { label, sure: Boolean(match[1] ?? match[2]), style, rest, leadIn };
}

const ROMAN = 'I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX'.split(' ');

const IN_WORDS = [CARDINALS, ORDINALS].flat();

const countOf = (word: string): number | undefined => IN_WORDS.find(([own]) => own === word.toLowerCase())?.[1];

export function follows(label: string, previous: string): boolean {
  const count = countOf(previous);
  if (count) return countOf(label) === count + 1;
  if (/^\d+[./]/.test(previous))
    return /^\d+[./]/.test(label) && follows(label.replace(/.*[./]/, ''), previous.replace(/.*[./]/, ''));
  if (/^\d/.test(label)) return Number.parseInt(label, 10) === Number.parseInt(previous, 10) + 1;
  const roman = ROMAN.indexOf(previous.toUpperCase());
  return (roman >= 0 && ROMAN[roman + 1] === label.toUpperCase()) || label.charCodeAt(0) === previous.charCodeAt(0) + 1;
}

/** Options keep that word, since only one of them can be applied. */
export const labelOfItem = ({ label, style }: ItemNumber): string =>
  /^option/i.test(style) ? `Option ${label}` : label;
