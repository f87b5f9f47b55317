import { ITEM_LETTER } from '../text/blocks.js';
import { boldTermAt } from '../text/bold-term.js';
import { readsAsInstruction } from '../text/prose.js';
import { opensCommentary } from './cues/commentary.js';
import { copyLabelOf } from './cues/copy-label.js';
import { headingOf } from './cues/heading.js';
import { itemNumberOf } from './cues/item-number.js';
import { HEADER_FIELD, isEllipsis, opensRevisions } from './cues/parts.js';
import { isDirective } from './directive/recognise.js';
import { markFurniture } from './furniture.js';
import { asPrinted, isEmphasised, type Line, type Lines, withText } from './line.js';
import { endsSentence, FULL_LINE, hangs, isBracketed, isInExample, startsLower } from './line-ends.js';
import { labelOf } from './spelling.js';

const CONNECTIVE = /^(?:and|or|and\/or|either|if|then|but|not):?$/i;

function standsAlone(line: Line): boolean {
  const { plain } = line;
  if (line.kind !== 'text' || isEllipsis(plain) || (isBracketed(plain) && plain.includes(' '))) return true;
  return (
    /^\P{Ll}|^\S+ copy:?$/u.test(plain) &&
    Boolean(labelOf(plain) ?? copyLabelOf(plain) ?? (opensRevisions(plain) || undefined))
  );
}

function opensBlock(line: Line): boolean {
  const { plain } = line;
  if (line.marker || line.level || HEADER_FIELD.test(plain) || /^\[\^\w+\]:/.test(plain)) return true;
  return ITEM_LETTER.test(plain) || (/^\P{Ll}/u.test(plain) && opensCommentary(plain));
}

const directs = (line: Line): boolean => isDirective(itemNumberOf(line)?.rest ?? line.text);
const areApart = (first: Line, second: Line): boolean =>
  standsAlone(first) || standsAlone(second) || opensBlock(second);
const isConnective = ({ plain }: Line): boolean => CONNECTIVE.test(plain);

/** Whether two lines with no blank between them are one paragraph, hard-wrapped. */
function wraps(first: Line, second: Line): boolean {
  if (areApart(first, second)) return false;
  if (hangs(first.plain)) return true;
  const [announces, isHard] = [first.plain.endsWith(':'), second.glued === 'hard'];
  // Alone on its line, "or" parts two conditions, unless a sentence was wrapped there.
  const isInSentence =
    !isHard &&
    second.text === second.plain &&
    !/:$/.test(second.plain) &&
    /^(?:\P{L}*\p{Lu}|\(?[a-z]+\) ).{40,}[^.:]$/su.test(first.plain);
  if (isConnective(first) || (isConnective(second) && !isInSentence) || (announces && isHard)) return false;
  if (startsLower(second.plain)) return !isHard || !headingOf(first);
  const isTitle =
    headingOf(first) || isEmphasised(first.text) || (opensCommentary(first.plain) && !first.plain.includes(' '));
  if (isTitle || announces) return false;
  const stops = endsSentence(first.plain) || isHard;
  if (!stops && /^\S+\d[.,;)]+$/.test(second.plain)) return true;
  if (headingOf(second) && (stops || !/\.\s/.test(second.plain))) return false;
  if ((stops || itemNumberOf(second)) && directs(second)) return false;
  return !((stops || /[\d\]]$/.test(first.plain)) && directs(first));
}

/** The first half of a sentence is longer than most lines of a list. */
const HALF_SENTENCE = 30;

/** A designator in bold, then its definition: in lower case, and yet a paragraph of its own. */
function isDefinition({ text }: Line): boolean {
  const bold = boldTermAt(text);
  return bold !== undefined && /^\p{Ll}/u.test(bold.term) && /^(?:<\/\w+>)* \p{Lu}/u.test(text.slice(bold.end));
}

/** Whether two paragraphs are the halves of one, split by a page break. `paged`: a running header stood between them. */
function breaks(earlier: Line | undefined, first: Line, second: Line, paged: boolean, inExample: boolean): boolean {
  if (endsSentence(first.plain) || first.level || areApart(first, second) || headingOf(first)) return false;
  if (HEADER_FIELD.test(first.plain) && !hangs(first.plain) && /[,.] /.test(second.plain)) return false;
  if (first.boxes.length !== second.boxes.length || isConnective(first) || isConnective(second)) return false;
  if (!paged && (first.boxes.length > 0 || /<\/(?:del|ins)>$/.test(first.text))) return false;
  const [goesOn, isFull] = [startsLower(second.plain), first.plain.length > FULL_LINE];
  if ((!goesOn || first.plain.endsWith(']') || /^<(?:del|ins|u)>/.test(second.text)) && directs(first)) return false;
  if (hangs(first.plain)) return goesOn || paged || (!inExample && isFull && !headingOf(second));
  if (isDefinition(second)) return false;
  const isOpenRule =
    paged && isFull && readsAsInstruction(`${first.plain}.`) === 'yes' && !headingOf(second) && !directs(second);
  if (isOpenRule && !first.plain.endsWith(')')) return true;
  if (!goesOn || isEmphasised(first.text))
    return (
      paged && !inExample && /^\(|^[\dA-Z]+\.\d\S*$/.test(second.plain) && !itemNumberOf(second) && !directs(second)
    );
  if (paged && (isFull || /^\p{Lu}.* .* /u.test(first.plain)) && !first.plain.endsWith(')')) return true;
  // Lines after a colon or an "or" are a list that lost its bullets, unless the first opens a sentence.
  const opensSentence = /^\P{L}*\p{Lu}/u.test(first.plain) && !first.marker && !(earlier && isConnective(earlier));
  if (!opensSentence || first.plain.length <= HALF_SENTENCE) return false;
  return !inExample || readsAsInstruction(`${first.plain} ${second.plain}`) === 'yes';
}

function join(first: Line, second: Line, gap: string): Line {
  const hyphenated = /\p{Ll}-$/u.test(first.text) && /^\p{Ll}/u.test(second.text);
  const text = first.text + (hyphenated || /\d[–-]$/.test(first.text) ? '' : gap) + second.text;
  return { ...withText(first, text), position: { start: first.position.start, end: second.position.end } };
}

/** Past either, a paragraph is no sentence cut in two, and weighing each further line would take quadratic time. */
const LONGEST_JOIN = { characters: 4000, lines: 100 };
const isTooLong = ({ text, position: { start, end } }: Line): boolean =>
  text.length > LONGEST_JOIN.characters || end.line - start.line > LONGEST_JOIN.lines;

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
      else if (!last || isTooLong(last)) mended.push(line);
      else if (line.glued && !paged && wraps(last, line))
        mended[mended.length - 1] = join(last, line, line.glued === 'hard' ? '  \n' : '\n');
      else if (
        (!line.glued || paged) &&
        breaks(mended.at(-2), paged ? asPrinted(last) : last, paged ? asPrinted(line) : line, paged, inExample)
      )
        mended[mended.length - 1] = join(last, line, '\n');
      else mended.push(line);
      paged = line.furniture === true || (paged && line.kind === 'divider');
      const latest = mended.at(-1);
      if (latest) inExample = isInExample(latest, inExample);
    }
    return {
      type: 'lines',
      children: [...mended, ...furniture].sort((a, b) => a.position.start.line - b.position.start.line),
    };
  };
}
