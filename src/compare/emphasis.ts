import { type Run, readRuns, type Style } from '../text/inline.js';

const PLAIN: readonly Style[] = [];
const STYLES: Record<string, readonly Style[]> = {
  '*': [{ name: 'emphasis', open: '*', close: '*' }],
  '**': [{ name: 'strong', open: '**', close: '**' }],
};
const OTHER_MARKUP = /[_`<\\\n]|\]\(|^\s|\s$/;
/** Emphasis that stands free on both sides, which no rule of Markdown can read in another way. */
const FREE_EMPHASIS = /(?<=^|[ (])(\*\*?)([^\s*](?:[^*]*[^\s*])?)\1(?=$|[ .,;:)▼])/;

/** What `readRuns` gives. Most markup in a rulebook is plain bold or italic, which is read ten times as fast here. */
export function styledRuns(source: string): Run[] {
  if (!source.includes('*') || OTHER_MARKUP.test(source)) return readRuns(source);
  const parts = source.split(FREE_EMPHASIS);
  const runs: Run[] = [];
  for (let at = 0; at < parts.length; at += 3) {
    const [plain = '', delimiter, emphasised = ''] = parts.slice(at, at + 3);
    if (plain.includes('*')) return readRuns(source);
    if (plain) runs.push({ source: plain, styles: PLAIN });
    if (delimiter) runs.push({ source: emphasised, styles: STYLES[delimiter] ?? PLAIN });
  }
  return runs;
}
