import { boldTermAt } from '../../text/bold-term.js';
import { readNote } from '../cues/note.js';
import { isEmphasised, type Line, physicalLines } from '../line.js';
import { labelOf } from '../spelling.js';

export const unemphasised = (text: string): string =>
  isEmphasised(text) ? text.replace(/\*|^_+|_+$/g, '').replace(/:$/, '') : text;

/** A term is a few words; a definition is a sentence. */
const TERM_WORDS = 9;

const DEFINITION = /^((?:<\/\w+>)*)(?:\s*[:.—–-])?\s+(\S.*)$/s;

/** A bold term and the definition after it, each inside the marks that it had. */
function splitAtBold(text: string, hasTerm: boolean): [string, string] | undefined {
  const bold = boldTermAt(text);
  const [, closed, definition] = (bold && DEFINITION.exec(text.slice(bold.end))) || [];
  if (!bold || !definition) return undefined;
  const words = bold.term.replace(/(?<!etc)\.$/i, '');
  // Right under a term, bold words with a full stop head its definition.
  if (hasTerm && words !== bold.term) return undefined;
  const closers = (bold.tags.match(/\w+/g) ?? []).reduce((all, tag) => `</${tag}>${all}`, '');
  return [bold.tags + words.replace(/:$/, '') + closers, (closed ? '' : bold.tags) + definition];
}

/** "Keel. A fin …" or "keel A fin …", where the term has lost its bold. */
const RUN_IN_TERM = /^(\p{L}[\p{L}-]*(?: \p{Ll}[\p{L}-]*){0,3})\.? ((?:An?|The|One|Any) \p{Ll}.*)$/su;

/** A term's heading, and its definition if that shares the line. */
export function termIn(line: Line, next: Line | undefined, hasTerm: boolean): [string, string?] | undefined {
  if (line.kind !== 'text' || line.boxes.length || labelOf(line.plain) || readNote(line)) return undefined;
  if (line.level || (isEmphasised(line.text) && line.plain.split(' ').length <= TERM_WORDS && boldTermAt(line.text)))
    return [unemphasised(line.text)];
  const entry = splitAtBold(line.text, hasTerm);
  if (entry) return entry;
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
