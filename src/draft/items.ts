import { captionSection } from '../compare/compare-texts.js';
import type { MarkedSection } from '../compare/marked.js';
import { type Line, nestLines } from '../compare/nest.js';
import type { SectionPair } from '../compare/pair-sections.js';
import { plainRuns } from '../compare/runs.js';
import { type ComparedSection, markedSection } from '../compare/sections.js';
import { headingOf } from '../compare/units.js';
import { sectionsWithout } from '../compare/views.js';
import { compareNumbers, type InstructionNumber, isUnder } from '../references/number.js';
import type { NumberMap } from '../references/number-map.js';
import type { Section, Text } from '../text/text.js';
import { addDirective, mergeDirective, renumberDirective, statedNumber, unnumberedDirective } from './directives.js';

/** One numbered item of a draft. */
interface Item {
  directive: string;
  /** What its copies show. */
  shown: MarkedSection[];
  /** For an item that only renumbers: old and new. */
  renumbers?: [InstructionNumber, InstructionNumber][];
  /** The instruction that it removes or adds, whose sub-instructions come or go with it. */
  whole?: { number: InstructionNumber; mark: 'struck' | 'added' };
}

export interface Drafting {
  before: Text;
  map: NumberMap;
  /** What the directives call the rulebook. */
  work: string;
}

/** Whether more changes than the number and the references that follow from the renumbering. */
export function isRevised({ before, after, blocks }: ComparedSection): boolean {
  if (!before || !after) return true;
  const title = (section: Section): string => headingOf(section).replace(section.number ?? '', '');
  return title(before) !== title(after) || blocks.some((block) => block.changed);
}

/** A new heading with no number and no place in the alphabet is shown with the section that it stands by. */
export function neighbourPlacing(pair: SectionPair | undefined): 'next' | 'previous' | undefined {
  if (pair?.before) return undefined;
  return pair?.after?.kind === 'label' ? 'next' : pair?.after?.kind === 'other' ? 'previous' : undefined;
}

/** For each new number that others are merged into, the sections that go into it. */
function mergersOf(sections: readonly ComparedSection[], map: NumberMap): Map<InstructionNumber, ComparedSection[]> {
  const mergers = new Map<InstructionNumber, ComparedSection[]>();
  for (const section of sections) {
    const fate = map.fates.get(section.before?.number ?? '');
    if (fate?.kind === 'merged' && !mergers.get(fate.into)?.push(section)) mergers.set(fate.into, [section]);
  }
  return mergers;
}

function mergeItem(heir: ComparedSection, merged: readonly ComparedSection[], { before: base, map }: Drafting): Item {
  const into = heir.before?.number as InstructionNumber;
  const stated = statedNumber(base, map, into);
  const numbers = [heir, ...merged].flatMap(({ before }) => before?.number ?? []).sort(compareNumbers);
  // Shown in full, since a note could not say which of the instructions its stretch comes from.
  const shown = [heir, ...merged].map((section) => markedSection(section, true));
  return { directive: mergeDirective(numbers, into) + (stated ? ` [renumber ${into} to ${stated}]` : ''), shown };
}

function instructionItem(
  section: ComparedSection,
  { before: base, map, work }: Drafting,
  places: boolean,
): Item | undefined {
  const [old, now] = [section.before?.number, section.after?.number as InstructionNumber];
  const shown = (): MarkedSection[] => [markedSection(section, false)];
  if (!old) return { directive: addDirective(now), shown: shown(), whole: { number: now, mark: 'added' } };
  const fate = map.fates.get(old)?.kind;
  if (fate === 'merged') return undefined;
  if (!section.after || fate === 'deleted') {
    const directive = `Remove ${work} ${old}${section.after ? ', retaining the numbering' : ''}`;
    return { directive, shown: shown(), whole: { number: old, mark: 'struck' } };
  }
  const stated = statedNumber(base, map, old);
  if (places || isRevised(section)) {
    return { directive: `Revision of ${work} ${old}${stated ? ` [renumber to ${stated}]` : ''}`, shown: shown() };
  }
  return stated ? { directive: renumberDirective(old, stated), shown: [], renumbers: [[old, stated]] } : undefined;
}

/** Renumberings in a row are one item, and so is an instruction that comes or goes with those under it. */
function absorbs(last: Item, next: Item): boolean {
  if (last.renumbers && next.renumbers) {
    last.renumbers.push(...next.renumbers);
    last.directive = 'Renumber the following instructions';
    return true;
  }
  const goesWith = next.whole && last.whole?.mark === next.whole.mark && isUnder(next.whole.number, last.whole.number);
  if (!goesWith || next.shown.some((section) => !section.mark)) return false;
  last.shown.push(...next.shown);
  return true;
}

function itemSections({ directive, shown, renumbers = [], whole }: Item, at: number): MarkedSection[] {
  const line = ([old, now]: [string, string]): Line => ({
    kind: 'item',
    quote: 0,
    depth: 0,
    marker: '-',
    cells: [plainRuns(`${old} to ${now}`)],
  });
  const children = renumbers.length > 1 ? nestLines(renumbers.map(line)) : [];
  const heading: MarkedSection = { kind: 'item', level: 2, heading: plainRuns(`${at + 1}. ${directive}`), children };
  // Each copy of a section gets an id of its own.
  const clean = whole?.mark === 'struck' ? [] : sectionsWithout(shown, 'struck').map((section) => ({ ...section }));
  const copy = (caption: string, sections: MarkedSection[]): MarkedSection[] =>
    sections.length ? [captionSection(caption), ...sections] : [];
  return [heading, ...copy('Marked-up copy:', shown), ...copy('Clean copy:', clean)];
}

/** `places`: a new heading is shown beside it, so it is shown even if it does not change. */
function itemFor(section: ComparedSection, drafting: Drafting, places: boolean): Item | undefined {
  const { number, kind } = (section.before ?? section.after) as Section;
  if (number) return instructionItem(section, drafting, places);
  if (kind === 'preamble' || kind === 'index' || !(places || isRevised(section))) return undefined;
  return { directive: unnumberedDirective(section), shown: [markedSection(section, false)] };
}

/** The numbered items, in the order of the text, each with its marked and its clean copy. */
export function draftItems(sections: readonly ComparedSection[], drafting: Drafting): MarkedSection[] {
  const mergers = mergersOf(sections, drafting.map);
  const items: Item[] = [];
  let label: MarkedSection | undefined;
  for (const [at, section] of sections.entries()) {
    const last = items.at(-1);
    const placedBy = neighbourPlacing(section);
    if (placedBy === 'next') label = markedSection(section, false);
    else if (placedBy === 'previous' && last?.shown.length) last.shown.push(markedSection(section, false));
    else {
      const merged = mergers.get(section.after?.number ?? '');
      const places = !!label || neighbourPlacing(sections[at + 1]) === 'previous';
      const item = merged ? mergeItem(section, merged, drafting) : itemFor(section, drafting, places);
      if (label) item?.shown.unshift(label);
      if (item) label = undefined;
      if (item && !(last && absorbs(last, item))) items.push(item);
    }
  }
  return items.flatMap(itemSections);
}
