import type { Mark } from '../styled-runs.js';

/** In points from the page's top left corner, as the page is shown. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Shade extends Area {
  colour: string;
}

/** What a page draws apart from text. */
export interface Shapes {
  /** Thin and level: strikes, underlines, table rules, borders. */
  levels: Area[];
  uprights: Area[];
  shades: Shade[];
  /** Browsers draw a list's bullets instead of setting them. */
  dots: Area[];
}

export interface Look {
  bold: boolean;
  italic: boolean;
  /** The typeface and colour, which set a heading apart when size and weight do not. */
  face: string;
  colour: string;
  /** The role that a tagged PDF gives the text: `H2`, `Artifact`. */
  tag: string;
}

export interface Glyph {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  look: Look;
  mark?: Mark;
  url?: string;
}

/** Text in one style. */
export interface Span {
  text: string;
  look: Look;
  mark?: Mark | undefined;
  shift?: 'sup' | 'sub' | undefined;
  url?: string | undefined;
}

/** Text on one baseline: at first up to a wide gap, later a whole line. */
export interface Line {
  spans: Span[];
  /** The spans' text, trimmed. */
  text: string;
  left: number;
  right: number;
  /** Where the first word ends and the second starts, which tells a wrap and a hanging indent. */
  firstWordEnd: number;
  secondWordStart: number;
  baseline: number;
  size: number;
  page: number;
  /** The ruled table that it stands in. */
  table?: Table;
}

export interface Table {
  /** Rows of cells of lines. */
  rows: Line[][][];
  baseline: number;
  page: number;
}

export interface Page {
  number: number;
  width: number;
  height: number;
  /** In the order drawn. */
  lines: Line[];
  shapes: Shapes;
}

/** A page's text, or one column of it, from top to bottom. */
export interface Column {
  page: Page;
  content: (Line | Table)[];
  /** Set when other columns stand beside it: how far it is from the first, and where its lines end. */
  beside?: { offset: number; right: number };
}

export const BULLET = /^(?:[•◦▪▫■□●○‣⁃∙·➢\uf0a7\uf0b7\uf0d8\uf076\uf0fc]|[-–*](?=\s|$))/u;
/** `a)`, `(iv)`, `b.`, `3.`: what counts a list's items. */
export const COUNTER = /^(?:\(?(?:[a-z]|[ivx]{2,5}|\d{1,3})\)|(?:[a-z]|[ivx]{2,5}|\d{1,3})\.)(?=\s|$)/;

export const middleOf = (area: Area): number => (area.top + area.bottom) / 2;
export const isTable = (content: object): content is Table => 'rows' in content;
