import { withoutMarkup } from './anchors.js';

const PLAIN_WORDS = /^[A-Za-z]+(?:,? [A-Za-z]+)*$/;

/** A term as it files: word by word, whatever the case, accents or punctuation, with figures by their value. */
export function filingKey(term: string): string {
  if (PLAIN_WORDS.test(term)) return term.toLowerCase().replaceAll(',', '');
  return withoutMarkup(term)
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/\d+/g, (digits) => digits.padStart(12, '0'))
    .trim();
}
