import type { Element } from 'hast';
import { listNumber } from '../list-numbers.js';
import type { Declarations } from './css.js';

const FORMATS = new Map<unknown, string>([
  ...['a', 'lower-alpha', 'lower-latin'].map((name) => [name, 'lowerLetter'] as const),
  ...['A', 'upper-alpha', 'upper-latin'].map((name) => [name, 'upperLetter'] as const),
  ...['i', 'lower-roman'].map((name) => [name, 'lowerRoman'] as const),
  ...['I', 'upper-roman'].map((name) => [name, 'upperRoman'] as const),
]);

/** Gives each item of a list its number or letter, in order; a bullet is empty. */
export type ItemNumbers = (item: Element) => string;

export function itemNumbers(list: Element, css: Declarations): ItemNumbers {
  const { start, type } = list.properties;
  const style = css['list-style-type'] ?? css['list-style'];
  const format = FORMATS.get(style) ?? FORMATS.get(type) ?? 'decimal';
  let count = Number(start ?? 1) - 1;
  return (item) => {
    count = Number(item.properties.value ?? count + 1);
    if (list.tagName !== 'ol' || style === 'none') return '';
    // HTML cannot say "a)", so a lettered list that was saved as a page has lost its brackets.
    return `${listNumber(count, format)}${format.startsWith('lower') ? ')' : '.'} `;
  };
}

/** Word writes out a list's number or bullet; a bullet is one character of some symbol font. */
export function writtenNumber(text: string): string {
  const number = text.trim();
  return number.length > 1 || /\d/.test(number) ? `${number} ` : '';
}
