import { DOTTED_NUMBER } from '../references/number.js';
import { type Line, type Lines, withText } from './line.js';

/** An anchored or bold number, or an old and a new one, with the marks that open on it. */
const OPENING = /^((?:<\/?(?:del|ins)>|<a (?:name|id)=[^>]*>|<\/a>|\*\*|[\w.])+)\s+(\S.*)$/s;
const NUMBERS_ONLY = new RegExp(`^(?:</?(?:del|ins)>|${DOTTED_NUMBER}(?![\\w.]))+$`);
const DEEPEST_HEADING = 6;

function split(line: Line): Line[] {
  const [, opening = '', rest = ''] = (line.kind === 'text' && !line.level && OPENING.exec(line.text)) || [];
  // In a proposal a bold number may as well open a heading, but a heading does not end like a sentence.
  const isBold = line.verbatim && opening.split('**').length === 3 && /[.:]\W*$/.test(line.plain);
  const number = opening.replace(/<\/?a\b[^>]*>|\*\*/g, '');
  if (!(isBold || opening.includes('</a>')) || line.boxes.length || !NUMBERS_ONLY.test(number)) return [line];
  const open = /<(del|ins)>[^<]*$/.exec(number)?.[1];
  return [
    withText({ ...line, level: DEEPEST_HEADING }, open ? `${number}</${open}>` : number),
    withText(line, open ? `<${open}>${rest}` : rest),
  ];
}

/** Parts a paragraph that opens with its own number into a heading with no title, and its text. */
export function remarkNumberedParagraphs(): (tree: Lines) => Lines {
  return ({ children }) => ({ type: 'lines', children: children.flatMap(split) });
}
