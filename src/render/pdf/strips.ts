import type { MarkedRun } from '../../compare/marked.js';
import { ASCENT, LEADING } from './design.js';
import { type Canvas, drawLine, drawRule } from './paint.js';
import type { Typesetter } from './typesetter.js';
import { type Type, wrap } from './wrap.js';

/** A box's background, drawn behind whichever of its strips fall on a page. */
export interface Panel {
  left: number;
  right: number;
  shade?: string;
  bar: string;
}

/** The least that goes on a page as a whole: a line of text or a table's row. */
export interface Strip {
  height: number;
  /** Left out at the top of a page. */
  spaceBefore: number;
  keepWithNext: boolean;
  /** Outermost first. */
  panels: readonly Panel[];
  draw: (canvas: Canvas, top: number) => void;
  /** The table's head, repeated when this strip starts a page. */
  head?: Strip;
  anchor?: string;
  bookmark?: { title: string; rank: number };
}

/** The part of the page's width that blocks are set in. */
export interface Frame {
  left: number;
  right: number;
  panels: readonly Panel[];
}

/** A paragraph, one strip a line. Neither its first nor its last line is left alone on a page. */
export function textStrips(
  typesetter: Typesetter,
  runs: readonly MarkedRun[],
  type: Type,
  frame: Frame,
  spaceBefore: number,
): Strip[] {
  const lines = wrap(typesetter, runs, type, frame.right - frame.left);
  return lines.map((line, at) => ({
    height: type.size * LEADING,
    spaceBefore: at ? 0 : spaceBefore,
    keepWithNext: lines.length > 1 && (at === 0 || at === lines.length - 2),
    panels: frame.panels,
    draw: (canvas, top) => drawLine(canvas, line, type, frame.left, top + type.size * ASCENT),
  }));
}

/** Draws a bullet or label before the first line. */
export function withMarker(strips: Strip[], marker: readonly Strip[]): Strip[] {
  const [first, ...rest] = strips as [Strip, ...Strip[]];
  const draw: Strip['draw'] = (canvas, top) => {
    marker[0]?.draw(canvas, top);
    first.draw(canvas, top);
  };
  return [{ ...first, draw }, ...rest];
}

export function emptyStrip(height: number, panels: readonly Panel[], spaceBefore = 0): Strip {
  return { height, spaceBefore, keepWithNext: false, panels, draw: () => {} };
}

/** A rule across the frame. */
export function ruleStrip(frame: Frame, colour: string, spaceBefore: number): Strip {
  const draw: Strip['draw'] = ({ pdf }, top) => drawRule(pdf, frame.left, frame.right, top, colour);
  return { height: 0, spaceBefore, keepWithNext: true, panels: frame.panels, draw };
}

export function keptWithNext(strips: readonly Strip[]): Strip[] {
  return strips.map((strip) => ({ ...strip, keepWithNext: true }));
}
