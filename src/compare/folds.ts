import { differingLines } from '../changeset/differing-lines.js';
import type { Stretch } from '../references/search.js';
import type { Section } from '../text/text.js';
import { type Compared, comparePair } from './lines.js';
import { pairUnits } from './pair-units.js';
import { type Unit, unitsOf } from './units.js';

// An index is one section of thousands of entries, of which a few change. Outside a full copy the rest becomes notes,
// so a long stretch of entries that both versions have is counted, and not read.

/** Whole main entries with their subentries, at the same offsets from `before` and `after`. */
interface Fold {
  before: number;
  after: number;
  length: number;
  lines: number;
}

/** In characters. Anything shorter is read quickly enough. */
const SHORTEST_FOLD = 2000;
/** Code, a comment or a table would give the lines in it another meaning. */
const NOT_ONLY_PROSE = ['```', '~~~', '<!--', '|'];
/** A main entry and the entries below it, as far as they go without another line. The bound spares the pattern's stack. */
const ENTRIES = /(?<=^|\n)[-*+] [^\s*+-][^\n]*\n(?: *[-*+] [^\s*+-][^\n]*\n){1,5000}/g;
const MAIN_ENTRY = /\n[-*+]/g;

const sourceOf = ({ file, bodyStart, end }: Section): string => file.content.slice(bodyStart, end);

/** The first and the last main entry are left out: they may be shown, as the neighbours or parents of a change. */
function innerEntries(entries: string): Stretch {
  const start = entries.search(MAIN_ENTRY) + 1;
  let end = entries.length - 1;
  do end = entries.lastIndexOf('\n', end - 1);
  while (end > 0 && entries[end + 1] === ' ');
  return { start, end: end + 1 };
}

function countLines(source: string): number {
  let count = 0;
  for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) count++;
  return count;
}

function findFolds(a: string, b: string): Fold[] {
  if (a.length < SHORTEST_FOLD || NOT_ONLY_PROSE.some((sign) => a.includes(sign) || b.includes(sign))) return [];
  const folds: Fold[] = [];
  const differences = differingLines(a, b);
  // Where much comes or goes at one place it may have moved, and only the whole diff finds which part did.
  if (
    differences.some(({ before, after }) => Math.abs(before[1] - before[0] - after[1] + after[0]) > SHORTEST_FOLD / 4)
  )
    return [];
  for (let at = 0; at <= differences.length; at++) {
    const [before, after] = [differences[at - 1]?.before[1] ?? 0, differences[at - 1]?.after[1] ?? 0];
    for (const { 0: entries, index } of a.slice(before, differences[at]?.before[0]).matchAll(ENTRIES)) {
      const { start, end } = innerEntries(entries);
      if (end - start < SHORTEST_FOLD) continue;
      const lines = countLines(entries.slice(start, end));
      folds.push({ before: before + index + start, after: after + index + start, length: end - start, lines });
    }
  }
  return folds;
}

function foldedUnit({ file, bodyStart }: Section, offset: number, { length, lines }: Fold): Unit {
  const [start, end] = [bodyStart + offset, bodyStart + offset + length];
  const text = file.content.slice(start, end);
  return { kind: 'item', quote: 0, depth: 0, prefix: '', text, box: undefined, start, end, size: lines, form: 'fold' };
}

/** The blocks of two versions of an index compared, with one block for each long stretch that is the same. */
export function compareFolded(before: Section, after: Section): Compared[] {
  const parts: Compared[][] = [];
  let [aFrom, bFrom] = [before.bodyStart, after.bodyStart];
  const compareUpTo = (aEnd: number, bEnd: number): Compared[] =>
    pairUnits(
      unitsOf({ ...before, bodyStart: aFrom, end: aEnd }),
      unitsOf({ ...after, bodyStart: bFrom, end: bEnd }),
    ).map(comparePair);
  for (const fold of findFolds(sourceOf(before), sourceOf(after))) {
    const [old, now] = [foldedUnit(before, fold.before, fold), foldedUnit(after, fold.after, fold)];
    parts.push(compareUpTo(old.start, now.start), [{ before: old, after: now, changed: false }]);
    [aFrom, bFrom] = [old.end, now.end];
  }
  return [...parts, compareUpTo(before.end, after.end)].flat();
}
