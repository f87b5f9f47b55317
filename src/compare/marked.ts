import type { InstructionNumber } from '../references/number.js';
import type { Fate } from '../references/number-map.js';
import type { Box } from '../text/blocks.js';
import type { Style } from '../text/inline.js';
import type { Section } from '../text/text.js';

export type CopyKind = 'marked' | 'clean';

/**
 * Without `mark`, the thing is kept. On a section, block or row the mark says that all of it comes or goes (in Word,
 * its paragraph mark too); everything inside then carries a mark as well, so a writer never has to inherit one.
 */
export interface Marked {
  mark?: 'struck' | 'added';
  /** Moved, not deleted or new: the struck side and the added side share this id. */
  move?: number;
}

/** Text in one style under one mark. White space is part of it: dropping either kind of mark leaves exact text. */
export interface MarkedRun extends Marked {
  /** As a reader sees it, never markup. `\n` is a forced line break. */
  text: string;
  /** The Markdown that it was read from, less the styles' delimiters. Without it, `text` is escaped. */
  source?: string;
  /** From the outside in. `lookOf` turns them into bold, italic and so on. */
  styles: readonly Style[];
  /** It cites the section of this document that has this `id`. */
  target?: string;
  /** It calls the footnote with this `marker`; `text` is that marker. */
  footnote?: string;
}

export interface MarkedParagraph extends Marked {
  type: 'paragraph';
  /** `label` is the first paragraph of a box; `literal` is code or a comment, with `\n` between its lines. */
  kind: 'paragraph' | 'item' | 'footnote' | 'label' | 'literal';
  /** How many list items it stands in, its own not counted. Lists are flat: indent by this. */
  depth: number;
  /** An item's `-` or `3.` (none for a bare `a)`, whose letter is in its runs), or a footnote's `2`. */
  marker?: string;
  /** The base's marker, where a kept item or footnote has another number now. */
  oldMarker?: string;
  runs: MarkedRun[];
}

/** Stands for an unchanged stretch. `text` has its brackets. */
export interface MarkedNote {
  type: 'note';
  text: string;
  depth: number;
}

export interface MarkedRow extends Marked {
  type: 'row';
  cells: MarkedRun[][];
}

export interface MarkedTable extends Marked {
  type: 'table';
  /** One for each column; no row has more cells, and a row with fewer is padded by its writer. */
  align: ('left' | 'center' | 'right' | undefined)[];
  /** The first is the head. A note spans the table. */
  children: (MarkedRow | MarkedNote)[];
}

export interface MarkedBox extends Marked {
  type: 'box';
  /** `quote` has no label. */
  kind: Box['kind'] | 'quote';
  children: MarkedBlock[];
}

export type MarkedBlock = MarkedParagraph | MarkedNote | MarkedTable | MarkedBox;

/** A heading with what stands under it. Sections do not nest. */
export interface MarkedSection extends Marked {
  /**
   * A kind of the text's own, or one of the paper's: `part` ("Renumbering", "Revisions", "Appendix"), `item` (a
   * numbered directive) and `caption` ("Marked-up copy:", set as a line of text and not as a heading).
   */
  kind: Section['kind'] | 'part' | 'item' | 'caption';
  /** 1 to 6; 0 when `heading` is empty (a preamble, a cover note, a paragraph that opens with its own number). */
  level: number;
  /** The base's level, where it differs. */
  oldLevel?: number;
  /** Number and title. */
  heading: MarkedRun[];
  /** Unique in the document, made of letters, digits, `.` and `-`; what a run's `target` names. */
  id?: string;
  /** An instruction's number in the base and in the revised text. */
  oldNumber?: InstructionNumber;
  newNumber?: InstructionNumber;
  children: MarkedBlock[];
}

export interface Header {
  to?: string;
  from?: string;
  subject?: string;
  date?: string;
}

export interface NumberChange {
  old: InstructionNumber;
  fate: Fate;
  /** Plain text. */
  title: string;
}

/** What every writer draws: the header, then the sections in order. */
export interface MarkedDocument {
  header: Header;
  /** For a view of its own. Writers pass over it: its table is already among the sections. */
  numbers: NumberChange[];
  sections: MarkedSection[];
  /** A drafted proposal holds both copies itself, so its title block names neither. */
  proposal?: boolean;
  /** It holds the whole text, with no notes. */
  full?: boolean;
}
