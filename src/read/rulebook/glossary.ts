import { cellsOf } from '../../text/blocks.js';
import { doubted, heading, isLoose, type Passage, paragraph, unbolded } from './passages.js';

const RUN_IN_TERM = /^\*\*((?:(?!\*\*).)+?)[:.]?(?<!etc)\*\*[\s:–—-]*(.*)$|^\*\*(.+?etc\.)\*\*[\s:–—-]*(.*)$/is;
const TABLE_HEAD = /^(?:terms?)?$/i;
const TERM_LEVEL = 2;

function entry(passage: Passage, term: string, definition: string): Passage[] {
  return [
    { ...heading(TERM_LEVEL, unbolded(term)), doubts: passage.doubts },
    ...(definition ? [paragraph(definition)] : []),
  ];
}

function fromBoldOrTable(passage: Passage): Passage[] {
  if (passage.kind === 'rule') return [];
  if (passage.kind === 'row') {
    const [term = '', ...definition] = cellsOf(passage.text);
    return TABLE_HEAD.test(unbolded(term)) && !definition.join('').includes('.')
      ? []
      : entry(passage, term, definition.join(' '));
  }
  const [term, definition = ''] = (isLoose(passage) ? (RUN_IN_TERM.exec(passage.text) ?? []) : [])
    .slice(1)
    .filter(Boolean);
  return term ? entry(passage, term, definition) : [passage];
}

/** Makes a subheading of each term, whether the document gives it a heading, bold type or a table's row. */
export function glossaryOf([title, ...body]: Passage[]): Passage[] {
  // A letter over a group of terms would itself be taken for a term.
  const passages = body.filter((passage) => !/^\**\p{Lu}\**$/u.test(passage.text));
  const entries = passages.some((passage) => passage.level)
    ? passages.map((passage) => (passage.level ? { ...passage, level: TERM_LEVEL } : passage))
    : passages.flatMap(fromBoldOrTable);
  if (!entries.length || entries.some((passage) => passage.level)) return [title as Passage, ...entries];
  const message = 'No term in the glossary is set apart from its definition, so proposals cannot find them.';
  return [doubted(title as Passage, message, 'Put each term on a line of its own, after "## ".'), ...entries];
}
