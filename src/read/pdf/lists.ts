import { BULLET, COUNTER, isTable, type Line, type Table } from './page.js';
import type { Paragraph } from './paragraphs.js';

/** In type sizes. Numbers set flush right start at different places and are still one list. */
const NESTED = 0.9;

const firstLine = (paragraph: Paragraph): Line => paragraph.lines[0] as Line;

/** A bold number opens one of a proposal's items, not a list's. */
const hasMarker = ({ text, spans }: Line): boolean =>
  BULLET.test(text) || (COUNTER.test(text) && !(/^\d/.test(text) && spans[0]?.look.bold));

/** The entries of an index that shows its nesting by indents alone. */
function indentedEntries(
  blocks: readonly (Paragraph | Table)[],
  isHeading: (block: Paragraph) => boolean,
): Set<Paragraph> {
  const indexes: Paragraph[][] = [];
  let inIndex = false;
  for (const block of blocks) {
    if (isTable(block)) continue;
    const { text } = firstLine(block);
    if (/^index$/i.test(text)) inIndex = indexes.push([]) > 0;
    else if (isHeading(block)) inIndex &&= text.length === 1;
    else if (inIndex) indexes.at(-1)?.push(block);
  }
  const isIndented = (entries: Paragraph[]): boolean =>
    entries.some((entry) => entry.left - (entries[0] as Paragraph).left > NESTED * firstLine(entry).size);
  return new Set(indexes.filter(isIndented).flat());
}

/** For each list item, how many items it stands in. */
export function itemDepths(
  blocks: readonly (Paragraph | Table)[],
  isHeading: (block: Paragraph) => boolean,
): Map<Paragraph, number> {
  const entries = indentedEntries(blocks, isHeading);
  const depths = new Map<Paragraph, number>();
  let indents: number[] = [];
  for (const block of blocks) {
    if (isTable(block) || isHeading(block) || !(hasMarker(firstLine(block)) || entries.has(block))) {
      indents = [];
      continue;
    }
    indents = indents.filter((indent) => indent < block.left - NESTED * firstLine(block).size);
    depths.set(block, indents.length);
    indents.push(block.left);
  }
  return depths;
}
