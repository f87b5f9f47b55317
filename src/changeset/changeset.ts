import type { Position } from 'unist';
import type { InstructionNumber } from '../references/number.js';
import type { Destination, Place, Target, Unit } from './place.js';
import type { Copy, Passage, Shown } from './shown.js';

interface Placed {
  /** Where the proposal says it. */
  position: Position;
}

/** Text shown for a target: in full, at named places, or around notes. A target that the text lacks is new. */
export interface Revise extends Placed, Copy {
  /** A glossary term and a designator are revised where they exist, else added in alphabetical order. */
  type: 'revise' | 'term' | 'designator' | 'footnote';
  target: Target;
  places: Place[];
  /** `add`: the directive calls it new. `context`: shown only above the target. `excerpt`: the rest stays. */
  intent?: 'add' | 'context' | 'excerpt';
  /** A directive names the target, by its old number. Otherwise the number is the heading's, and may be new. */
  named?: boolean;
  /** The marked copy, when a clean copy governs. */
  marked?: Copy;
  current?: Copy;
  /** The group label shown above the heading. */
  label?: string;
  /** For a new instruction: the one that the directive puts it next to. */
  beside?: Renumber['beside'];
}

/** Text that goes: the places named, which must read as `children` if there are any. */
export interface Strike extends Placed, Copy {
  type: 'strike';
  target: Target;
  places: Place[];
  /** What belongs to those places and yet stays: "but keep its examples". */
  sparing?: Unit[];
}

export interface Insert extends Placed, Copy {
  type: 'insert' | 'addExample';
  target: Target;
  /** The copy to read for marks, when a clean copy governs. */
  marked?: Copy;
  /** What the directive calls the new text. */
  unit?: Unit;
  /** Each line, row or example goes where the alphabet puts it. */
  alphabetical?: boolean;
  destination?: Destination;
}

/** With `through`, a span. Without `to`, "accordingly": it makes room, or closes up. */
export interface Renumber extends Placed {
  type: 'renumber';
  from: InstructionNumber;
  through?: InstructionNumber;
  to?: InstructionNumber;
  /** The end of the new span, where the proposal gives one. */
  toThrough?: InstructionNumber;
  /** Its later siblings follow: `with` it, or only those `after` it. */
  following?: 'with' | 'after';
  /** In place of `to`: it goes next to this instruction, and the siblings shift. */
  beside?: { relation: 'before' | 'after'; number: InstructionNumber };
}

/** Paragraphs, lines or examples that go to another place. With `swap`, the two `places` trade. */
export interface Move extends Placed {
  type: 'move';
  target: Target;
  places: Place[];
  to: Target;
  destination?: Destination;
  swap?: boolean;
  /** The heading of `to`, where the move makes a new instruction. */
  title?: string;
  /** The text that the proposal quotes for it, which the places must hold. */
  quoted?: string[];
  /** It describes what other changes show ("relocate the content"), and is not carried out itself. */
  descriptive?: boolean;
}

export interface Merge extends Placed {
  type: 'merge';
  targets: Target[];
  /** Without it, the first of the targets. */
  into?: InstructionNumber;
  /** Stated in the cover note: it gives way to whatever the items say of its instructions. */
  fromCover?: boolean;
}

/** Paragraphs joined into one, or one split at a place. */
export interface Reparagraph extends Placed {
  type: 'join' | 'split';
  target: Target;
  places: Place[];
  destination?: Destination;
}

export interface Remove extends Placed {
  type: 'remove';
  target: Target;
  keepNumber: boolean;
  /** Further words of the directive; they must be the target's title, or the directive means something else. */
  title?: string;
  /** Where the references to it are to lead. */
  successor?: InstructionNumber;
  /** The text that the proposal shows going, which must be the target's. */
  quoted?: Copy;
}

export interface Rename extends Placed {
  type: 'rename';
  target: Target;
  title: string;
  from?: string;
}

/** One term for another, or for nothing. */
export interface Replace extends Placed {
  type: 'replace';
  targets: Target[];
  places: Place[];
  from: string;
  to: string;
  /** Words struck wherever they stand, and not at one place. */
  every?: boolean;
  /** Only the first, the second or (-1) the last time that the words stand there. */
  occurrence?: number;
  /** How often the directive says that they stand there. */
  count?: number;
  /** Where the words stay. */
  except?: { targets: Target[]; units: Unit[] };
}

export interface Mappings extends Placed {
  type: 'mappings';
  number: InstructionNumber;
  /** The tables and lists named, each with the count that the proposal states. */
  tables: ({ target: Target; count?: number } & Placed)[];
}

export interface IndexEntry extends Placed {
  type: 'indexEntry';
  /** `claim`: it only shows corrected numbers. `marked`: its words change as `text` is marked. */
  action: 'claim' | 'add' | 'strike' | 'marked';
  /** Inline Markdown, with marks and fused digits as written. */
  text: string;
  /** The entries that it stands under, from the outside in, as far as the proposal shows. */
  under: string[];
  /** A directive says that the entry is to read so; where no renumbering touches it, it does. */
  governs?: boolean;
  /** The proposal lost its indentation, so `under` is inferred. */
  inferred?: boolean;
}

/** A line of an appendix of reference corrections: a claim to audit, never applied. */
export interface ListedCorrection extends Placed {
  type: 'correction';
  /** Where the reference stands, by its old number, or a term or a table's heading. */
  instruction: string;
  place: Place;
  /** The whole line as inline Markdown. */
  text: string;
  /** The part that gives the numbers, with marks and fused digits as written. */
  claim: string;
}

/** A directive or note that could not be understood. */
export interface Unread extends Placed {
  type: 'unread';
  text: string;
  reason: string;
  instruction?: string;
}

export type Change =
  | Revise
  | Strike
  | Insert
  | Renumber
  | Move
  | Merge
  | Reparagraph
  | Remove
  | Rename
  | Replace
  | Mappings
  | IndexEntry
  | ListedCorrection
  | Unread;

export interface Item extends Placed {
  type: 'item';
  /** Unique in its proposal: the item's own number, else its instruction's, or `Glossary`, `Appendix`, `Index`. */
  label: string;
  directive: string;
  children: Change[];
  /** Lines read as no part of the revisions: running headers, page numbers, the author's reasons. `inferred` marks a guess. */
  leftOut: Passage[];
}

export interface ChangeSet {
  type: 'changeSet';
  file: string;
  header: { to?: string; from?: string; subject?: string; date?: string };
  cover: Shown[];
  children: Item[];
}
