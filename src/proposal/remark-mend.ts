import { ITEM_LETTER } from '../text/blocks.js';
import { readsAsInstruction, SMALL_WORDS } from '../text/prose.js';
import {
  copyLabelOf,
  HEADER_FIELD,
  headingOf,
  isEllipsis,
  itemNumberOf,
  opensCommentary,
  opensRevisions,
} from './cues.js';
import { isDirective } from './directive/recognise.js';
import { isEmphasised, type Line, type Lines, withText } from './line.js';
import { labelOf } from './spelling.js';

const PAGE = /^(?:[-–—] ?\d+ ?[-–—]|\[?(?:page|p\.) ?\d+(?: ?(?:of|\/) ?\d+)?\]?|\d+ of \d+)$/i;
/** A line that ends in a page number: "6JSC/ALA/23, page 2 of 9". */
const PAGED = /^.{0,90}\bpage \d+(?: ?(?:of|\/) ?\d+)?$|^page \d+ of \d+\b.{0,90}$|^\S+\/\S+\/\S+.{0,60}\bp\. ?\d+$/i;
const PAPER_NUMBER = /^(?=.*\d)(?=.*[A-Z]{2})[\w.:-]+(?:\/[\w .-]{1,20}){2,}$/;
const CONNECTIVE = /^(?:and|or|and\/or|either|if|then|but|not):?$/i;

