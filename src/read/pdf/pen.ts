import type { Glyph, Look } from './page.js';
import { type Matrix, multiply, pointOf } from './shapes.js';

/** What pdf.js tells of a font. */
export interface Font {
  name?: string;
  bold?: boolean;
  black?: boolean;
  italic?: boolean;
  fontMatrix?: number[];
}

/** A glyph as pdf.js gives it, or a step back in thousandths of the type's size. */
export type SetGlyph = { unicode: string; width: number; isSpace: boolean } | number;

/** The PDF's graphics and text state. */
export interface Pen {
  matrix: Matrix;
  line: Matrix;
  /** How far along the line the text has come. */
  advance: number;
  font: Font;
  size: number;
  leading: number;
  letterSpacing: number;
  wordSpacing: number;
  stretch: number;
  rise: number;
  mode: number;
  fill: string;
  stroke: string;
}

export function newPen(matrix: Matrix): Pen {
  const spacing = { advance: 0, leading: 0, letterSpacing: 0, wordSpacing: 0, stretch: 1, rise: 0 };
  return {
    matrix,
    line: [1, 0, 0, 1, 0, 0],
    font: {},
    size: 0,
    mode: 0,
    fill: '#000000',
    stroke: '#000000',
    ...spacing,
  };
}

/** Text rendering modes: a face with no bold is outlined to look bold. */
const OUTLINED = 2;
const INVISIBLE = [3, 7];
/** A slope that is more than rounding: of the baseline for turned text, of the stems for made-up italics. */
const SLOPE = 0.1;
export const UNREADABLE = '\ufffd';

function lookOf({ font, mode, fill }: Pen, slanted: boolean, tag: string): Look {
  const name = (font.name ?? '').replace(/^[A-Z]{6}\+/, '');
  return {
    bold: Boolean(font.bold || font.black) || /bold|black|heavy|demi|^cmbx/i.test(name) || mode === OUTLINED,
    italic: Boolean(font.italic) || /italic|oblique|-\w*It$|^cmti/i.test(name) || slanted,
    face: name.replace(/(?:PS)?(?:MT)?(?:[-,].*)?$/, ''),
    colour: fill,
    tag,
  };
}

function charactersOf(unicode: string): string {
  if (/^[ -~]$/.test(unicode)) return unicode;
  return (unicode || UNREADABLE)
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/[\u200b\u2060\ufeff]/g, '')
    .replace(/\s/g, ' ')
    .replace(/\p{Cc}/gu, UNREADABLE);
}

/** Places a string's glyphs on the page, and moves the pen past them. */
export function setGlyphs(
  pen: Pen,
  string: readonly SetGlyph[],
  tag: string,
): { glyphs: Glyph[]; shown: 'level' | 'turned' | 'sloping' | 'hidden' } {
  const matrix = multiply(pen.matrix, pen.line);
  const [a, b, c, d] = matrix;
  const size = Math.abs(pen.size * d);
  const look = lookOf(pen, Math.abs(c) > SLOPE * Math.abs(d), tag);
  const unit = pen.size * (pen.font.fontMatrix?.[0] ?? 0.001);
  const glyphs: Glyph[] = [];
  // A font that pdf.js could not load gives no glyphs at all.
  for (const glyph of string.length || pen.font.name ? string : [{ unicode: '', width: 0, isSpace: false }]) {
    if (typeof glyph === 'number') {
      pen.advance -= (glyph * pen.size * pen.stretch) / 1000;
      continue;
    }
    const [left, baseline] = pointOf(matrix, pen.advance, pen.rise);
    const step = (glyph.width * unit + pen.letterSpacing) * pen.stretch;
    glyphs.push({ text: charactersOf(glyph.unicode), left, right: left + step * a, baseline, size, look });
    pen.advance += step + (glyph.isSpace ? pen.wordSpacing * pen.stretch : 0);
  }
  if (INVISIBLE.includes(pen.mode)) return { glyphs, shown: 'hidden' };
  const [across, down] = [Math.abs(a), Math.abs(b)];
  if (Math.min(across, down) > SLOPE * Math.max(across, down)) return { glyphs, shown: 'sloping' };
  return { glyphs, shown: a * pen.size <= 0 || down > across ? 'turned' : 'level' };
}
