import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { quote } from '../../findings/finding.js';
import { InputError } from '../../findings/input-error.js';
import { LIMITS } from '../../findings/limits.js';
import { tooMuchText } from '../format.js';
import { applyAnnotations } from './annotations.js';
import { type Drawing, readDrawing } from './drawing.js';
import { damaged, type Engine, openPdf } from './engine.js';
import { linesOf } from './lines.js';
import { markGlyphs } from './marks.js';
import type { Line, Page } from './page.js';
import { UNREADABLE } from './pen.js';
import { refuseDamagedStreams } from './streams.js';

/** Tells the user of something on a page that may have been misread. */
export type Doubt = (page: number, message: string, suggestion: string) => void;

/** A picture over this share of a page may hold text; a logo is smaller. */
const LARGE_PICTURE = 0.2;
/** A watermark is a few words. Longer text on a slope is content. */
const LONGEST_WATERMARK = 40;
/** With more of its characters unreadable than this, nothing in the file can be trusted. */
const MOST_UNREADABLE = 0.2;
const USE_WORD = 'Use the Word file that the PDF was made from.';
/** A symbol font's bullet at the start of a line has a private code too, and is understood. */
const NO_LETTER = new RegExp(String.raw`${UNREADABLE}|(?<!^)\p{Co}`, 'gu');

function reportUnread(page: number, drawing: Drawing, lines: readonly Line[], doubt: Doubt): void {
  if (drawing.pictured > LARGE_PICTURE || drawing.hidden > drawing.glyphs.length) {
    doubt(page, 'has a large picture or is scanned. Words in a picture were not read.', `If they matter: ${USE_WORD}`);
  }
  const { turned, sloping } = drawing.unread;
  const aside = turned.trim() || (sloping.length > LONGEST_WATERMARK ? sloping : '');
  if (aside) {
    doubt(
      page,
      `has text on its side, which was not read: ${quote(aside)}.`,
      'Turn the page upright and save the PDF again.',
    );
  }
  const garbled = lines.find((line) => line.text.match(NO_LETTER));
  if (garbled)
    doubt(page, `has characters whose font does not say what they are, in ${quote(garbled.text)}.`, USE_WORD);
  const reversed = lines.find((line) => /[\p{Script=Hebrew}\p{Script=Arabic}]/u.test(line.text));
  if (reversed)
    doubt(page, `has right-to-left text, whose letters may be in reverse order: ${quote(reversed.text)}.`, USE_WORD);
}

/** Of the pages read so far: characters of each kind, and the lines, runs and rules that are held. */
type Counts = Record<'shown' | 'hidden' | 'unreadable' | 'pieces', number>;

function refuseUnreadable(counts: Counts, path: string): void {
  if (counts.hidden > counts.shown) {
    const why = 'Its text was recognised from pictures of the pages, so strikes and underlines cannot be seen.';
    throw new InputError(`This PDF is a scan. ${why} ${USE_WORD}`, path);
  }
  if (!counts.shown)
    throw new InputError(`This PDF has no text: it is a scan, or its pages are blank. ${USE_WORD}`, path);
  if (counts.unreadable > MOST_UNREADABLE * counts.shown) {
    throw new InputError(
      `The fonts in this PDF do not say which letters they draw, so its text cannot be read. ${USE_WORD}`,
      path,
    );
  }
}

function count({ lines, shapes }: Page, hidden: number, counts: Counts): void {
  counts.hidden += hidden;
  counts.pieces += Object.values(shapes).flat().length;
  for (const { text, spans } of lines) {
    counts.shown += text.length;
    counts.unreadable += text.match(NO_LETTER)?.length ?? 0;
    counts.pieces += spans.length + 1;
  }
}

async function readPage(
  engine: Engine,
  page: PDFPageProxy,
  path: string,
  doubt: Doubt,
): Promise<[Page, hidden: number]> {
  const number = page.pageNumber;
  const drawing = await readDrawing(engine, page, path);
  const shapes = { ...drawing.shapes, levels: markGlyphs(drawing.glyphs, drawing.shapes) };
  for (const unread of await applyAnnotations(page, drawing.glyphs)) {
    doubt(
      number,
      `has ${unread} laid over it, which was not read.`,
      'If it changes the text, make that change in the document itself.',
    );
  }
  const lines = linesOf(drawing.glyphs, shapes, number);
  reportUnread(number, drawing, lines, doubt);
  const { width, height } = page.getViewport({ scale: 1 });
  page.cleanup();
  return [{ number, width, height, lines, shapes }, drawing.hidden];
}

/** Every page's marked lines and its rules. Refuses a file that is locked, damaged, scanned or too large. */
export async function readPages(
  bytes: Uint8Array,
  path: string,
  sizeLimit: number,
  doubt: Doubt,
): Promise<{ pages: Page[]; ownCopy: boolean }> {
  const { engine, pdf } = await openPdf(bytes, path);
  const tooLarge = (what: string): InputError => new InputError(`This PDF has ${what}. Split it into parts.`, path);
  const pages: Page[] = [];
  const counts: Counts = { shown: 0, hidden: 0, unreadable: 0, pieces: 0 };
  try {
    if (pdf.numPages > LIMITS.pdfPages) throw tooLarge(`${pdf.numPages} pages; the limit is ${LIMITS.pdfPages}`);
    const info = (await pdf.getMetadata()).info as { Creator?: string; EncryptFilterName?: string | null };
    // The parts of a file that limits editing are encrypted, and only pdf.js can open them.
    if (!info.EncryptFilterName) refuseDamagedStreams(bytes, path);
    for (let number = 1; number <= pdf.numPages; number++) {
      const [page, hidden] = await readPage(engine, await pdf.getPage(number), path, doubt);
      pages.push(page);
      count(page, hidden, counts);
      if (counts.shown > sizeLimit) throw tooMuchText(sizeLimit, path);
      if (counts.pieces > LIMITS.pdfPieces) throw tooLarge(`over ${LIMITS.pdfPieces} lines, runs and rules, the limit`);
    }
    refuseUnreadable(counts, path);
    return { pages, ownCopy: info.Creator === 'rda-revise' };
  } catch (error) {
    throw error instanceof InputError ? error : damaged(path, error);
  } finally {
    await pdf.destroy();
  }
}
