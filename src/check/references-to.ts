import { compareNumbers, type InstructionNumber, isUnder } from '../references/number.js';
import { citedAs } from '../references/reference.js';
import { lineEnd, lineStart } from '../references/search.js';
import { findCitations } from '../text/citations.js';
import { findInnerLinks, textOfLink } from '../text/inner-links.js';
import { pointAt } from '../text/lines.js';
import { nameOf, type Section, type Text } from '../text/text.js';

/** One place that leads to an instruction. */
export interface ReferenceTo {
  /** A `link` reaches it by its address, without showing its number. */
  kind: 'reference' | 'span' | 'link';
  /** The number, the span with both ends written out, or the link's text. */
  text: string;
  file: string;
  line: number;
  column: number;
  /** Where it stands. */
  instruction: string;
  /** The line that it stands in. */
  context: string;
}

/** Every reference, span and link that reaches an instruction, in reading order. */
export function referencesTo(text: Text, number: InstructionNumber): ReferenceTo[] {
  const compare = (end: InstructionNumber): number => compareNumbers(number, end, text.settings.segmentOrder);
  const citations = findCitations(text, {
    wanted: (first, last) =>
      first === number ||
      last === number ||
      (!!last && compare(first) > 0 && (compare(last) < 0 || isUnder(number, last))),
  }).filter(({ reference }) => reference.evidence !== 'guess' || text.instructions.has(reference.first.number));
  const listed = new Set(citations.flatMap(({ reference }) => [reference.first.link, reference.last?.link]));
  const links = findInnerLinks(text).filter(
    ({ link, destination }) => destination.anchor?.section.number === number && !listed.has(link),
  );
  const place = (kind: ReferenceTo['kind'], shown: string, section: Section, offset: number): ReferenceTo => {
    const { path, content } = section.file;
    const context = content.slice(lineStart(content, offset), lineEnd(content, offset)).trim();
    return { kind, text: shown, file: path, ...pointAt(section.file, offset), instruction: nameOf(section), context };
  };
  const ranks = new Map(text.files.map(({ path }, at) => [path, at]));
  return [
    ...citations.map(({ section, reference }) =>
      place(reference.last ? 'span' : 'reference', citedAs(reference), section, reference.start),
    ),
    ...links.map((inner) => place('link', textOfLink(inner), inner.section, inner.link.start)),
  ].sort((a, b) => (ranks.get(a.file) ?? 0) - (ranks.get(b.file) ?? 0) || a.line - b.line || a.column - b.column);
}
