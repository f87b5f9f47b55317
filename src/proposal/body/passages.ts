import { hasStrikes, hasSureMarks } from '../../changeset/marks.js';
import type { Note, Passage, Shown } from '../../changeset/shown.js';
import { type Box, boxKindOf, ITEM_LETTER } from '../../text/blocks.js';
import { readsAsInstruction } from '../../text/prose.js';
import { soundsLikeCommentary } from '../cues/commentary.js';
import { readNote } from '../cues/note.js';
import { isEmphasised, type Line, withText } from '../line.js';
import { labelOf } from '../spelling.js';
import { type Asides, asPassage } from './asides.js';
import { Boxes, FOOTNOTE } from './boxes.js';
import { closingRemarks, unquoted } from './closing-remarks.js';
import { entriesIn, regroup } from './example-lines.js';

/** "EXAMPLE: a title" and "Exception. If …" carry their label on the line of their text. */
function splitLabel(line: Line): Line[] {
  const [, label = '', rest = ''] =
    /^([*_]*(?:EXAMPLES?\b[:.]?|(?:Example|Exception|Alternative|Optional \w+)s?[*_]*[:.])[*_]*)\s+(\S.*)$/s.exec(
      line.text,
    ) ?? [];
  return rest && !line.marker && labelOf(withText(line, label).plain)
    ? [withText(line, label), withText(line, rest)]
    : [line];
}

const CLOSING_NOTE = /(?<=[.:]\s)[*_]*(\(?)((?:the )?(?:rest|remainder)\b[^.()[\]]*)\.?\)?\.?[*_]*$/i;

/** "(Rest unchanged.)" at a paragraph's end, spelt as such notes are. With no brackets it must say what it is the rest of. */
function withClosingNote(line: Line): Line {
  const match = line.verbatim || line.boxes.length ? null : CLOSING_NOTE.exec(line.text);
  const [, bracket, words = ''] = match ?? [];
  if (!match || !(bracket || /instruction|paragraph/.test(words))) return line;
  const note = readNote(withText(line, words));
  if (typeof note !== 'object' || note.revises || note.adds || note.addsHere || note.removes) return line;
  const stays = /paragraph/.test(words) ? 'rest of paragraph' : 'rest';
  return withText(line, `${line.text.slice(0, match.index)}[${stays} unchanged]`);
}

/** The label as the rulebook would write it, inside the marks that the proposal gave it. */
function labelText(line: Line, label: string): string {
  if (line.text.includes('<del>') && line.text.includes('<ins>')) return line.text;
  const standard = /^EX|^CORE/.test(label) ? label : `*${label}*`;
  const mark = /^[*_]*<(del|ins)>/.exec(line.text)?.[1];
  return mark ? `<${mark}>${standard}</${mark}>` : standard;
}

function shapeOf(line: Line, earlier: readonly Shown[]): Partial<Passage> {
  if (line.kind === 'code') return { kind: 'literal' };
  if (line.kind === 'row') return { kind: /^[\s|:-]+$/.test(line.plain) && line.plain.includes('-') ? 'rule' : 'row' };
  const footnote = FOOTNOTE.exec(line.text);
  if (footnote)
    return {
      kind: 'footnote',
      marker: footnote.slice(2).join('').normalize('NFKC'),
      text: (footnote[1] ?? '') + line.text.slice(footnote[0].length),
    };
  const letter = ITEM_LETTER.exec(line.plain)?.[2];
  if (!letter) return {};
  // Lost indentation: i) that does not follow h) opens a list inside the item above.
  const above = earlier.findLast((shown) => shown.type === 'passage');
  const aboveLetter = above?.kind === 'item' ? /^\W*(?:\w+>)?\(?([a-z]+)\)/.exec(above.text)?.[1] : undefined;
  const inner =
    above &&
    aboveLetter &&
    /^[ivx]+$/.test(letter) &&
    (letter === 'i' ? aboveLetter !== 'h' : above.depth > line.depth);
  return { kind: 'item', ...(inner && { depth: Math.max(line.depth, above.depth + (letter === 'i' ? 1 : 0)) }) };
}

/** "[Delete the following examples]" strikes them, where the conversion lost their strikes. */
function strikeAnnounced(shown: Shown[]): void {
  shown.forEach((note, at) => {
    if (note.type !== 'note' || note.removes?.length !== 0 || !/following|below|next/i.test(note.text)) return;
    const [ofExamples, several] = [/example/i.test(note.text), /(?<!\bthi)s\b/i.test(note.text)];
    for (const passage of shown.slice(at + 1)) {
      if (passage.type === 'note' || hasStrikes(passage.text) || passage.boxes.includes('example') !== ofExamples)
        break;
      if (passage.kind !== 'label') passage.text = `<del>${passage.text}</del>`;
      if (!several && !passage.boxes.length) break;
    }
  });
}

/** Text that opens or ends in an ellipsis is an excerpt. */
function keepAroundEllipses(shown: Shown[]): Shown[] {
  const [first, last] = [shown[0], shown.at(-1)];
  const trails = (edge: Shown, ellipsis: RegExp): boolean =>
    edge.type === 'passage' && !edge.boxes.length && ellipsis.test(edge.text);
  if (
    !first ||
    !last ||
    !(
      trails(first, /^\[?(?:\.{3}|…)/) ||
      trails(last, /(?:\.{3}|…)\]?$|\[(?:rest|remainder)(?! of (?:the )?(?:paragraph|sentence))[^\]]* unchanged\]$/)
    )
  )
    return shown;
  const rest = ({ position }: Shown): Note => ({ type: 'note', text: '...', keeps: [], rest: true, position });
  return [rest(first), ...shown, rest(last)];
}

