import { hasMarks } from '../changeset/marks.js';
import { ITEM_LETTER } from '../text/blocks.js';
import { readsAsInstruction } from '../text/prose.js';
import { copyLabelOf } from './cues/copy-label.js';
import { headingOf } from './cues/heading.js';
import { itemNumberOf } from './cues/item-number.js';
import { opensGlossary, opensIndex } from './cues/parts.js';
import { isDirective } from './directive/recognise.js';
import { type Line, standsFree } from './line.js';
import { endsSentence, FULL_LINE, hangs, isBracketed, isInExample, startsLower } from './line-ends.js';
import { labelOf } from './spelling.js';

const PAGE = /^(?:[-–—] ?\d+ ?[-–—]|\[?(?:page|p\.) ?\d+(?: ?(?:of|\/) ?\d+)?\]?|\d+ of \d+)$/i;

/** A line that ends in a page number: "6JSC/ALA/23, page 2 of 9". */
const PAGED = /^.{0,90}\bpage \d+(?: ?(?:of|\/) ?\d+)?$|^page \d+ of \d+\b.{0,90}$|^\S+\/\S+\/\S+.{0,60}\bp\. ?\d+$/i;

const PAPER_NUMBER = /^(?=.*\d)(?=.*[A-Z]{2})[\w.:-]+(?:\/[\w .-]{1,20}){2,}$/;

/** A shelf mark looks the same, so this is a paper's number only beside a page's. */
const SHORT_PAPER_NUMBER = /^\d*[A-Z]{2,}\/[\w.-]*\d$/;

/** A running header is no longer than a line of print, and has no more lines than this. */
const [HEADER_LENGTH, HEADER_LINES] = [100, 3];
/** A line with more is a sentence, not a paper's title. */
const LOWER_CASE_WORDS = 6;
const DATE_OR_NUMBER =
  /^\d{1,3}$|^(?:\d\d? )?[A-Z][a-z]+ (?:\d\d?, )?\d{4}$|^\d\d? (?:Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec)[a-z]*$/;
const NAMES_PAPER =
  /\b(?:proposal|revision|amendment|committee|working group|task force|board|draft|agenda|paper \d+|\d{4})\b|\w\/\w/i;

/** A line this short may be a glossary term or a label that happens to follow a page number. */
const TERM_WORDS = 3;
const isListed = (line?: Line): boolean => line?.marker !== undefined || ITEM_LETTER.test(line?.plain ?? '');

/** A paper's number before its title: "ABC/DEF/6 Minor changes". */
const TITLED_PAPER = /^(?=\S*\d)\d*[A-Z]{2,}[\w.-]*(?:\/[\w.-]{1,20}){2,}[ ,:–—-]+\p{Lu}[^.]{3,70}$/u;

/** "- 2 -" reads as a list item. */
const isDashedNumber = (line?: Line): boolean => line?.marker !== undefined && /^\d{1,3} ?[-–—*]$/.test(line.plain);

const isSure = (line?: Line): boolean =>
  isDashedNumber(line) ||
  (line !== undefined &&
    standsFree(line) &&
    [PAGE, PAGED, PAPER_NUMBER, TITLED_PAPER].some((form) => form.test(line.plain)));

/** A short line that is no sentence, and has no part in the proposal's structure. */
function couldBe(line: Line | undefined): boolean {
  if (!line || !standsFree(line)) return false;
  const { plain, text } = line;
  if (plain.length >= HEADER_LENGTH || endsSentence(plain) || startsLower(plain) || isBracketed(plain)) return false;
  const lowerCase = plain.match(/(?<= )\p{Ll}+/gu) ?? [];
  if (hangs(plain) || lowerCase.length > LOWER_CASE_WORDS || readsAsInstruction(`${plain}.`) === 'yes') return false;
  if (opensIndex(plain) || opensGlossary(plain) || hasMarks(text) || /, [\dA-Z]+\.\d/.test(plain)) return false;
  return !(labelOf(plain) || headingOf(line) || copyLabelOf(plain) || itemNumberOf(line) || isDirective(text));
}

/** The lines from `at` on that stand between the halves of a sentence. */
function interruption(lines: readonly Line[], at: number): Line[] {
  const [above, line] = [lines[at - 1], lines[at] as Line];
  if (!above || line.glued || endsSentence(above.plain) || isBracketed(above.plain)) return [];
  if (above.plain.length <= FULL_LINE && !above.glued) return [];
  let end = at;
  while (end <= at + HEADER_LINES && (isSure(lines[end]) || couldBe(lines[end]))) end++;
  const resumes = end - at <= HEADER_LINES && !lines[end]?.marker && startsLower(lines[end]?.plain ?? '');
  return resumes ? lines.slice(at, end) : [];
}

