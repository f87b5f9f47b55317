import type { Section } from '../../text/text.js';

/** A glossary term, a designator or an index entry. An index entry's `words` still have its numbers after them. */
export interface Entry {
  words: string;
  section: Section;
  offset: number;
}

/** Entries that should be in alphabetical order. An array is one; an index builds an entry only when it is asked for. */
export interface EntryList {
  length: number;
  at(place: number): Entry | undefined;
  /** True only when it is sure, under the first convention of filing. */
  plainlyFollows?(place: number): boolean;
}
