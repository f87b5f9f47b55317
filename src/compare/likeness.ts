import { DOTTED_NUMBER } from '../references/number.js';

const NUMBERS = new RegExp(String.raw`\b${DOTTED_NUMBER}(?:[-–—]\d+\b(?!\.\d))?|\]\([^()\s]*\)`, 'g');
/** Short words stand in every sentence, so they say little about whether two are the same one. */
const MINOR_WEIGHT = 0.3;
const LONGEST_MINOR_WORD = 3;
/** Below this weight, about three words, being contained in a longer text is chance. */
const LEAST_CONTAINED = 2.5;
/** A text held whole by a much longer one still counts as alike, but less than a close rewording does. */
const CONTAINED_LIKENESS = 0.55;

/** The text with its instruction numbers and link addresses blanked, which a renumbering leaves the same. */
export function withoutNumbers(text: string): string {
  return text.replace(NUMBERS, '§');
}

export interface WordBag {
  weights: Map<string, number>;
  total: number;
}

export function bagOf(text: string): WordBag {
  const bag: WordBag = { weights: new Map(), total: 0 };
  for (const word of withoutNumbers(text)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+|§/gu) ?? []) {
    const weight = word.length > LONGEST_MINOR_WORD || /^\d/.test(word) ? 1 : MINOR_WEIGHT;
    bag.weights.set(word, (bag.weights.get(word) ?? 0) + weight);
    bag.total += weight;
  }
  return bag;
}

export function sharedWeight(a: WordBag, b: WordBag): number {
  if (a.weights.size > b.weights.size) return sharedWeight(b, a);
  let shared = 0;
  for (const [word, weight] of a.weights) shared += Math.min(weight, b.weights.get(word) ?? 0);
  return shared;
}

/** From 0 for no word in common to 1 for the same words. */
export function likeness(a: WordBag, b: WordBag): number {
  const shared = sharedWeight(a, b);
  if (!shared) return 0;
  const contained = shared >= LEAST_CONTAINED ? shared / Math.min(a.total, b.total) : 0;
  return Math.max((2 * shared) / (a.total + b.total), contained * CONTAINED_LIKENESS);
}
