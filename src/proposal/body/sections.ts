import { hasMarks } from '../../changeset/marks.js';
import { numberOf, type Target } from '../../changeset/place.js';
import type { ShownHeading } from '../../changeset/shown.js';
import { numbersIn } from '../../references/number.js';
import { isCoreElement, readsAsInstruction } from '../../text/prose.js';
import { type CopyKind, copyLabelOf, saysInstead } from '../cues/copy-label.js';
import { type HeadingCue, headingOf } from '../cues/heading.js';
import { readNote } from '../cues/note.js';
import { isEllipsis } from '../cues/parts.js';
import { isEmphasised, type Line, paragraphAt, plainOf, standsFree } from '../line.js';
import { endsSentence } from '../line-ends.js';
import { labelOf } from '../spelling.js';
import { termIn, unemphasised } from './terms.js';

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

/** Takes "(formerly 2.5)", "[new]" or "[no change]" off a heading's title. */
function takeAside(section: ShownSection, heading: ShownHeading, line: Line): void {
  const [, title = '', aside] = /^(.*?)\s*[[(]([^[\]()]+)[\])]$/.exec(heading.title) ?? [];
  if (!aside) return;
  const [former] = /^(?:formerly|was|old|previously|currently|(?:renumbered|moved) from)\b/i.test(aside)
    ? numbersIn(aside)
    : [];
  const [now] = /^(?:now|becomes|will be|to be(?:come)?|new number)\b/i.test(aside) ? numbersIn(aside) : [];
  const was = numberOf(section.target);
  if (now && was) {
    Object.assign(section, { was, target: { kind: 'instruction', number: now } });
    Object.assign(heading, { number: now, title });
  }
  const note = /unchanged|no (?:other )?change|context|omitted/i.test(aside) && paragraphAt(line, `[${aside}]`);
  if (!former && !note && !/^(?:new|revised|renumbered|renamed|retitled)(?: \w+)?$/i.test(aside)) return;
  heading.title = title;
  if (former) section.was = former;
  if (/^new(?: (?:sub-?)?instruction)?$/i.test(aside)) section.isNew = true;
  if (note && typeof readNote(note) === 'object') section.lines.push(note);
}

function numbered(line: Line, { heading, number, was }: HeadingCue, copy: CopyKind | undefined): ShownSection {
  const section: ShownSection = {
    copy,
    target: { kind: 'instruction', number },
    heading,
    ...(was && { was }),
    lines: [],
  };
  takeAside(section, heading, line);
  // A converter runs the label into the heading above it.
  const [, words, label = ''] = /^(.*\S)\s+[*_]*([A-Z]{4} [A-Z]{7})[*_]*$/.exec(heading.title) ?? [];
  if (words && isCoreElement(labelOf(label) ?? '')) {
    heading.title = unemphasised(words);
    section.lines.unshift(paragraphAt(line, label));
  }
  return section;
}

function unnumbered(
  { level, position }: Line,
  written: string,
  kind: 'term' | 'heading',
  copy: CopyKind | undefined,
): ShownSection {
  const title = written.replace(/ ?[[(](?:new|revised)[^\])]*[\])]$|:$/i, '');
  const target: Target = kind === 'term' ? { kind, term: plainOf(title) } : { kind, title: plainOf(title) };
  return { copy, target, heading: { number: '', title, ...(level && { level }), position }, lines: [] };
}

const isCapitals = (line: Line): boolean => /\p{Lu}{3}/u.test(line.plain) && !/\p{Ll}|^\d|\d\.\d|\//u.test(line.plain);

/** A line that could be a title: no label, note or list item. */
const couldBeTitle = (line: Line): boolean => standsFree(line) && !labelOf(line.plain) && !readNote(line);

class Cutter {
  readonly sections: ShownSection[];
  /** A group label that waits for the heading below it. */
  private label: string | undefined;
  private inExample = false;

  constructor(
    copy: CopyKind | undefined,
    private inGlossary: boolean,
    private readonly hasCopies: boolean,
  ) {
    this.sections = [{ copy, lines: [] }];
  }

  private get current(): ShownSection {
    return this.sections.at(-1) as ShownSection;
  }

  private open(section: ShownSection): void {
    this.sections.push(section);
    this.inExample = false;
  }

