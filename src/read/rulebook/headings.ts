import { quote } from '../../findings/finding.js';
import { compareNumbers, DOTTED_NUMBER } from '../../references/number.js';
import { boxKindOf } from '../../text/blocks.js';
import { plainText } from '../../text/inline.js';
import { isCoreElement } from '../../text/prose.js';
import { doubted, isBold, isLoose, LINE_BREAK, type Passage, paragraph, unbolded } from './passages.js';

const INSTRUCTION = new RegExp(String.raw`^\**(${DOTTED_NUMBER})\\?\.?\**(?:\s+(.*))?$`, 's');
const CHAPTER = /^(chapter |appendix )?(\d{1,3}|[A-Z])\\?[.:]?(?:\s+(?:[-–—]\s+)?(.*))?$/i;
/** The longest of RDA's headings is under this. */
const LONGEST_TITLE = 200;
/** The level of a heading that has no heading style: it outranks none that has. */
const UNSTYLED_LEVEL = 6;

const readsAsTitle = (title: string): boolean =>
  title.length < LONGEST_TITLE && /^[*_["“]*[\p{Lu}\d]/u.test(title) && !/(?<!\b[Ee]tc)[.:;,]\W*$/.test(title);

function numbered(passage: Passage, number: string, title: string): Passage[] {
  const [, name = '', core] = /^(.*?)(\s+\**CORE ELEMENT\**)?$/s.exec(title) ?? [];
  const head = {
    ...passage,
    number,
    level: passage.level || UNSTYLED_LEVEL,
    text: `${number} ${unbolded(name)}`.trim(),
  };
  return core ? [head, paragraph('CORE ELEMENT')] : [head];
}

/** The headings that the document shows as such, by their style or by bold type. */
function styledInstruction(passage: Passage): Passage[] {
  const plain = passage.level ? plainText(passage.text) : '';
  if (plain && (boxKindOf(plain) || isCoreElement(plain))) return [{ ...passage, level: 0, text: plain }];
  const bold = isLoose(passage) && isBold(passage.text);
  const [, number, title = ''] = ((passage.level || bold) && INSTRUCTION.exec(unbolded(passage.text))) || [];
  return number && (passage.level || readsAsTitle(title)) ? numbered(passage, number, title) : [passage];
}

/** A line in plain type is a heading when it reads as one and its number falls between its neighbours'. */
function plainInstructions(passages: readonly Passage[]): Passage[] {
  const styled = passages.flatMap((passage) => passage.number ?? []);
  let [last, seen, guessed] = ['', 0, 0];
  return passages.flatMap((passage) => {
    if (passage.number) [last, seen] = [passage.number, seen + 1];
    const [line = '', ...body] = isLoose(passage) ? passage.text.split(LINE_BREAK) : [];
    const [, number, title = ''] = INSTRUCTION.exec(line) ?? [];
    if (!number || !readsAsTitle(title)) return [passage];
    const next = styled[seen];
    if ((last && compareNumbers(last, number) >= 0) || (next && compareNumbers(number, next) >= 0)) {
      const message = `${quote(plainText(line))} reads like a heading, but its number is out of order. It was kept as a paragraph.`;
      return [doubted(passage, message, 'If it is a heading, put # signs before it.')];
    }
    last = number;
    const found = [...numbered(passage, number, title), ...(body.length ? [paragraph(body.join('  \n'))] : [])];
    if (!styled.length && guessed++) return found;
    const message = styled.length
      ? `${quote(plainText(line))} is in plain type, but was taken for a heading by its number.`
      : 'No heading is set apart in this document. Each short line with a number in order was taken for one.';
    return found.with(0, doubted(found[0] as Passage, message, 'If a line is no heading, remove its # signs.'));
  });
}

/** "6 Works" heads a chapter when 6.1 comes next; "A Note on Terms" before 0.1 does not. */
function chapters(passages: readonly Passage[]): Passage[] {
  const found: Passage[] = [];
  let [ahead, chapter] = [0, ''];
  for (let at = 0; at < passages.length; at++) {
    const passage = passages[at] as Passage;
    while (ahead < passages.length && (ahead < at || !passages[ahead]?.number)) ahead++;
    const styled = passage.level > 0 || isBold(passage.text);
    const candidate = !passage.number && (passage.level || (isLoose(passage) && (styled || ahead === at + 1)));
    const [, word, number = '', title = ''] = (candidate && CHAPTER.exec(unbolded(passage.text))) || [];
    const opens = passages[ahead]?.number?.startsWith(`${number}.`) || (styled && word);
    const likeLast = /^\d/.test(number) && passage.level === found.findLast((each) => each.number === chapter)?.level;
    if (passage.number) chapter = passage.number.split('.')[0] as string;
    if (!number || number === chapter || !(opens || likeLast) || (title && !readsAsTitle(title))) {
      found.push(passage);
      continue;
    }
    const below = passages[at + 1];
    const titleBelow = !title && below && !below.number && (below.level || isBold(below.text)) ? below.text : '';
    if (titleBelow) at++;
    chapter = number;
    found.push(...numbered(passage, number, title || titleBelow));
  }
  return found;
}

/** Gives every instruction's and chapter's heading its number, however the document shows it. */
export function findHeadings(passages: readonly Passage[]): Passage[] {
  return chapters(plainInstructions(passages.flatMap(styledInstruction)));
}
