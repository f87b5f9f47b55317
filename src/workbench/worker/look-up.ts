import { referencesTo } from '../../check/references-to.js';
import type { MarkedSection } from '../../compare/marked.js';
import { describeFate } from '../../compare/numbers.js';
import { pairSections, type SectionPair } from '../../compare/pair-sections.js';
import { compareSection, markedSection } from '../../compare/sections.js';
import { parentOf } from '../../references/number.js';
import { plainText } from '../../text/inline.js';
import { nameOf, type Section, type Text } from '../../text/text.js';
import { sectionAt } from './addresses.js';
import { linkerOf, type ShownRow, shownRows } from './copy-page.js';
import { remembered } from './remembered.js';
import type { Review, Texts } from './review.js';
import { pagesOf } from './rows.js';

export interface Lead {
  name: string;
  address: string;
  /** For a citation, the line that it stands in. */
  context?: string;
}

/** One instruction, term or index in full. */
export interface Entry {
  title: string;
  /** What became of it, or why it cannot be shown. */
  remark: string;
  rows: ShownRow[];
  pages: number;
  /** The instruction above it and those directly under it. */
  relatives: Lead[];
  /** Nothing where the question has no answer: without a base, or without a number. */
  citedBy?: Lead[] | undefined;
}

/** A citation's line is cut to this many characters on each side of the number. */
const CONTEXT = 90;

/** Each section of either text, with what it was or became. */
export const pairsOf = remembered(({ base, revised, map }: Texts) => {
  const pairs = new Map<Section, SectionPair>();
  for (const { before, after, other } of pairSections(base, revised, map, true)) {
    const own = (before ?? after) as Section;
    const pair = other ? (before ? { before, after: other } : { before: other, after: own }) : { before, after };
    pairs.set(own, pair).set(after ?? own, pair);
  }
  return pairs;
});

function remarkOn({ before, after }: SectionPair, { map }: Texts): string {
  const fate = map.fates.get(before?.number ?? '');
  if (!before) return 'New in the revised text.';
  if (fate?.kind === 'renumbered') return `Was ${before.number} in the base text.`;
  if (fate) return `${before.number} of the base text is ${describeFate(fate)}.`;
  return after ? '' : 'Not in the revised text.';
}

function citersOf(text: Text, number: string, prefix: string): Lead[] {
  return referencesTo(text, number).map(({ instruction, file, line, context, text: cited }) => {
    const words = plainText(context.replace(/^[\s>]*(?:[-*+#]+ )?/, ''));
    const at = Math.max(0, words.indexOf(cited.replace(/–.*/, '')));
    const [start, end] = [Math.max(0, at - CONTEXT), at + cited.length + CONTEXT];
    const [before, after] = [words.slice(start, at), words.slice(at, end)];
    const shown =
      (start ? before.replace(/^\S*\s?/, '…') : before) + (end < words.length ? after.replace(/\s\S*$|$/, '…') : after);
    return { name: plainText(instruction), address: `${prefix}line-${line}:${file}`, context: shown };
  });
}

const titleOf = (section: Section): string =>
  plainText(`${section.number ?? ''} ${section.title}`).trim() || nameOf(section);

function relativesOf(text: Text, number: string, prefix: string): Lead[] {
  return [...text.instructions]
    .filter(([other]) => other === parentOf(number) || parentOf(other) === number)
    .map(([other, section]) => ({ name: titleOf(section), address: `${prefix}-${other}` }));
}

function bodyOf(review: Review, section: MarkedSection, page: number): Pick<Entry, 'rows' | 'pages'> {
  const pages = pagesOf([section]);
  return { rows: shownRows(pages[page] ?? pages[0] ?? [], 'marked', linkerOf(review)), pages: pages.length };
}

export function lookUp(review: Review, address: string, page: number): Entry {
  const { texts } = review;
  const name = address.replace(/^\w+-/, '');
  const nothing = { title: name, rows: [], pages: 0, relatives: [] };
  if (!texts) {
    // Two proposals may show one number in two senses, so the address is tried in each and named by its source.
    const shown = review.papers.flatMap((paper) => {
      const section = paper.document.sections.find(({ id }) => id === address || id === `at-${name}`);
      return section ? { section, paper } : [];
    });
    const [first] = shown;
    if (!first) return { ...nothing, remark: `No proposal shows ${name}. Add the base text to look it up.` };
    const remark = `As ${first.paper.name} shows it. Add the base text to read all of it, and to see who cites it.`;
    return { ...nothing, remark, ...bodyOf(review, first.section, page) };
  }
  const section = sectionAt(texts, address);
  if (!section) {
    const remark = `The ${address.startsWith('old') || !review.revision ? 'base' : 'revised'} text has no ${name}.`;
    return { ...nothing, remark };
  }
  const pair = pairsOf(texts).get(section) ?? { before: section, after: section };
  const shown = (pair.after ?? pair.before) as Section;
  const text = pair.after ? texts.revised : texts.base;
  const { number } = shown;
  return {
    title: titleOf(shown),
    remark: remarkOn(pair, texts),
    ...bodyOf(review, markedSection(compareSection(pair), true), page),
    relatives: number ? relativesOf(text, number, pair.after ? 'at' : 'old') : [],
    citedBy: number ? citersOf(text, number, pair.after ? '' : 'old') : undefined,
  };
}