const isBareNumber = (line?: Line): boolean => line !== undefined && standsFree(line) && /^\d{1,3}$/.test(line.plain);

const isPage = (line: Line): boolean => standsFree(line) && PAGE.test(line.plain);

/** The lines that come again above or below a page number, another each time. An example may do so twice, once in each copy. */
function pagedHeaders(lines: readonly Line[]): Set<string> {
  const pages = new Map<string, Set<string>>();
  const count = lines.filter(isPage).length;
  for (const [at, line] of lines.entries()) {
    if (!isBareNumber(line) && !isPage(line)) continue;
    for (const near of [lines[at - 1], lines[at + 1]].filter(couldBe) as Line[])
      pages.set(near.plain, (pages.get(near.plain) ?? new Set()).add(line.plain));
  }
  return new Set(
    [...pages].flatMap(([plain, numbers]) =>
      numbers.size > Math.max(1, count / 2) && /[ /]/.test(plain) ? plain : [],
    ),
  );
}

/** Marks the other lines of the header whose sure part is at `at`. */
function markRestOfHeader(
  lines: readonly Line[],
  at: number,
  inExample: boolean,
  isRepeated: (line: Line) => boolean,
): void {
  const inList =
    (isListed(lines[at - 1]) && isListed(lines[at + 2])) || (isListed(lines[at - 2]) && isListed(lines[at + 1]));
  const isAnnounced = lines.slice(Math.max(0, at - HEADER_LINES - 1), at).some(({ plain }) => plain.endsWith(':'));
  const resumes = lines.slice(at + 1, at + 1 + HEADER_LINES).find((below) => !isSure(below) && !couldBe(below));
  for (const step of [-1, 1]) {
    for (let next = at + step; couldBe(lines[next]) && !lines[next]?.furniture; next += step) {
      const other = lines[next] as Line;
      const { plain } = other;
      const isInHeader =
        isRepeated(other) ||
        isSure(lines[next + step]) ||
        (step > 0 && PAPER_NUMBER.test(lines[at]?.plain ?? '') && !isBareNumber(other));
      const isDate = DATE_OR_NUMBER.test(plain) && (isInHeader || !(inExample || isAnnounced));
      const isKnown = isDate || (!inExample && isRepeated(other) && NAMES_PAPER.test(plain));
      const namesPaper = NAMES_PAPER.test(plain.replace(/\d{4}/g, '')) && plain.split(' ').length > TERM_WORDS;
      const looksLike = (namesPaper && !isAnnounced) || (inList && !other.level);
      // What follows a finished sentence, and goes on after the page break, is text.
      const isFirstHalf = step < 0 && startsLower(resumes?.plain ?? '') && endsSentence(lines[next - 1]?.plain ?? '.');
      if (!isKnown && !SHORT_PAPER_NUMBER.test(plain) && (inExample || !looksLike || isFirstHalf)) break;
      Object.assign(other, { furniture: true, guessed: !isKnown });
    }
  }
}

/** Marks running headers and page numbers. In an example, where any line may be data, only the sure ones. */
export function markFurniture(lines: readonly Line[]): void {
  const counts = new Map<string, number>();
  for (const { plain } of lines) counts.set(plain, (counts.get(plain) ?? 0) + 1);
  const isRepeated = ({ plain }: Line): boolean => (counts.get(plain) ?? 0) > 1;
  const headers = pagedHeaders(lines);
  const isHeader = (line?: Line): boolean => line !== undefined && headers.has(line.plain);
  let inExample = false;
  for (const [at, line] of lines.entries()) {
    inExample = isInExample(line, inExample);
    const between = inExample ? [] : interruption(lines, at);
    if (between.some((other) => isSure(other) || isRepeated(other) || /\d$/.test(other.plain)))
      for (const other of between) other.furniture = true;
    const standsApart = !inExample && !line.glued && !lines[at - 1]?.plain.endsWith(':');
    const [above = '.', below = ''] = [lines[at - 1]?.plain, lines[at + 1]?.plain];
    const cutsRule = (): boolean =>
      !endsSentence(above) && startsLower(below) && (hangs(above) || readsAsInstruction(`${above} ${below}`) === 'yes');
    const isPageNumber =
      isBareNumber(line) && (standsApart || cutsRule() || isHeader(lines[at - 1]) || isHeader(lines[at + 1]));
    if (isSure(line) || isPageNumber || isHeader(line)) line.furniture = true;
    if (line.furniture) markRestOfHeader(lines, at, inExample, isRepeated);
  }
}
