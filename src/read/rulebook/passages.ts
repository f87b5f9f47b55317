import { quote } from '../../findings/finding.js';
import type { InstructionNumber } from '../../references/number.js';
import { boxKindOf, readBlocks, type Shape } from '../../text/blocks.js';
import { plainText } from '../../text/inline.js';

/** A block or heading of a rulebook that is being imported. */
export interface Passage extends Shape {
  /** Inline Markdown. */
  text: string;
  /** A heading's level; 0 for any other block. */
  level: number;
  /** Set on the heading of an instruction or chapter. */
  number?: InstructionNumber;
  /** What was guessed about it. */
  doubts: { message: string; suggestion: string }[];
}

/** Links within the document lead nowhere once it is several files; a reference needs none. */
const INNER_LINK = /\[((?:[^[\]\\]|\\.)*)\]\(<?#[^)]*\)/g;
const STRUCK = /<del[^>]*>[\s\S]*?<\/del>/g;
const OTHER_MARKS = /<\/?(?:ins|u)(?: class="moved")?>/g;
export const LINE_BREAK = /(?: {2,}|\\)\n/;

export const paragraph = (text: string): Passage => ({
  kind: 'paragraph',
  quote: 0,
  depth: 0,
  prefix: '',
  text,
  level: 0,
  doubts: [],
});
export const heading = (level: number, text: string): Passage => ({ ...paragraph(text), level });
export const isBold = (text: string): boolean => /^\*\*(?:(?!\*\*).|\*\*\s+\*\*)+\*\*$/s.test(text);
export const unbolded = (text: string): string =>
  (isBold(text) ? text.replaceAll('**', '') : text).replace(/\s+/g, ' ');
/** Whether it is a paragraph of the running text, outside every box and list. */
export const isLoose = (passage: Passage): boolean => passage.kind === 'paragraph' && !passage.prefix && !passage.level;

export function doubted(passage: Passage, message: string, suggestion: string): Passage {
  return { ...passage, doubts: [...passage.doubts, { message, suggestion }] };
}

/** One passage for each line that the author broke. */
export function splitLines(passage: Passage): Passage[] {
  return passage.text.split(LINE_BREAK).map((text, at) => ({ ...passage, text, doubts: at ? [] : passage.doubts }));
}

/** The document's blocks, with any revision marks that it still holds accepted. */
export function readPassages(markdown: string): Passage[] {
  const passages: Passage[] = [];
  for (const { kind, quote: quotes, depth, prefix, text: source } of readBlocks(markdown)) {
    const struck = source.match(STRUCK)?.join(' ');
    const accepted = struck ? source.replace(STRUCK, '').replace(/(?<=\S) +(?=[ ,.;:](?!\s*\n))/g, '') : source;
    const clean = kind === 'literal' ? source : accepted.replace(OTHER_MARKS, '').replace(INNER_LINK, '$1').trim();
    const [hashes = '', level = ''] = (kind === 'paragraph' && /^(#{1,6})(?: +|$)/.exec(clean)) || [];
    const passage: Passage = {
      kind,
      quote: quotes,
      depth,
      prefix,
      text: clean.slice(hashes.length),
      level: level.length,
      doubts: [],
    };
    if (kind === 'rule') passage.text = passage.text.replace(/-+/g, '---');
    // A label may have its first example after a line break.
    const [label = '', ...rest] = passage.text.split(LINE_BREAK);
    if (rest.length && kind === 'paragraph' && boxKindOf(label)) {
      passages.push({ ...passage, text: label }, { ...passage, text: rest.join('  \n') });
    } else if (passage.text) passages.push(passage);
    if (!struck) continue;
    const message = `The document has struck text here, which was left out: ${quote(plainText(struck))}.`;
    passages.at(-1)?.doubts.push({ message, suggestion: 'If it is still in force, type it back in.' });
  }
  return passages;
}
