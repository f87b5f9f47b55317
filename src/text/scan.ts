import picomatch from 'picomatch/posix.js';
import { frontMatterEnd } from '../references/literals.js';
import { type InstructionNumber, isUnder } from '../references/number.js';
import { DEFAULT_SETTINGS, type Settings } from '../references/settings.js';
import { findHeadings, type Heading, readHeading } from './headings.js';
import { frontMatterField } from './source-of.js';
import type { Section, Text, TextFile } from './text.js';
import { refuseDeepNumber, refusePastLimits } from './text-limits.js';

const GLOSSARY = /^[*_]*glossary(?: of [\w ]+)?[*_]*$/i;
const INDEX = /^[*_]*(?:(?:general|subject|alphabetical) )?index[*_]*$/i;

/** `2-x.md` before `10-x.md`. Not by locale, so that the order is the same on every machine. */
function nameKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(12, '0'))
    .replace(/\.\w+$/, '')
    .replaceAll('/', '\0');
}

const compareStrings = (a = '', b = ''): number => (a < b ? -1 : Number(a > b));

function pageHeading(file: TextFile): Heading | undefined {
  const title = frontMatterField(file, 'title');
  const heading = title ? readHeading(title, 0, frontMatterEnd(file.content), 1) : undefined;
  return heading?.number ? heading : undefined;
}

/** Whether the bare figure or letter that opens a heading is a chapter's number, and not the "A" of "A Note". */
function isChapter(headings: readonly Heading[], at: number, file: TextFile, outerLevel: number): boolean {
  const { number = '', words = '', level, title } = headings[at] as Heading;
  for (let next = at + 1; next < headings.length; next++) {
    const other = headings[next] as Heading;
    if (other.number && isUnder(other.number, number)) return true;
    if (other.number || other.level <= level) break;
  }
  if (outerLevel < level) return false;
  if (/^\W*(?:chapter|appendix)/i.test(words)) return true;
  if (/\d/.test(number)) return !/^\p{Ll}/u.test(title);
  if (number !== 'A') return /^[*_]*\p{Lu}/u.test(title);
  return /^A\s*[.:–—]/.test(words) || /appendix[-_ ]?a\b/i.test(file.path);
}

/** An unnumbered heading is a label when instructions follow it, unless it heads a passage of the one before. */
function markLabels(sections: readonly Section[]): void {
  const first = sections.findIndex((section) => section.kind === 'instruction');
  for (let at = sections.length - 2; first >= 0 && at > first; at--) {
    const section = sections[at] as Section;
    const next = sections[at + 1] as Section;
    if (section.kind !== 'other' || !(next.kind === 'label' || next.number?.includes('.'))) continue;
    const isBare = !section.file.content.slice(section.bodyStart, section.end).trim();
    if (isBare || section.level <= next.level) section.kind = 'label';
  }
}

function scanFile(file: TextFile, pageNumbers: boolean): Section[] {
  refusePastLimits(file);
  const headings = findHeadings(file);
  const page = pageNumbers && pageHeading(file);
  if (page) headings.unshift(page);
  const sections: Section[] = [];
  const size = file.content.length;
  const firstStart = headings[0]?.start ?? size;
  if (firstStart > 0) {
    sections.push({
      kind: 'preamble',
      file,
      number: undefined,
      title: '',
      level: 0,
      start: 0,
      bodyStart: 0,
      end: firstStart,
    });
  }
  // The glossary or index that is open, and the level of the outermost open instruction.
  let part: { kind: 'term' | 'index'; level: number } | undefined;
  let outerLevel = Number.POSITIVE_INFINITY;
  for (let at = 0; at < headings.length; at++) {
    const heading = headings[at] as Heading;
    refuseDeepNumber(file, heading);
    let { number, title, words, level, start, bodyStart } = heading;
    if (part && level && level <= part.level) part = undefined;
    if (words !== undefined && (part || !isChapter(headings, at, file, outerLevel)))
      [number, title] = [undefined, words];
    if (level && level <= outerLevel) outerLevel = number ? level : Number.POSITIVE_INFINITY;
    let kind: Section['kind'] = number ? 'instruction' : (part?.kind ?? 'other');
    if (!part && level && (!number || words !== undefined)) {
      if (GLOSSARY.test(title)) part = { kind: 'term', level };
      else if (!number && outerLevel >= level - 1 && INDEX.test(title)) part = { kind: 'index', level };
      if (part && !number) kind = part.kind === 'term' ? 'glossary' : 'index';
    }
    sections.push({ kind, file, number, title, level, start, bodyStart, end: headings[at + 1]?.start ?? size });
  }
  markLabels(sections);
  return sections;
}

const scans = new WeakMap<TextFile, { pageNumbers: boolean; sections: Section[] }>();

function firstHolders(sections: readonly Section[]): Text['instructions'] {
  const holders = new Map<InstructionNumber, Section>();
  let numbered = 0;
  for (const section of sections) {
    if (!section.number) continue;
    holders.set(section.number, section);
    numbered++;
  }
  // Doubles are rare, so they are put right afterwards rather than sought at every number.
  if (holders.size < numbered) {
    for (const section of sections.toReversed()) if (section.number) holders.set(section.number, section);
  }
  return holders;
}

function outline(given: readonly TextFile[], settings: Settings): Text {
  const keys = new Map(given.map((file) => [file, nameKey(file.path)]));
  const files = given.toSorted((a, b) => compareStrings(keys.get(a), keys.get(b)) || compareStrings(a.path, b.path));
  const globs = settings.exclude.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]);
  const isExcluded = globs.length ? picomatch(globs, { dot: true }) : undefined;
  const { pageNumbers } = settings;
  const byFile = files
    .filter((file) => !isExcluded?.(file.path))
    .map((file) => {
      let scan = scans.get(file);
      if (scan?.pageNumbers !== pageNumbers) scan = { pageNumbers, sections: scanFile(file, pageNumbers) };
      scans.set(file, scan);
      return scan.sections;
    });
  const sections = ([] as Section[]).concat(...byFile);
  let instructions: Text['instructions'] | undefined;
  return {
    files,
    sections,
    settings,
    // It costs a third of the scan, and a revised text or a sound one is seldom asked for a number.
    get instructions() {
      instructions ??= firstHolders(sections);
      return instructions;
    },
  };
}

const texts = new WeakMap<readonly TextFile[], { given: TextFile[]; text: Text }>();

/** A text's outline. A file object that was scanned before is not read again, so treat files as unchanging. */
export function scanText(given: readonly TextFile[], settings: Settings = DEFAULT_SETTINGS): Text {
  const known = texts.get(given);
  const isSame = known?.text.settings === settings && known.given.length === given.length;
  if (isSame && known.given.every((file, at) => file === given[at])) return known.text;
  const text = outline(given, settings);
  texts.set(given, { given: [...given], text });
  return text;
}
