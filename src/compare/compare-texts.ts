import type { NumberMap } from '../references/number-map.js';
import type { Section, Text } from '../text/text.js';
import { withContext } from './context.js';
import { linkSections } from './links.js';
import type { Header, MarkedDocument, MarkedSection } from './marked.js';
import { numberChanges, numberSection, partSection } from './numbers.js';
import { pairSections, type SectionPair } from './pair-sections.js';
import { plainRuns } from './runs.js';
import {
  type ComparedSection,
  compareSection,
  compareSections,
  isChanged,
  isUntouched,
  markedSection,
} from './sections.js';

export interface CompareOptions {
  /** The whole text, with no notes. */
  full?: boolean;
  header?: Header;
}

export function captionSection(text: string): MarkedSection {
  return { kind: 'caption', level: 0, heading: plainRuns(text), children: [] };
}

function excerpts(pairs: readonly SectionPair[]): MarkedSection[] {
  const touched = pairs.filter((pair) => !isUntouched(pair));
  const changed = new Map<SectionPair, ComparedSection>();
  for (const [at, compared] of compareSections(touched, true).entries()) {
    if (isChanged(compared)) changed.set(touched[at] as SectionPair, compared);
  }
  return withContext(pairs, new Set(changed.keys())).flatMap((pair) => {
    const section = markedSection(changed.get(pair) ?? compareSection(pair), false);
    const { kind, file } = (pair.after ?? pair.before) as Section;
    return kind === 'preamble' ? [captionSection(`Opening of ${file.path}:`), section] : [section];
  });
}

/** The marked copy that takes one text to the other. `map` says which instruction became which. */
export function compareTexts(before: Text, after: Text, map: NumberMap, options: CompareOptions = {}): MarkedDocument {
  const full = options.full ?? false;
  const pairs = pairSections(before, after, map, full);
  const revisions = full ? compareSections(pairs).map((section) => markedSection(section, true)) : excerpts(pairs);
  const numbers = numberChanges(before, map);
  const sections = [...numberSection(numbers), partSection('Revisions'), ...revisions];
  linkSections(sections);
  return { header: options.header ?? {}, numbers, sections, ...(full && { full }) };
}
