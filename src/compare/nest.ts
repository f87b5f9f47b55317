import type { Box } from '../text/blocks.js';
import type { Marked, MarkedBlock, MarkedBox, MarkedParagraph, MarkedRun, MarkedTable } from './marked.js';
import { joinRuns } from './runs.js';
import { textOfRuns } from './views.js';

/** A block whose nesting is still flat, as in the source. */
export interface Line extends Marked, Pick<MarkedParagraph, 'depth' | 'marker' | 'oldMarker'> {
  kind: MarkedParagraph['kind'] | 'row' | 'note';
  /** How many boxes it stands in; a label stands in its own. */
  quote: number;
  /** For a label, the kind of box that it opens. */
  box?: Box['kind'];
  /** For a row, that it is a table's head. */
  align?: MarkedTable['align'];
  /** For a note, that it stands for rows of the table before it. */
  inTable?: boolean;
  /** A row's cells; anything else has one. */
  cells: MarkedRun[][];
}

export function marksOf({ mark, move }: Marked): Marked {
  return { ...(mark && { mark }), ...(move !== undefined && { move }) };
}

function addLine(blocks: MarkedBlock[], line: Line): void {
  const { kind, depth, marker, oldMarker } = line;
  const cells = line.cells.map(joinRuns);
  const last = blocks.at(-1);
  if (kind === 'note') {
    const note = { type: 'note', text: textOfRuns(cells[0] ?? []), depth } as const;
    if (line.inTable && last?.type === 'table') last.children.push(note);
    else blocks.push(note);
  } else if (kind === 'row') {
    const table: MarkedTable =
      last?.type === 'table' && !line.align ? last : { type: 'table', align: [...(line.align ?? [])], children: [] };
    if (table !== last) blocks.push(table);
    while (table.align.length < cells.length) table.align.push(undefined);
    table.children.push({ type: 'row', cells, ...marksOf(line) });
  } else {
    const markers = { ...(marker && { marker }), ...(oldMarker && { oldMarker }) };
    blocks.push({ type: 'paragraph', kind, depth, ...markers, runs: cells[0] ?? [], ...marksOf(line) });
  }
}

/** A box or table comes or goes when all that is in it does. */
function markWholes(blocks: readonly MarkedBlock[]): void {
  for (const block of blocks) {
    if (block.type !== 'box' && block.type !== 'table') continue;
    if (block.type === 'box') markWholes(block.children);
    const marks = new Set(block.children.map((child) => (child.type === 'note' ? undefined : child.mark)));
    const [mark] = marks;
    if (marks.size === 1 && mark) block.mark = mark;
  }
}

/** Flat lines as boxes and tables. */
export function nestLines(lines: readonly Line[]): MarkedBlock[] {
  const blocks: MarkedBlock[] = [];
  const open: MarkedBox[] = [];
  const innermost = (): MarkedBlock[] => open.at(-1)?.children ?? blocks;
  for (const line of lines) {
    open.length = Math.min(open.length, Math.max(0, line.kind === 'label' ? line.quote - 1 : line.quote));
    while (open.length < line.quote) {
      const labelled = line.kind === 'label' && open.length === line.quote - 1;
      const box: MarkedBox = { type: 'box', kind: (labelled && line.box) || 'quote', children: [] };
      innermost().push(box);
      open.push(box);
    }
    addLine(innermost(), line);
  }
  markWholes(blocks);
  return blocks;
}
