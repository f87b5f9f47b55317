import { boxKindOf } from '../../text/blocks.js';
import { BULLET, type Line } from './page.js';
import { inkOf, NUMBERED, type Paragraph } from './paragraphs.js';
import type { Typography } from './typography.js';

/** Type this much larger than the body's is a heading's. */
const LARGER = 1.07;
/** A directive set as a heading can run to several lines. */
const MOST_LINES = 4;

const sizeOf = (paragraph: Paragraph): number => Math.round((paragraph.lines[0] as Line).size * 2) / 2;

function taggedDepth({ lines }: Paragraph): number {
  return Number(/^H([1-6])$/.exec(lines[0]?.spans[0]?.look.tag ?? '')?.[1] ?? 0);
}

function isHeading(paragraph: Paragraph, { size, look: body }: Typography): boolean {
  const { text } = paragraph.lines[0] as Line;
  if (taggedDepth(paragraph)) return true;
  if (paragraph.lines.length > MOST_LINES || BULLET.test(text) || boxKindOf(text)) return false;
  const spans = paragraph.lines.flatMap(inkOf);
  if (!spans.length) return false;
  const bold = spans.every((span) => span.look.bold);
  if (sizeOf(paragraph) > LARGER * size) return bold || !/[.:;,]$/.test(paragraph.lines.at(-1)?.text ?? '');
  const otherFace = spans.every((span) => span.look.face !== body?.face);
  const otherColour = spans.every((span) => span.look.colour !== body?.colour && !span.mark);
  // Bold alone makes no heading: the explanation under an example is bold too.
  return NUMBERED.test(text) ? bold || otherFace || otherColour : otherFace && otherColour;
}

/** The level of each paragraph that is a heading: the larger the type, the higher. */
export function headingDepths(paragraphs: readonly Paragraph[], typography: Typography): Map<Paragraph, number> {
  const headings = paragraphs.filter((paragraph) => isHeading(paragraph, typography));
  const sizes = [...new Set(headings.map(sizeOf))].sort((a, b) => b - a);
  const depthOf = (heading: Paragraph): number => taggedDepth(heading) || sizes.indexOf(sizeOf(heading)) + 1;
  return new Map(headings.map((heading) => [heading, depthOf(heading)]));
}
