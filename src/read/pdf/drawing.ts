import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { type Engine, operatorsOf } from './engine.js';
import type { Glyph, Shapes } from './page.js';
import { type Font, newPen, type Pen, type SetGlyph, setGlyphs } from './pen.js';
import { addPath, joinRules, type Matrix, multiply } from './shapes.js';

/** What one page draws. */
export interface Drawing {
  glyphs: Glyph[];
  shapes: Shapes;
  /** Text that is not level: on its side, as in a table, or on a slope, as a watermark is. */
  unread: Record<'turned' | 'sloping', string>;
  /** Characters that are there but not shown, as text recognition leaves them on a scan. */
  hidden: number;
  /** The share of the page under its largest picture. */
  pictured: number;
}

/** A picture over this share of a page hides the text drawn before it. */
const WHOLE_PAGE = 0.9;

// biome-ignore lint/suspicious/noExplicitAny: pdf.js gives each operator's arguments as an untyped list
type Operator = (...operands: any[]) => unknown;

/** Plays a page's operators. `getTextContent` merges runs, and so cannot tell which digit a line goes through. */
export async function readDrawing(engine: Engine, page: PDFPageProxy, path: string): Promise<Drawing> {
  const { OPS } = engine;
  const { fnArray, argsArray } = await operatorsOf(engine, page, path);
  const view = page.getViewport({ scale: 1 });
  const shapes: Shapes = { levels: [], uprights: [], shades: [], dots: [] };
  const drawing: Drawing = { glyphs: [], shapes, unread: { turned: '', sloping: '' }, hidden: 0, pictured: 0 };
  const fonts = new Map<string, Font>();
  for (const [at, code] of fnArray.entries()) {
    const name = code === OPS.setFont ? argsArray[at][0] : undefined;
    if (name && !fonts.has(name)) fonts.set(name, await new Promise((done) => page.commonObjs.get(name, done)));
  }
  const saved: Pen[] = [];
  const tags: string[] = [];
  const pen = newPen(view.transform as Matrix);
  const set = (change: Partial<Pen>): Pen => Object.assign(pen, change);
  const save = (): number => saved.push({ ...pen });
  const restore = (): Pen => set(saved.pop() ?? {});
  const startLine = (line: Matrix): Pen => set({ line, advance: 0 });
  const move = (x: number, y: number): Pen => startLine(multiply(pen.line, [1, 0, 0, 1, x, y]));
  const transform = (matrix: ArrayLike<number>): Pen => set({ matrix: multiply(pen.matrix, matrix) });
  const tag = (name: string | { name: string }): number => tags.push(typeof name === 'string' ? name : name?.name);
  const strokes = [OPS.stroke, OPS.closeStroke];
  const fills = [OPS.fill, OPS.eoFill];
  const operators: Record<number, Operator> = {
    [OPS.save]: save,
    [OPS.restore]: restore,
    [OPS.transform]: (...matrix) => transform(matrix),
    [OPS.paintFormXObjectBegin]: (matrix) => save() && transform(matrix ?? []),
    [OPS.paintFormXObjectEnd]: restore,
    [OPS.beginMarkedContent]: tag,
    [OPS.beginMarkedContentProps]: tag,
    [OPS.endMarkedContent]: () => tags.pop(),
    [OPS.setFillRGBColor]: (fill) => set({ fill }),
    [OPS.setStrokeRGBColor]: (stroke) => set({ stroke }),
    [OPS.beginText]: () => startLine([1, 0, 0, 1, 0, 0]),
    [OPS.setTextMatrix]: (matrix) => startLine(Array.from(matrix) as Matrix),
    [OPS.moveText]: move,
    [OPS.setLeadingMoveText]: (x, y) => set({ leading: -y }) && move(x, y),
    [OPS.nextLine]: () => move(0, -pen.leading),
    [OPS.setLeading]: (leading) => set({ leading }),
    [OPS.setCharSpacing]: (letterSpacing) => set({ letterSpacing }),
    [OPS.setWordSpacing]: (wordSpacing) => set({ wordSpacing }),
    [OPS.setHScale]: (percent) => set({ stretch: percent / 100 }),
    [OPS.setTextRise]: (rise) => set({ rise }),
    [OPS.setTextRenderingMode]: (mode) => set({ mode }),
    [OPS.setFont]: (name, size) => set({ font: fonts.get(name) ?? {}, size }),
    [OPS.showText]: (glyphs: SetGlyph[]) => {
      const text = setGlyphs(pen, glyphs, tags.includes('Artifact') ? 'Artifact' : (tags.at(-1) ?? ''));
      if (text.shown === 'hidden') drawing.hidden += text.glyphs.length;
      else if (text.shown !== 'level') drawing.unread[text.shown] += text.glyphs.map((glyph) => glyph.text).join('');
      else for (const glyph of text.glyphs) drawing.glyphs.push(glyph);
    },
    [OPS.constructPath]: (paint, [outline]) => {
      if (!outline || paint === OPS.endPath) return;
      const fill = strokes.includes(paint) ? undefined : pen.fill;
      addPath(shapes, outline, pen.matrix, { fill, stroke: fills.includes(paint) ? undefined : pen.stroke });
    },
    // Some printer drivers draw a rule as a picture of one dot, stretched.
    [OPS.paintSolidColorImageMask]: () =>
      addPath(shapes, [0, 0, 0, 1, 1, 1], pen.matrix, { fill: pen.fill, stroke: undefined }),
  };
  const paints = new Set([OPS.showText, OPS.constructPath, OPS.paintSolidColorImageMask, OPS.save]);
  let unused = false;
  for (const [at, code] of fnArray.entries()) {
    // A picture is left out undecoded. What remains of it is a frame in which nothing is drawn.
    if (code === OPS.restore && unused) {
      const [a, b, c, d] = pen.matrix;
      const share = Math.abs(a * d - b * c) / (view.width * view.height);
      drawing.pictured = Math.max(drawing.pictured, share);
      if (share > WHOLE_PAGE) drawing.hidden += drawing.glyphs.splice(0).length;
    }
    unused = code === OPS.transform || (unused && code !== OPS.restore && !paints.has(code));
    operators[code]?.(...(argsArray[at] ?? []));
  }
  return { ...drawing, shapes: joinRules(shapes) };
}
