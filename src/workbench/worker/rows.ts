import type { MarkedBlock, MarkedSection } from '../../compare/marked.js';
import { hasMarks } from '../../compare/views.js';
import { weightOf } from './blocks.js';

/** A heading or a few blocks: what lines up across the two columns, and what a step from change to change lands on. */
export interface Row {
  section: MarkedSection;
  /** Nothing for the heading. */
  blocks?: MarkedBlock[];
  changed: boolean;
  /** Counts from 1. What comes or goes in one piece is one change, and only its first row has the number. */
  change?: number;
}

/** The most lines in a row and on a page. A page of this size is drawn in well under a tenth of a second. */
const ROW_WEIGHT = 100;
const PAGE_WEIGHT = 700;

/** A long table is cut, and each part has the head. */
function partsOf(block: MarkedBlock): MarkedBlock[] {
  if (block.type !== 'table' || block.children.length <= ROW_WEIGHT) return [block];
  const [head, rows] = [block.children.slice(0, 1), block.children.slice(1)];
  return Array.from({ length: Math.ceil(rows.length / ROW_WEIGHT) }, (_, at) => ({
    ...block,
    children: [...head, ...rows.slice(at * ROW_WEIGHT, (at + 1) * ROW_WEIGHT)],
  }));
}

/** Each block with what is indented under it. */
function groupsOf(blocks: readonly MarkedBlock[]): MarkedBlock[][] {
  const groups: MarkedBlock[][] = [];
  for (const block of blocks.flatMap(partsOf)) {
    const last = groups.at(-1);
    if (last && 'depth' in block && block.depth > 0) last.push(block);
    else groups.push([block]);
  }
  return groups;
}

const markOf = ({ section, blocks }: Row): string | undefined =>
  blocks
    ? blocks
        .map((block) => (block.type === 'note' ? undefined : block.mark))
        .reduce((a, b) => (a === b ? a : undefined))
    : section.mark;

function rowsOf(section: MarkedSection): Row[] {
  const bare = { kind: section.kind, level: 0, heading: [], children: [] };
  const rows: Row[] = [];
  if (section.heading.length) rows.push({ section, changed: hasMarks({ ...section, children: [] }) });
  for (const blocks of groupsOf(section.children)) {
    const changed = hasMarks({ ...bare, children: blocks });
    const last = rows.at(-1);
    if (!changed && last?.blocks && !last.changed && last.blocks.length < ROW_WEIGHT) last.blocks.push(...blocks);
    else rows.push({ section, blocks, changed });
  }
  return rows;
}

/** The sections as pages of rows, with their changes numbered. There is always one page. */
export function pagesOf(sections: readonly MarkedSection[]): Row[][] {
  const pages: Row[][] = [[]];
  let [weight, changes] = [0, 0];
  for (const section of sections) {
    let above: Row | undefined;
    for (const row of rowsOf(section)) {
      const goesOn = above && markOf(row) && markOf(row) === markOf(above);
      if (row.changed && !goesOn) row.change = ++changes;
      // A page ends before a heading, unless one section is far longer than a page.
      if (weight >= (above ? 2 : 1) * PAGE_WEIGHT) {
        pages.push([]);
        weight = 0;
      }
      pages.at(-1)?.push(row);
      weight += row.blocks?.reduce((sum, block) => sum + weightOf(block), 0) ?? 1;
      above = row;
    }
  }
  return pages;
}
