import type { CopyKind, Marked, MarkedBlock, MarkedDocument, MarkedRow, MarkedRun, MarkedSection } from './marked.js';

type Mark = NonNullable<Marked['mark']>;

const isMarked = (node: Marked): boolean => !!node.mark;

function without<T extends object>(nodes: readonly T[], dropped: Mark): T[] {
  const kept = nodes.filter((node: T & Marked) => node.mark !== dropped);
  return kept.map((node: T & Marked) => {
    if (!('mark' in node || 'move' in node)) return node;
    const { mark: _mark, move: _move, ...rest } = node;
    return rest as T;
  });
}

function blockWithout(block: MarkedBlock, dropped: Mark): MarkedBlock {
  if (block.type === 'note') return block;
  if (block.type === 'box') return { ...block, children: blocksWithout(block.children, dropped) };
  if (block.type === 'paragraph') {
    const { oldMarker, ...rest } = block;
    return {
      ...rest,
      ...(oldMarker && dropped === 'added' && { marker: oldMarker }),
      runs: without(rest.runs, dropped),
    };
  }
  const children = without(block.children, dropped).map((row) =>
    row.type === 'row' ? { ...row, cells: row.cells.map((cell) => without(cell, dropped)) } : row,
  );
  return { ...block, children };
}

/** A box that loses its label, or a table its head, goes on from the one before it. */
function losesItsOpening(block: MarkedBlock, dropped: Mark): boolean {
  const first = 'children' in block ? block.children[0] : undefined;
  const opens = first?.type === 'row' || (first?.type === 'paragraph' && first.kind === 'label');
  return opens && first.mark === dropped;
}

function blocksWithout(blocks: readonly MarkedBlock[], dropped: Mark): MarkedBlock[] {
  const left: MarkedBlock[] = [];
  for (const block of without(blocks, dropped)) {
    const [last, next] = [left.at(-1), blockWithout(block, dropped)];
    const goesOn = losesItsOpening(block, dropped);
    if (goesOn && last?.type === 'box' && next.type === 'box') last.children = last.children.concat(next.children);
    else if (goesOn && last?.type === 'table' && next.type === 'table') {
      last.children = last.children.concat(next.children);
    } else left.push(next);
  }
  return left;
}

function blockHasMarks(block: MarkedBlock | MarkedRow): boolean {
  if (block.type === 'note') return false;
  if (block.mark) return true;
  if (block.type === 'paragraph') return !!block.oldMarker || block.runs.some(isMarked);
  return block.type === 'row' ? block.cells.some((cell) => cell.some(isMarked)) : block.children.some(blockHasMarks);
}

export function hasMarks({ mark, oldLevel, heading, children }: MarkedSection): boolean {
  return !!mark || !!oldLevel || heading.some(isMarked) || children.some(blockHasMarks);
}

/** The sections with one kind of mark dropped and the other made plain. One with no marks is shared, not copied. */
export function sectionsWithout(sections: readonly MarkedSection[], dropped: Mark): MarkedSection[] {
  return sections.flatMap((original) => {
    if (!hasMarks(original)) return original;
    return without([original], dropped).map(({ oldLevel, ...section }) => ({
      ...section,
      level: dropped === 'added' ? (oldLevel ?? section.level) : section.level,
      heading: without(section.heading, dropped),
      children: blocksWithout(section.children, dropped),
    }));
  });
}

/** The document as marked, or with every change accepted. */
export function viewOf(document: MarkedDocument, copy: CopyKind): MarkedDocument {
  return copy === 'clean' ? { ...document, sections: sectionsWithout(document.sections, 'struck') } : document;
}

/** The runs of every paragraph and cell, in reading order. */
export function* linesOf(blocks: readonly MarkedBlock[]): Generator<MarkedRun[]> {
  for (const block of blocks) {
    if (block.type === 'paragraph') yield block.runs;
    else if (block.type === 'box') yield* linesOf(block.children);
    else if (block.type === 'table') for (const row of block.children) if (row.type === 'row') yield* row.cells;
  }
}

export function textOfRuns(runs: readonly MarkedRun[]): string {
  return runs.reduce((text, run) => text + run.text, '');
}

/** The lines of the title block that have something to say. */
export function headerLines({ header }: MarkedDocument): [label: string, value: string][] {
  const lines = { To: header.to, From: header.from, Subject: header.subject, Date: header.date };
  return Object.entries(lines).flatMap(([label, value]) => (value ? [[label, value] as [string, string]] : []));
}
