import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Area, Glyph } from './page.js';
import { areaAround, type Matrix, pointOf } from './shapes.js';

interface Annotation {
  subtype: string;
  rect: number[];
  quadPoints?: ArrayLike<number> | null;
  contentsObj?: { str: string };
  url?: string;
  fieldType?: string;
  fieldValue?: unknown;
}

/** What a reviewer may have changed the text with, though it cannot be tied to words. */
const UNREAD: Record<string, string> = {
  Ink: 'a freehand line',
  Line: 'a drawn line',
  PolyLine: 'a drawn line',
  FreeText: 'a text box',
  Redact: 'a redaction mark',
};
/** In type sizes above the baseline: the middle of a small letter. */
const LETTER_MIDDLE = 0.3;

function areasOf({ rect, quadPoints }: Annotation, view: Matrix): Area[] {
  const numbers = Array.from(quadPoints ?? rect);
  const corners = quadPoints ? 8 : 4;
  const areas: Area[] = [];
  for (let at = 0; at < numbers.length; at += corners) {
    const corner = (from: number): [number, number] => pointOf(view, numbers[from] ?? 0, numbers[from + 1] ?? 0);
    areas.push(areaAround([corner(at), corner(at + corners - 2)]));
  }
  return areas;
}

function covers(area: Area, glyph: Glyph): boolean {
  const [x, y] = [(glyph.left + glyph.right) / 2, glyph.baseline - LETTER_MIDDLE * glyph.size];
  return x > area.left && x < area.right && y > area.top && y < area.bottom;
}

/** A caret's note is text to insert, after the glyph that ends nearest to its tip. */
function insertAtCaret(glyphs: Glyph[], caret: Area, text: string): boolean {
  const distance = (glyph: Glyph): number =>
    Math.hypot(glyph.right - (caret.left + caret.right) / 2, glyph.baseline - (caret.top + caret.bottom) / 2);
  const nearest = glyphs.reduce((best, glyph) => (distance(glyph) < distance(best) ? glyph : best), glyphs[0] as Glyph);
  if (!nearest || distance(nearest) > nearest.size) return false;
  const inserted: Glyph = { ...nearest, text: text.replace(/\s+/g, ' '), left: nearest.right, mark: 'ins' };
  glyphs.splice(glyphs.indexOf(nearest) + 1, 0, inserted);
  return true;
}

/** Applies the strikes, underlines, carets and links laid over a page. Returns what else it found there. */
export async function applyAnnotations(page: PDFPageProxy, glyphs: Glyph[]): Promise<string[]> {
  const view = page.getViewport({ scale: 1 }).transform as Matrix;
  const annotations = (await page.getAnnotations()) as Annotation[];
  const unread = new Set<string>();
  for (const annotation of annotations) {
    const { subtype, url } = annotation;
    if (UNREAD[subtype]) unread.add(UNREAD[subtype]);
    if (annotation.fieldType === 'Tx' && annotation.fieldValue) unread.add('a filled-in form field');
    if (subtype !== 'StrikeOut' && subtype !== 'Underline' && !url) continue;
    const areas = areasOf(annotation, view);
    for (const glyph of glyphs.filter((each) => areas.some((area) => covers(area, each)))) {
      if (subtype === 'StrikeOut') glyph.mark = 'del';
      else if (subtype === 'Underline') glyph.mark ??= 'u';
      else if (url && /^(?:https?|mailto):/.test(url)) glyph.url = url;
    }
  }
  for (const caret of annotations.filter(({ subtype }) => subtype === 'Caret')) {
    const text = caret.contentsObj?.str;
    if (text && !insertAtCaret(glyphs, areasOf(caret, view)[0] as Area, text)) unread.add('a caret away from the text');
  }
  return [...unread];
}
