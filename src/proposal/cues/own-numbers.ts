import { hasMarks } from '../../changeset/marks.js';
import { type Line, paragraphAt, withText } from '../line.js';
import { opensCommentary } from './commentary.js';
import { opensRevisions } from './parts.js';

const PART = /^\d\.0\.? /;
const PARAGRAPH = /^[*_]*\d\.\d\d?\.?[*_]* (?=\p{Lu}.*[.:]["”)]?$)/su;

const SUBSECTION = /^([*_]*)\d\.(\d\d?)\.?(?=[*_]* )/;

const isAboutBook = (title: string): boolean => /\w\.\d|\b(?:glossary|index)\b/i.test(title);

/** Under "2 Proposals", the lines "2.1 RDA 3.3" and "2.2 Revision of 4.5" are items 1 and 2. */
function withSubsectionsAsItems(lines: Line[]): Line[] {
  const start = lines.findIndex(({ plain }) => /^\d\.? /.test(plain) && opensRevisions(plain));
  const part = `${lines[start]?.plain[0]}.`;
  const own = start < 0 ? [] : lines.slice(start).filter(({ plain }) => /^\d\.\d\d?\.? /.test(plain));
  const items = own.filter(
    ({ plain, text }) =>
      plain.startsWith(part) && SUBSECTION.test(text) && !hasMarks(text) && isAboutBook(plain.replace(/^\S+/, '')),
  );
  const countOn = items.every(({ text }, at) => Number(SUBSECTION.exec(text)?.[2]) === at + 1);
  if (!countOn || !items.length || items[0] !== own[0]) return lines;
  return lines.map((line) =>
    items.includes(line) ? withText(line, line.text.replace(SUBSECTION, '$1Item $2.')) : line,
  );
}

/** A paper that heads its parts "2.0 Recommendations" numbers its own paragraphs too, and those are no instructions. */
export function withoutOwnNumbers(lines: Line[]): Line[] {
  const isPart = ({ plain }: Line): boolean =>
    PART.test(plain) && (opensCommentary(plain) || opensRevisions(plain.replace(PART, '')));
  if (lines.filter(isPart).length < 2) return withSubsectionsAsItems(lines);
  let part = '';
  return lines.map((line) => {
    if (isPart(line)) part = line.plain.slice(0, '1.'.length);
    const isOwn = part && line.plain.startsWith(part) && PARAGRAPH.test(line.text);
    if (isPart(line)) return paragraphAt(line, line.plain.replace(PART, ''));
    return isOwn ? paragraphAt(line, line.text.replace(PARAGRAPH, '')) : line;
  });
}
