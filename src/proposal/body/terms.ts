import { readNote } from '../cues/note.js';
import { isEmphasised, type Line, physicalLines } from '../line.js';
import { labelOf } from '../spelling.js';

export const unemphasised = (text: string): string =>
  isEmphasised(text) ? text.replace(/\*|^_+|_+$/g, '').replace(/:$/, '') : text;

/** A term is a few words; a definition is a sentence. */
const TERM_WORDS = 9;

const TERM_WITH_DEFINITION =
  /^((?:<(?:del|ins|u)>)*)(\*\*|__)(.+?)[:.]?(?<=etc\.|[^.])\2((?:<\/(?:del|ins|u)>)*)(?:\s*[:.—–-])?\s+(\S.*)$/s;

/** "Keel. A fin …" or "keel A fin …", where the term has lost its bold. */
const RUN_IN_TERM = /^(\p{L}[\p{L}-]*(?: \p{Ll}[\p{L}-]*){0,3})\.? ((?:An?|The|One|Any) \p{Ll}.*)$/su;

/** A term's heading, and its definition if that shares the line. */
export function termIn(line: Line, next: Line | undefined, hasTerm: boolean): [string, string?] | undefined {
  if (line.kind !== 'text' || line.boxes.length || labelOf(line.plain) || readNote(line)) return undefined;
  if (
    line.level ||
    (isEmphasised(line.text) && line.plain.split(' ').length <= TERM_WORDS && /^(?:<\w+>)*(?:\*\*|__)/.test(line.text))
  )
    return [unemphasised(line.text)];
  const [, marks = '', , term, closed = '', definition] = TERM_WITH_DEFINITION.exec(line.text) ?? [];
  const closers = (marks.match(/\w+/g) ?? []).reduce((all, tag) => `</${tag}>${all}`, '');
  if (term && definition) return [marks + term + closers, (closed ? '' : marks) + definition];
  const isTerm = (plain: string): boolean =>
    plain.split(' ').length <= TERM_WORDS &&
    /^\P{Ll}/u.test(plain) &&
    !/(?<!etc)[.:]$/i.test(plain) &&
    !/^see\b/i.test(plain);
  const [first, ...rest] = physicalLines(line);
  if (first && rest[0] && isTerm(first.plain) && /^\p{Lu}/u.test(rest[0].plain))
    return [first.text, rest.map((part) => part.text).join('\n')];
  const [, led = '', defined] =
    /^([^:<—–]+?)(?::| [—–]) (\p{Lu}.*)$/su.exec(line.text) ?? RUN_IN_TERM.exec(line.text) ?? [];
  if (defined && isTerm(led.replace(/^\p{Ll}/u, 'A')) && !hasTerm) return [led, defined];
  return isTerm(line.plain) && !line.marker && (next || line.text.startsWith('<del>')) ? [line.text] : undefined;
}
