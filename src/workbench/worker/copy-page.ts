import type { MarkedBlock, MarkedDocument, MarkedRun, MarkedSection } from '../../compare/marked.js';
import { headerLines, sectionsWithout, textOfRuns } from '../../compare/views.js';
import { blocksHtml, type WriteRuns } from '../../render/blocks-html.js';
import { moveEnds, runsWriter } from '../../render/html.js';
import { type ChangeRuns, lacking, sideOf, withRuns } from './blocks.js';
import { linkedHtml, referenceLinker } from './links.js';
import { remembered } from './remembered.js';
import type { Review } from './review.js';
import { pagesOf, type Row } from './rows.js';

export type Layout = 'marked' | 'clean' | 'side';

export interface CopyRequest {
  paper: number;
  whole: boolean;
  layout: Layout;
  /** A page, or the page that holds a change. */
  at: { page: number } | { change: number };
}

export interface ShownRow extends Pick<Row, 'changed' | 'change'> {
  kind: MarkedSection['kind'];
  /** For a heading: its level, and what it can be looked up by. */
  heading?: { level: number; number: string | undefined; address: string | undefined };
  /** One, or the two sides. For a heading, what goes inside its element. */
  html: string[];
}

export interface CopyPage {
  layout: Layout;
  header: [label: string, value: string][];
  rows: ShownRow[];
  page: number;
  /** What each page starts with. */
  pages: string[];
  changes: number;
  /** The length of the table of numbers that is left out. */
  renumbered: number;
  /** How many changes stand on earlier pages. */
  changesBefore: number;
}

export function linkerOf({ texts }: Review): ChangeRuns {
  if (!texts) return (runs) => runs;
  return referenceLinker(
    { text: texts.base, addresses: (number) => `old-${number}` },
    { text: texts.revised, addresses: (number) => `at-${number}` },
  );
}

function bodyHtml(section: MarkedSection, blocks: MarkedBlock[], layout: Layout, write: WriteRuns): string[] {
  if (layout === 'marked') return [blocksHtml(blocks, write)];
  if (layout === 'side')
    return [blocksHtml(sideOf(blocks, 'added'), write), blocksHtml(sideOf(blocks, 'struck'), write)];
  return [blocksHtml(sectionsWithout([{ ...section, children: blocks }], 'struck')[0]?.children ?? [], write)];
}

function headingHtml(runs: MarkedRun[], layout: Layout, write: WriteRuns): string[] {
  if (layout === 'marked') return [write(runs)];
  if (layout === 'side') return [write(lacking(runs, 'added')), write(lacking(runs, 'struck'))];
  return [write(lacking(runs, 'struck').map(({ mark: _, move: __, ...run }) => run))];
}

export function shownRows(
  rows: readonly Row[],
  layout: Layout,
  link: ChangeRuns,
  writerFor: (section: MarkedSection) => WriteRuns = () => linkedHtml,
): ShownRow[] {
  return rows.map(({ section, blocks, ...row }) => {
    const { kind, level, id, heading, oldNumber, newNumber } = section;
    const write = writerFor(section);
    if (blocks) return { ...row, kind, html: bodyHtml(section, withRuns(blocks, link), layout, write) };
    const number = id?.startsWith('old') ? oldNumber : newNumber;
    return { ...row, kind, heading: { level, number, address: id }, html: headingHtml(heading, layout, write) };
  });
}

const layOut = remembered(({ sections, numbers }: MarkedDocument) => {
  // On screen the picture stands for the opening table of numbers.
  const hasTable = numbers.length > 0 && sections[0]?.kind === 'part' && sections[0].children[0]?.type === 'table';
  const pages = pagesOf(sections.slice(hasTable ? 1 : 0));
  const counts = [0];
  for (const rows of pages) counts.push(rows.findLast((row) => row.change)?.change ?? counts.at(-1) ?? 0);
  const titles = pages.map((rows) => {
    const { heading = [], mark } = rows.find(({ section }) => section.heading.length)?.section ?? {};
    return textOfRuns(mark ? heading : lacking(heading, 'struck'));
  });
  return { pages, counts, titles, ends: moveEnds(sections), renumbered: hasTable ? numbers.length : 0 };
});

export function copyPage(review: Review, { paper, whole, layout, at }: CopyRequest): CopyPage {
  const document = review.documentOf(paper, whole);
  const { pages, counts, titles, ends, renumbered } = layOut(document);
  const changes = counts.at(-1) ?? 0;
  const wanted = 'page' in at ? at.page : counts.findIndex((count) => count >= Math.min(at.change, changes)) - 1;
  const page = Math.max(0, Math.min(wanted, pages.length - 1));
  const writerFor = remembered((section: MarkedSection) => runsWriter(section, ends, linkedHtml));
  const rows = shownRows(pages[page] ?? [], layout, linkerOf(review), writerFor);
  return {
    layout,
    header: headerLines(document),
    rows,
    page,
    pages: titles,
    changes,
    renumbered,
    changesBefore: counts[page] ?? 0,
  };
}
