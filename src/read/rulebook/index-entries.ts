import { doubted, type Passage, splitLines } from './passages.js';

const LETTER = /^\**(\p{Lu})\**$/u;

function entry(passage: Passage, depth: number): Passage {
  return { ...passage, kind: 'item', quote: 0, depth, prefix: `${'  '.repeat(depth)}- ` };
}

/** Makes a nested list of the index. Where its indents are lost, a lower-case entry stands under the one before. */
export function indexOf([title, ...body]: Passage[]): Passage[] {
  const isEntry = (passage: Passage): boolean =>
    !passage.level && (passage.kind === 'paragraph' || passage.kind === 'item');
  const lines = body
    .flatMap((passage) => (isEntry(passage) ? splitLines(passage) : [passage]))
    .map((passage) =>
      LETTER.test(passage.text) ? { ...passage, level: 2, text: passage.text.replaceAll('*', '') } : passage,
    );
  const isNested = lines.some((passage) => passage.depth + passage.quote > 0);
  let [deepest, guessed] = [0, false];
  const entries = lines.map((passage) => {
    if (!isEntry(passage)) {
      deepest = 0;
      return passage;
    }
    const lower = !isNested && deepest > 0 && /^\P{L}*\p{Ll}/u.test(passage.text);
    guessed ||= lower;
    const depth = Math.min(lower ? 1 : passage.depth + passage.quote, deepest);
    deepest = depth + 1;
    return entry(passage, depth);
  });
  const message = 'The index shows no indents. Each entry that starts in lower case was put under the entry before it.';
  const suggestion = 'Check the subentries that start with a capital, and any third level.';
  return [guessed ? doubted(title as Passage, message, suggestion) : (title as Passage), ...entries];
}
