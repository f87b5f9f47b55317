import { captionSection } from '../compare/compare-texts.js';
import type { MarkedSection } from '../compare/marked.js';
import { type Line, nestLines } from '../compare/nest.js';
import { plainRuns } from '../compare/runs.js';
import { type ComparedSection, markedSection } from '../compare/sections.js';
import { headingOf } from '../compare/units.js';
import { sectionsWithout } from '../compare/views.js';
import { compareNumbers, type InstructionNumber, isUnder } from '../references/number.js';
import type { NumberMap } from '../references/number-map.js';
import type { Section, Text } from '../text/text.js';
import { mergeDirective, renumberDirective, statedNumber, unnumberedDirective } from './directives.js';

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

function instructionItem(section: ComparedSection, { before: base, map, work }: Drafting): Item | undefined {
  const [old, now] = [section.before?.number, section.after?.number as InstructionNumber];
  const shown = (): MarkedSection[] => [markedSection(section, false)];
  if (!old) return { directive: `Add new instruction ${now}`, shown: shown(), whole: { number: now, mark: 'added' } };
  const fate = map.fates.get(old)?.kind;
  if (fate === 'merged') return undefined;
  if (!section.after || fate === 'deleted') {
    const directive = `Remove ${work} ${old}${section.after ? ', retaining the numbering' : ''}`;
    return { directive, shown: shown(), whole: { number: old, mark: 'struck' } };
  }
  const stated = statedNumber(base, map, old);
  if (isRevised(section)) {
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

/** The numbered items, in the order of the text, each with its marked and its clean copy. */
export function draftItems(sections: readonly ComparedSection[], drafting: Drafting): MarkedSection[] {
  const mergers = mergersOf(sections, drafting.map);
  const items: Item[] = [];
  for (const section of sections) {
    const { number, kind } = (section.before ?? section.after) as Section;
    const merged = mergers.get(section.after?.number ?? '');
    let item: Item | undefined;
    if (merged) item = mergeItem(section, merged, drafting);
    else if (number) item = instructionItem(section, drafting);
    else if (kind !== 'preamble' && kind !== 'index' && isRevised(section)) {
      item = { directive: unnumberedDirective(section), shown: [markedSection(section, false)] };
    }
    const last = items.at(-1);
    if (item && !(last && absorbs(last, item))) items.push(item);
  }
  return items.flatMap(itemSections);
}
