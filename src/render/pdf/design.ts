/** All lengths are in points. The page is A4. */
export const PAGE = { width: 595.28, height: 841.89, left: 72, right: 523.28, top: 78, bottom: 772 };
export const HEADER_BASELINE = 46;

export const COLOUR = {
  text: '#1b1b1b',
  quiet: '#555555',
  rule: '#b5b5b5',
  struck: '#a11616',
  added: '#123f94',
  moved: '#17602f',
  example: '#f3f1e9',
  exampleBar: '#d6d2c2',
  bar: '#8a8a8a',
  tableHead: '#eeeeee',
};

export const SIZE = {
  body: 10.5,
  small: 9,
  table: 9.5,
  title: 19,
  part: 14.5,
  item: 12,
  headings: [14, 12.5, 11.5, 11],
};
/** From baseline to baseline, in type sizes: room for a double underline above the next line's accents. */
export const LEADING = 1.42;
/** From a line's top to its baseline, in type sizes. */
export const ASCENT = 1.04;
export const SPACE = { paragraph: 6.5, item: 4, heading: 15, part: 24, box: 9 };
export const INDENT = { list: 22, marker: 15, box: 11, boxEdge: 15, label: 54 };
export const PADDING = { box: 6, cellSide: 6, cellTop: 3 };
export const RULE = { thin: 0.5, mark: 0.55, bar: 2.25, gap: 2 };
/** A superscript or subscript: its size, and its baseline above the line's, in type sizes. */
export const SCRIPT = { size: 0.7, superscript: 0.36, subscript: -0.14 };
/** In type sizes. It parts an addition from the strike before it, and is too narrow to be read as a space. */
export const MARK_GAP = 0.12;
/** The lines of each mark, in type sizes below the baseline. */
export const MARK_LINES = { struck: [-0.28], movedAway: [-0.35, -0.21], added: [0.13, 0.25], underline: [0.13] };
