import type { MarkedBlock, MarkedParagraph, MarkedRun } from '../../compare/marked.js';
import { plainRuns } from '../../compare/runs.js';
import { textOfRuns } from '../../compare/views.js';
import { ITEM_LETTER } from '../../text/blocks.js';
import { paragraphXml } from './paragraph.js';
import { type Paper, runsXml } from './runs.js';
import { DEEPEST_ITEM, INDENT } from './styles.js';
import { tableXml } from './table.js';
import { group, set, w } from './xml.js';

/** The box that blocks stand in: its style, and how many boxes deep it is. */
interface Frame {
  style?: 'Example' | 'Box';
  depth: number;
}

/** An item's or footnote's number, which changes like any other text. */
export function markerRuns({ marker = '', oldMarker, mark, kind }: MarkedParagraph): MarkedRun[] {
  const runs = oldMarker
    ? [...plainRuns(oldMarker, { mark: 'struck' }), ...plainRuns(marker, { mark: 'added' })]
    : plainRuns(marker, { mark });
  return [
    ...runs.map((run) => (kind === 'footnote' ? { ...run, footnote: run.text } : run)),
    ...plainRuns(' ', { mark }),
  ];
}

function isLettered({ mark, runs }: MarkedParagraph): boolean {
  return ITEM_LETTER.test(textOfRuns(mark ? runs : runs.filter((run) => run.mark !== 'struck')));
}

function itemXml(item: MarkedParagraph, frame: Frame, paper: Paper): string {
  const numbered = /\d/.test(item.marker ?? '');
  const bullet = !!item.marker && !numbered && !isLettered(item);
  const left = frame.depth * INDENT.box + INDENT.item * (item.depth + (frame.style ? 1 : 2));
  const list = bullet ? group('numPr', set('ilvl', Math.min(item.depth, DEEPEST_ITEM)), set('numId', 1)) : '';
  const style = frame.style ?? (item.marker ? 'List Item' : 'Lettered Paragraph');
  const content = runsXml(numbered ? [...markerRuns(item), ...item.runs] : item.runs, paper);
  return paragraphXml(
    style,
    content,
    paper,
    item,
    list + w('ind', { left, hanging: bullet ? INDENT.item : INDENT.letter }),
  );
}

function textXml(block: MarkedParagraph, frame: Frame, paper: Paper): string {
  if (block.kind === 'item') return itemXml(block, frame, paper);
  if (block.kind === 'footnote')
    return paragraphXml('footnote text', runsXml([...markerRuns(block), ...block.runs], paper), paper, block);
  if (block.kind === 'literal' && !block.mark && textOfRuns(block.runs).startsWith('<!--')) return '';
  const plain = block.kind === 'literal' ? 'Source Code' : block.depth ? 'List Continue' : 'Body Text';
  const style = block.kind === 'label' ? `${frame.style ?? 'Box'} Label` : (frame.style ?? plain);
  // A list stays with the words that lead into it.
  const keep = textOfRuns(block.runs).endsWith(':') ? w('keepNext') : '';
  return paragraphXml(style, runsXml(block.runs, paper), paper, block, keep + indentXml(frame, block.depth));
}

function indentXml(frame: Frame, depth: number): string {
  const items = depth && INDENT.item * (depth + (frame.style ? 0 : 1));
  return items || frame.depth > 1 ? w('ind', { left: frame.depth * INDENT.box + items }) : '';
}

export function blocksXml(blocks: readonly MarkedBlock[], paper: Paper, frame: Frame = { depth: 0 }): string {
  const xml = blocks.map((block, at) => {
    if (block.type === 'paragraph') return textXml(block, frame, paper);
    if (block.type === 'table') return tableXml(block, frame.depth * INDENT.box, paper);
    if (block.type === 'note') {
      const style = frame.style ? `${frame.style} Note` : block.depth ? 'List Note' : 'Note';
      return paragraphXml(style, runsXml(plainRuns(block.text), paper), paper, {}, indentXml(frame, block.depth));
    }
    // Word draws one frame around two boxes that touch.
    const gap = blocks[at - 1]?.type === 'box' ? paragraphXml('Spacer', '', paper, { mark: block.mark }) : '';
    const style = block.kind === 'example' ? 'Example' : 'Box';
    return gap + blocksXml(block.children, paper, { style, depth: frame.depth + 1 });
  });
  return xml.join('');
}
