import type { Element } from 'hast';
import { type Doubts, doubt } from '../doubts.js';
import { listNumber } from '../list-numbers.js';
import type { Declarations } from './css.js';
import { elementsIn, textIn } from './roles.js';

const FORMATS = new Map<string, string>([
  ...['1', 'decimal'].map((name) => [name, 'decimal'] as const),
  ['decimal-leading-zero', 'decimalZero'],
  ...['a', 'lower-alpha', 'lower-latin'].map((name) => [name, 'lowerLetter'] as const),
  ...['A', 'upper-alpha', 'upper-latin'].map((name) => [name, 'upperLetter'] as const),
  ...['i', 'lower-roman'].map((name) => [name, 'lowerRoman'] as const),
  ...['I', 'upper-roman'].map((name) => [name, 'upperRoman'] as const),
]);
const UNCOUNTED = /^(?:none|disc|circle|square|["'].*)$/;
/** What `list-style` may say besides the kind of marker. */
const NOT_A_KIND = /url\([^)]*\)?|\b(?:inside|outside|inherit|initial|unset|revert)\b/g;

/** Gives each item of a list its number or letter, in order; a bullet is empty. */
export type ItemNumbers = (item: Element, css: Declarations) => string;

function markerOf({ properties: { type } }: Element, css: Declarations): string | undefined {
  // In "lower-alpha none", the second word is about a picture.
  const kinds = (css['list-style-type'] ?? css['list-style'])?.replace(NOT_A_KIND, '').match(/\S+/g) ?? [];
  return kinds.find((kind) => kind !== 'none') ?? kinds[0] ?? type?.toString();
}

export function itemNumbers(list: Element, listCss: Declarations, doubts: Doubts): ItemNumbers {
  const usual = markerOf(list, listCss) ?? (list.tagName === 'ol' ? 'decimal' : 'disc');
  const step = list.properties.reversed ? -1 : 1;
  const items = elementsIn(list).filter(({ tagName }) => tagName === 'li');
  let count = Number(list.properties.start ?? (step < 0 ? items.length : 1)) - step;
  return (item, css) => {
    count = Number(item.properties.value ?? count + step);
    const marker = markerOf(item, css) ?? usual;
    const format = FORMATS.get(marker);
    if (!format && (list.tagName !== 'ol' || UNCOUNTED.test(marker))) return '';
    if (!format) doubt(doubts, 'numbering', textIn(item));
    // HTML cannot say "a)", so a lettered list that was saved as a page has lost its brackets.
    return `${listNumber(count, format ?? 'decimal')}${format?.startsWith('lower') ? ')' : '.'} `;
  };
}

/** Word writes out a list's number or bullet; a bullet is one character of some symbol font. */
export function writtenNumber(text: string): string {
  const number = text.trim();
  return number.length > 1 || /\d/.test(number) ? `${number} ` : '';
}
