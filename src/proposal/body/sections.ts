import type { Target } from '../../changeset/place.js';
import type { ShownHeading } from '../../changeset/shown.js';
import { isCoreElement } from '../../text/prose.js';
import { type CopyKind, copyLabelOf, type HeadingCue, headingOf, saysInstead } from '../cues.js';
import { NUMBERS } from '../directive-line.js';
import { isEmphasised, type Line, physicalLines, plainOf, withText } from '../line.js';
import { readNote } from '../note.js';
import { labelOf } from '../spelling.js';

/** The lines of one copy under one heading, or under none. */
export interface ShownSection {
  copy: CopyKind | undefined;
  target?: Target;
  heading?: ShownHeading;
  /** The number that its heading shows struck, or says it had. */
  was?: string;
  /** Its heading says "[new]". */
  isNew?: boolean;
  label?: string;
  lines: Line[];
}

const unemphasised = (text: string): string =>
  isEmphasised(text) ? text.replace(/\*|^_+|_+$/g, '').replace(/:$/, '') : text;

function numbered(line: Line, { heading, number, was }: HeadingCue, copy: CopyKind | undefined): ShownSection {
  const section: ShownSection = {
    copy,
    target: { kind: 'instruction', number },
    heading,
    ...(was && { was }),
    lines: [],
  };
  const { level: _level, ...bare } = line;
  const [, title = '', aside] = /^(.*?)\s*[[(]([^[\]()]+)[\])]$/.exec(heading.title) ?? [];
  const former =
    aside && /^(?:formerly|was|old|previously|currently|(?:renumbered|moved) from)\b/i.test(aside)
      ? aside.match(NUMBERS)?.[0]
      : undefined;
  const note =
    aside && /unchanged|no (?:other )?change|context|omitted/i.test(aside) ? withText(bare, `[${aside}]`) : undefined;
  if (aside && (former || note || /^(?:new|revised|renumbered|renamed|retitled)(?: \w+)?$/i.test(aside))) {
    heading.title = title;
    if (former) section.was = former;
    if (/^new(?: (?:sub-?)?instruction)?$/i.test(aside)) section.isNew = true;
    if (note && typeof readNote(note) === 'object') section.lines.push(note);
  }
  // A converter runs the label into the heading above it.
  const [, words, label = ''] = /^(.*\S)\s+[*_]*([A-Z]{4} [A-Z]{7})[*_]*$/.exec(heading.title) ?? [];
  if (words && isCoreElement(labelOf(label) ?? '')) {
    heading.title = unemphasised(words);
    section.lines.unshift(withText(bare, label));
  }
  return section;
}

function unnumbered(line: Line, title: string, kind: 'term' | 'heading', copy: CopyKind | undefined): ShownSection {
  const words = plainOf(title).replace(/ ?[[(](?:new|revised)[^\])]*[\])]$|:$/i, '');
  const heading = {
    number: '',
    title: title.replace(/ ?[[(](?:new|revised)[^\])]*[\])]$|:$/i, ''),
    ...(line.level && { level: line.level }),
    position: line.position,
  };
  return { copy, target: kind === 'term' ? { kind, term: words } : { kind, title: words }, heading, lines: [] };
}

/** A term is a few words; a definition is a sentence. */
const TERM_WORDS = 9;
const TERM_WITH_DEFINITION =
  /^((?:<(?:del|ins|u)>)*)(\*\*|__)(.+?)[:.]?(?<=etc\.|[^.])\2((?:<\/(?:del|ins|u)>)*)(?:\s*[:.—–-])?\s+(\S.*)$/s;

/** A term's heading, and its definition if that shares the line. */
function termIn(line: Line, next: Line | undefined, hasTerm: boolean): [string, string?] | undefined {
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
  const [, led = '', defined] = /^([^:<—–]+?)(?::| [—–]) (\p{Lu}.*)$/su.exec(line.text) ?? [];
  if (defined && isTerm(led) && !hasTerm) return [led, defined];
  return isTerm(line.plain) && !line.marker && (next || line.text.startsWith('<del>')) ? [line.text] : undefined;
}

const isCapitals = (line: Line): boolean => /\p{Lu}{3}/u.test(line.plain) && !/\p{Ll}|\d/u.test(line.plain);

/** Cuts an item's lines at copy labels and at the headings of instructions, terms, groups and tables. */
export function readSections(
  lines: readonly Line[],
  firstCopy: CopyKind | undefined,
  inGlossary: boolean,
): ShownSection[] {
  const sections: ShownSection[] = [{ copy: firstCopy, lines: [] }];
  let [glossary, label]: [boolean, string | undefined] = [inGlossary, undefined];
  lines.forEach((line, at) => {
    const current = sections.at(-1) as ShownSection;
    const [previous, next] = [current.lines.at(-1), lines[at + 1]];
    const inExample =
      current.lines
        .findLast((other) => labelOf(other.plain))
        ?.plain.toUpperCase()
        .includes('AMPLE') === true;
    const copy =
      line.verbatim || line.boxes.length || line.kind !== 'text' || line.marker ? undefined : copyLabelOf(line.plain);
    const cue = headingOf(line);
    const term =
      glossary && !cue && !copy && !(line.verbatim && !line.level && current.heading?.level)
        ? termIn(line, next, current.target?.kind === 'term' && !current.lines.length)
        : undefined;
    const titles =
      line.kind === 'text' && !line.boxes.length && !line.marker && !labelOf(line.plain) && !readNote(line);
    if (copy) {
      if (saysInstead(line.plain) && !current.copy) current.copy = 'current';
      // Labels under one heading are copies of that heading's text.
      const headedAgain =
        next &&
        (headingOf(next) ||
          (glossary && termIn(next, lines[at + 2], false)) ||
          (next.level && (current.target?.kind === 'heading' || isCapitals(next)) && !labelOf(next.plain)));
      const shared = current.target && !headedAgain;
      sections.push({
        copy,
        ...(shared && { target: current.target, ...(current.heading && { heading: current.heading }) }),
        lines: [],
      } as ShownSection);
      if (shared && !current.lines.length) sections.splice(-2, 1);
    } else if (cue) {
      sections.push({ ...numbered(line, cue, current.copy), ...(label && { label }) });
      [glossary, label] = [false, undefined];
    } else if (term) {
      const section = unnumbered(line, term[0], 'term', current.copy);
      const { marker: _marker, ...bare } = line;
      if (term[1]) section.lines.push(withText(bare, term[1]));
      sections.push(section);
    } else if (
      titles &&
      isCapitals(line) &&
      next &&
      headingOf(next) &&
      (!inExample || line.level || line.plain.includes(' '))
    )
      label = unemphasised(line.text);
    else if (
      titles &&
      line.level &&
      !/[.:]$/.test(line.plain.replace(/etc\.$/i, '')) &&
      !(inExample && previous && !previous.boxes.length)
    ) {
      sections.push(unnumbered(line, unemphasised(line.text), 'heading', current.copy));
    } else current.lines.push(line);
  });
  return sections.filter((section) => section.heading || section.lines.some((line) => line.kind !== 'divider'));
}
