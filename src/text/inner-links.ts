import { findReferences, type Reference } from '../references/find.js';
import type { Link } from '../references/links.js';
import { DOTTED_NUMBER } from '../references/number.js';
import { sectionAt } from './citations.js';
import { type Destination, pagesOf } from './pages.js';
import { sourceOf } from './source-of.js';
import type { Section, Text, TextFile } from './text.js';

/** A link that means to lead somewhere in the text. */
export interface InnerLink {
  section: Section;
  link: Link;
  destination: Destination;
}

export function findInnerLinks(
  text: Text,
  wanted?: (link: Link, destination: Destination, from: TextFile) => boolean,
): InnerLink[] {
  const pages = pagesOf(text);
  const found: InnerLink[] = [];
  for (const { file, sections } of pages.all) {
    for (const link of sourceOf(file).links) {
      const destination = pages.follow(link, file);
      if (destination && (!wanted || wanted(link, destination, file)))
        found.push({ section: sectionAt(sections, link.start), link, destination });
    }
  }
  return found;
}

const LONE_NUMBER = new RegExp(`^${DOTTED_NUMBER}$`);

export function textOfLink({ section, link }: InnerLink): string {
  return section.file.content.slice(link.textStart, link.textEnd);
}

export function isLoneNumber(words: string): boolean {
  return LONE_NUMBER.test(words);
}

/** The references in a link's text. */
export function shownBy({ section, link }: InnerLink, { settings }: Text): Reference[] {
  return findReferences(sourceOf(section.file), { settings, from: link.textStart, to: link.textEnd });
}
