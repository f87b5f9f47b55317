import { directiveIn } from './cues/directive-line.js';
import { headingOf } from './cues/heading.js';
import { itemNumberOf } from './cues/item-number.js';
import { readNote } from './cues/note.js';
import { isEmphasised, type Line, type Lines, withText } from './line.js';

// Where a proposal cannot strike or underline, it says at the top what it does instead.

const DELETED = String.raw`\b(?:delet|remov|struck|omit)\w*`;
const ADDED = String.raw`\b(?:add(?:ed|itions?)|insert\w*|new (?:text|wording|words))\b`;
const says = (what: string, how: string): RegExp =>
  new RegExp(
    `${what}(?: \\w+){0,2} (?:is|are|appears?)\\b[^.;,]{0,30}\\b${how}|\\b${how}(?: \\w+)? (?:shows?|marks?|indicates?|denotes?) [^.;,]{0,12}${what}`,
    'i',
  );

/** Each convention: the sentence that states it, what it looks like, and the mark that it stands for. */
const CONVENTIONS: [RegExp, RegExp, string][] = [
  [says(DELETED, 'brackets'), /\[(?!\^)([^[\]]+)\](?!\()/g, '<del>$1</del>'],
  [says(ADDED, 'bold'), /\*\*([^*]+)\*\*/g, '<u>$1</u>'],
  [says(ADDED, 'italics?'), /(?<!\*)\*([^*]+)\*(?!\*)/g, '<u>$1</u>'],
];

/** Turns brackets, bold or italics into marks, below a sentence that says they are. */
export function remarkLegend(): (tree: Lines) => void {
  return ({ children: lines }) => {
    const firstHeading = lines.findIndex((line) => headingOf(line));
    const top = lines.slice(0, firstHeading < 0 ? undefined : firstHeading);
    for (const [statement, look, mark] of CONVENTIONS) {
      const stated = top.findIndex(({ plain }) => statement.test(plain));
      for (let at = stated + 1; stated >= 0 && at < lines.length; at++) {
        const line = lines[at] as Line;
        const isDisplay = isEmphasised(line.text) && !line.plain.endsWith('.');
        if (!isDisplay && !readNote(line) && !directiveIn(line) && !itemNumberOf(line))
          lines[at] = withText(line, line.text.replace(look, mark));
      }
    }
  };
}
