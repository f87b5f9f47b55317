import type { CopyKind, MarkedDocument, MarkedRun, MarkedSection } from '../compare/marked.js';
import { hasMarks, headerLines, linesOf, textOfRuns, viewOf } from '../compare/views.js';
import { blocksHtml, type WriteRuns } from './blocks-html.js';
import { escapeHtml, inlineHtml } from './inline-html.js';
import { PAGE_STYLE, PAPER_STYLE } from './paper-style.js';
import { legendOf, titleOf } from './title-block.js';

/** A paper with fewer headings is taken in at a glance. */
const FEWEST_LISTED = 8;
/** The contents of a full copy list its changes; a longer list than this helps nobody find one. */
const MOST_LISTED = 400;

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

/** The section in which each side of each move stands. */
type MoveEnds = Map<string, MarkedSection>;

export function moveEnds(sections: readonly MarkedSection[]): MoveEnds {
  const ends: MoveEnds = new Map();
  for (const section of sections.filter(hasMarks)) {
    for (const runs of [section.heading, ...linesOf(section.children)]) {
      for (const { mark, move } of runs) if (move !== undefined) ends.set(`${mark} ${move}`, section);
    }
  }
  return ends;
}

/** Says in words where moved text went or came from, once for a stretch of it. */
export function runsWriter(section: MarkedSection, ends: MoveEnds, write: WriteRuns): WriteRuns {
  let said = '';
  return (runs) => {
    const html = write(runs);
    const moved = runs.find((run) => run.move !== undefined);
    if (!moved) return html;
    const leaves = moved.mark === 'struck';
    const other = ends.get(`${leaves ? 'added' : 'struck'} ${moved.move}`);
    const number = leaves ? other?.newNumber : other?.oldNumber;
    if (!other?.id || !number || other === section) return html;
    const words = leaves ? `moved to ${number}` : `moved from ${other.newNumber === number ? '' : 'former '}${number}`;
    if (words === said) return html;
    said = words;
    return `${html} <a class="whither" href="#${escapeHtml(other.id)}">[${escapeHtml(words)}]</a>`;
  };
}

function sectionHtml(section: MarkedSection, id: string, rank: number, write: WriteRuns): string {
  const { kind, level, heading, children } = section;
  if (kind === 'caption') return `<p class="caption">${write(heading)}</p>\n${blocksHtml(children, write)}`;
  const title = heading.length ? `<h${rank} class="level-${level}">${write(heading)}</h${rank}>\n` : '';
  const style = kind === 'part' || kind === 'item' || kind === 'index' ? ` class="${kind}"` : '';
  return `<section id="${escapeHtml(id)}"${style}>\n${title}${blocksHtml(children, write)}</section>\n`;
}

function legendHtml(document: MarkedDocument): string {
  const entries = legendOf(document).map(
    ({ text, mark, move }) => `<span class="as-${mark}${move === undefined ? '' : ' moved'}">${text}</span>`,
  );
  return `<p class="legend"><strong>Key:</strong> ${entries.join(' ')}</p>\n`;
}

const idOf = (section: MarkedSection, at: number): string => section.id ?? `section-${at + 1}`;

function contentsHtml({ sections, full, proposal }: MarkedDocument, copy: CopyKind): string {
  const isListed = (section: MarkedSection): boolean => {
    if (proposal || section.kind === 'part') return section.kind === 'item' || section.kind === 'part';
    if (full) return copy === 'marked' ? hasMarks(section) : section.level <= 2;
    return section.kind !== 'caption';
  };
  const current = ({ mark, heading }: MarkedSection): MarkedRun[] =>
    heading.filter((run) => mark === 'struck' || run.mark !== 'struck');
  const entries = sections.flatMap((section, at) => {
    if (!section.heading.length || !isListed(section)) return [];
    const title = escapeHtml(textOfRuns(current(section))) + (section.mark === 'struck' ? ' (struck)' : '');
    return [`<li><a href="#${escapeHtml(idOf(section, at))}">${title}</a></li>`];
  });
  if (entries.length < FEWEST_LISTED || entries.length > MOST_LISTED) return '';
  return `<details><summary>Contents</summary><nav aria-label="Contents"><ul>\n${entries.join('\n')}\n</ul></nav></details>\n`;
}

/** The copy as one element. */
function toHtmlFragment(document: MarkedDocument, copy: CopyKind): string {
  const view = viewOf(document, copy);
  const { sections } = view;
  const ids = new Set(sections.flatMap((section) => section.id ?? []));
  const write: WriteRuns = (runs) => inlineHtml(runs, ids);
  const ends = moveEnds(sections);
  const fields = headerLines(document).map(([label, value]) => `<dt>${label}:</dt><dd>${escapeHtml(value)}</dd>\n`);
  const header = [
    `<h1>${titleOf(document, copy)}</h1>\n`,
    fields.length ? `<dl>\n${fields.join('')}</dl>\n` : '',
    copy === 'marked' ? legendHtml(document) : '',
    contentsHtml(view, copy),
  ];
  // Excerpts skip levels of the text, and a screen reader's outline should not: ranks follow the paper instead.
  let above = 1;
  const body = sections.map((section, at) => {
    if (section.kind === 'part' || section.kind === 'item') above = section.kind === 'part' ? 2 : 3;
    const rank = section.kind === 'part' || section.kind === 'item' ? above : above + 1;
    return sectionHtml(section, idOf(section, at), rank, runsWriter(section, ends, write));
  });
  return `<article class="paper">\n<header>\n${header.join('')}</header>\n${body.join('')}</article>`;
}

/** One self-contained page. */
export function toHtml(document: MarkedDocument, copy: CopyKind): string {
  const title = [document.header.subject, titleOf(document, copy)].filter(Boolean).join(' – ');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(title)}</title>
<style>${PAGE_STYLE}${PAPER_STYLE}</style>
</head>
<body>
<main>
${toHtmlFragment(document, copy)}
</main>
</body>
</html>
`;
}