const endsSentence = (plain: string): boolean => /[.:;?!…]["”’)\]]?$/.test(plain) && !/\b(?:e\.g|i\.e)\.$/.test(plain);
const startsLower = (plain: string): boolean => /^\(?\p{Ll}/u.test(plain) && !ITEM_LETTER.test(plain);
const lastWord = (plain: string): string => /\S+$/.exec(plain)?.[0] ?? '';
const isBracketed = (plain: string): boolean => /^\[[^[\]]*\]$/.test(plain);

/** A line that stops at "of" or "the", or inside brackets, must go on. */
export function hangs(plain: string): boolean {
  const word = lastWord(plain).replace(/^\(/, '');
  const open = plain.lastIndexOf('(') > plain.lastIndexOf(')') || plain.lastIndexOf('[') > plain.lastIndexOf(']');
  return (
    open || ((SMALL_WORDS.has(word) || word === 'see') && !/^(?:and|or|it)$/.test(word) && !plain.endsWith(' as is'))
  );
}

function markFurniture(lines: readonly Line[]): void {
  const counts = new Map<string, number>();
  for (const { plain } of lines) counts.set(plain, (counts.get(plain) ?? 0) + 1);
  const isSure = (line?: Line): boolean =>
    line?.kind === 'text' &&
    !line.boxes.length &&
    !line.marker &&
    [PAGE, PAGED, PAPER_NUMBER].some((form) => form.test(line.plain));
  const couldBe = (line?: Line): boolean =>
    line?.kind === 'text' &&
    !line.marker &&
    !line.boxes.length &&
    line.plain.length < 100 &&
    !endsSentence(line.plain) &&
    !startsLower(line.plain) &&
    !labelOf(line.plain) &&
    !headingOf(line) &&
    !isBracketed(line.plain) &&
    !copyLabelOf(line.plain) &&
    !itemNumberOf(line) &&
    !isDirective(line.text);
  const isDateOrNumber = (plain: string): boolean => /^\d{1,3}$|^(?:\d\d? )?[A-Z][a-z]+ (?:\d\d?, )?\d{4}$/.test(plain);
  let inExample = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    if (labelOf(line.plain)?.startsWith('EX')) inExample = true;
    else if (readsAsInstruction(line.plain) === 'yes' || headingOf(line)) inExample = false;
    // Whatever stands between the halves of a sentence is a running header.
    const before = lines[at - 1]?.plain ?? '.';
    const between = [1, 2, 3].find((count) => !couldBe(lines[at + count]) && !isSure(lines[at + count])) ?? 0;
    const run = lines.slice(at, at + between);
    const numbered = run.some(
      (other) => isSure(other) || /\d$/.test(other.plain) || (counts.get(other.plain) ?? 0) > 1,
    );
    const broken =
      !endsSentence(before) &&
      !isBracketed(before) &&
      (before.length > 40 || lines[at - 1]?.glued !== undefined) &&
      !line.glued &&
      !lines[at + between]?.marker &&
      startsLower(lines[at + between]?.plain ?? '');
    if (broken && numbered && !inExample && (couldBe(line) || isSure(line)))
      for (const other of run) other.furniture = true;
    else if (
      isSure(line) ||
      (/^\d{1,3}$/.test(line.plain) &&
        !inExample &&
        !line.glued &&
        !line.marker &&
        !line.boxes.length &&
        !before.endsWith(':'))
    )
      line.furniture = true;
    if (!line.furniture) continue;
    for (const step of [-1, 1]) {
      for (let next = at + step; couldBe(lines[next]) && !lines[next]?.furniture; next += step) {
        const other = lines[next] as Line;
        const repeated =
          (counts.get(other.plain) ?? 0) > 1 && /proposal|revision|committee|draft|\d{4}|\//i.test(other.plain);
        if (
          !(repeated && !inExample) &&
          !(isDateOrNumber(other.plain) && (!inExample || PAPER_NUMBER.test(line.plain)))
        )
          break;
        other.furniture = true;
      }
    }
  }
}

function standsAlone(line: Line): boolean {
  const { plain } = line;
  if (line.kind !== 'text' || isEllipsis(plain) || (isBracketed(plain) && plain.includes(' '))) return true;
  return (
    /^\P{Ll}/u.test(plain) && Boolean(labelOf(plain) ?? copyLabelOf(plain) ?? (opensRevisions(plain) || undefined))
  );
}

function opensBlock(line: Line): boolean {
  const { plain } = line;
  if (line.marker || line.level || HEADER_FIELD.test(plain) || /^\[\^\w+\]:/.test(plain)) return true;
  return ITEM_LETTER.test(plain) || (/^\P{Ll}/u.test(plain) && opensCommentary(plain));
}

/** Whether two lines with no blank between them are one paragraph, hard-wrapped. */
function wraps(first: Line, second: Line): boolean {
  if (standsAlone(first) || standsAlone(second) || opensBlock(second)) return false;
  if (hangs(first.plain)) return true;
  if (
    CONNECTIVE.test(second.plain) ||
    CONNECTIVE.test(first.plain) ||
    (second.glued === 'hard' && first.plain.endsWith(':'))
  )
    return false;
  if (startsLower(second.plain)) return !headingOf(first) || second.glued === 'soft';
  if (headingOf(first) || isEmphasised(first.text) || (opensCommentary(first.plain) && !first.plain.includes(' ')))
    return false;
  const stops = endsSentence(first.plain) || second.glued === 'hard';
  if (headingOf(second) && (stops || !/\.\s/.test(second.plain))) return false;
  const number = itemNumberOf(second);
  if (isDirective(number?.rest ?? second.text) && (stops || number)) return false;
  return (
    !(isDirective(itemNumberOf(first)?.rest ?? first.text) && (stops || /[\d\]]$/.test(first.plain))) &&
    !/:$/.test(first.plain)
  );
}

/** Whether two paragraphs are the halves of one, split by a page break. */
function breaks(earlier: Line | undefined, first: Line, second: Line, paged: boolean, inExample: boolean): boolean {
  if (standsAlone(first) || standsAlone(second) || opensBlock(second) || first.level || headingOf(first)) return false;
  if (endsSentence(first.plain) || first.boxes.length !== second.boxes.length || (first.boxes.length > 0 && !paged))
    return false;
  if (CONNECTIVE.test(first.plain) || CONNECTIVE.test(second.plain) || (/<\/(?:del|ins)>$/.test(first.text) && !paged))
    return false;
  if (!startsLower(second.plain) && isDirective(itemNumberOf(first)?.rest ?? first.text)) return false;
  if (hangs(first.plain))
    return startsLower(second.plain) || paged || (!inExample && first.plain.length > 40 && !headingOf(second));
  if (!startsLower(second.plain) || isEmphasised(first.text))
    return paged && !inExample && /^\(|^[\dA-Z]+\.\d\S*$/.test(second.plain);
  if (paged && first.plain.length > 40 && !first.plain.endsWith(')')) return true;
  // Lines after a colon or an "or" are a list that lost its bullets, unless the first opens a sentence.
  const opensSentence = /^\P{L}*\p{Lu}/u.test(first.plain) && !first.marker && !CONNECTIVE.test(earlier?.plain ?? '');
  return (
    opensSentence &&
    first.plain.length > 30 &&
    (!inExample || readsAsInstruction(`${first.plain} ${second.plain}`) === 'yes')
  );
}

function join(first: Line, second: Line, gap: string): Line {
  const hyphenated = /\p{Ll}-$/u.test(first.text) && /^\p{Ll}/u.test(second.text);
  const text = first.text + (hyphenated || /\d[–-]$/.test(first.text) ? '' : gap) + second.text;
  return { ...withText(first, text), position: { start: first.position.start, end: second.position.end } };
}

/** Past this, a paragraph is no sentence cut in two, and weighing each further line would take quadratic time. */
const LONGEST_JOIN = 4000;

/** Mends conversion damage: running headers, hard-wrapped lines, paragraphs split by a page break. */
export function remarkMend(): (tree: Lines) => Lines {
  return (tree) => {
    markFurniture(tree.children);
    const mended: Line[] = [];
    const furniture: Line[] = [];
    let [paged, inExample] = [false, false];
    for (const line of tree.children) {
      const last = mended.at(-1);
      if (line.furniture) furniture.push(line);
      else if (!last || last.text.length > LONGEST_JOIN) mended.push(line);
      else if (line.glued && !paged && wraps(last, line))
        mended[mended.length - 1] = join(last, line, line.glued === 'hard' ? '  \n' : '\n');
      else if ((!line.glued || paged) && breaks(mended.at(-2), last, line, paged, inExample))
        mended[mended.length - 1] = join(last, line, '\n');
      else mended.push(line);
      paged = line.furniture === true || (paged && line.kind === 'divider');
      const latest = mended.at(-1);
      if (labelOf(line.plain)?.startsWith('EX')) inExample = true;
      else if (inExample && latest && (readsAsInstruction(latest.plain) === 'yes' || headingOf(latest)))
        inExample = false;
    }
    return {
      type: 'lines',
      children: [...mended, ...furniture].sort((a, b) => a.position.start.line - b.position.start.line),
    };
  };
}
