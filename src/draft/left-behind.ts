import { alignByScore } from '../compare/align.js';
import { groupBy } from '../compare/group-by.js';
import type { SectionPair } from '../compare/pair-sections.js';
import { pairUnits } from '../compare/pair-units.js';
import { type Unit, unitsOf } from '../compare/units.js';
import { DOTTED_NUMBER } from '../references/number.js';
import type { Correction } from '../text/correction.js';
import type { Section } from '../text/text.js';

/** A number, a whole span, a chapter's number or a link's address. */
const CITED = new RegExp(
  String.raw`\b${DOTTED_NUMBER}(?:(?: ?[-–—] ?| through )${DOTTED_NUMBER}|[-–—]\d+\b)?|\]\([^()\s]*\)|\b(?:\d+|[A-Z])\b`,
  'g',
);

interface Splice {
  start: number;
  end: number;
  after: string;
}

/** One reference of the old text, as it was and as the renumbering leaves it. */
export interface Cited extends Splice {
  before: string;
}

/** A block of the old text that the renumbering touches. */
export interface CorrectedBlock {
  source: string;
  corrected: string;
  cited: Cited[];
}

/** By the block's offset in its file. */
export type CorrectedBlocks = Map<Section, Map<number, CorrectedBlock>>;

function spliced(content: string, start: number, end: number, splices: readonly Splice[]): string {
  let [text, at] = ['', start];
  for (const splice of splices) {
    text += content.slice(at, splice.start) + splice.after;
    at = splice.end;
  }
  return text + content.slice(at, end);
}

export const sourceOf = (section: Section, unit: Unit): string => section.file.content.slice(unit.start, unit.end);

/** Hands out sorted splices, one stretch after another. */
function splicesWithin(splices: readonly Splice[]): (start: number, end: number) => Splice[] {
  let at = 0;
  return (start, end) => {
    while ((splices[at]?.start ?? Infinity) < start) at++;
    const from = at;
    while ((splices[at]?.end ?? Infinity) <= end) at++;
    return splices.slice(from, at);
  };
}

function citedIn(section: Section, unit: Unit, corrections: readonly Splice[]): Cited[] {
  const within = splicesWithin(corrections);
  return [...sourceOf(section, unit).matchAll(CITED)].map(({ 0: before, index }) => {
    const [start, end] = [unit.start + index, unit.start + index + before.length];
    return { start, end, before, after: spliced(section.file.content, start, end, within(start, end)) };
  });
}

export function correctedBlocks(corrections: readonly Correction[]): CorrectedBlocks {
  const made = corrections.filter(({ before, after }) => before !== after);
  const bySection = groupBy(made, ({ section }) => section);
  const blocksOf = (section: Section, all: Correction[]): [number, CorrectedBlock][] => {
    const within = splicesWithin(all);
    return unitsOf(section).flatMap((unit): [number, CorrectedBlock][] => {
      const own = within(unit.start, unit.end);
      if (!own.length) return [];
      const corrected = spliced(section.file.content, unit.start, unit.end, own);
      return [[unit.start, { source: sourceOf(section, unit), corrected, cited: citedIn(section, unit, own) }]];
    });
  };
  return new Map([...bySection].map(([section, all]) => [section, new Map(blocksOf(section, all))]));
}

/** The old block's references that the new one still has, corrected or not, each with its place in the new one. */
export function surviving(old: CorrectedBlock, section: Section, unit: Unit): [old: Cited, now: Cited][] {
  const cited = citedIn(section, unit, []);
  const score = (a: number, b: number): number => {
    const [was, now] = [old.cited[a], cited[b]?.before];
    // Where both readings fit, as in a list of neighbours, the author is taken to have made the correction.
    return now === was?.after ? 1.01 : now === was?.before ? 1 : 0;
  };
  return alignByScore({ aStart: 0, aEnd: old.cited.length, bStart: 0, bEnd: cited.length }, score).map(([a, b]) => [
    old.cited[a] as Cited,
    cited[b] as Cited,
  ]);
}

function splicesFor(old: CorrectedBlock | undefined, section: Section, unit: Unit): Splice[] {
  const source = sourceOf(section, unit);
  if (!old || source === old.corrected) return [];
  if (source === old.source) return [{ start: unit.start, end: unit.end, after: old.corrected }];
  return surviving(old, section, unit).map(([was, now]) => ({ ...now, after: was.after }));
}

function withSplices(section: Section, splices: readonly Splice[]): Section {
  if (!splices.length) return section;
  const content = spliced(section.file.content, section.start, section.end, splices);
  const inHeading = splices.filter(({ end }) => end <= section.bodyStart);
  const bodyStart = spliced(section.file.content, section.start, section.bodyStart, inHeading).length;
  return { ...section, file: { path: section.file.path, content }, start: 0, bodyStart, end: content.length };
}

/**
 * The pairs, with the references that the new text left behind corrected. Only a reference that the old text had, in
 * that block or in one moved whole, is taken to be old: any other the author wrote in the new numbering.
 */
export function correctLeftBehind(pairs: readonly SectionPair[], corrected: CorrectedBlocks): SectionPair[] {
  const paired = pairs.map(({ before, after }) =>
    pairUnits(before ? unitsOf(before) : [], after ? unitsOf(after) : []),
  );
  const blockOf = (section?: Section, unit?: Unit): CorrectedBlock | undefined =>
    section && unit && corrected.get(section)?.get(unit.start);
  const departed = new Map<string, CorrectedBlock>();
  for (const [at, units] of paired.entries()) {
    for (const { before, after } of units) {
      const block = after ? undefined : blockOf(pairs[at]?.before, before);
      if (block && before) departed.set(before.text, block);
    }
  }
  return pairs.map((pair, at) => {
    const section = pair.after;
    if (!section) return pair;
    const splices = (paired[at] ?? []).flatMap(({ before, after }) =>
      after ? splicesFor(before ? blockOf(pair.before, before) : departed.get(after.text), section, after) : [],
    );
    return { ...pair, after: withSplices(section, splices) };
  });
}

/** The new section, with the references corrected that it left behind in an unchanged title. */
export function withTitleCorrected({ before, after }: SectionPair, inTitles: readonly Correction[]): Section {
  const section = after as Section;
  if (before?.title !== section.title) return section;
  const titleStart = ({ file, title, bodyStart }: Section): number =>
    file.content.lastIndexOf(title, bodyStart - title.length);
  const shift = titleStart(section) - titleStart(before);
  const own = inTitles.filter((correction) => correction.section === before);
  return withSplices(
    section,
    own.map(({ start, end, after: now }) => ({ start: start + shift, end: end + shift, after: now })),
  );
}
