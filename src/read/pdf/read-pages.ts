import { quote } from '../../findings/finding.js';
import { InputError } from '../../findings/input-error.js';
import { LIMITS } from '../../findings/limits.js';
import { applyAnnotations } from './annotations.js';
import { type Drawing, readDrawing } from './drawing.js';
import { damaged, openPdf } from './engine.js';
import { linesOf } from './lines.js';
import { markGlyphs } from './marks.js';
import type { Line, Page } from './page.js';
import { UNREADABLE } from './pen.js';

/** Tells the user of something on a page that may have been misread. */
export type Doubt = (page: number, message: string, suggestion: string) => void;

/** A picture over this share of a page may hold text; a logo is smaller. */
const LARGE_PICTURE = 0.2;
/** A watermark is a few words. Longer text on its side is content. */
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
  if (drawing.turnedText.length > LONGEST_WATERMARK) {
    doubt(
      page,
      `has text on its side, which was not read: ${quote(drawing.turnedText)}.`,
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

function refuseUnreadable(counts: { shown: number; hidden: number; unreadable: number }, path: string): void {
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

/** Every page's marked lines and its rules. Refuses a file that is locked, damaged or scanned. */
export async function readPages(
  bytes: Uint8Array,
  path: string,
  doubt: Doubt,
): Promise<{ pages: Page[]; ownCopy: boolean }> {
  const { engine, pdf } = await openPdf(bytes, path);
  const pages: Page[] = [];
  const counts = { shown: 0, hidden: 0, unreadable: 0 };
  let ownCopy = false;
  try {
    ownCopy = ((await pdf.getMetadata()).info as { Creator?: string }).Creator === 'rda-revise';
    if (pdf.numPages > LIMITS.pdfPages) {
      throw new InputError(
        `This PDF has ${pdf.numPages} pages; the limit is ${LIMITS.pdfPages}. Split it into parts.`,
        path,
      );
    }
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const drawing = await readDrawing(engine, page);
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
      counts.hidden += drawing.hidden;
      for (const { text } of lines) {
        counts.shown += text.length;
        counts.unreadable += text.match(NO_LETTER)?.length ?? 0;
      }
      const { width, height } = page.getViewport({ scale: 1 });
      pages.push({ number, width, height, lines, shapes });
      page.cleanup();
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged(path, error);
  } finally {
    await pdf.destroy();
  }
  refuseUnreadable(counts, path);
  return { pages, ownCopy };
}
