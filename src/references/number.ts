import type { Settings } from './settings.js';

/** `6.2.1`, `B.7`; a chapter is `6` or `B`. */
export type InstructionNumber = string;

/** The source of a regular expression for a number with at least one dot. */
export const DOTTED_NUMBER = String.raw`(?:\d{1,3}|[A-Zi])(?:\.\d+)+`;

const NUMBERS = new RegExp(`(?<![\\w.])${DOTTED_NUMBER}`, 'g');

/** Every dotted number in some words, whether or not it is a reference. */
export const numbersIn = (words: string): string[] => words.match(NUMBERS) ?? [];

export const replaceNumbers = (words: string, replace: (number: string) => string): string =>
  words.replace(NUMBERS, replace);

export function parentOf(number: InstructionNumber): InstructionNumber | undefined {
  const dot = number.lastIndexOf('.');
  return dot < 0 ? undefined : number.slice(0, dot);
}

export function lastSegment(number: InstructionNumber): string {
  return number.slice(number.lastIndexOf('.') + 1);
}

export function depthOf(number: InstructionNumber): number {
  return number.split('.').length;
}

/** Whether `number` is a sub-instruction of `ancestor`, at any depth. */
export function isUnder(number: InstructionNumber, ancestor: InstructionNumber): boolean {
  return number.length > ancestor.length && number[ancestor.length] === '.' && number.startsWith(ancestor);
}

/** The sibling `steps` places further on: 6.2.9 and 1 give 6.2.10; B and 1 give C. */
export function stepNumber(number: InstructionNumber, steps: number): InstructionNumber {
  const last = lastSegment(number);
  const next = /^\d+$/.test(last) ? String(Number(last) + steps) : String.fromCharCode(last.charCodeAt(0) + steps);
  return number.slice(0, number.length - last.length) + next;
}

/** Front matter (`i`) comes before the chapters, and appendices after them. */
const chapterRank = (chapter: string): number =>
  /^\d/.test(chapter) ? Number(chapter) : chapter.charCodeAt(0) + (/^[a-z]/.test(chapter) ? -1000 : 1e6);

function segmentFrom(number: InstructionNumber, start: number): string {
  const dot = number.indexOf('.', start);
  return number.slice(start, dot < 0 ? number.length : dot);
}

function endsInFigure(number: InstructionNumber, at: number): boolean {
  if (at >= number.length) return false;
  const code = number.charCodeAt(at);
  return code >= 48 && code <= 57 && (at + 1 === number.length || number[at + 1] === '.');
}

export function compareNumbers(
  a: InstructionNumber,
  b: InstructionNumber,
  order: Settings['segmentOrder'] = 'integer',
): number {
  // Sorting a whole rulebook calls this often, so only the first segment that differs is cut out.
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  // The commonest cases: a parent and its child, and segments that differ in their last figure alone.
  if (at === a.length && at < b.length && b[at] === '.') return a.length - b.length;
  if (endsInFigure(a, at) && endsInFigure(b, at)) return a.charCodeAt(at) - b.charCodeAt(at);
  const start = at ? a.lastIndexOf('.', at - 1) + 1 : 0;
  const x = segmentFrom(a, start);
  const y = segmentFrom(b, start);
  if (x === y) return a.length - b.length;
  if (start === 0) return chapterRank(x) - chapterRank(y);
  if (order === 'decimal') return x < y ? -1 : 1;
  return Number(x) - Number(y) || x.length - y.length;
}
