import type { Wanted } from '../references/candidates.js';
import { compareNumbers, type InstructionNumber, isUnder } from '../references/number.js';
import { successorOf } from '../references/number-map.js';
import { NumberSet } from '../references/number-set.js';
import { countWhile } from '../references/search.js';
import type { Settings } from '../references/settings.js';
import { Reordering } from '../references/span-fate.js';
import { findAnchorCorrections, type Retargets } from './anchor-corrections.js';
import { type Citation, findCitations } from './citations.js';
import type { Correction, Renumbering } from './correction.js';
import { dropIndexDoubles } from './index-doubles.js';
import { type Context, correctReference, outcomeOf } from './reference-corrections.js';
import type { Text } from './text.js';

/** `NaN`, which equals nothing, for an appendix. */
const chapterOf = (number: InstructionNumber): number => Number.parseInt(number, 10);

const namedBy = ({ fates, redirects }: Renumbering): InstructionNumber[] => [
  ...fates.keys(),
  ...redirects.map(({ reference }) => reference),
];

/** In order: the numbers that come, go or are redirected. */
function touchedBy(renumbering: Renumbering, order: Settings['segmentOrder']): InstructionNumber[] {
  const successors = [...renumbering.fates.keys()].flatMap((old) => successorOf(renumbering, old) ?? []);
  const touched = new Set([...namedBy(renumbering), ...renumbering.added, ...successors]);
  return [...touched].sort((a, b) => compareNumbers(a, b, order));
}

/** The references that name a number whose fate is told, and the spans inside which anything comes or goes. */
function findAffected(text: Text, renumbering: Renumbering, touched: readonly InstructionNumber[]): Citation[] {
  const order = text.settings.segmentOrder;
  const chapters = new Set(touched.map(chapterOf));
  const reaches = (first: InstructionNumber, last: InstructionNumber): boolean => {
    const chapter = chapterOf(first);
    if (!chapters.has(chapter) && chapter === chapterOf(last)) return false;
    const next = touched[countWhile(touched, (number) => compareNumbers(number, first, order) < 0)];
    return next !== undefined && (compareNumbers(next, last, order) <= 0 || isUnder(next, last));
  };
  if (!touched.length) return [];
  const told = new NumberSet(namedBy(renumbering));
  const wanted: Wanted = (first, last) => told.has(first) || (!!last && (told.has(last) || reaches(first, last)));
  return findCitations(text, { wanted, chapters });
}

/** A correction that drops or collapses a stretch takes those inside it along. */
function inReadingOrder(text: Text, corrections: Correction[]): Correction[] {
  const ranks = new Map(text.files.map((file, at) => [file, at]));
  const rank = ({ section }: Correction): number => ranks.get(section.file) ?? 0;
  const kept: Correction[] = [];
  for (const next of corrections.sort((a, b) => rank(a) - rank(b) || a.start - b.start || b.end - a.end)) {
    const last = kept.at(-1);
    if (last?.section.file !== next.section.file || last.end <= next.start) kept.push(next);
  }
  return kept;
}

/** A title that cites a renumbered instruction changes, and its anchor with it. */
function withCorrectedTitles(renumbering: Renumbering, corrections: readonly Correction[]): Renumbering {
  const titles = new Map(renumbering.titles);
  for (const { section, start, end, after } of corrections.toReversed()) {
    if (start >= section.bodyStart || renumbering.titles.has(section)) continue;
    const titleStart = section.file.content.lastIndexOf(section.title, section.bodyStart - section.title.length);
    const title = titles.get(section) ?? section.title;
    if (titleStart < section.start || start < titleStart) continue;
    titles.set(section, title.slice(0, start - titleStart) + after + title.slice(end - titleStart));
  }
  return { ...renumbering, titles };
}

/** Ordering a whole text is slow, and the chapters in which anything comes or goes will do for a span within them. */
function reorderings(
  text: Text,
  renumbering: Renumbering,
  touched: readonly InstructionNumber[],
): Context['reordering'] {
  const [least, greatest] = [chapterOf(touched[0] ?? ''), chapterOf(touched.at(-1) ?? '')];
  const isNear = (number: InstructionNumber): boolean => {
    const chapter = chapterOf(number);
    return chapter >= least && chapter <= greatest;
  };
  const known = new Map<boolean, Reordering>();
  return (first, last) => {
    const near = isNear(first) && isNear(last);
    if (!known.has(near)) {
      const numbers = [...text.instructions.keys()];
      known.set(near, new Reordering(near ? numbers.filter(isNear) : numbers, renumbering, text.settings.segmentOrder));
    }
    return known.get(near) as Reordering;
  };
}

/** What a renumbering does to the references and links of a text, in reading order. */
export function findCorrections(text: Text, renumbering: Renumbering): Correction[] {
  const touched = touchedBy(renumbering, text.settings.segmentOrder);
  const context: Context = { text, renumbering, reordering: reorderings(text, renumbering, touched) };
  const affected = findAffected(text, renumbering, touched);
  const retargets: Retargets = new Map();
  const references = affected.flatMap((citation) =>
    correctReference(citation, outcomeOf(citation, context), (link, old, number) => {
      if (!retargets.has(link)) retargets.set(link, { old, number });
    }),
  );
  const linksMatter = renumbering.fates.size || renumbering.titles.size || renumbering.redirects.length;
  const anchors = linksMatter
    ? findAnchorCorrections({ ...context, renumbering: withCorrectedTitles(renumbering, references) }, retargets)
    : [];
  return inReadingOrder(text, [...dropIndexDoubles(affected, context), ...references, ...anchors]);
}
