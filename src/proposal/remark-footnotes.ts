import { hasSureMarks, isStruck } from '../changeset/marks.js';
import { labelsIn } from '../text/footnote-labels.js';
import { type CopyKind, copyLabelOf } from './cues/copy-label.js';
import { headingOf } from './cues/heading.js';
import { type Line, withText } from './line.js';
import type { Part, RawItem, RawItems } from './remark-items.js';

// A footnote belongs where it is called, wherever the proposal prints it.

const DEFINITION = /^(?:<\w+>)*\[\^([^\]\s]+)\]:/;
const QUOTED = /"[^"]*"|“[^”]*”|‘[^’]*’|<(ins|del|u)>.*?<\/\1>/g;
const CODE = /`[^`]*`/g;
const MENTION = /`[^`]*`|notes? \[\^/gi;
const RELABELS = /^(?:in [^,]{1,40}, )?renumber (?:foot)?note \d+\b[^;]*? (?:as|to) (?:(?:foot)?note )?\d+(?!\.?\d)/i;
const NAMES_NOTE = /\b(?:footnotes?|notes? \d|fn\b)/i;
/** The further paragraphs of a footnote are set in by four spaces. */
const HANGING_COLUMN = 5;

/** Where a line stands: in a part's text, among an item's remarks, or in the cover note. */
interface Home {
  lines: Line[];
  item?: RawItem;
  part?: Part;
}

interface Call extends Home {
  label: string;
  at: number;
  /** Unset for a call in a directive. */
  line?: Line;
  /** The author's own words call it, and not the rulebook's. */
  own: boolean;
}

const labelOf = (line: Line): string | undefined =>
  line.kind === 'text' ? DEFINITION.exec(line.text)?.[1] : undefined;
const opensPassage = (line: Line): boolean => Boolean(line.level ?? headingOf(line) ?? copyLabelOf(line.plain));

function callsIn(home: Home): Call[] {
  const { part, lines } = home;
  const directive = `${part?.leadIn ?? ''} ${part?.directive ?? ''}`;
  const unquoted = /\bfootnote/i.test(directive) ? [] : labelsIn(directive.replace(QUOTED, ''));
  // In "see footnote [^2]" the author speaks of a footnote, and calls none.
  const wordsOf = ({ text }: Line): string => text.replace(DEFINITION, '').replace(part ? CODE : MENTION, '');
  return [
    ...labelsIn(directive).map((label) => ({
      ...home,
      label,
      at: part?.position.start.line ?? 0,
      own: unquoted.includes(label),
    })),
    ...lines.flatMap((line) =>
      labelsIn(line.kind === 'code' ? '' : wordsOf(line)).map((label) => ({
        ...home,
        label,
        line,
        at: line.position.start.line,
        own: !part,
      })),
    ),
  ];
}

/** The end of the instruction, term or copy that a call stands in. */
function endOfPassage({ lines, line, part }: Call): number {
  const start = line ? lines.indexOf(line) + 1 : 0;
  const ends = (next: Line): boolean => opensPassage(next) || (part?.kind === 'glossary' && !labelOf(next));
  const end = lines.findIndex((next, at) => at >= start && ends(next));
  return end < 0 ? lines.length : end;
}

/** A footnote that its directive names, or that is all that is shown, is what the item is about. */
function isSubject({ part, lines }: Home, note: Line): boolean {
  if (!part) return false;
  const above = lines.slice(0, lines.indexOf(note));
  const last = above.at(-1);
  if (!last) return NAMES_NOTE.test(part.directive) || part.directive.endsWith(':');
  return opensPassage(last) || (NAMES_NOTE.test(part.directive) && !above.some((line) => labelOf(line)));
}

function takeOut({ lines }: Home, note: Line): Line[] {
  const start = lines.indexOf(note);
  const end = lines.findIndex((line, at) => at > start && line.position.start.column < HANGING_COLUMN);
  return lines.splice(start, (end < 0 ? lines.length : end) - start);
}

/** A footnote to a directive may limit it, and one that the text calls too may be the text's: both are doubtful remarks. */
function setAside({ item, part, label }: Call, home: Home, note: Line): void {
  const lines = takeOut(home, note);
  if (part) part.directive = part.directive.replaceAll(`[^${label}]`, '');
  const remarks = lines.map((line) => ({ ...withText(line, line.text.replace(DEFINITION, '').trim()), guessed: true }));
  (item ?? home.item)?.leftOut.push(...remarks);
}

const copyOf = ({ lines, line }: Call): CopyKind | undefined =>
  lines
    .slice(0, line ? lines.indexOf(line) : 0)
    .map(({ plain }) => copyLabelOf(plain))
    .findLast(Boolean);

/** A marked and a clean copy may call one footnote, and each needs its text. */
function lendToCopies(note: Line, caller: Call, calls: readonly Call[]): void {
  const kinds = new Set<CopyKind | undefined>(['marked', 'clean']);
  if (!kinds.delete(copyOf(caller))) return;
  const call = calls.find((other) => other.lines === caller.lines && kinds.has(copyOf(other)));
  if (!call || isStruck(note.text.replace(DEFINITION, ''))) return;
  const text = kinds.has('clean') ? note.text.replace(/<del>.*?<\/del>|<\/?ins>/gs, '') : note.text;
  call.lines.splice(endOfPassage(call), 0, withText(note, text));
}

function place(home: Home, note: Line, calls: readonly Call[]): void {
  const at = home.lines.indexOf(note);
  const standsWith = (call: Call): boolean =>
    call.lines === home.lines &&
    !call.own &&
    (!call.line || home.lines.indexOf(call.line) < at) &&
    at < endOfPassage(call);
  const texts = calls.filter(({ own }) => !own);
  const [first] = texts;
  if (note.verbatim || isSubject(home, note)) return;
  const author = hasSureMarks(note.text) ? undefined : calls.find(({ own }) => own);
  if (author?.part || (author && first && home.item)) setAside(author, home, note);
  else if (author && author.lines !== home.lines) author.lines.push(...takeOut(home, note));
  if (author || !first) return;
  const host = texts.find(standsWith);
  const caller = host ?? first;
  if (!host) {
    const lines = takeOut(home, note);
    caller.lines.splice(endOfPassage(caller), 0, ...lines);
  }
  lendToCopies(note, caller, texts);
}

/** No change carries out "Renumber footnote 2 as 5". As a remark that sounds like a directive it is refused, and not passed over. */
function refuseRelabelling({ parts, leftOut }: RawItem): void {
  for (const { directive: text, position } of parts.filter(({ directive }) => RELABELS.test(directive))) {
    const line: Line = { type: 'line', kind: 'text', text, plain: '', depth: 0, boxes: [], quoted: false, position };
    leftOut.push({ ...withText(line, text), guessed: true });
  }
}

/** Gives each footnote to the passage that calls it, and sets the author's own aside. */
export function remarkFootnotes(): (tree: RawItems) => void {
  return ({ cover, children: items }) => {
    for (const item of items) refuseRelabelling(item);
    const homes: Home[] = [
      { lines: cover },
      ...items.flatMap((item) => [
        ...item.parts.map((part) => ({ lines: part.lines, item, part })),
        { lines: item.leftOut, item },
      ]),
    ];
    const notes = homes
      .flatMap((home) => home.lines.filter(labelOf).map((line) => ({ home, line, at: line.position.start.line })))
      .sort((a, b) => a.at - b.at);
    if (!notes.length) return;
    const calls = homes.flatMap(callsIn).sort((a, b) => a.at - b.at);
    // Where a label is used again, each footnote answers the calls since the one before.
    const answered = new Map<string | undefined, number>();
    for (const { home, line, at } of notes) {
      const label = labelOf(line);
      const since = answered.get(label) ?? 0;
      answered.set(label, at);
      place(
        home,
        line,
        calls.filter((call) => call.label === label && call.at > since && call.at < at),
      );
    }
  };
}
