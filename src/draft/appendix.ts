import { isCounted } from '../compare/abridge.js';
import { type Compared, shownLine } from '../compare/lines.js';
import type { MarkedSection } from '../compare/marked.js';
import { type Line, nestLines } from '../compare/nest.js';
import { partSection } from '../compare/numbers.js';
import { plainRuns, runsOf } from '../compare/runs.js';
import type { ComparedSection } from '../compare/sections.js';
import { markerOf, type Unit } from '../compare/units.js';
import { compareWords } from '../compare/words.js';
import { nameOf, type Section } from '../text/text.js';
import { type CorrectedBlocks, surviving } from './left-behind.js';

const SUFFIXES: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };
let ordinalRules: Intl.PluralRules | undefined;

function ordinal(count: number): string {
  ordinalRules ??= new Intl.PluralRules('en', { type: 'ordinal' });
  return count + (SUFFIXES[ordinalRules.select(count)] ?? 'th');
}

function placeOf(unit: Unit, paragraph: number): string {
  if (unit.kind === 'footnote') return `, footnote ${markerOf(unit)}`;
  const box = unit.box?.outer ?? unit.box;
  if (box && box.kind !== 'example') return `, ${box.kind}`;
  return paragraph && unit.kind !== 'row' ? `, ${ordinal(paragraph)} paragraph` : '';
}

function listedLines(before: Section, compared: ComparedSection, corrected: CorrectedBlocks): Line[] {
  let paragraph = 0;
  return compared.blocks.flatMap((block) => {
    if (block.before && isCounted(block.before)) paragraph++;
    const old = block.before && corrected.get(before)?.get(block.before.start);
    if (!old || !block.before || !block.after || !compared.after) return [];
    const place = `${nameOf(before)}${placeOf(block.before, paragraph)}`;
    return surviving(old, compared.after, block.after).flatMap(([cited]): Line[] => {
      if (cited.before === cited.after || cited.before.startsWith(']')) return [];
      const what = /[-–— ]/.test(cited.before) ? 'instruction span' : 'reference';
      const runs = [...runsOf(place), ...plainRuns(`: change ${what}: `), ...compareWords(cited.before, cited.after)];
      return [{ kind: 'item', quote: 0, depth: 0, marker: '-', cells: [runs] }];
    });
  });
}

/** The entries that change, each under the entries that it stands under. */
function indexLines(blocks: readonly Compared[]): Line[] {
  let depth = 0;
  const listed = blocks.toReversed().filter(({ before, after, changed }) => {
    const entry = (after ?? before) as Unit;
    const isListed = changed || entry.depth < depth || before?.text !== after?.text;
    if (isListed) depth = before && after ? entry.depth : Math.max(depth, entry.depth);
    return isListed;
  });
  return listed.reverse().map(shownLine);
}

/** The reference corrections that the renumbering brings, and every change to the index, where there are any. */
export function appendixSections(sections: readonly ComparedSection[], corrected: CorrectedBlocks): MarkedSection[] {
  const inIndex = ({ before, after }: ComparedSection): boolean => (before ?? after)?.kind === 'index';
  const parts = {
    'Appendix: Reference corrections': sections.flatMap((one) =>
      one.before && !inIndex(one) ? listedLines(one.before, one, corrected) : [],
    ),
    Index: sections.filter(inIndex).flatMap(({ blocks }) => indexLines(blocks)),
  };
  return Object.entries(parts).flatMap(([title, lines]) =>
    lines.length ? [partSection(title, nestLines(lines))] : [],
  );
}
