import { lex } from '../directive/lex.js';
import { isDirective } from '../directive/recognise.js';
import { type Line, paragraphAt, withText } from '../line.js';
import { copyLabelOf } from './copy-label.js';
import { itemNumberOf } from './item-number.js';

/** "Clean copy: The text …" on one line is a label and its text, and so is "Last paragraph: The text …". */
export function splitRunInLabel(line: Line, at: number, lines: readonly Line[]): Line[] {
  const [, label, rest] = /^([*_]*[\w -]{2,30}:[*_]*|[*_]+[\w -]{3,30}[*_]+:)\s+(\S.*)$/s.exec(line.text) ?? [];
  if (!label || !rest || line.verbatim || line.boxes.length || copyLabelOf(line.plain)) return [line];
  const head = withText(line, label);
  const namesPlace =
    /\b(?:paragraph|sentence|example|item|line)\b/i.test(label) && !itemNumberOf(line) && isDirective(label);
  if (namesPlace && !lex(head.plain).some(({ type }) => type === 'verb')) return [head, paragraphAt(line, rest)];
  // A mere "Before:" or "To:" is a label only beside its partner.
  const opensPair = (first: number): boolean =>
    /^(?:before|from|was):/i.test(lines[first]?.plain ?? '') &&
    /^(?:after|to|now|becomes):/i.test(lines[first + 1]?.plain ?? '');
  const isWeak = /^(?:before|after|from|to|was|with|by)\b/i.test(head.plain) && !opensPair(at - 1) && !opensPair(at);
  if (isWeak || !copyLabelOf(head.plain)) return [line];
  return [head, paragraphAt(line, rest.replace(/^["“](.*)["”]$/s, '$1'))];
}
