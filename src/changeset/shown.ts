import type { Position } from 'unist';
import type { Box, Shape } from '../text/blocks.js';
import type { Destination, Place } from './place.js';

/** One block of text as the proposal shows it. */
export interface Passage {
  type: 'passage';
  kind: Shape['kind'];
  /**
   * Inline Markdown. Strikes are `<del>`, sure additions `<ins>`, and `<u>` is an underline that may be either an
   * addition or decoration. `\n` is a break that only the base can settle.
   */
  text: string;
  /** A list item's bullet or number (`-`, `3.`), or a footnote's mark (`2`). */
  marker?: string;
  depth: number;
  /** The boxes that it stands in, from the outside in; a label stands in its own. */
  boxes: Box['kind'][];
  /** Set when the proposal had lost its boxes and `boxes` is inferred; the base may know better. */
  inferred?: 'likely' | 'doubtful';
  /** It comes from a marked copy that `apply` wrote, where every change of a number is marked. */
  exact?: boolean;
  position: Position;
}

/** A bracketed note or an ellipsis: a stretch of the base that is not shown. */
export interface Note {
  type: 'note';
  text: string;
  /** What stays; with no place, whatever stands there. */
  keeps: Place[];
  /** "The rest": whatever stands there stays, beside the places named. */
  rest: boolean;
  /** The places that the passages below revise, in order. */
  revises?: Place[];
  /** Where the passages below are added. */
  adds?: Destination;
  /** The passages below are new, and go where they are shown. */
  addsHere?: boolean;
  /** What goes: these places, or with none, the passages or the box that the note stands by. */
  removes?: Place[];
  position: Position;
}

export type Shown = Passage | Note;

export interface ShownHeading {
  /** As written, marks and fused digits included; empty for a term or a label. */
  number: string;
  /** Inline Markdown, with marks as in a passage. */
  title: string;
  /** Its `#` level in the proposal, if it had one. */
  level?: number;
  position: Position;
}

/** One instruction, term or label as one copy shows it. */
export interface Copy {
  heading?: ShownHeading;
  children: Shown[];
}
