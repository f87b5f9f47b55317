import type { Marked, MarkedBlock, MarkedRun } from '../../compare/marked.js';

export type ChangeRuns = (runs: MarkedRun[], inExample: boolean) => MarkedRun[];

/** A copy of the blocks with the runs of every paragraph and cell changed. */
export function withRuns(blocks: readonly MarkedBlock[], change: ChangeRuns, inExample = false): MarkedBlock[] {
  return blocks.map((block) => {
    if (block.type === 'note' || (block.type === 'paragraph' && block.kind === 'literal')) return block;
    if (block.type === 'paragraph') return { ...block, runs: change(block.runs, inExample) };
    if (block.type === 'box') return { ...block, children: withRuns(block.children, change, block.kind === 'example') };
    const children = block.children.map((row) =>
      row.type === 'row' ? { ...row, cells: row.cells.map((cell) => change(cell, inExample)) } : row,
    );
    return { ...block, children };
  });
}

type Mark = NonNullable<Marked['mark']>;

export function lacking<Node extends object>(nodes: readonly Node[], dropped: Mark): Node[] {
  return nodes.filter((node) => (node as Marked).mark !== dropped);
}

/** One column of the side-by-side view: one kind of mark is dropped, and the other stays marked. */
export function sideOf(blocks: readonly MarkedBlock[], dropped: Mark): MarkedBlock[] {
  return lacking(blocks, dropped).map((block) => {
    if (block.type === 'note') return block;
    if (block.type === 'box') return { ...block, children: sideOf(block.children, dropped) };
    if (block.type === 'paragraph') {
      const { oldMarker, ...rest } = block;
      return {
        ...rest,
        ...(oldMarker && dropped === 'added' && { marker: oldMarker }),
        runs: lacking(rest.runs, dropped),
      };
    }
    const children = lacking(block.children, dropped).map((row) =>
      row.type === 'row' ? { ...row, cells: row.cells.map((cell) => lacking(cell, dropped)) } : row,
    );
    return { ...block, children };
  });
}

/** About how many lines of a page a block takes. */
export function weightOf(block: MarkedBlock): number {
  if (block.type === 'box') return block.children.reduce((sum, child) => sum + weightOf(child), 0);
  return block.type === 'table' ? block.children.length : 1;
}
