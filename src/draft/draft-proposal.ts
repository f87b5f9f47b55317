import { linkSections } from '../compare/links.js';
import type { Header, MarkedDocument } from '../compare/marked.js';
import { numberChanges, partSection } from '../compare/numbers.js';
import { pairSections, type SectionPair } from '../compare/pair-sections.js';
import { type ComparedSection, compareSections, isUntouched } from '../compare/sections.js';
import type { Finding } from '../findings/finding.js';
import { type NumberMap, successorOf } from '../references/number-map.js';
import { findCorrections } from '../text/corrections.js';
import type { Section, Text } from '../text/text.js';
import { appendixSections } from './appendix.js';
import { referenceFindings, unstatedFindings } from './draft-findings.js';
import { inferNumberMap } from './infer-map.js';
import { draftItems, neighbourPlacing } from './items.js';
import {
  type CorrectedBlocks,
  correctedBlocks,
  correctLeftBehind,
  sourceOf,
  withTitleCorrected,
} from './left-behind.js';

export interface DraftOptions {
  header?: Header;
  /** What the directives call the rulebook; "RDA" unless given. */
  work?: string;
}

export interface Draft extends MarkedDocument {
  /** What the author still has to settle, and what differs between the texts but is in no item. */
  findings: Finding[];
  /** The sections of the new text that had references left behind, as they read with those corrected. */
  readings: Map<Section, Section>;
}

/** A directive renumbers or moves an instruction, so one that changed its place is compared where it stood. */
function inPlace(pairs: readonly SectionPair[], after: Text, map: NumberMap): SectionPair[] {
  const heirOf = ({ number }: Section): Section | undefined => {
    const kind = map.fates.get(number ?? '')?.kind;
    if (!number || kind === 'merged' || kind === 'removed') return undefined;
    return after.instructions.get(successorOf(map, number) ?? '');
  };
  const placed = pairs.map(({ before, after: now }) => ({ before, after: now ?? heirOf(before as Section) }));
  const carried = new Set(placed.filter((_, at) => !pairs[at]?.after).map((pair) => pair.after));
  return placed.filter((pair) => pair.before || !carried.has(pair.after));
}

/** A block that only follows the renumbering belongs in the appendix, and is no reason for an item. */
function setCorrectionsAside({ before, after, blocks }: ComparedSection, corrected: CorrectedBlocks): void {
  if (!before || !after) return;
  const numberOf = (section: Section): string => section.file.content.slice(section.start, section.bodyStart);
  for (const block of blocks) {
    if (!block.before || !block.after) continue;
    let expected = corrected.get(before)?.get(block.before.start)?.corrected ?? sourceOf(before, block.before);
    // A numbered paragraph has no heading: its first block holds the number.
    if (block.before.start === before.start) expected = numberOf(after) + expected.slice(numberOf(before).length);
    if (expected === sourceOf(after, block.after)) block.changed = false;
  }
}

/** The proposal that turns `before` into `after`, with the references that `after` left behind corrected. */
export function draftProposal(before: Text, after: Text, options: DraftOptions = {}): Draft {
  const map = inferNumberMap(before, after);
  const all = inPlace(pairSections(before, after, map, true), after, map);
  const titles = new Map<Section, string>();
  for (const { before: old, after: now } of all) if (old && now && old.title !== now.title) titles.set(old, now.title);
  const corrections = findCorrections(before, { ...map, titles, redirects: [] });
  const corrected = correctedBlocks(corrections);
  const places = (at: number): boolean =>
    neighbourPlacing(all[at - 1]) === 'next' || neighbourPlacing(all[at + 1]) === 'previous';
  const touched = all.filter((pair, at) => !isUntouched(pair) || corrected.has(pair.before as Section) || places(at));
  const intended = correctLeftBehind(touched, corrected);
  const compared = compareSections(intended);
  for (const section of compared) setCorrectionsAside(section, corrected);
  const inTitles = corrections.filter(({ section, end }) => end <= section.bodyStart);
  const readings = new Map<Section, Section>();
  for (const [at, { after: own }] of touched.entries()) {
    if (own) readings.set(own, withTitleCorrected(intended[at] as SectionPair, inTitles));
  }
  const items = draftItems(compared, { before, map, work: options.work ?? 'RDA' });
  const sections = [partSection('Revisions'), ...items, ...appendixSections(compared, corrected)];
  linkSections(sections);
  return {
    header: options.header ?? {},
    numbers: numberChanges(before, map),
    sections,
    proposal: true,
    findings: [...referenceFindings(compared, corrections), ...unstatedFindings(before, after, compared)],
    readings,
  };
}
