import { boxKindOf } from '../../text/blocks.js';
import { isTable, type Line, type Table } from './page.js';
import { type Paragraph, SAME_INDENT } from './paragraphs.js';

/** Tells whether a paragraph stands in a box. */
type BoxTest = (paragraph: Paragraph) => boolean;

/** In type sizes. A box's edge is no further from its label. */
const WIDEST_PADDING = 4;
/** In type sizes. A box reaches further past its label than the tint of a mark or highlight does. */
const PAST_LABEL = 3;
/** In type sizes. A label that stands in by this much opens an indented box. */
const LEAST_INDENT = 0.8;
/** Points. The parts of one box share their edge within this. */
const SAME_EDGE = 2;

interface Edge {
  left: number;
  right: number;
  /** Of a shade; a border has none. */
  colour: string;
}

/** The shades behind a paragraph and the borders to its left, innermost first. */
function edgesAround({ lines, page, left }: Paragraph): Edge[] {
  const line = lines[0] as Line;
  const offset = line.left - left;
  const { shades, uprights } = page.shapes;
  return [...shades, ...uprights.map((rule) => ({ ...rule, right: Infinity, colour: '' }))]
    .filter((area) => area.top < line.baseline && area.bottom > line.baseline)
    .filter((area) => area.left < line.left + SAME_EDGE && area.right > line.right - SAME_EDGE)
    .map((area) => ({ left: area.left - offset, right: area.right, colour: area.colour }))
    .sort((a, b) => b.left - a.left);
}

const hasEdge = (paragraph: Paragraph, edge: Edge): boolean =>
  edgesAround(paragraph).some((other) => other.colour === edge.colour && Math.abs(other.left - edge.left) < SAME_EDGE);

/**
 * How to know the box that a label opens: by its shade, its border or its indent. `prose` is the last paragraph
 * outside it that is no list item. Nothing is returned when the layout does not show where the box ends.
 */
function boxOpenedBy(label: Paragraph, next: Paragraph | undefined, prose: Paragraph | undefined): BoxTest | undefined {
  const { size, right } = label.lines[0] as Line;
  for (const inside of next ? [label, next] : [label]) {
    const edge = edgesAround(inside).find(
      (each) =>
        inside.left - each.left < WIDEST_PADDING * size &&
        each.right > right + PAST_LABEL * size &&
        !(prose && hasEdge(prose, each)) &&
        (!next || hasEdge(next, each)) &&
        (inside === label || !inside.lines[0]?.spans[0]?.mark),
    );
    if (edge) return (paragraph) => hasEdge(paragraph, edge);
  }
  const indent = Math.min(label.left, next?.left ?? label.left);
  if (!prose || indent - prose.left < LEAST_INDENT * size) return undefined;
  return (paragraph) => paragraph.left > indent - SAME_INDENT * size;
}

/** For each block, how many boxes it stands in. A shade with no label, such as a highlight, is no box. */
export function boxDepths(blocks: readonly (Paragraph | Table)[], isItem: (block: Paragraph) => boolean): number[] {
  const open: { holds: BoxTest; prose?: Paragraph }[] = [{ holds: () => true }];
  return blocks.map((block, at) => {
    if (isTable(block)) {
      const [first] = block.rows.flat(2);
      const page = open.at(-1)?.prose?.page;
      const cell = first &&
        page?.number === block.page && { lines: [first], breaks: new Set<Line>(), page, left: first.left };
      while (open.length > 1 && !(cell && open.at(-1)?.holds(cell))) open.pop();
      return open.length - 1;
    }
    while (!open.at(-1)?.holds(block)) open.pop();
    if (block.lines.length === 1 && boxKindOf(block.lines[0]?.text ?? '')) {
      const next = blocks[at + 1];
      const inner = boxOpenedBy(block, next && !isTable(next) ? next : undefined, open.at(-1)?.prose);
      // With nothing more to set it off, a label in a box opens the next box beside it.
      if (inner) open.push({ holds: inner });
    }
    if (!isItem(block)) Object.assign(open.at(-1) ?? {}, { prose: block });
    return open.length - 1;
  });
}
