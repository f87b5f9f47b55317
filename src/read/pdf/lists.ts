import { boxKindOf } from '../../text/blocks.js';
import { BULLET, COUNTER, isTable, type Line, type Table } from './page.js';
import { type Paragraph, SAME_INDENT } from './paragraphs.js';

/** In type sizes. Numbers set flush right start at different places and are still one list. */
const NESTED = 0.9;

const firstLine = (paragraph: Paragraph): Line => paragraph.lines[0] as Line;

function hasMarker({ text, spans }: Line): boolean {
  // A bold number opens one of a proposal's items, not a list's.
  if (/^\d/.test(text) && spans[0]?.look.bold) return false;
  const kept = spans.reduce((all, span) => (span.mark === 'del' ? all : all + span.text), '');
  return BULLET.test(text) || COUNTER.test(text) || COUNTER.test(kept);
}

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
    !entries.some((entry) => BULLET.test(firstLine(entry).text)) &&
    entries.some((entry) => entry.left - (entries[0] as Paragraph).left > NESTED * firstLine(entry).size);
  return new Set(indexes.filter(isIndented).flat());
}

/** For each list item, and each paragraph that goes on under one, how many items it stands in. */
export function listPlaces(
  blocks: readonly (Paragraph | Table)[],
  isHeading: (block: Paragraph) => boolean,
): Map<Paragraph, { item: number } | { under: number }> {
  const entries = indentedEntries(blocks, isHeading);
  const places: ReturnType<typeof listPlaces> = new Map();
  let open: Paragraph[] = [];
  for (const block of blocks) {
    if (isTable(block) || isHeading(block)) {
      open = [];
      continue;
    }
    const line = firstLine(block);
    open = open.filter((item) => item.left < block.left - NESTED * line.size);
    const alignsWith = (item: Paragraph): boolean =>
      Math.abs(item.left + firstLine(item).secondWordStart - firstLine(item).left - block.left) <
      SAME_INDENT * line.size;
    if (hasMarker(line) || entries.has(block)) {
      places.set(block, { item: open.length });
      open.push(block);
    } else if (open.length && !boxKindOf(line.text) && (line.text.startsWith('[') || open.some(alignsWith))) {
      places.set(block, { under: open.length });
    } else open = [];
  }
  return places;
}
