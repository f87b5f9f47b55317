import { numbersIn } from '../references/number.js';
import { isShort } from './cues/closing-titles.js';
import { opensCommentary } from './cues/commentary.js';
import { copyLabelOf } from './cues/copy-label.js';
import { directiveIn, opensRenumbering } from './cues/directive-line.js';
import { headingOf } from './cues/heading.js';
import { follows, type ItemNumber, itemNumberOf } from './cues/item-number.js';
import { opensGlossary, opensIndex, opensRevisions } from './cues/parts.js';
import { isItemDirective } from './directive/recognise.js';
import { type Line, withText } from './line.js';

// Where the cover note ends. It may list the revisions first, in the words of directives.

/** A line at which the revisions could start: their title, a directive, or text under its heading. */
interface Landmark {
  at: number;
  line: Line;
  kind: 'marker' | 'directive' | 'text';
  number?: ItemNumber;
}

function landmarkAt(line: Line, at: number): Landmark | [] {
  if (line.furniture) return [];
  const { plain } = line;
  const number = itemNumberOf(line);
  const isItemTitle = number?.sure && number.rest;
  if (opensRevisions(plain) && !isItemTitle && !/\d/.test(plain.replace(/^\d+\W/, '')))
    return { at, line, kind: 'marker' };
  if (opensRenumbering(line)) return { at, line, kind: 'text' };
  const isItem =
    number && (isItemDirective(number.rest) || (number.sure && !line.marker) || headingOf(withText(line, number.rest)));
  if (isItem) return { at, line, kind: 'directive', number };
  if (directiveIn(line)) return { at, line, kind: 'directive' };
  return headingOf(line) || copyLabelOf(plain) || opensGlossary(plain) || opensIndex(plain)
    ? { at, line, kind: 'text' }
    : [];
}

const isFirst = (number?: ItemNumber): boolean => /^(?:1|a|i|one)$/i.test(number?.label ?? '');
const countsBy = (number?: ItemNumber): string | undefined => number?.style.replace(/\W/g, '').at(-1);
const numbersAt = (lines: readonly Line[]): string[] => lines.flatMap((line) => numbersIn(line.plain));

/** Enough to see past any summary of the items; the rest of a long proposal need not be read twice. */
const COVER_LINES = 400;
/** A title of revisions this close below an item's number belongs to that item. */
const OWN_TITLE_LINES = 4;

/** Whether the landmarks `passed` are the revisions themselves, so that no later start can be the true one. */
function areRevisions(
  lines: readonly Line[],
  passed: readonly Landmark[],
  candidate: Landmark,
  after: readonly Landmark[],
): boolean {
  const directives = passed.filter(({ kind }) => kind === 'directive');
  const numbered = directives.findLast(({ number }) => number);
  const next = after.find(({ number }) => number)?.number;
  const isOwnTitle =
    directives.length === 1 && candidate.kind === 'marker' && candidate.at - (numbered?.at ?? 0) < OWN_TITLE_LINES;
  const countsOn = numbered && !isFirst(next) && (next || isOwnTitle);
  if (!after.length || countsOn || passed.some(({ line }) => opensRenumbering(line))) return true;
  if (!passed.some(({ kind }) => kind === 'text')) return false;
  // Under "Background", an instruction may be quoted before the revisions begin.
  const [first] = passed as [Landmark];
  const inBackground = lines.slice(0, first.at).some((line) => opensCommentary(line.plain));
  const isQuoted = inBackground && candidate.kind === 'marker' && first.kind !== 'marker';
  return !isQuoted || numbered !== undefined || passed.some(({ line }) => copyLabelOf(line.plain));
}

/** Whether the directives `passed` only sum up what follows from `candidate` on. */
function areSummary(lines: readonly Line[], passed: readonly Landmark[], candidate: Landmark): boolean {
  if (candidate.kind === 'marker' && passed[0]?.kind !== 'marker') return true;
  const directives = passed.filter(({ kind }) => kind === 'directive');
  const numbered = directives.findLast(({ number }) => number);
  const restarts =
    candidate.kind === 'marker' ||
    (numbered
      ? countsBy(numbered.number) === countsBy(candidate.number)
      : passed[0]?.kind !== 'marker' && !passed.some(({ line }) => line.plain.endsWith(':')));
  const later = new Set(numbersAt(lines.slice(candidate.at)));
  return Boolean(restarts) && numbersAt(directives.map(({ line }) => line)).every((number) => later.has(number));
}

/** Items in words that are not understood stand above the first one recognised, and must be refused as such. */
function firstOfItems(lines: readonly Line[], { at, number }: Landmark): number {
  let [first, later] = [at, number];
  for (let above = at - 1; above >= 0 && later && !isFirst(later); above--) {
    const own = itemNumberOf(lines[above] as Line);
    // The cover note's own sections may be numbered too.
    const isItem =
      own &&
      countsBy(own) === countsBy(later) &&
      follows(later.label, own.label) &&
      !opensCommentary(lines[above]?.plain ?? '');
    if (isItem) [first, later] = [above, own];
  }
  return first;
}

/** An item may open with a title and its reasons: "1. Dates", a paragraph, then the directive at `at`. */
function titleOfFirstItem(lines: readonly Line[], at: number): number | undefined {
  const isTitle = (line: Line): boolean => itemNumberOf(line) !== undefined && isShort(line);
  const title = lines.findLastIndex((line, above) => above < at && itemNumberOf(line));
  const [own, next] = [lines[title], lines.slice(at, COVER_LINES).find(isTitle)];
  const distance = lines.slice(title, at).filter(({ furniture }) => !furniture).length;
  if (!own || !next || distance > OWN_TITLE_LINES || !isTitle(own) || opensCommentary(own.plain)) return undefined;
  const [first, second] = [own, next].map(itemNumberOf) as [ItemNumber, ItemNumber];
  return isFirst(first) && follows(second.label, first.label) && !opensCommentary(next.plain) ? title : undefined;
}

export function endOfCover(lines: readonly Line[]): number {
  const landmarks = lines.slice(0, COVER_LINES).flatMap(landmarkAt);
  let from = 0;
  for (const [index, candidate] of landmarks.entries()) {
    if (!index || !(candidate.kind === 'marker' || isFirst(candidate.number))) continue;
    const passed = landmarks.slice(from, index);
    const after = landmarks.slice(index).filter(({ kind }) => kind !== 'marker');
    if (areRevisions(lines, passed, candidate, after)) break;
    if (areSummary(lines, passed, candidate)) from = index;
  }
  const start = landmarks[from];
  if (!start) {
    const unknown = lines.findIndex((line) => isFirst(itemNumberOf(line)) && numbersIn(line.plain).length);
    return unknown < 0 ? Math.min(lines.length, COVER_LINES) : unknown;
  }
  const above = lines[start.at - 1];
  if (start.number || start.kind === 'marker' || !above) return firstOfItems(lines, start);
  const title = titleOfFirstItem(lines, start.at);
  if (title !== undefined) return title;
  // An item's number, or a group label, may stand just above the first thing recognised.
  const isPaperTitle = start.at === 1 && /PROPOS|REVIS|AMEND|CHANGE|DRAFT|MEMO|COMMITTEE|BOARD|\d/.test(above.plain);
  const isLabel =
    !isPaperTitle && headingOf(start.line) && !/\p{Ll}/u.test(above.plain) && !opensCommentary(above.plain);
  return start.at - Number(isFirst(itemNumberOf(above)) || Boolean(isLabel));
}
