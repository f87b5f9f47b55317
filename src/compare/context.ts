import type { Section } from '../text/text.js';
import type { SectionPair } from './pair-sections.js';

const sectionOf = (pair: SectionPair | undefined): Section | undefined => pair?.after ?? pair?.before;

/** The nearest heading above a section in its file that has a higher level; -1 where there is none. */
function parentOf(pairs: readonly SectionPair[], at: number, known: Map<number, number>): number {
  const { level, file } = sectionOf(pairs[at]) as Section;
  let parent = at - 1;
  for (let above = sectionOf(pairs[parent]); above?.file.path === file.path; above = sectionOf(pairs[parent])) {
    if (above.level && (!level || above.level < level)) {
      known.set(at, parent);
      return parent;
    }
    // Leaping by what is known keeps a glossary of many changed terms linear.
    parent = (above.level && known.get(parent)) || parent - 1;
  }
  known.set(at, -1);
  return -1;
}

/** The changed sections, and the unchanged ones that a reader needs in order to place those that have no number. */
export function withContext(pairs: readonly SectionPair[], changed: ReadonlySet<SectionPair>): SectionPair[] {
  const parents = new Map<number, number>();
  const parentAt = (at: number): number => parents.get(at) ?? parentOf(pairs, at, parents);
  const shown = new Set(changed);
  const show = (at: number): void => {
    for (let pair = pairs[at]; pair; pair = pairs[at]) {
      shown.add(pair);
      at = sectionOf(pair)?.number ? -1 : parentAt(at);
    }
  };
  for (let at = 0; at < pairs.length; at++) {
    const pair = pairs[at] as SectionPair;
    const section = sectionOf(pair) as Section;
    if (section.number || !changed.has(pair)) continue;
    if (section.kind === 'label') {
      const next = pairs[at + 1];
      if (next) shown.add(next);
    } else show(at);
    // A new term goes by the alphabet, but any other new heading by what stands before it.
    if (!pair.before && section.kind !== 'term' && section.kind !== 'label' && parentAt(at) !== -1) show(at - 1);
  }
  return pairs.filter((pair) => shown.has(pair));
}
