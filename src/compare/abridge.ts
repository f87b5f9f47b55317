import { plainText } from '../text/inline.js';
import { isCoreElement } from '../text/prose.js';
import { type Compared, shownLine } from './lines.js';
import type { Line } from './nest.js';
import { plainRuns } from './runs.js';
import type { Unit } from './units.js';

/** One block this short takes no more room than the note that would stand for it. */
const SHORT_BLOCK = 100;

const unitOf = (block: Compared): Unit => (block.after ?? block.before) as Unit;
const boxesAround = (unit: Unit): number => (unit.kind === 'label' ? unit.quote - 1 : unit.quote);
const hangsOnParagraph = (unit: Unit): boolean => unit.quote > 0 || unit.kind === 'item' || unit.depth > 0;
const isTopParagraph = (unit: Unit): boolean => unit.kind === 'paragraph' && !unit.quote && !unit.depth;

/** Whether "the Nth paragraph" counts it. */
export const isCounted = (unit: Unit): boolean =>
  isTopParagraph(unit) && !isCoreElement(unit.text.replace(/[*_]/g, '').trim());

export function noteLine(text: string, place: Partial<Line> = {}): Line {
  return { kind: 'note', quote: 0, depth: 0, ...place, cells: [plainRuns(`[${text} unchanged]`)] };
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Adds what places a shown block in one text: its parents, its box's label, its table's head, its paragraph. */
function showSurroundings(units: readonly (Unit | undefined)[], shown: boolean[]): void {
  let [depth, quote, head, paragraph] = [0, 0, false, false];
  for (let at = units.length - 1; at >= 0; at--) {
    const unit = units[at];
    if (!unit) continue;
    const isParent = unit.kind === 'item' && unit.depth < depth;
    const isLabel = unit.kind === 'label' && unit.quote <= quote;
    shown[at] ||= isParent || isLabel || (head && !!unit.align) || (paragraph && isTopParagraph(unit));
    const wanted = shown[at] ?? false;
    const inRows = unit.kind === 'row' && !unit.align;
    depth = wanted ? unit.depth : Math.min(depth, unit.depth);
    quote = wanted ? boxesAround(unit) : Math.min(quote, boxesAround(unit));
    head = inRows && (head || wanted);
    paragraph = hangsOnParagraph(unit) && (paragraph || wanted);
  }
}

function linesNote(units: readonly Unit[]): Line {
  const least = (measure: (unit: Unit) => number): number =>
    units.reduce((smallest, unit) => Math.min(smallest, measure(unit)), Infinity);
  const size = units.reduce((sum, unit) => sum + unit.size, 0);
  return noteLine(counted(size, 'line'), {
    quote: least(boxesAround),
    depth: least((unit) => unit.depth),
    inTable: units.every((unit) => unit.kind === 'row' && !unit.align),
  });
}

/** One whole exception or alternative box, which is counted as a directive counts it. */
function boxNote(units: readonly Unit[], next: Unit | undefined): Line | undefined {
  const [label, ...rest] = units;
  const box = label?.kind === 'label' && label.quote === 1 ? label.box : undefined;
  if (!label || (box?.kind !== 'exception' && box?.kind !== 'alternative')) return undefined;
  const isInBox = (unit: Unit | undefined): boolean => unit?.box === box || unit?.box?.outer === box;
  if (!rest.every(isInBox) || isInBox(next)) return undefined;
  // Under a plural label each paragraph is one, unless it only goes on with a sentence.
  const entries = rest.filter(
    (unit) =>
      unit.box === box && unit.kind === 'paragraph' && !unit.depth && !/^\P{L}*\p{Ll}/u.test(plainText(unit.text)),
  );
  return noteLine(counted(/s\W*$/i.test(label.text) ? Math.max(1, entries.length) : 1, box.kind));
}

/** Whole paragraphs are counted as paragraphs, with their lists and boxes; anything else by its blocks. */
function notesFor(stretch: readonly Compared[], next: Unit | undefined): Line[] {
  const units = stretch.map(unitOf);
  const asLines = (end: number): Line[] => {
    if (end === 1 && (units[0] as Unit).text.length <= SHORT_BLOCK) return [shownLine(stretch[0] as Compared)];
    return end ? [boxNote(units.slice(0, end), units[end] ?? next) ?? linesNote(units.slice(0, end))] : [];
  };
  const first = units.findIndex(isCounted);
  const belongs = (unit: Unit): boolean => isCounted(unit) || hangsOnParagraph(unit);
  const whole = first >= 0 && units.slice(first).every(belongs) && (!next || isTopParagraph(next));
  if (!whole || (units.length === 1 && (units[0] as Unit).text.length <= SHORT_BLOCK)) return asLines(units.length);
  return [...asLines(first), noteLine(counted(units.filter(isCounted).length, 'paragraph'))];
}

/** A body's changes with their context, and a note for each stretch between. `opening` keeps the first block too. */
export function abridge(blocks: readonly Compared[], opening: boolean): Line[] {
  const shown = blocks.map((block, at) => block.changed || (opening && at === 0));
  if (!shown.includes(true)) return blocks.length ? [noteLine('text')] : [];
  // Without a neighbour, an addition would have no place, and a strike would leave only notes in the clean copy.
  for (const [at, block] of blocks.entries()) {
    if (block.before && block.after) continue;
    if (at > 0) shown[at - 1] = true;
    else shown[blocks.findIndex((other) => other.before && other.after)] = true;
  }
  for (const side of ['before', 'after'] as const)
    showSurroundings(
      blocks.map((block) => block[side]),
      shown,
    );
  const lines: Line[] = [];
  for (let at = 0; at < blocks.length; ) {
    if (shown[at]) {
      lines.push(shownLine(blocks[at++] as Compared));
      continue;
    }
    const start = at;
    while (at < blocks.length && !shown[at]) at++;
    const next = blocks[at];
    lines.push(...notesFor(blocks.slice(start, at), next && unitOf(next)));
  }
  return lines;
}