const NOTE_IN_TEXT =
  /\[(?:note (?:to|for) |(?:editor|proposer|author)\S* note|(?:delete|insert|add|move|renumber) (?:this|the|here)\b)[^\]]*\]/i;
const UNKNOWN_LABEL =
  /^(?=[\w -]{1,40}:$)(?!(?:if|for|record|when|use|give)\b).*\b(?:clean|mark-?up|marked|proposed|tracked|redlined?)\b/i;

/** Why a line cannot be taken for text, if damage has made it doubtful. */
function damageIn({ kind, text, plain, boxes, verbatim }: Line): string | undefined {
  if (kind === 'code') return undefined;
  if (text.includes('~~')) return 'a strike is opened and never closed';
  if (/\p{Cc}(?<![\n\t])/u.test(text)) return 'there is a control character';
  if (verbatim || boxes.length) return undefined;
  if (NOTE_IN_TEXT.test(plain)) return 'a note to the editor stands inside the text';
  if (UNKNOWN_LABEL.test(plain) && !soundsLikeCommentary(plain))
    return 'it is not clear which copy this introduces; say "Marked-up copy", "Clean copy" or "Current text"';
  return /^#{1,6} ?[\dA-Z]+\.\d/.test(plain) ? 'a heading is not written as one' : undefined;
}

function isRemark({ boxes, text, plain, verbatim }: Line, inExample: boolean): boolean {
  if (verbatim || boxes.length || hasSureMarks(text)) return false;
  return soundsLikeCommentary(plain) && (!inExample || readsAsInstruction(plain) !== 'no');
}

/** The kind of box that a note adds, for text shown without its label. */
function boxAdded({ text }: Note): Box['kind'] | undefined {
  const added =
    /\b(?:add|insert|new)\w* (?:(?:the|an?|following|new|further) )*(example|exception|alternative|optional \w+)/i.exec(
      text,
    );
  return boxKindOf(added?.[1] ?? '');
}

function labelPassage(line: Line, label: string, kind: Box['kind'], boxes: Boxes): Passage {
  const keptItsBox = line.boxes.at(-1) === kind;
  if (keptItsBox) boxes.close();
  else boxes.start(kind, label.endsWith('s'));
  return asPassage(line, {
    kind: 'label',
    text: labelText(line, label),
    ...(!keptItsBox && { boxes: [...line.boxes, kind], inferred: 'likely' }),
  });
}

/** The blocks that a line runs together: the entries of an example box, or the lines of a list after a colon. */
function blocksOf(line: Line, above: Shown | undefined, inExample: boolean): Line[] {
  if (inExample) return entriesIn(line);
  const opensList =
    above?.type === 'passage' && above.text.endsWith(':') && !line.marker && /^\p{Ll}/u.test(line.plain);
  return opensList && line.text.includes('  \n')
    ? regroup(line, () => true).map((part) => ({ ...part, marker: '-' }))
    : [line];
}

function addPassages(whole: Line, next: Line | undefined, boxes: Boxes, shown: Shown[]): void {
  const above = shown.at(-1);
  const lines = blocksOf(whole, above, boxes.inExample);
  for (const [at, line] of lines.entries()) {
    const place = boxes.place(line, lines[at + 1] ?? next);
    // A converter makes a heading of a box's bold subheading.
    const isSubheading = line.level && place.boxes.length && above?.type === 'passage' && above.kind === 'label';
    const text = isSubheading && !isEmphasised(line.text) ? `**${line.text}**` : line.text;
    shown.push(
      asPassage(line, {
        text: line.boxes.length ? text : text.replace(/ +\n/g, '\n'),
        ...place,
        ...shapeOf(line, shown),
      }),
    );
  }
}

/** The lines under one heading as passages and notes, with the boxes that the conversion lost. */
export function readShown(lines: readonly Line[], asides: Asides, startsInExample = false): Shown[] {
  const shown: Shown[] = [];
  const boxes = new Boxes();
  if (startsInExample) boxes.start('example', true);
  const own = lines.filter((line) => line.kind !== 'divider');
  const remarks = closingRemarks(own, startsInExample);
  asides.leftOut.push(...remarks.map((line) => asPassage(line, { inferred: 'doubtful' })));
  const text = own.slice(0, own.length - remarks.length);
  const queue = (startsInExample ? text : unquoted(text)).flatMap(splitLabel).map(withClosingNote);
  for (const [at, line] of queue.entries()) {
    const note = readNote(line);
    const label = line.marker || line.kind !== 'text' ? undefined : labelOf(line.plain);
    const kind = label && boxKindOf(label);
    const reason = note ? note === 'unread' && 'the note is not understood' : damageIn(line);
    if (reason) asides.unread.push({ type: 'unread', text: line.plain, reason, position: line.position });
    else if (typeof note === 'object') {
      shown.push(note);
      const added = (note.addsHere || note.adds) && boxAdded(note);
      if (added) boxes.start(added, false);
    } else if (label && kind) shown.push(labelPassage(line, label, kind, boxes));
    else if (isRemark(line, boxes.inExample)) asides.leftOut.push(asPassage(line, { inferred: 'doubtful' }));
    else addPassages(label ? { ...line, text: labelText(line, label) } : line, queue[at + 1], boxes, shown);
  }
  const passages = shown.filter((each) => each.type === 'passage');
  // Text indented under its item's number is not nested in the rulebook.
  const indent = passages.reduce((least, passage) => Math.min(least, passage.depth), Number.POSITIVE_INFINITY);
  for (const passage of passages) passage.depth -= indent;
  strikeAnnounced(shown);
  return keepAroundEllipses(shown);
}
