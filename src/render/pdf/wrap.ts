import { type Look, lookOf } from '../../compare/look.js';
import type { MarkedRun } from '../../compare/marked.js';
import { MARK_GAP, SCRIPT } from './design.js';
import type { Face } from './font-files.js';
import type { Lettering, Typesetter } from './typesetter.js';

/** How a paragraph is set, before its runs' own styles and marks. */
export interface Type {
  size: number;
  bold?: boolean;
  italic?: boolean;
  colour?: string;
}

/** Text in one font from one run. */
export interface Fragment extends Lettering {
  run: MarkedRun;
  look: Look;
  size: number;
  /** Its gap included. */
  width: number;
  /** Left blank before it. */
  gap: number;
}

/** What stands between two places where a line may end, with the space after it. */
interface Word {
  fragments: Fragment[];
  /** Without that space. */
  width: number;
  endsLine?: boolean;
}

export const plain = (text: string): MarkedRun[] => [{ text, styles: [] }];
export const widthOf = (fragments: readonly Fragment[]): number => fragments.reduce((sum, each) => sum + each.width, 0);

function faceOf(bold: boolean | undefined, italic: boolean | undefined): Face {
  if (bold) return italic ? 'boldItalic' : 'bold';
  return italic ? 'italic' : 'regular';
}

/** Lines end only at spaces: a number or span stays whole, and no hyphen is in doubt when the PDF is read back. */
export function wordsOf(typesetter: Typesetter, runs: readonly MarkedRun[], type: Type): Word[] {
  const words: Word[] = [];
  let open: Word | undefined;
  for (const run of runs) {
    const look = lookOf(run);
    const face = faceOf(type.bold || look.bold, type.italic || look.italic);
    const size = look.superscript || look.subscript ? type.size * SCRIPT.size : type.size;
    for (const token of run.text.match(/\n|[ \t\r]+|[^ \t\r\n]+/g) ?? []) {
      const isSpace = /^[ \t\r\n]/.test(token);
      const last = words.at(-1);
      const word = open ?? (isSpace && last && !last.endsLine ? last : { fragments: [], width: 0 });
      if (word !== last) words.push(word);
      open = isSpace ? undefined : word;
      if (token === '\n') word.endsLine = true;
      else {
        for (const part of typesetter.lettering(isSpace ? ' ' : token, face)) {
          const gap =
            !isSpace && run.mark === 'added' && word.fragments.at(-1)?.run.mark === 'struck' ? MARK_GAP * size : 0;
          const { text, standIn } = part;
          const width = gap + typesetter.widthOf(part, size);
          word.fragments.push({ text, face: part.face, standIn, run, look, size, gap, width });
        }
        if (!isSpace) word.width = widthOf(word.fragments);
      }
    }
  }
  return words;
}

/** A word wider than the line, such as an address, may end a line after any letter. */
function splitWord(typesetter: Typesetter, word: Word): Word[] {
  const letters = word.fragments.flatMap((fragment) =>
    (fragment.standIn ? [fragment.text] : (fragment.text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [])).map((text) => {
      const width = typesetter.widthOf({ ...fragment, text }, fragment.size);
      return { fragments: [{ ...fragment, text, width, gap: 0 }], width };
    }),
  );
  return [...letters, { fragments: [], width: 0, endsLine: word.endsLine }];
}

/** The runs as lines no wider than `width`. There is always at least one. */
export function wrap(typesetter: Typesetter, runs: readonly MarkedRun[], type: Type, width: number): Fragment[][] {
  const lines: Fragment[][] = [[]];
  let used = 0;
  const startLine = (): void => {
    lines.push([]);
    used = 0;
  };
  for (const word of wordsOf(typesetter, runs, type).flatMap((each) =>
    each.width > width ? splitWord(typesetter, each) : each,
  )) {
    if (used > 0 && word.width > 0 && used + word.width > width) startLine();
    const line = lines.at(-1) as Fragment[];
    for (const fragment of word.fragments) {
      const last = line.at(-1);
      if (last?.run === fragment.run && last.face === fragment.face && last.standIn === fragment.standIn) {
        last.text += fragment.text;
        last.width += fragment.width;
      } else line.push(fragment);
      used += fragment.width;
    }
    if (word.endsLine) startLine();
  }
  return lines.length > 1 && !lines.at(-1)?.length ? lines.slice(0, -1) : lines;
}
