import type { Sought } from '../references/candidates.js';
import { findReferences } from '../references/find.js';
import type { Reference } from '../references/reference.js';
import { countWhile } from '../references/search.js';
import { pagesOf } from './pages.js';
import { sourceOf } from './source-of.js';
import type { Section, Text } from './text.js';

/** A reference, with the section that it stands in. */
export interface Citation {
  section: Section;
  reference: Reference;
}

/** The one of a file's sections that holds an offset. */
export function sectionAt(sections: readonly Section[], offset: number): Section {
  return sections[
    Math.min(
      countWhile(sections, ({ end }) => end <= offset),
      sections.length - 1,
    )
  ] as Section;
}

function isOwnNumber({ section, reference }: Citation): boolean {
  if (reference.start >= section.bodyStart) return false;
  return !section.number || section.level === 0 ? section.level === 0 : reference.first.number === section.number;
}

/** The references of a text in reading order. On a large text, narrow them with `wanted`: most of the cost is saved. */
export function findCitations(text: Text, sought: Sought): Citation[] {
  return pagesOf(text).all.flatMap(({ file, sections }) =>
    findReferences(sourceOf(file), { settings: text.settings, ...sought })
      .map((reference) => ({ section: sectionAt(sections, reference.start), reference }))
      .filter((citation) => !isOwnNumber(citation)),
  );
}
