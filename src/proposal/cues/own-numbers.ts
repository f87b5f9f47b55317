import { hasMarks } from '../../changeset/marks.js';
import { readsAsInstruction } from '../../text/prose.js';
import { isDirective } from '../directive/recognise.js';
import { type Line, paragraphAt, withText } from '../line.js';
import { opensCommentary } from './commentary.js';
import { areMinutes } from './minutes.js';
import { opensRevisions } from './parts.js';

const PART = /^\d\.0\.? /;
const PARAGRAPH = /^[*_]*\d\.\d\d?\.?[*_]* (?=\p{Lu}.*[.:]["”)]?$)/su;

const SUBSECTION = /^([*_]*)\d{1,3}\.(\d\d?)\.?(?=[*_]* )/;

const namesChange = (title: string): boolean => /\w\.\d|\b(?:glossary|index)\b/i.test(title) || isDirective(title);

const subsectionsIn = (lines: readonly Line[]): Line[] => lines.filter(({ text }) => SUBSECTION.test(text));
const countOn = (lines: readonly Line[]): boolean =>
  lines.every(({ text }, at) => Number(SUBSECTION.exec(text)?.[2]) === at + 1 && !hasMarks(text));

/** Under "2 Proposals", the lines "2.1 RDA 3.3" and "2.2 Revision of 4.5" are items. */
function subsectionsOfRevisions(lines: readonly Line[]): Line[] {
  const written = ({ marker, plain }: Line): string => (marker ? `${marker} ${plain}` : plain);
  const start = lines.findIndex((line) => /^\d\.? /.test(written(line)) && opensRevisions(line.plain));
  if (start < 0) return [];
  const part = `${written(lines[start] as Line)[0]}.`;
  const all = subsectionsIn(lines.slice(start));
  const own = all.filter(({ plain }) => plain.startsWith(part) && namesChange(plain.replace(/^\S+ /, '')));
  return own[0] === all[0] && countOn(own) ? own : [];
}

/** So are "41.1 Opening" and "41.2 Dates" in the minutes of a meeting, where no rule stands below them. */
function headingsOfMinutes(lines: readonly Line[]): Line[] {
  const all = subsectionsIn(lines);
  if (all.length < 2 || !areMinutes(lines.slice(0, lines.indexOf(all[0] as Line)))) return [];
  const own = all.filter(({ plain }) => Number.parseInt(plain, 10) === Number.parseInt(all[0]?.plain ?? '', 10));
  const isRule = (line?: Line): boolean =>
    !line || hasMarks(line.text) || (readsAsInstruction(line.plain) === 'yes' && !isDirective(line.text));
  return own.length > 1 && countOn(own) && !own.some((line) => isRule(lines[lines.indexOf(line) + 1])) ? own : [];
}

const NAMED = /^(?:Amendment|Decision|Motion|Resolution|Recommendation|Proposal|Item) (\d+)\.(\d\d?)(?:[.:](?= |$)|$)/;

/** "Amendment 12.1" and "Amendment 12.2" are items, where they count on from 1. */
function withNamedAsItems(lines: Line[]): Line[] {
  const named = lines.filter(({ plain }) => NAMED.test(plain));
  const paper = NAMED.exec(named[0]?.plain ?? '')?.[1];
  const isOwn = ({ plain }: Line, at: number): boolean => NAMED.exec(plain)?.slice(1).join() === `${paper},${at + 1}`;
  if (named.length < 2 || !named.every(isOwn)) return lines;
  return lines.map((line) => (named.includes(line) ? withText(line, line.text.replace(`${paper}.`, '')) : line));
}

function withSubsectionsAsItems(lines: Line[]): Line[] {
  const items = new Set([...subsectionsOfRevisions(lines), ...headingsOfMinutes(lines)]);
  return lines.map((line) => (items.has(line) ? withText(line, line.text.replace(SUBSECTION, '$1Item $2.')) : line));
}

/** A paper that heads its parts "2.0 Recommendations" numbers its own paragraphs too, and those are no instructions. */
export function withoutOwnNumbers(lines: Line[]): Line[] {
  const isPart = ({ plain }: Line): boolean =>
    PART.test(plain) && (opensCommentary(plain) || opensRevisions(plain.replace(PART, '')));
  if (lines.filter(isPart).length < 2) return withSubsectionsAsItems(withNamedAsItems(lines));
  let part = '';
  return lines.map((line) => {
    if (isPart(line)) part = line.plain.slice(0, '1.'.length);
    const isOwn = part && line.plain.startsWith(part) && PARAGRAPH.test(line.text);
    if (isPart(line)) return paragraphAt(line, line.plain.replace(PART, ''));
    return isOwn ? paragraphAt(line, line.text.replace(PARAGRAPH, '')) : line;
  });
}
