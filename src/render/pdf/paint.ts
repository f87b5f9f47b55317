import { COLOUR, MARK_LINES, RULE, SCRIPT } from './design.js';
import type { Typesetter } from './typesetter.js';
import type { Fragment, Type } from './wrap.js';

/** What a page is drawn with. */
export interface Canvas {
  pdf: PDFKit.PDFDocument;
  typesetter: Typesetter;
  /** The sections that a reference can link to. */
  targets: ReadonlySet<string>;
}

/** Points of line and of gap: the lower line under moved text is dashed, so that colour is not the only sign. */
const DASH = 1.5;

export function drawRule(
  pdf: PDFKit.PDFDocument,
  left: number,
  right: number,
  y: number,
  colour: string,
  weight = RULE.thin,
): void {
  pdf.moveTo(left, y).lineTo(right, y).lineWidth(weight).stroke(colour);
}

function colourOf({ run }: Fragment, type: Type): string {
  if (!run.mark) return type.colour ?? COLOUR.text;
  return run.move === undefined ? COLOUR[run.mark] : COLOUR.moved;
}

function markLinesOf({ run, look }: Fragment): readonly number[] {
  if (run.mark === 'struck' && run.move !== undefined) return MARK_LINES.movedAway;
  if (run.mark) return MARK_LINES[run.mark];
  return look.underline ? MARK_LINES.underline : [];
}

/** The tags by which the PDF reader knows these again. */
function tagOf({ standIn, run }: Fragment): string | undefined {
  if (standIn) return 'StandIn';
  return run.footnote ? 'Reference' : undefined;
}

/** Draws one line of text with its marks and links. */
export function drawLine(
  { pdf, targets }: Canvas,
  line: readonly Fragment[],
  type: Type,
  left: number,
  baseline: number,
): void {
  let x = left;
  for (const fragment of line) {
    const { run, look, gap } = fragment;
    const width = fragment.width - gap;
    x += gap;
    const [colour, tag] = [colourOf(fragment, type), tagOf(fragment)];
    const rise = (look.superscript ? SCRIPT.superscript : look.subscript ? SCRIPT.subscript : 0) * type.size;
    if (tag) pdf.markContent(tag);
    pdf.font(fragment.face).fontSize(fragment.size).fillColor(colour);
    pdf.text(fragment.text, x, baseline - rise, { lineBreak: false, baseline: 'alphabetic' });
    if (tag) pdf.endMarkedContent();
    for (const [at, depth] of markLinesOf(fragment).entries()) {
      const dashed = at > 0 && run.mark === 'added' && run.move !== undefined;
      if (dashed) pdf.dash(DASH, { space: DASH });
      drawRule(pdf, x, x + width, baseline - rise + depth * fragment.size, colour, RULE.mark);
      if (dashed) pdf.undash();
    }
    const area = [x, baseline - type.size, width, type.size * 1.25] as const;
    if (look.url) pdf.link(...area, look.url.replace(/[^ -~]+/g, encodeURIComponent));
    else if (run.target && targets.has(run.target)) pdf.goTo(...area, run.target);
    x += width;
  }
}
