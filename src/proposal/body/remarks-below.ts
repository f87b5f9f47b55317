import { hasMarks } from '../../changeset/marks.js';
import { readsAsExplanation } from '../../text/prose.js';
import { copyLabelOf } from '../cues/copy-label.js';
import { headingOf } from '../cues/heading.js';
import { readNote } from '../cues/note.js';
import { signsOff, type Voice, voiceOf } from '../cues/voice.js';
import { isEmphasised, type Line, standsFree } from '../line.js';
import { labelOf } from '../spelling.js';
import { type Asides, asPassage } from './asides.js';
import { ANY_TEXT, type Awaited } from './awaited.js';
import { FOOTNOTE } from './boxes.js';

// Authors give their reasons below a revision with no label. The less text the directive awaits, the less it takes to tell.

/** A sentence with words in lower case: no title, name or example. */
const SENTENCE = /^[(["“]?\p{Lu}.*? \p{Ll}.*[.!?]["”)\]]?$/su;
/** More words than this are no heading of remarks, and no signature. */
const FEW_WORDS = 5;

const isPlain = (line: Line): boolean =>
  standsFree(line) &&
  !(
    line.quoted ||
    line.verbatim ||
    hasMarks(line.text) ||
    FOOTNOTE.test(line.text) ||
    /^["“].*["”]\.?$/.test(line.plain)
  ) &&
  !(
    labelOf(line.plain) ||
    headingOf(line) ||
    copyLabelOf(line.plain) ||
    (/^[[.…]/.test(line.plain) && !/\b(?:our|we)\b/.test(line.plain))
  );

const isSentence = ({ plain, text }: Line): boolean =>
  SENTENCE.test(plain) && !/^(?:\*\*|__)/.test(text) && !plain.endsWith('...');

const isShort = ({ plain }: Line): boolean => plain.split(' ').length <= FEW_WORDS && !/\d\.\d|[.:]$/.test(plain);

const voiceOfLine = ({ text, plain }: Line): Voice => voiceOf(text, plain);

/** Whether the next line must be the rulebook's, whatever it sounds like: a directive, a heading or a term announces it. */
function isTextDue(above: readonly Line[], awaited: Awaited): boolean {
  const last = above.at(-1);
  if (!last) return awaited.kind === 'entries' || ('announced' in awaited && awaited.announced);
  const isTerm =
    awaited.kind === 'text' && (isEmphasised(last.text) || last.level) && !above.some(({ plain }) => labelOf(plain));
  return Boolean(
    isTerm || last.plain.endsWith(':') || (headingOf(last) ?? labelOf(last.plain) ?? copyLabelOf(last.plain)),
  );
}

/** Whether the line at `at` is the first of the author's own. */
function opensRemarks(lines: readonly Line[], at: number, awaited: Awaited): boolean {
  const line = lines[at] as Line;
  const shown = lines.slice(0, at).filter(({ plain }) => !labelOf(plain) && !copyLabelOf(plain));
  const isDue = isTextDue(lines.slice(0, at), awaited);
  if (signsOff(line.plain) && !isDue) return true;
  const voices = lines.slice(at).filter(isSentence).map(voiceOfLine);
  if (voices.includes('orders')) return false;
  if (!isSentence(line)) {
    if (awaited.kind === 'entries')
      return awaited.ofIndex && !isDue && lines.slice(at).every(({ plain }) => !/\d\.\d|\bsee\b/i.test(plain));
    if (awaited.kind !== 'nothing' || at) return false;
    return isShort(line) ? /paragraph|sentence/.test(awaited.unit ?? '') : voiceOfLine(line) === 'author';
  }
  if (awaited.kind === 'nothing') return !at || voices[0] === 'author';
  if (awaited.kind === 'entries') return !/, [\dA-Z]+\.\d[\d.]*$|\d \w+\W*$/.test(line.plain) || voices[0] === 'author';
  if (isDue || (typeof readNote(line) === 'object' && awaited.kind === 'text')) return false;
  if (voices[0] === 'author') return true;
  const isComplete =
    awaited.kind === 'blocks' &&
    shown.length >= awaited.count &&
    !shown.some((above) => headingOf(above) ?? readNote(above));
  const isAmongLines = isComplete && !shown.some(isSentence);
  return isComplete && !readsAsExplanation(line.plain) && (voices[0] === 'either' || isAmongLines);
}

/** The remarks at the end of some lines, with any heading of their own. */
function remarksEnding(lines: readonly Line[], awaited: Awaited): Line[] {
  const plainFrom = lines.findLastIndex((line) => !isPlain(line)) + 1;
  const start = lines.findIndex((_, at) => at >= plainFrom && opensRemarks(lines, at, awaited));
  if (start < 0) return [];
  const title = start > Math.max(plainFrom, 1) ? lines[start - 1] : undefined;
  const isHeaded =
    title &&
    isShort(title) &&
    (title.level !== undefined || /^(?:What|Why|How) /.test(title.plain)) &&
    !isEmphasised(title.text);
  return lines.slice(start - Number(Boolean(isHeaded)));
}

/** The lines below a directive that are the author's remarks. Each heading or copy shown may have some after it. */
function remarksBelow(lines: readonly Line[], awaited: Awaited): Line[] {
  const runs: Line[][] = [[]];
  for (const line of lines) {
    const opens = awaited.kind !== 'entries' && (headingOf(line) ?? copyLabelOf(line.plain));
    if (opens) runs.push([]);
    if (line.kind !== 'divider') runs.at(-1)?.push(line);
  }
  return runs.flatMap((run, at) => remarksEnding(run, at ? ANY_TEXT : awaited));
}

/** A remark needs no warning where it cannot have been text or an order: it names nothing, and no text was awaited. */
function isHarmless(line: Line, { kind }: Awaited): boolean {
  const { plain } = line;
  if (signsOff(plain) || typeof readNote(line) === 'object') return true;
  const namesNothing = !/\d\.\d|["“]|\b(?:paragraph|sentence|example|should|please)/i.test(plain);
  return kind === 'nothing' && namesNothing && voiceOfLine(line) === 'author';
}

export function withoutRemarks(lines: readonly Line[], awaited: Awaited, { leftOut }: Asides): Line[] {
  const remarks = new Set(remarksBelow(lines, awaited));
  for (const line of remarks) leftOut.push(asPassage(line, isHarmless(line, awaited) ? {} : { inferred: 'doubtful' }));
  return lines.filter((line) => !remarks.has(line));
}
