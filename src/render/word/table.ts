import type { MarkedNote, MarkedRow, MarkedTable } from '../../compare/marked.js';
import { plainRuns } from '../../compare/runs.js';
import { textOfRuns } from '../../compare/views.js';
import { paragraphXml } from './paragraph.js';
import { type Paper, runsXml } from './runs.js';
import { TEXT_WIDTH } from './styles.js';
import { group, set, w } from './xml.js';

/** A column's share of the width follows its longest cell, in characters, between these bounds. */
const COLUMN = { least: 12, most: 45, padding: 4 };

function widthsOf({ align, children }: MarkedTable, room: number): number[] {
  const shares = align.map((_, column) => {
    const lengths = children.map((row) => (row.type === 'row' ? textOfRuns(row.cells[column] ?? []).length : 0));
    const longest = lengths.reduce((most, length) => Math.max(most, length), COLUMN.least);
    return Math.min(longest, COLUMN.most) + COLUMN.padding;
  });
  const total = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => Math.floor((room * share) / total));
}

export function tableXml(table: MarkedTable, indent: number, paper: Paper): string {
  const room = Math.max(TEXT_WIDTH - indent, TEXT_WIDTH / 2);
  const widths = widthsOf(table, room);
  const cell = (width: number | undefined, span: number | false, content: string): string =>
    w('tc', {}, group('tcPr', w('tcW', { w: width, type: 'dxa' }), set('gridSpan', span)) + content);
  const cellsXml = (row: MarkedRow | MarkedNote): string[] => {
    if (row.type === 'note')
      return [cell(room, widths.length, paragraphXml('Note', runsXml(plainRuns(row.text), paper), paper))];
    return table.align.map((side, column) => {
      const content = runsXml(row.cells[column] ?? [], paper);
      return cell(
        widths[column],
        false,
        paragraphXml('Table Text', content, paper, { mark: row.mark }, set('jc', side)),
      );
    });
  };
  const rows = table.children.map((row, at) => {
    const change = row.type === 'row' && paper.tracked && paper.tracker.change(row);
    return w('tr', {}, group('trPr', w('cantSplit'), !at && w('tblHeader'), change) + cellsXml(row).join(''));
  });
  const properties = group(
    'tblPr',
    set('tblStyle', 'PaperTable'),
    w('tblW', { w: room, type: 'dxa' }),
    w('tblInd', { w: indent, type: 'dxa' }),
    w('tblLayout', { type: 'fixed' }),
    w('tblLook', { val: '0020', firstRow: 1 }),
  );
  const grid = group('tblGrid', ...widths.map((width) => w('gridCol', { w: width })));
  // Word joins two tables that touch, and needs a paragraph after the last.
  return w('tbl', {}, properties + grid + rows.join('')) + paragraphXml('Spacer', '', paper, { mark: table.mark });
}
