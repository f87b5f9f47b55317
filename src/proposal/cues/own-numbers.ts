import { type Line, paragraphAt } from '../line.js';
import { opensCommentary } from './commentary.js';
import { opensRevisions } from './parts.js';

const PART = /^\d\.0\.? /;
const PARAGRAPH = /^[*_]*\d\.\d\d?\.?[*_]* (?=\p{Lu}.*[.:]["”)]?$)/su;

/** A paper that heads its parts "2.0 Recommendations" numbers its own paragraphs too, and those are no instructions. */
export function withoutOwnNumbers(lines: Line[]): Line[] {
  const isPart = ({ plain }: Line): boolean =>
    PART.test(plain) && (opensCommentary(plain) || opensRevisions(plain.replace(PART, '')));
  if (lines.filter(isPart).length < 2) return lines;
  let part = '';
  return lines.map((line) => {
    if (isPart(line)) part = line.plain.slice(0, '1.'.length);
    const isOwn = part && line.plain.startsWith(part) && PARAGRAPH.test(line.text);
    if (isPart(line)) return paragraphAt(line, line.plain.replace(PART, ''));
    return isOwn ? paragraphAt(line, line.text.replace(PARAGRAPH, '')) : line;
  });
}
