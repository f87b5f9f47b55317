import type { Section } from '../text/text.js';
import type { SectionPair } from './pair-sections.js';

const sectionOf = (pair: SectionPair | undefined): Section | undefined => pair?.after ?? pair?.before;

/** For each section, the nearest heading above it in its file that has a higher level; -1 where there is none. */
function parentsOf(pairs: readonly SectionPair[]): number[] {
  const open: number[] = [];
  return pairs.map((pair, at) => {
    const { level, file } = sectionOf(pair) as Section;
    for (; open.length; open.pop()) {
      const above = sectionOf(pairs[open[open.length - 1] as number]) as Section;
      if (above.file.path === file.path && (level === 0 || above.level < level)) break;
    }
    const parent = open.at(-1) ?? -1;
    if (level) open.push(at);
    return parent;
  });
}

/** The changed sections, and the unchanged ones that a reader needs in order to place those that have no number. */
export function withContext(pairs: readonly SectionPair[], changed: ReadonlySet<SectionPair>): SectionPair[] {
  const parents = parentsOf(pairs);
  const shown = new Set(changed);
  const show = (at: number): void => {
    for (let pair = pairs[at]; pair; pair = pairs[at]) {
      shown.add(pair);
      at = sectionOf(pair)?.number ? -1 : (parents[at] as number);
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
    if (!pair.before && section.kind !== 'term' && section.kind !== 'label' && parents[at] !== -1) show(at - 1);
  }
  return pairs.filter((pair) => shown.has(pair));
}
