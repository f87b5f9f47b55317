import type { MarkedBlock, MarkedNote, MarkedParagraph, MarkedRun, MarkedTable } from '../compare/marked.js';
import { textOfRuns } from '../compare/views.js';
import { ITEM_LETTER } from '../text/blocks.js';
import { escapeHtml, inMark } from './inline-html.js';

/** Writes the runs of one paragraph or cell. */
export type WriteRuns = (runs: readonly MarkedRun[]) => string;

function tableHtml({ align, children }: MarkedTable, write: WriteRuns): string {
  const rows = children.map((row, at) => {
    if (row.type === 'note') return `<tr><td class="note" colspan="${align.length}">${escapeHtml(row.text)}</td></tr>`;
    const tag = at ? 'td' : 'th';
    const cells = align.map(
      (side, column) => `<${tag}${side ? ` class="${side}"` : ''}>${write(row.cells[column] ?? [])}</${tag}>`,
    );
    return `<tr>${cells.join('')}</tr>`;
  });
  return `<table><thead>${rows[0] ?? ''}</thead><tbody>\n${rows.slice(1).join('\n')}\n</tbody></table>`;
}

function markerHtml(paragraph: MarkedParagraph): string {
  const marker = escapeHtml(paragraph.marker ?? '');
  if (!paragraph.oldMarker) return inMark(paragraph, marker);
  return inMark({ mark: 'struck' }, escapeHtml(paragraph.oldMarker)) + inMark({ mark: 'added' }, marker);
}

/** An item's number is written as text, so that a list keeps its start and a change of number can be marked. */
function openItem(item: MarkedParagraph, write: WriteRuns): string {
  if (/\d/.test(item.marker ?? '')) return `<li class="lettered">${markerHtml(item)} ${write(item.runs)}`;
  const shown = textOfRuns(item.mark ? item.runs : item.runs.filter((run) => run.mark !== 'struck'));
  return `<li${ITEM_LETTER.test(shown) ? ' class="lettered"' : ''}>${write(item.runs)}`;
}

function blockHtml(block: MarkedBlock, write: WriteRuns): string {
  if (block.type === 'note') return `<p class="note">${escapeHtml(block.text)}</p>`;
  if (block.type === 'table') return tableHtml(block, write);
  if (block.type === 'box') {
    return `<div class="box${block.kind === 'example' ? ' example' : ''}">\n${blocksHtml(block.children, write)}</div>`;
  }
  if (block.kind === 'footnote') return `<p class="footnote"><sup>${markerHtml(block)}</sup> ${write(block.runs)}</p>`;
  if (block.kind !== 'literal') return `<p${block.kind === 'label' ? ' class="label"' : ''}>${write(block.runs)}</p>`;
  const text = textOfRuns(block.runs);
  if (block.mark) return `<pre>${write(block.runs)}</pre>`;
  if (text.startsWith('<!--')) return '';
  return /^[-*_ ]+$/.test(text) ? '<hr>' : `<pre>${write(block.runs)}</pre>`;
}

const isItem = (block: MarkedBlock | undefined): block is MarkedParagraph =>
  block?.type === 'paragraph' && block.kind === 'item';

export function blocksHtml(blocks: readonly MarkedBlock[], write: WriteRuns): string {
  let html = '';
  /** How many lists are open, each with an item open in it. */
  let open = 0;
  const closeTo = (depth: number): void => {
    for (; open > depth; open--) html += '</li></ul>\n';
  };
  const startItem = (depth: number): void => {
    closeTo(depth + 1);
    html += open > depth ? '</li>\n' : '<ul>\n';
    open += open > depth ? 0 : 1;
  };
  const standsForItems = (note: MarkedNote, at: number): boolean => note.depth > 0 || isItem(blocks[at + 1]);
  for (const [at, block] of blocks.entries()) {
    if (isItem(block)) {
      startItem(block.depth);
      html += openItem(block, write);
    } else if (block.type === 'note' && standsForItems(block, at)) {
      startItem(block.depth);
      html += `<li class="note">${escapeHtml(block.text)}`;
    } else {
      closeTo('depth' in block ? block.depth : 0);
      html += `${blockHtml(block, write)}\n`;
    }
  }
  closeTo(0);
  return html;
}
