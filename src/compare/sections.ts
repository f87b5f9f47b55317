import type { Section } from '../text/text.js';
import { abridge } from './abridge.js';
import { compareFolded } from './folds.js';
import { type Compared, comparePair, shownLine } from './lines.js';
import type { Marked, MarkedRun, MarkedSection } from './marked.js';
import { markMoves, type NextMove, sideOfMove, sidesOfMove } from './moves.js';
import { marksOf, nestLines } from './nest.js';
import type { SectionPair } from './pair-sections.js';
import { pairUnits } from './pair-units.js';
import { joinRuns, runsOf } from './runs.js';
import { bodyOf, headingOf, unitsOf } from './units.js';
import { compareWords } from './words.js';

/** One section compared, before it is decided how much of it to show. */
export interface ComparedSection extends SectionPair, Marked {
  heading: MarkedRun[];
  blocks: Compared[];
}

/** By the source alone, so that an untouched section is never read. */
export function isUntouched({ before, after }: SectionPair): boolean {
  if (!before || !after) return false;
  const source = (section: Section): string => section.file.content.slice(section.start, section.end);
  if (source(before) === source(after)) return true;
  return before.level === after.level && headingOf(before) === headingOf(after) && bodyOf(before) === bodyOf(after);
}

/** With `abridged`, the result is fit only for a copy with notes. */
export function compareSection(pair: SectionPair, abridged = false): ComparedSection {
  const { before, after } = pair;
  if (after && isUntouched(pair)) {
    const blocks = unitsOf(after).map((unit) => ({ before: unit, after: unit, changed: false }));
    return { ...pair, heading: runsOf(headingOf(after)), blocks };
  }
  const blocks =
    abridged && before?.kind === 'index' && after?.kind === 'index'
      ? compareFolded(before, after)
      : pairUnits(before ? unitsOf(before) : [], after ? unitsOf(after) : []).map(comparePair);
  const heading = compareWords(before ? headingOf(before) : '', after ? headingOf(after) : '');
  return { ...pair, ...(!(before && after) && { mark: before ? 'struck' : 'added' }), heading, blocks };
}

function compareMoved(before: Section, after: Section, nextMove: NextMove): [ComparedSection, ComparedSection] {
  const { heading, blocks } = compareSection({ before, after });
  const move = nextMove();
  const [struck, added] = sidesOfMove(blocks, nextMove);
  return [
    { before, other: after, mark: 'struck', move, heading: sideOfMove(heading, 'struck', move), blocks: struck },
    { after, other: before, mark: 'added', move, heading: sideOfMove(heading, 'added', move), blocks: added },
  ];
}

/** Compares each pair, then finds the text that moved between any of them. */
export function compareSections(pairs: readonly SectionPair[], abridged = false): ComparedSection[] {
  let moves = 0;
  const nextMove = (): number => ++moves;
  const moved = new Map<Section, ComparedSection>();
  const compared = pairs.map((pair) => {
    const own = (pair.before ?? pair.after) as Section;
    if (pair.other && !moved.has(own)) {
      const [before, after] = pair.before ? [own, pair.other] : [pair.other, own];
      const [struck, added] = compareMoved(before, after, nextMove);
      moved.set(before, struck).set(after, added);
    }
    return moved.get(own) ?? compareSection(pair, abridged);
  });
  const lines = compared.flatMap(({ blocks }) => blocks.flatMap((block) => block.line ?? []));
  markMoves(lines, nextMove);
  return compared;
}

export function isChanged({ before, after, heading, blocks }: ComparedSection): boolean {
  return before?.level !== after?.level || heading.some((run) => run.mark) || blocks.some((block) => block.changed);
}

export function markedSection(compared: ComparedSection, full: boolean): MarkedSection {
  const { before, after, other, heading, blocks } = compared;
  const { kind, level } = (after ?? before) as Section;
  const [oldNumber, newNumber] = [(before ?? other)?.number, (after ?? other)?.number];
  return {
    kind,
    level,
    ...(before && before.level !== level && { oldLevel: before.level }),
    heading: joinRuns(heading),
    ...(oldNumber && { oldNumber }),
    ...(newNumber && { newNumber }),
    ...marksOf(compared),
    children: nestLines(full ? blocks.map(shownLine) : abridge(blocks, kind === 'instruction' && !level)),
  };
}
