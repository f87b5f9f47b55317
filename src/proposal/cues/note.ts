import { hasSureMarks } from '../../changeset/marks.js';
import { isCounted, isPositioned, type Place } from '../../changeset/place.js';
import type { Note } from '../../changeset/shown.js';
import { numbersIn } from '../../references/number.js';
import { type Clause, readDirective, STAYS } from '../directive/clauses.js';
import { lex } from '../directive/lex.js';
import { readMentions } from '../directive/mentions.js';
import type { Line } from '../line.js';
import { destinationOf, hasPlace, mentionsIn, unknownIn } from '../verbs/reading.js';
import { isEllipsis } from './parts.js';

const REST =
  /\b(?:rest|remainder|remaining|everything|other|others|all else|otherwise|text|instruction|subsequent|following|preceding|earlier|intervening|existing text)\b/i;
const EXCEPT = /,? \b(?:except(?: for| that)?|other than|apart from|but for|save(?: for)?|with the exception of)\b/i;
const SPEAKS_OF_TEXT =
  /\b(?:paragraphs?|examples?|sentences?|exceptions?|alternatives?|optional \w+|instructions?|remainder|footnotes?|renumber\w*)\b/i;

function placesIn(words: string): Place[] {
  const lexemes = lex(
    words
      .replace(/\bn?or\b|,(?= (?:examples|lists?|exceptions?|alternatives?|footnotes?|tables?)\b(?! \d))/g, ' and')
      .replace(/(?<=\)|\d|\b[a-z]|st|nd|rd|th) to (?=\(?[a-z]\b|\d|\w+(?:nd|rd|th)\b)/g, ' through ')
      .replace(
        /\((?:with|and|including) [^)]*\)|\b(?:dealing with|about|concerning|on) .*$|(?<=\w )(?:after|before|below|above|following|under) (?:the|this) (?:list|table|examples?)/gi,
        '',
      ),
  );
  // "Lines in the list" are lines; a note's places stand side by side.
  const { mentions } = readMentions(
    lexemes.filter((lexeme) => !/^(?:flag|filler|verb|preposition)$/.test(lexeme.type)),
  );
  return mentions
    .map((mention) => mention.place.filter((step) => step.unit !== 'words' && step.unit !== 'heading'))
    .flatMap((place) => (isPositioned(place) ? [place] : place.map((step) => [step])));
}

/** "Unchanged except for the last paragraph." */
function readException(kept: string, excepted: string, note: Note): boolean {
  readKept(kept, note);
  if (note.keeps.some((place) => place[0]?.unit === 'paragraph' && !place[0].positions)) note.rest = true;
  const directs =
    /\b(?:new|additional|further)\b/i.test(excepted) ||
    lex(excepted).some((lexeme) => lexeme.type === 'verb' && (lexeme.verb === 'add' || lexeme.verb === 'remove'));
  if (directs) return readChanged(excepted.replace(STAYS, ''), note);
  const places = placesIn(excepted);
  if (places.some(isCounted)) note.revises = places;
  else note.rest = true;
  return true;
}

function readKept(part: string, note: Note): void {
  const places = placesIn(part);
  const isExact = places.some((place) => isCounted(place) || place.some((step) => step.count));
  // "Other examples unchanged" keeps examples; "other paragraphs unchanged" keeps whatever there is.
  const keepsAll = !places.length || places.some((place) => place[0]?.unit === 'paragraph');
  const keepsRest = isExact
    ? /\b(?:rest|remainder)\b/i.test(part)
    : (keepsAll && REST.test(part)) ||
      /(?:^|\band )(?:the )?(?:rest|remainder)\b(?! of (?:the )?(?:list|table|box|examples))/i.test(part);
  if (keepsRest || (!places.length && !note.keeps.length)) note.rest = true;
  note.keeps.push(...places);
}

function readAdded(clause: Clause, places: readonly Place[], note: Note): void {
  const own = places.find(isPositioned)?.slice(-1);
  const destination = destinationOf(clause)?.destination ?? (own && { relation: 'as' as const, place: own });
  const unit = places[0]?.at(-1)?.unit;
  if (!destination) note.addsHere = true;
  else
    note.adds =
      destination.place.length || !unit || unit === 'paragraph'
        ? destination
        : { ...destination, place: [{ unit, plural: true }] };
}

function readChanged(part: string, note: Note): boolean {
  const [first, second] = readDirective(part).clauses;
  if (!first) return false;
  // "Delete and replace with the following" revises.
  const replaces = first.verb === 'remove' && second?.verb !== undefined && /revise|substitute/.test(second.verb);
  const clause: Clause = replaces ? { ...first, verb: 'revise' } : first;
  const { verb, flags } = clause;
  const places = mentionsIn(clause, 'lead', 'object')
    .filter(hasPlace)
    .map((mention) => mention.place);
  const named = places.filter(isPositioned);
  if (verb === 'remove') note.removes = flags.has('shown') || /\b(?:this|these)\b/i.test(part) ? [] : places;
  else if (verb === 'add' || (!verb && flags.has('new'))) readAdded(clause, places, note);
  else if (named.length && (!verb || verb === 'revise' || verb === 'substitute')) note.revises = named;
  else if (verb === 'revise' && places.some(([step]) => step?.plural && step.unit !== 'paragraph'))
    note.revises = places;
  else if (!verb && places.length && !unknownIn(clause)) note.keeps.push(...places);
  else return verb === 'revise' && (places.length > 0 || !unknownIn(clause));
  return true;
}

