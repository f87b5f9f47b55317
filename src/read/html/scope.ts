import type { Element } from 'hast';
import { type Doubts, doubt } from '../doubts.js';
import type { StyledFootnote } from '../styled-blocks.js';
import type { RunStyle } from '../styled-runs.js';
import type { Cascade, Declarations } from './css.js';
import type { ItemNumbers } from './lists.js';
import { fontOf, styleWithin } from './look.js';
import { textIn } from './roles.js';

/** What holds for a whole page, and what gathers as it is read. */
export interface Page {
  cascade: Cascade;
  doubts: Doubts;
  /** The label under which each note was called. */
  labels: Map<string, string>;
  notes: StyledFootnote[];
  /** Counts cells towards the limit on size, since one element may span many. */
  holdCells(count: number): void;
}

/** What an element takes from those around it. */
export interface Scope {
  style: RunStyle;
  font: string;
  shape: { heading?: number; frame?: string; listed?: boolean; indent: number };
  ancestors: readonly Element[];
  numbers?: ItemNumbers;
  /** The innermost element is a flex or grid box. */
  spacesChildren?: boolean;
}

export function enter(element: Element, css: Declarations, scope: Scope): Scope {
  const font = fontOf(element, css) ?? scope.font;
  const spacesChildren = /flex|grid/.test(css.display ?? '');
  return {
    ...scope,
    font,
    spacesChildren,
    style: styleWithin(element, css, scope.style),
    ancestors: [...scope.ancestors, element],
  };
}

export function reportHidden(element: Element, page: Page): void {
  if (textIn(element).trim()) doubt(page.doubts, 'hidden', textIn(element));
}
