import type { Application, SettledCorrection } from '../../apply/application.js';
import type { IndexEntry } from '../../changeset/changeset.js';
import { acceptedText, rejectedText } from '../../changeset/marks.js';
import { groupBy } from '../../compare/group-by.js';
import { findReferences, type Reference } from '../../references/find.js';
import { successorOf } from '../../references/number-map.js';
import { countWhile, type Stretch } from '../../references/search.js';
import { withoutMarkup } from '../../text/anchors.js';
import { readBlocks } from '../../text/blocks.js';
import { keyOf } from '../../text/inline.js';
import { sourceOf } from '../../text/source-of.js';
import type { Section } from '../../text/text.js';
import { wordsOfEntry } from './claims.js';
import { type Ends, endsOf, numbersIn, spanOf } from './ends.js';

/** A reference of the base, and what the renumbering makes of it. */
export interface Computed {
  section: Section;
  start: number;
  old: Ends;
  now: Ends;
  /** The item that takes the reference away, and how. */
  taken: Pick<SettledCorrection, 'outcome' | 'item'> | undefined;
}

export interface Entry extends Stretch {
  section: Section;
  words: string;
  parent: Entry | undefined;
}

export const isCorrected = ({ old, now }: Computed): boolean => spanOf(old) !== spanOf(now);

const keyOfEntry = (plain: string): string => keyOf(wordsOfEntry(plain)).toLowerCase().replace(/\s+/g, ' ');

/** The references of a base, read only where a listed line or a correction points. */
export class ComputedReferences {
  readonly #corrections: Map<Section, SettledCorrection[]>;
  readonly #read = new Map<Section | Entry, Computed[]>();
  #entries: Entry[] | undefined;
  #byWords: Map<string, Entry[]> | undefined;

  constructor(readonly application: Application) {
    const references = application.corrections.filter(({ kind }) => kind === 'reference');
    this.#corrections = groupBy(references, ({ section }) => section);
  }

  inSection(section: Section): Computed[] {
    if (section.kind === 'index') return this.correctedEntries(section).flatMap((entry) => this.inEntry(entry));
    return this.#within(section, section, { start: section.bodyStart, end: section.end });
  }

  inEntry(entry: Entry): Computed[] {
    return this.#within(entry, entry.section, entry);
  }

  get correctedSections(): Section[] {
    return [...this.#corrections.keys()];
  }

  correctedEntries(section: Section): Entry[] {
    const { entries } = this;
    return entries.filter((entry) => entry.section === section && this.#correctionsIn(section, entry).length);
  }

  /** The base's entries in the words of `shown`, those under the same entry first. */
  entriesLike(shown: IndexEntry): Entry[] {
    this.#byWords ??= groupBy(this.entries, ({ words }) => keyOfEntry(words));
    const alike =
      [rejectedText, acceptedText].map((read) => this.#byWords?.get(keyOfEntry(read(shown.text)))).find(Boolean) ?? [];
    const parent = keyOfEntry(shown.under.at(-1) ?? '');
    const isUnder = (entry: Entry | undefined): boolean =>
      !!entry && (keyOfEntry(entry.words) === parent || isUnder(entry.parent));
    const placed = alike.filter((entry) => (parent ? isUnder(entry.parent) : !entry.parent));
    return placed.length ? placed : alike;
  }

  get entries(): Entry[] {
    this.#entries ??= this.application.base.sections.flatMap((section) => {
      if (section.kind !== 'index') return [];
      const open: Entry[] = [];
      return readBlocks(section.file.content, section.bodyStart, section.end).map(({ text, depth, start, end }) => {
        open[depth] = { section, start, end, words: wordsOfEntry(withoutMarkup(text)), parent: open[depth - 1] };
        return open[depth];
      });
    });
    return this.#entries;
  }

  #correctionsIn(section: Section, { start, end }: Stretch): SettledCorrection[] {
    const all = this.#corrections.get(section) ?? [];
    return all.slice(
      countWhile(all, (one) => one.end <= start),
      countWhile(all, (one) => one.start < end),
    );
  }

  #within(key: Section | Entry, section: Section, { start, end }: Stretch): Computed[] {
    const { settings } = this.application.base;
    const read =
      this.#read.get(key) ??
      findReferences(sourceOf(section.file), { settings, from: start, to: end }).map((reference) =>
        this.#compute(section, reference),
      );
    this.#read.set(key, read);
    return read;
  }

  #compute(section: Section, reference: Reference): Computed {
    const { base, renumbering } = this.application;
    const corrections = this.#correctionsIn(section, reference);
    const old = endsOf(reference);
    const taken = corrections.find(({ outcome }) => outcome !== 'made');
    const shown = corrections.reduceRight(
      (text, { start, end, after }) =>
        text.slice(0, Math.max(0, start - reference.start)) + after + text.slice(end - reference.start),
      section.file.content.slice(reference.start, reference.end),
    );
    const spliced = corrections.length ? numbersIn(shown, base.settings)[0]?.ends : old;
    // A double that an index entry drops leaves nothing to read.
    const now = spliced ?? old.map((number) => successorOf(renumbering, number) ?? number);
    return { section, start: reference.start, old, now, taken };
  }
}
