import { COLOUR, HEADER_BASELINE, PADDING, PAGE, RULE, SIZE, SPACE } from './design.js';
import { type Canvas, drawLine, drawRule } from './paint.js';
import type { Panel, Strip } from './strips.js';
import { plain, widthOf, wrap } from './wrap.js';

interface Placed {
  strip: Strip;
  top: number;
}

interface Heading {
  subject: string;
  title: string;
}

/** Points. A longer run of strips that want to stay together is broken rather than leave half a page empty. */
const LONGEST_KEPT = 220;

function paginate(strips: readonly Strip[]): Placed[][] {
  const pages: Placed[][] = [[]];
  let y = PAGE.top;
  const place = (strip: Strip): void => {
    const page = pages.at(-1) as Placed[];
    const top = page.length ? y + strip.spaceBefore : PAGE.top;
    page.push({ strip, top });
    y = top + strip.height;
  };
  for (let from = 0, to = 0; from < strips.length; from = to) {
    let needed = 0;
    for (let kept = true; kept && to < strips.length && needed < LONGEST_KEPT; to++) {
      const strip = strips[to] as Strip;
      needed += strip.spaceBefore + strip.height;
      kept = strip.keepWithNext;
    }
    if (y + needed > PAGE.bottom && pages.at(-1)?.length) {
      pages.push([]);
      const head = strips[from]?.head;
      if (head) place(head);
    }
    strips.slice(from, to).forEach(place);
  }
  return pages;
}

function drawPanels({ pdf }: Canvas, page: readonly Placed[]): void {
  const extents = new Map<Panel, { top: number; bottom: number }>();
  for (const { strip, top } of page) {
    for (const panel of strip.panels)
      extents.set(panel, { top: extents.get(panel)?.top ?? top, bottom: top + strip.height });
  }
  // A box that the page cuts has no padding of its own at the cut.
  const padding = (placed: Placed | undefined, panel: Panel): number =>
    placed?.strip.panels.includes(panel) && placed.strip.height > PADDING.box ? PADDING.box : 0;
  for (const [panel, extent] of extents) {
    const { left, right, shade, bar } = panel;
    const [top, bottom] = [extent.top - padding(page[0], panel), extent.bottom + padding(page.at(-1), panel)];
    if (shade) pdf.rect(left, top, right - left, bottom - top).fill(shade);
    pdf.rect(left, top, RULE.bar, bottom - top).fill(bar);
  }
}

function drawHeader(canvas: Canvas, { subject, title }: Heading, page: number, pages: number): void {
  const { pdf, typesetter } = canvas;
  const type = { size: SIZE.small, colour: COLOUR.quiet };
  const measure = PAGE.right - PAGE.left;
  const [folio = []] = wrap(typesetter, plain(`${title} · page ${page} of ${pages}`), type, measure);
  // The first page's title block gives the subject in full.
  const [start = [], more] = wrap(
    typesetter,
    plain(page > 1 ? subject : ''),
    type,
    measure - widthOf(folio) - SPACE.part,
  );
  const [ellipsis = []] = wrap(typesetter, plain(more ? '…' : ''), type, measure);
  pdf.markContent('Artifact');
  drawLine(canvas, [...start, ...ellipsis], type, PAGE.left, HEADER_BASELINE);
  drawLine(canvas, folio, type, PAGE.right - widthOf(folio), HEADER_BASELINE);
  if (page > 1) drawRule(pdf, PAGE.left, PAGE.right, HEADER_BASELINE + SPACE.paragraph, COLOUR.rule);
  pdf.endMarkedContent();
}

/** Breaks the strips into pages and draws them, with their running header, link targets and bookmarks. */
export function drawPages(canvas: Canvas, strips: readonly Strip[], heading: Heading): void {
  const { pdf, typesetter } = canvas;
  const pages = paginate(strips);
  const open: { rank: number; outline: PDFKit.PDFOutline }[] = [];
  typesetter.place = 'Title block';
  for (const [at, page] of pages.entries()) {
    pdf.addPage();
    drawHeader(canvas, heading, at + 1, pages.length);
    drawPanels(canvas, page);
    for (const { strip, top } of page) {
      strip.draw(canvas, top);
      if (strip.anchor) pdf.addNamedDestination(strip.anchor, 'XYZ', 0, top - SPACE.heading, 0);
      if (!strip.bookmark) continue;
      const { rank, title } = strip.bookmark;
      while ((open.at(-1)?.rank ?? -Infinity) >= rank) open.pop();
      // pdfkit measures a bookmark's `left` from the right edge.
      const view = { expanded: rank < 0, fit: false, top: top - SPACE.heading, left: PAGE.width };
      open.push({ rank, outline: (open.at(-1)?.outline ?? pdf.outline).addItem(title, view) });
    }
  }
}
