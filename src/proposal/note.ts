import type { Place } from '../changeset/place.js';
import type { Note } from '../changeset/shown.js';
import { isEllipsis } from './cues.js';
import { readDirective, STAYS } from './directive/clauses.js';
import { lex } from './directive/lex.js';
import { readMentions } from './directive/mentions.js';
import type { Line } from './line.js';
import { destinationOf, mentionsIn } from './verbs/reading.js';

const REST =
  /\b(?:rest|remainder|remaining|everything|other|others|all else|otherwise|text|instruction|subsequent|following|preceding|earlier|intervening|existing text)\b/i;
const EXCEPT = /,? \b(?:except(?: for| that)?|other than|apart from|but for|save(?: for)?|with the exception of)\b/i;
const SPEAKS_OF_TEXT =
  /\b(?:paragraphs?|examples?|sentences?|exceptions?|instructions?|remainder|footnotes?|renumber\w*)\b/i;

function placesIn(words: string): Place[] {
  const lexemes = lex(
    words.replace(/\((?:with|and|including) [^)]*\)|\b(?:dealing with|about|concerning|on) .*$/gi, ''),
  );
  // "Lines in the list" are lines; a note's places stand side by side.
  const { mentions } = readMentions(
    lexemes.filter((lexeme) => !/^(?:flag|filler|verb|preposition)$/.test(lexeme.type)),
  );
  return mentions
    .map((mention) => mention.place.filter((step) => step.unit !== 'words' && step.unit !== 'heading'))
    .filter((place) => place.length);
}

/** Adds what one part of a note says. False if it says nothing that is understood. */
function readPart(part: string, note: Note): boolean {
  const exception = EXCEPT.exec(part);
  if (exception) {
    const [kept, excepted] = [part.slice(0, exception.index), part.slice(exception.index + exception[0].length)];
    readPart(`${kept} unchanged`, note);
    if (note.keeps.some((place) => place[0]?.unit === 'paragraph' && !place[0].positions)) note.rest = true;
    const directs = lex(excepted).some((lexeme) => lexeme.type === 'verb' && /add|remove/.test(lexeme.verb));
    if (directs) return readPart(excepted.replace(STAYS, ''), note);
    const places = placesIn(excepted);
    if (places.some((place) => place.some((step) => step.positions ?? step.letters))) note.revises = places;
    else note.rest = true;
    return true;
  }
  const verb = lex(part).find((lexeme) => lexeme.type === 'verb');
  const stays = STAYS.test(part) || /^(?:keep|retain|leave)\b/i.test(part);
  if (stays && !(verb?.start === 0 && verb.verb !== 'revise')) {
    const places = placesIn(part);
    const remaining =
      REST.test(part) &&
      places.every((place) => place.every((step) => !step.positions && !step.letters && !step.count));
    if (
      remaining
        ? !places.length || places.some((place) => place[0]?.unit === 'paragraph')
        : REST.test(part) && /\b(?:rest|remainder)\b/i.test(part)
    )
      note.rest = true;
    if (!places.length && !note.keeps.length) note.rest = true;
    note.keeps.push(...places);
    return true;
  }
  const [clause] = readDirective(part).clauses;
  const places = clause
    ? mentionsIn(clause, 'lead', 'object')
        .map((mention) => mention.place)
        .filter((place) => place.length)
    : [];
  const named = places.filter((place) => place.some((step) => step.positions ?? step.letters ?? step.quoted));
  if (!clause) return false;
  if (clause.verb === 'remove')
    note.removes = clause.flags.has('shown') || /\b(?:this|these)\b/i.test(part) ? [] : places;
  else if (clause.verb === 'add' || (!clause.verb && clause.flags.has('new'))) {
    const place = named[0]?.slice(-1);
    const destination = destinationOf(clause)?.destination ?? (place && { relation: 'as' as const, place });
    const unit = places[0]?.at(-1)?.unit;
    if (destination)
      note.adds = {
        ...destination,
        place: destination.place.length || !unit ? destination.place : [{ unit, plural: true }],
      };
    else note.addsHere = true;
  } else if (named.length && (!clause.verb || /revise|substitute/.test(clause.verb))) note.revises = named;
  else if (!clause.verb && places.length && !clause.slots.some((slot) => slot.unknown)) note.keeps.push(...places);
  else return clause.verb === 'revise' && places.length > 0;
  return true;
}

/**
 * A bracketed note or an ellipsis; `unread` for one that speaks of the text but cannot be understood; nothing for
 * brackets that are content, such as `[year]`.
 */
export function readNote(line: Line): Note | 'unread' | undefined {
  if (line.verbatim) return undefined;
  // A note for rows stands in a row of its own.
  const inRow = line.kind === 'row' ? /^\| ?(\[[^[\]|]* unchanged\])[ |]*$/.exec(line.plain)?.[1] : undefined;
  if (inRow) return readNote({ ...line, kind: 'text', plain: inRow });
  const { plain, position } = line;
  const note: Note = { type: 'note', text: plain, keeps: [], rest: false, position };
  if (isEllipsis(plain)) return { ...note, rest: true };
  if (line.kind !== 'text' || plain.length > 300 || /<(?:del|ins)>/.test(line.text)) return undefined;
  const bracketed = /^(?:\.{3} ?|… ?)?\[([^[\]]*)\][.\s…]*$/.exec(plain)?.[1];
  const loose = /^[(<{](.*)[)>}]\.?$/.exec(plain)?.[1] ?? plain;
  const words = (bracketed ?? loose).trim();
  if (bracketed === undefined) {
    // Without square brackets it must be all about the text, and say that it stays.
    const said = lex(
      words
        .replace(new RegExp(STAYS, 'gi'), '')
        .replace(/\b(?:rest|remainder|others?|else|everything|otherwise|no|not|has|have)\b/gi, ''),
    );
    const strict =
      /unchanged|no (?:other |further )?changes?|as (?:before|is|it is|at present|now)|the same|stays?|stands?|omitted|unaffected|not (?:changed|shown)/i.test(
        words,
      );
    if (
      !strict ||
      !STAYS.test(words) ||
      said.filter((lexeme) => lexeme.type === 'word').length > (loose === plain ? 0 : 2)
    )
      return undefined;
  } else if (
    /^(?:instruction )?(?:deleted|removed|reserved|withdrawn)\.?$/i.test(words) &&
    /^\[(?:Instruction|Reserved)/.test(plain)
  )
    return undefined;
  if (/^(?:etc\.?|snip|and so on)$/i.test(words)) return { ...note, rest: true };
  if (
    !STAYS.test(words) &&
    !SPEAKS_OF_TEXT.test(words) &&
    !/^(?:new|add|insert|delet|remov|keep|retain|leave|list|line|item)/i.test(words)
  )
    return undefined;
  const understood = words.split(/; |\. (?=[A-Z])/).map((part) => readPart(part, note));
  if (note.keeps.length && !REST.test(words)) note.rest = note.rest && EXCEPT.test(words);
  return understood.every(Boolean) ? note : 'unread';
}
