import { hasMarks } from '../../changeset/marks.js';
import { readsAsExplanation } from '../../text/prose.js';
import { isShort } from '../cues/closing-titles.js';
import { copyLabelOf } from '../cues/copy-label.js';
import { headingOf } from '../cues/heading.js';
import { readNote } from '../cues/note.js';
import { signsOff, type Voice, voiceOf } from '../cues/voice.js';
import { isEmphasised, type Line, standsFree } from '../line.js';
import { labelOf } from '../spelling.js';
import type { Habit } from '../verbs/reading.js';
import { type Asides, asPassage } from './asides.js';
import { ANY_TEXT, type Awaited } from './awaited.js';
import { FOOTNOTE } from './boxes.js';

// Authors give their reasons below a revision with no label. The less text the directive awaits, the less it takes to tell.

/** A sentence with words in lower case: no title, name or example. */
const SENTENCE = /^[(["“]?\p{Lu}.*? \p{Ll}.*[.!?]["”)\]]?$/su;
/** In lines. Looking no further up keeps a long text linear. */
const MOST_REMARKS = 12;

const isPlain = (line: Line): boolean =>
  (standsFree(line) || line.mayHeadRemarks === true) &&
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

const voiceOfLine = ({ text, plain }: Line): Voice => voiceOf(text, plain);

/** Whether the next line must be the rulebook's, whatever it sounds like: a directive, a heading or a term announces it. */
function isTextDue(above: readonly Line[], awaited: Awaited): boolean {
  const last = above.at(-1);
  if (!last) return awaited.kind === 'entries' || ('announced' in awaited && awaited.announced);
  const isTerm =
    awaited.kind === 'terms'
      ? (isShort(last) && !last.mayHeadRemarks) || (above.length === 1 && isShort(last))
      : awaited.kind === 'text' &&
        (isEmphasised(last.text) || last.level) &&
        !above.some(({ plain }) => labelOf(plain));
  return Boolean(
    isTerm || last.plain.endsWith(':') || (headingOf(last) ?? labelOf(last.plain) ?? copyLabelOf(last.plain)),
  );
}

/** Whether a line that is no sentence, such as a name or a greeting, is the author's. */
function isStrayPhrase(line: Line, above: readonly Line[], below: readonly Line[], awaited: Awaited): boolean {
  if (awaited.kind === 'entries')
    return (
      awaited.ofIndex &&
      !isTextDue(above, awaited) &&
      [line, ...below].every(({ plain }) => !/\d\.\d|\bsee\b/i.test(plain))
    );
  if (awaited.kind !== 'nothing' || above.length) return false;
  return isShort(line) ? /paragraph|sentence/.test(awaited.unit ?? '') : voiceOfLine(line) === 'author';
}

/** Whether a sentence comes after all the blocks that the directive awaits, and is unlike a rule or unlike them. */
function isSurplus(line: Line, above: readonly Line[], count: number): boolean {
  const shown = above.filter(({ plain }) => !labelOf(plain) && !copyLabelOf(plain));
  if (shown.length < count || shown.some((other) => headingOf(other) ?? readNote(other))) return false;
  return !readsAsExplanation(line.plain) && (voiceOfLine(line) === 'either' || !shown.some(isSentence));
}

/** A bare label or directive still waits for its first line, which may be as short as a heading. */
const isExampleAwaited = (above: readonly Line[], { kind }: Awaited): boolean => !above.length && kind !== 'nothing';

/** Whether the line at `at` is the first of the author's own. */
function opensRemarks(lines: readonly Line[], at: number, awaited: Awaited): boolean {
  const [line, above] = [lines[at] as Line, lines.slice(0, at)];
  const isDue = isTextDue(above, awaited);
  if (signsOff(line.plain) && !isDue) return true;
  if (line.mayHeadRemarks && !isDue && awaited.kind !== 'terms' && !isExampleAwaited(above, awaited)) return true;
  if (!isSentence(line)) return isStrayPhrase(line, above, lines.slice(at + 1), awaited);
  const isAuthors = voiceOfLine(line) === 'author';
  if (awaited.kind === 'nothing') return !at || isAuthors;
  if (awaited.kind === 'entries') return isAuthors || !/, [\dA-Z]+\.\d[\d.]*$|\d \w+\W*$/.test(line.plain);
  if (isDue || (awaited.kind !== 'blocks' && typeof readNote(line) === 'object')) return false;
  return isAuthors || (awaited.kind === 'blocks' && isSurplus(line, above, awaited.count));
}

const isTitleOfRemarks = (line: Line | undefined): boolean =>
  line !== undefined && isShort(line) && (line.level !== undefined || line.mayHeadRemarks === true);

/** The remarks at the end of some lines, with any heading of their own. No rule or marked line comes after them. */
function remarksEnding(lines: readonly Line[], awaited: Awaited): Line[] {
  const isText = (line: Line, at: number): boolean =>
    at < lines.length - MOST_REMARKS || !isPlain(line) || (isSentence(line) && voiceOfLine(line) === 'orders');
  const first = lines.findLastIndex(isText) + 1;
  const start = lines.findIndex((_, at) => at >= first && opensRemarks(lines, at, awaited));
  if (start < 0) return [];
  return lines.slice(start - Number(start > Math.max(first, 1) && isTitleOfRemarks(lines[start - 1])));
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
  if (/^(?:yours \w+|(?:\w+ )?regards|thanks|thank you)\b/i.test(plain) || typeof readNote(line) === 'object')
    return true;
  const namesNothing = !/\d\.\d|["“]|\b(?:paragraph|sentence|example|should|please)/i.test(plain);
  return kind === 'nothing' && namesNothing && (voiceOfLine(line) === 'author' || isShort(line));
}

/** A last paragraph that is not due, and has none of a rule's signs: the paper's other items must tell whose it is. */
function neutralEnding(lines: readonly Line[], awaited: Awaited): Line | undefined {
  const last = lines.at(-1);
  if (!last || awaited.kind === 'entries' || !isPlain(last) || !isSentence(last) || readNote(last)) return undefined;
  const above = lines.slice(0, -1);
  if (!above.length || isTextDue(above, awaited) || readsAsExplanation(last.plain)) return undefined;
  const isFirstProse = !above.some((line) => /[.:]\W*$/.test(line.plain) || labelOf(line.plain) || readNote(line));
  return !isFirstProse && !/\d\.\d|\bcore element|[*_]/i.test(last.text) && voiceOfLine(last) === 'either'
    ? last
    : undefined;
}

export function withoutRemarks(lines: readonly Line[], awaited: Awaited, habit: Habit, { leftOut }: Asides): Line[] {
  const remarks = new Set(remarksBelow(lines, awaited));
  const neutral = remarks.size ? undefined : neutralEnding(lines, awaited);
  habit.seen ||= [...remarks].some((line) => isSentence(line) && !signsOff(line.plain) && !readNote(line));
  habit.matters ||= neutral !== undefined;
  if (neutral && habit.assumed) remarks.add(neutral);
  for (const line of remarks) leftOut.push(asPassage(line, isHarmless(line, awaited) ? {} : { inferred: 'doubtful' }));
  return lines.filter((line) => !remarks.has(line));
}
