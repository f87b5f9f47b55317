import type { Marked, MarkedRun } from './marked.js';
import type { Line } from './nest.js';
import type { UnitPair } from './pair-units.js';
import { runsOf, withMarks } from './runs.js';
import { cellSources, markerOf, type Unit } from './units.js';
import { compareWords, piecesOf } from './words.js';

/** One block compared. Most are unchanged and never shown, so only a changed one has its `line` made at once. */
export interface Compared extends UnitPair {
  line?: Line;
  changed: boolean;
}

const literalRuns = (source: string): MarkedRun[] => [
  { text: source.replace(/^(?:`{3,}|~{3,}).*\n|\n\s*(?:`{3,}|~{3,})$/g, ''), source, styles: [] },
];

function lineOf(unit: Unit, read: (source: string, cell: number) => MarkedRun[]): Line {
  const { kind, quote, depth, align } = unit;
  const cells = cellSources(unit).map(kind === 'literal' ? literalRuns : read);
  return { kind: kind as Line['kind'], quote, depth, marker: markerOf(unit), box: unit.box?.kind, align, cells };
}

export function markedWhole(line: Line, marks: Marked): Line {
  return { ...line, ...marks, cells: line.cells.map((cell) => withMarks(cell, marks)) };
}

export function comparePair({ before, after }: UnitPair): Compared {
  if (!before || !after) {
    const [unit, mark] = before ? ([before, 'struck'] as const) : ([after as Unit, 'added'] as const);
    const line = lineOf(unit, (source) => piecesOf(source, mark));
    return {
      before,
      after,
      line: unit.kind === 'literal' ? markedWhole(line, { mark }) : { ...line, mark },
      changed: true,
    };
  }
  if (before.text === after.text && before.prefix === after.prefix) return { before, after, changed: false };
  const oldCells = cellSources(before);
  const line = lineOf(after, (source, cell) => compareWords(oldCells[cell] ?? '', source));
  if (markerOf(before) !== line.marker) line.oldMarker = markerOf(before);
  const changed = !!line.oldMarker || line.cells.some((cell) => cell.some((run) => run.mark));
  return { before, after, line, changed };
}

export function shownLine(compared: Compared): Line {
  return compared.line ?? lineOf(compared.after as Unit, (source) => runsOf(source));
}
