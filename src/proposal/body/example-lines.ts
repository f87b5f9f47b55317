import { readsAsExplanation, readsAsInstruction } from '../../text/prose.js';
import { isEmphasised, type Line, physicalLines, withText } from '../line.js';
import { hangs } from '../line-ends.js';

/** A converter wraps at 60 characters or more, so a shorter line ended because its entry did. */
const WRAPPED_LENGTH = 50;

export function regroup(line: Line, cuts: (first: Line, second: Line, rest: Line[]) => boolean): Line[] {
  const parts = physicalLines(line);
  const groups: Line[] = [];
  parts.forEach((part, at) => {
    const last = groups.at(-1);
    const unclosed = last && last.text.split('**').length % 2 === 0;
    if (last && (unclosed || hangs(last.plain) || !cuts(parts[at - 1] as Line, part, parts.slice(at))))
      groups[groups.length - 1] = withText(last, `${last.text}\n${part.text}`);
    else groups.push(part);
  });
  return groups;
}

/** In an example box each line is an entry, unless it carries on from the line above. */
function exampleLines(line: Line): Line[] {
  const parts = physicalLines(line);
  const allShort = parts.every((part) => part.plain.length < WRAPPED_LENGTH);
  let inProse = readsAsInstruction(line.plain) === 'yes';
  return regroup(line, (first, second, rest) => {
    if (inProse) return false;
    inProse = readsAsInstruction(rest.map((part) => part.plain).join(' ')) === 'yes';
    if (inProse) return true;
    if (/^\p{Ll}/u.test(second.plain) && first.plain.length >= WRAPPED_LENGTH) return false;
    const explains = second.text.startsWith('**') || isEmphasised(first.text) || readsAsExplanation(second.plain);
    return second.glued === 'hard' || explains || allShort || first.plain.split(' ')[0] === second.plain.split(' ')[0];
  });
}

function unfence(line: Line): Line[] {
  if (line.kind !== 'code' || line.boxes.length) return [line];
  return line.text
    .split('\n')
    .slice(1, -1)
    .filter((text) => text.trim())
    .map((text) => withText({ ...line, kind: 'text' }, text.trim()));
}

/** The entries that a paragraph or a block of code in an example box runs together. */
export const entriesIn = (line: Line): Line[] => unfence(line).flatMap(exampleLines);
