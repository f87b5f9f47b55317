import type { MarkedSection } from '../../compare/marked.js';
import { textOfRuns } from '../../compare/views.js';
import { blockStrips } from './blocks.js';
import { COLOUR, PAGE, RULE, SIZE, SPACE } from './design.js';
import { type Frame, keptWithNext, ruleStrip, type Strip, textStrips } from './strips.js';
import type { Typesetter } from './typesetter.js';

export const FULL_WIDTH: Frame = { left: PAGE.left, right: PAGE.right, panels: [] };

/** Among the bookmarks, the paper's own parts and items stand above the text's headings. */
const RANKS: Partial<Record<MarkedSection['kind'], number>> = { part: -1, item: 0 };

const SPACES: typeof RANKS = { part: SPACE.part, item: SPACE.paragraph };

function sizeOf({ kind, level }: MarkedSection): number {
  if (kind === 'part' || kind === 'item') return SIZE[kind];
  return SIZE.headings[Math.min(level, SIZE.headings.length) - 1] ?? SIZE.body;
}

function headingStrips(typesetter: Typesetter, section: MarkedSection): Strip[] {
  const { kind, heading, level } = section;
  if (!heading.length) return [];
  if (kind === 'caption')
    return textStrips(typesetter, heading, { size: SIZE.table, bold: true, italic: true }, FULL_WIDTH, SPACE.box);
  const type = { size: sizeOf(section), bold: true };
  const strips = textStrips(typesetter, heading, type, FULL_WIDTH, SPACES[kind] ?? SPACE.heading);
  const kept = textOfRuns(heading.filter((run) => run.mark !== 'struck')).trim();
  const bookmark = { title: kept || `${textOfRuns(heading)} (removed)`, rank: RANKS[kind] ?? level };
  const lines = strips.map(
    (strip, at): Strip => ({
      ...strip,
      bookmark: at ? undefined : bookmark,
      draw: (canvas, top) => {
        canvas.pdf.markContent(`H${Math.min(Math.max(level, 1), 6)}`);
        strip.draw(canvas, top);
        canvas.pdf.endMarkedContent();
      },
    }),
  );
  if (kind === 'item') return [ruleStrip(FULL_WIDTH, COLOUR.rule, SPACE.part), ...lines];
  return kind === 'part' ? [...lines, ruleStrip(FULL_WIDTH, COLOUR.text, RULE.gap)] : lines;
}

export function sectionStrips(typesetter: Typesetter, section: MarkedSection): Strip[] {
  const strips = [
    ...keptWithNext(headingStrips(typesetter, section)),
    ...blockStrips(typesetter, section.children, FULL_WIDTH),
  ];
  Object.assign(strips[0] ?? {}, { anchor: section.id });
  return strips;
}