/** Adds what one part of a note says. False if it says nothing that is understood. */
function readPart(part: string, note: Note): boolean {
  const [kept = '', excepted] = part.split(EXCEPT);
  if (excepted !== undefined) return readException(kept, excepted, note);
  const [opening] = lex(part);
  const commands = opening?.type === 'verb' && opening.verb !== 'revise';
  if (commands || !(STAYS.test(part) || /^(?:keep|retain|leave)\b/i.test(part))) return readChanged(part, note);
  readKept(part, note);
  return true;
}

const SAYS_STAYS =
  /unchanged|no (?:other |further )?changes?|as (?:before|is|it is|at present|now)|the same|stays?|stands?|omitted|unaffected|not (?:changed|shown)/i;
const MEANS_REST =
  /^(?:etc\.?|snip|and so on|(?:existing|current|present) (?:text|instruction|wording)(?: follows| here)?)$/i;
const LONGEST_NOTE = 300;

/** Without square brackets a note must be all about the text, but for `strange` words, and say that it stays. */
function isLooseNote(words: string, strange: number): boolean {
  if (!SAYS_STAYS.test(words) || !STAYS.test(words)) return false;
  // "Revision of 2.3, first paragraph [rest unchanged]" is a directive with a note in it.
  if (words.includes('[') || (numbersIn(words).length > 0 && lex(words)[0]?.type === 'verb')) return false;
  const about = words
    .replace(new RegExp(STAYS, 'gi'), '')
    .replace(/\b(?:rest|remainder|others?|else|everything|otherwise|no|not|has|have)\b/gi, '');
  const lexemes = lex(about);
  // So is "In 2.3, combine the paragraphs, with no change of wording".
  const orders = lexemes.some(({ type }, at) => type === 'verb' && (!at || numbersIn(words).length > 0));
  return !(orders && !strange) && lexemes.filter((lexeme) => lexeme.type === 'word').length <= strange;
}

/** The words of a line that may be a note, without their brackets. */
function wordsOfNote(plain: string): string | undefined {
  const bracketed = /^(?:\.{3} ?|… ?)?\[([^[\]]*)\][.\s…]*$/.exec(plain)?.[1]?.trim();
  // The note of a deleted instruction is the rulebook's own text.
  if (bracketed !== undefined)
    return /^(?:Instruction (?:deleted|removed|reserved|withdrawn)|Reserved)\.?$/.test(bracketed)
      ? undefined
      : bracketed;
  const enclosed = /^[(<{](.*)[)>}]\.?$/.exec(plain)?.[1]?.trim();
  if (enclosed && MEANS_REST.test(enclosed)) return enclosed;
  return isLooseNote(enclosed ?? plain, enclosed ? 2 : 0) ? (enclosed ?? plain) : undefined;
}

/**
 * A bracketed note or an ellipsis; `unread` for one that speaks of the text but cannot be understood; nothing for
 * brackets that are content, such as `[year]`.
 */
export function readNote(line: Line): Note | 'unread' | undefined {
  if (line.verbatim) return undefined;
  // A note for rows stands in a row of its own.
  const inRow = line.kind === 'row' ? /^\| ?(\[[^[\]|]*\]|\.{3}|…)(?:[ |…]|\.{3})*$/.exec(line.plain)?.[1] : undefined;
  if (inRow) return readNote({ ...line, kind: 'text', plain: inRow });
  const { plain, position } = line;
  const note: Note = { type: 'note', text: plain, keeps: [], rest: false, position };
  if (isEllipsis(plain)) return { ...note, rest: true };
  const words = line.kind === 'text' && plain.length <= LONGEST_NOTE && !hasSureMarks(line.text) && wordsOfNote(plain);
  if (!words) return undefined;
  if (/\bnow (?:the )?(?:first|second|third|fourth|last)\b/i.test(words) && SPEAKS_OF_TEXT.test(words)) return 'unread';
  if (MEANS_REST.test(words)) return { ...note, rest: true };
  const opensAsNote = /^(?:new|add|insert|delet|remov|keep|retain|leave|list|line|item)/i.test(words);
  if (!opensAsNote && !STAYS.test(words) && !SPEAKS_OF_TEXT.test(words)) return undefined;
  const understood = words
    .split(/; |\. (?=[A-Z])|(?<= \S+),? (?:but|and) (?=(?:add|insert|delete|remove|revise|replace) )/)
    .map((part) => readPart(part, note));
  if (note.keeps.length && !REST.test(words) && !EXCEPT.test(words)) note.rest = false;
  return understood.every(Boolean) ? note : 'unread';
}
