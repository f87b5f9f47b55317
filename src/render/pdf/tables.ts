import type { MarkedRun, MarkedTable } from '../../compare/marked.js';
import { ASCENT, COLOUR, LEADING, PADDING, RULE, SIZE, SPACE } from './design.js';
import { drawLine } from './paint.js';
import type { Frame, Strip } from './strips.js';
import type { Typesetter } from './typesetter.js';
import { plain, type Type, widthOf, wordsOf, wrap } from './wrap.js';

/** A row of more lines is cut into parts, since it might not fit on any page. */
const MOST_LINES = 30;
/** How much of a cell's spare room goes before its text. */
const ALIGNMENT = { left: 0, center: 0.5, right: 1 };
/** Points. Keeps a rounding error from wrapping a cell's widest line. */
const PLAY = 0.5;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);
const typeOfRow = (at: number): Type => ({ size: SIZE.table, bold: at === 0 });

/** Each column gets room for its longest word first; the rest goes to those with most text. */
function columnWidths(typesetter: Typesetter, table: MarkedTable, room: number): number[] {
  const bare = 2 * PADDING.cellSide + PLAY;
  const [least, most] = [table.align.map(() => bare), table.align.map(() => bare)];
  for (const [at, row] of table.children.entries()) {
    for (const [column, cell] of (row.type === 'row' ? row.cells : []).entries()) {
      const words = wordsOf(typesetter, cell, typeOfRow(at));
      least[column] = words.reduce((widest, word) => Math.max(widest, bare + word.width), least[column] ?? 0);
      most[column] = Math.max(most[column] ?? 0, bare + sum(words.map((word) => widthOf(word.fragments))));
    }
  }
  if (sum(most) <= room) return most.map((width) => (width * room) / sum(most));
  // A column that needs no more than an even share is not wrapped at all.
  const share = room / least.length;
  const unwrapped = least.map((width, column) =>
    (most[column] as number) <= share ? (most[column] as number) : width,
  );
  const floor =
    [unwrapped, least].find((widths) => sum(widths) <= room) ?? least.map((width) => Math.min(width, share));
  const wanted = most.map((width, column) => Math.max(width - (floor[column] as number), 0));
  return floor.map((width, column) => width + ((room - sum(floor)) * (wanted[column] as number)) / sum(wanted));
}

interface Row {
  cells: readonly MarkedRun[][];
  widths: readonly number[];
  align: MarkedTable['align'];
  type: Type;
}

function rowStrips(typesetter: Typesetter, { cells, widths, align, type }: Row, frame: Frame): Strip[] {
  const wrapped = widths.map((width, at) => wrap(typesetter, cells[at] ?? [], type, width - 2 * PADDING.cellSide));
  const strips: Strip[] = [];
  for (let from = 0; wrapped.some((lines) => lines.length > from); from += MOST_LINES) {
    const part = wrapped.map((lines) => lines.slice(from, from + MOST_LINES));
    const height = Math.max(...part.map((lines) => lines.length)) * type.size * LEADING + 2 * PADDING.cellTop;
    const draw: Strip['draw'] = (canvas, top) => {
      let left = frame.left;
      for (const [column, width] of widths.entries()) {
        canvas.pdf.rect(left, top, width, height).lineWidth(RULE.thin);
        if (type.bold) canvas.pdf.fillAndStroke(COLOUR.tableHead, COLOUR.rule);
        else canvas.pdf.stroke(COLOUR.rule);
        for (const [at, line] of (part[column] ?? []).entries()) {
          const spare = (width - 2 * PADDING.cellSide - widthOf(line)) * ALIGNMENT[align[column] ?? 'left'];
          drawLine(
            canvas,
            line,
            type,
            left + PADDING.cellSide + spare,
            top + PADDING.cellTop + (at * LEADING + ASCENT) * type.size,
          );
        }
        left += width;
      }
    };
    strips.push({ height, spaceBefore: 0, keepWithNext: false, panels: frame.panels, draw });
  }
  return strips;
}

export function tableStrips(typesetter: Typesetter, table: MarkedTable, frame: Frame): Strip[] {
  const room = frame.right - frame.left;
  const widths = columnWidths(typesetter, table, room);
  const note: Type = { size: SIZE.table, italic: true, colour: COLOUR.quiet };
  const [head, ...rest] = table.children.flatMap((row, at) =>
    row.type === 'row'
      ? rowStrips(typesetter, { cells: row.cells, widths, align: table.align, type: typeOfRow(at) }, frame)
      : rowStrips(typesetter, { cells: [plain(row.text)], widths: [room], align: [], type: note }, frame),
  );
  if (!head) return [];
  return [
    { ...head, spaceBefore: SPACE.box, keepWithNext: rest.length > 0 },
    ...rest.map((strip) => ({ ...strip, head })),
  ];
}
