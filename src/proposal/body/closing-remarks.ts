import { hasSureMarks } from '../../changeset/marks.js';
import { ITEM_LETTER } from '../../text/blocks.js';
import { readsAsInstruction } from '../../text/prose.js';
import { givesReason } from '../cues/authors-words.js';
import { readNote } from '../cues/note.js';
import { isEmphasised, type Line, standsFree, withText } from '../line.js';

// Where a proposal sets its text off, by a block quote, quotation marks or marks of change, plain prose below it is the author's.

const IN_QUOTES = /^(?:["“][^"“”]*["”]|«[^«»]*»)\.?$/;
const QUOTES = /^(?:["“]|« ?)|(?<=\.)(?:["”]| ?»)\.?$|(?:["”]| ?»)(?=\.?$)/g;
/** Two words running in lower case and a final stop: no title, name or example. */
const SENTENCE = /^\p{Lu}.*?(?: \p{Ll}[^ ]*){2}.*[.!?]$/su;

const isProse = (line: Line): boolean =>
  standsFree(line) &&
  !line.quoted &&
  !line.verbatim &&
  SENTENCE.test(line.plain) &&
  !/<(?:del|ins|u)\b/.test(line.text) &&
  !readNote(line);

/** Quotation marks around every paragraph shown are the author's too. */
export function unquoted(lines: Line[]): Line[] {
  const isText = (words: string): boolean => SENTENCE.test(words) || ITEM_LETTER.test(words);
  const isQuoted = (line: Line): boolean =>
    standsFree(line) && !line.verbatim && IN_QUOTES.test(line.text) && isText(line.text.replace(QUOTES, ''));
  return lines.every(isQuoted) ? lines.map((line) => withText(line, line.text.replace(QUOTES, ''))) : lines;
}

/** The author's paragraphs at the end of the lines under one heading. `ofExamples`: the directive asks for no paragraph. */
export function closingRemarks(lines: readonly Line[], ofExamples: boolean): Line[] {
  const end = lines.findLastIndex((line) => !isProse(line)) + 1;
  const [text, prose] = [lines.slice(0, end), lines.slice(end)];
  if (!text.length || !prose.length) return [];
  const isSetOff = text.every(
    (line) => (line.quoted && (ofExamples || !line.boxes.length)) || IN_QUOTES.test(line.plain),
  );
  const isExplanation = (line: Line): boolean => ofExamples && isEmphasised(line.text);
  if (isSetOff && prose.every((line) => readsAsInstruction(line.plain) !== 'yes' && !isExplanation(line))) return prose;
  if (!isSetOff && !ofExamples && !text.some((line) => hasSureMarks(line.text))) return [];
  // Beside marks or bare examples, plain prose may as well be the rulebook's text.
  return prose.slice(prose.findLastIndex((line) => !givesReason(line.plain)) + 1);
}
