import type { Position } from 'unist';
import type { Change } from '../../changeset/changeset.js';
import type { Target } from '../../changeset/place.js';
import { numbersIn } from '../../references/number.js';
import { cellsOf } from '../../text/blocks.js';
import { headingOf } from '../cues/heading.js';
import { lex } from '../directive/lex.js';
import { readMentions } from '../directive/mentions.js';
import { type Line, physicalLines } from '../line.js';
import { targetsOf } from '../verbs/reading.js';
import { renumbering } from '../verbs/renumber.js';
import { isTableRule } from './entries.js';

// A renumbering given as a list or a table.

const namedIn = (words: string): Target[] =>
  targetsOf(readMentions(lex(words).filter((lexeme) => lexeme.type !== 'title')).mentions);

/** A cell that holds a number, or says what becomes of one; the others are titles. */
const TELLING_CELL =
  /^(?:\w+ ){0,2}[\dA-Z]+\.\d|^chapter|^\W*$|^\(?(?:new|removed?|deleted?|unchanged|same|no change)\b/i;
/** A longer line is a sentence. */
const LONGEST_ENTRY = 200;

/** What one row or entry says; nothing if it is not understood. */
function readEntry(words: string, targets: Target[], newFirst: boolean, position: Position): Change[] | undefined {
  const ordered = newFirst || /\b(?:was|formerly)\b/i.test(words) ? targets.toReversed() : targets;
  const [from, to] = ordered;
  if (from && to?.kind === 'instruction' && /\bmerged?\b/i.test(words))
    return [{ type: 'merge', targets: [from], into: to.number, position }];
  if (from && to)
    return ordered.length % 2
      ? undefined
      : ordered.flatMap((old, at) => (at % 2 ? [] : renumbering(old, ordered[at + 1], { position })));
  if (from && /(?:^|, |\d |[[(])(?:removed?|deleted?)\b/i.test(words))
    return [{ type: 'remove', target: from, keepNumber: /kept|retain|keep/i.test(words), position }];
  return /\b(?:unchanged|no change)\b/i.test(words) ? [] : undefined;
}

function readRow({ plain, position }: Line, newFirst: boolean): Change[] | undefined {
  const cells = cellsOf(plain)
    .map((cell) => cell.replace(/^(\d+|[A-Z])$/, 'chapter $1'))
    .filter((cell) => TELLING_CELL.test(cell));
  const targets = cells.flatMap(namedIn);
  // The head, and a row for a new instruction, renumber nothing.
  return readEntry(cells.join(', '), targets, newFirst, position) ?? (targets.length < 2 ? [] : undefined);
}

/** One line of the list or table; nothing if it is no such line. */
function readLine(line: Line, newFirst: boolean): Change[] | undefined {
  const { plain, position } = line;
  if (isTableRule(line) || /^(?:old|current)\b.* (?:new|proposed)\b[\w ]*$/i.test(plain)) return [];
  if (line.kind === 'row') return readRow(line, newFirst);
  if (line.level || plain.length > LONGEST_ENTRY || !/^(?:[A-Za-z]+ )?[\dA-Z]+\.\d/.test(plain)) return undefined;
  const entries = plain.split(';').map((entry) => {
    // A spaced dash between the only two numbers is an arrow, and no span.
    const words = numbersIn(entry).length === 2 ? entry.replace(/(\.\d+) [–—-] (?=\w+\.\d)/, '$1 to ') : entry;
    return readEntry(entry, namedIn(words), newFirst, position);
  });
  return entries.includes(undefined) ? undefined : entries.flatMap((some) => some ?? []);
}

/** The changes that the lines below a directive to renumber list, and the lines that are left. */
export function readRenumberingList(lines: readonly Line[]): { listed: Change[]; rest: Line[] } {
  const newFirst = lines.some((line) => /^\W*(?:new|proposed)\b.*\b(?:old|current|former)/i.test(line.plain));
  const listed: Change[] = [];
  let inText = false;
  const rest = lines.filter((line) => {
    const read = inText ? [undefined] : physicalLines(line).map((part) => readLine(part, newFirst));
    inText ||= headingOf(line) !== undefined && numbersIn(line.plain).length < 2;
    if (!read.includes(undefined)) listed.push(...read.flatMap((some) => some ?? []));
    return read.includes(undefined);
  });
  // The second column of a table holds new numbers, while a merge names its heir by the old one.
  const oldNumbers = new Map(
    listed.flatMap((change) => (change.type === 'renumber' ? [[change.to, change.from]] : [])),
  );
  for (const merge of lines.some((line) => line.kind === 'row') ? listed : [])
    if (merge.type === 'merge' && merge.into) merge.into = oldNumbers.get(merge.into) ?? merge.into;
  return { listed, rest };
}