  /** Labels under one heading are copies of that heading's text, unless they bring a heading of their own. */
  private openCopy(copy: CopyKind, line: Line, next: Line | undefined, after: Line | undefined): void {
    const { current } = this;
    const { target, heading } = current;
    // Below the last term, it labels the instructions to come.
    if (!next && target?.kind === 'term') return;
    if (saysInstead(line.plain)) current.copy ??= 'current';
    const headed =
      next &&
      (headingOf(next) ||
        (this.inGlossary && termIn(next, after, false)) ||
        (next.level && (target?.kind === 'heading' || isCapitals(next)) && !labelOf(next.plain)));
    const shared = target && !headed && { target, ...(heading && { heading }) };
    if (shared && !current.lines.length) this.sections.pop();
    this.open({ copy, ...shared, lines: [] });
  }

  /** "5.1 Surround" in an example is no heading: it opens the box, or belongs to another chapter and has no rule below it. */
  private isData(line: Line, { number }: HeadingCue, next: Line | undefined): boolean {
    if (!this.inExample || line.level || isEmphasised(line.text)) return false;
    const { lines, target } = this.current;
    if (labelOf(lines.at(-1)?.plain ?? '')) return true;
    const headsText =
      next &&
      (readsAsInstruction(next.plain) !== 'no' ||
        headingOf(next) ||
        readNote(next) ||
        labelOf(next.plain) ||
        hasMarks(next.text));
    return !headsText && numberOf(target)?.split('.')[0] !== number.split('.')[0];
  }

  /** An ellipsis between two definitions stands for the terms between them. */
  private openTerm(section: ShownSection): void {
    const { target, lines } = this.current;
    if (target?.kind === 'term' && lines.length > 1 && isEllipsis(lines.at(-1)?.plain ?? '')) lines.pop();
    this.open(section);
  }

  private isGroupLabel(line: Line, next: Line | undefined): boolean {
    const mayBeData = this.inExample && !line.level && !line.plain.includes(' ');
    return isCapitals(line) && !mayBeData && next !== undefined && headingOf(next) !== undefined && couldBeTitle(line);
  }

  private isHeading(line: Line): boolean {
    const inLostBox = this.inExample && this.current.lines.at(-1)?.boxes.length === 0;
    return line.level !== undefined && !inLostBox && !/(?<!etc)\.$|:$/i.test(line.plain) && couldBeTitle(line);
  }

  add(line: Line, next: Line | undefined, after: Line | undefined): void {
    const { current, label } = this;
    // "[Existing text]" stands for that text, unless another copy follows.
    const isNote = !this.hasCopies && line.plain.startsWith('[');
    const copy = !line.verbatim && !isNote && standsFree(line) && copyLabelOf(line.plain);
    const isDefinition = line.verbatim && !line.level && current.heading?.level;
    // "3 Maps" above 3.1 is a chapter's heading, though it has no level.
    const opensChapter =
      next &&
      /^\w{1,3} /.test(line.plain) &&
      next.plain.startsWith(`${line.plain.split(' ')[0]}.`) &&
      !endsSentence(line.plain);
    const found = headingOf(opensChapter && standsFree(line) ? { ...line, level: 1 } : line);
    const cue = found && !this.isData(line, found, next) ? found : undefined;
    const [term, definition] =
      (this.inGlossary &&
        !isDefinition &&
        termIn(line, next, current.target?.kind === 'term' && !current.lines.length)) ||
      [];
    if (copy) this.openCopy(copy, line, next, after);
    else if (cue) {
      this.open({ ...numbered(line, cue, current.copy), ...(label && { label }) });
      [this.inGlossary, this.label] = [false, undefined];
    } else if (term)
      this.openTerm({
        ...unnumbered(line, term, 'term', current.copy),
        lines: definition ? [paragraphAt(line, definition)] : [],
      });
    else if (this.isGroupLabel(line, next)) this.label = unemphasised(line.text);
    else if (this.isHeading(line)) this.open(unnumbered(line, unemphasised(line.text), 'heading', current.copy));
    else {
      current.lines.push(line);
      this.inExample = labelOf(line.plain)?.startsWith('EX') ?? this.inExample;
    }
  }
}

/** Cuts an item's lines at copy labels and at the headings of instructions, terms, groups and tables. */
export function readSections(
  lines: readonly Line[],
  firstCopy: CopyKind | undefined,
  inGlossary: boolean,
): ShownSection[] {
  const cutter = new Cutter(
    firstCopy,
    inGlossary,
    lines.some(({ plain }) => (copyLabelOf(plain) ?? 'current') !== 'current'),
  );
  for (const [at, line] of lines.entries()) cutter.add(line, lines[at + 1], lines[at + 2]);
  return cutter.sections.filter((section) => section.heading || section.lines.some((line) => line.kind !== 'divider'));
}
