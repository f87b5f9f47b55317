import { type Area, middleOf, type Shapes } from './page.js';

export type Matrix = [number, number, number, number, number, number];

export function multiply(m: Matrix, n: ArrayLike<number>): Matrix {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = Array.from(n);
  const [x, y] = pointOf(m, e, f);
  return [m[0] * a + m[2] * b, m[1] * a + m[3] * b, m[0] * c + m[2] * d, m[1] * c + m[3] * d, x, y];
}

export function pointOf(m: Matrix, x: number, y: number): [number, number] {
  return [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
}

export function areaAround(points: readonly [number, number][]): Area {
  const area = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    area.left = Math.min(area.left, x);
    area.right = Math.max(area.right, x);
    area.top = Math.min(area.top, y);
    area.bottom = Math.max(area.bottom, y);
  }
  return area;
}

/** Points. A heading's strike stays under this; so does the bar beside a quotation, under the second. */
const THICKEST_LEVEL = 2.6;
const THICKEST_UPRIGHT = 5;
/** Points. A bullet is about a third of the type's size. */
const DOT_SIZE = { least: 2, most: 7 };
/** Points. Rules drawn in parts, a cell or a word at a time, meet within this. */
const JOINT = 1.1;
/** Points. A dashed line's dashes and gaps are shorter than this, and a digit is wider. */
const DASH = 3.6;
/** Points. The two lines of a double underline are never closer. */
const SAME_RULE = 0.25;
const WHITE = '#ffffff';

/** How many numbers follow each of pdf.js's path commands: move, line, two kinds of curve, close. */
const OPERANDS = [2, 2, 6, 4, 0];
const [MOVE, LINE, CLOSE] = [0, 1, 4];

interface Outline {
  points: [number, number][];
  /** Whether the way to each point is straight. */
  straight: boolean[];
}

function outlinesOf(path: ArrayLike<number>, matrix: Matrix): Outline[] {
  const outlines: Outline[] = [];
  for (let at = 0; at < path.length; ) {
    const command = path[at] as number;
    at += 1 + (OPERANDS[command] ?? 0);
    if (command === MOVE) outlines.push({ points: [], straight: [] });
    const outline = outlines.at(-1);
    const point = command === CLOSE ? outline?.points[0] : pointOf(matrix, path[at - 2] ?? 0, path[at - 1] ?? 0);
    if (!outline || !point) continue;
    outline.points.push(point);
    outline.straight.push(command === LINE || command === CLOSE);
  }
  return outlines;
}

function addRule(shapes: Shapes, area: Area): boolean {
  const [width, height] = [area.right - area.left, area.bottom - area.top];
  if (height <= THICKEST_LEVEL && width > height) shapes.levels.push(area);
  else if (width <= THICKEST_UPRIGHT && height > width) shapes.uprights.push(area);
  else return false;
  return true;
}

/** Sorts a painted path into rules, shades and dots. A colour is absent when the path is not painted that way. */
export function addPath(
  shapes: Shapes,
  path: ArrayLike<number>,
  matrix: Matrix,
  paint: { fill: string | undefined; stroke: string | undefined },
): void {
  for (const { points, straight } of outlinesOf(path, matrix)) {
    const area = areaAround(points);
    const [width, height] = [area.right - area.left, area.bottom - area.top];
    const stroked = paint.stroke !== undefined && paint.stroke !== WHITE;
    const filled = paint.fill !== undefined && paint.fill !== WHITE;
    if (Math.abs(width - height) < SAME_RULE && width > DOT_SIZE.least && width < DOT_SIZE.most) {
      if (stroked || filled) shapes.dots.push(area);
      continue;
    }
    if (filled && addRule(shapes, area)) continue;
    if (filled) shapes.shades.push({ ...area, colour: paint.fill as string });
    if (!stroked || (height < SAME_RULE && addRule(shapes, area))) continue;
    for (let at = 1; at < points.length; at++) {
      if (straight[at]) addRule(shapes, areaAround(points.slice(at - 1, at + 1)));
    }
  }
}

const turned = (area: Area): Area => ({ left: area.top, right: area.bottom, top: area.left, bottom: area.right });

function joinLevels(levels: readonly Area[]): Area[] {
  const rows: Area[][] = [];
  for (const level of levels.toSorted((a, b) => middleOf(a) - middleOf(b))) {
    const row = rows.at(-1);
    if (row && middleOf(level) - middleOf(row[0] as Area) < SAME_RULE) row.push(level);
    else rows.push([level]);
  }
  return rows.flatMap((row) => {
    const joined: Area[] = [];
    for (const level of row.sort((a, b) => a.left - b.left)) {
      const last = joined.at(-1);
      const reach = level.right - level.left < DASH ? DASH : JOINT;
      if (last && level.left <= last.right + reach) last.right = Math.max(last.right, level.right);
      else joined.push({ ...level });
    }
    return joined;
  });
}

/** Makes one rule of those drawn in parts. Levels come out from top to bottom, uprights from left to right. */
export function joinRules(shapes: Shapes): Shapes {
  return {
    ...shapes,
    levels: joinLevels(shapes.levels),
    uprights: joinLevels(shapes.uprights.map(turned)).map(turned),
  };
}
