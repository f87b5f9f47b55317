import { type Compared, shownLine } from './lines.js';
import type { Line } from './nest.js';
import { plainRuns } from './runs.js';
import type { Unit } from './units.js';

/** One block this short takes no more room than the note that would stand for it. */
const SHORT_BLOCK = 100;

const unitOf = (block: Compared): Unit => (block.after ?? block.before) as Unit;
const isTopParagraph = (unit: Unit): boolean => unit.kind === 'paragraph' && !unit.quote && !unit.depth;
const isCounted = (unit: Unit): boolean => isTopParagraph(unit) && !/^\W*core element\W*$/i.test(unit.text);

export function noteLine(text: string, place: Partial<Line> = {}): Line {
  return { kind: 'note', quote: 0, depth: 0, ...place, cells: [plainRuns(`[${text} unchanged]`)] };
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Adds what a reader needs to place a shown block: its parents, its box's label, its table's head, its paragraph. */
function showSurroundings(blocks: readonly Compared[], shown: boolean[]): void {
  let [depth, quote, head, paragraph] = [0, 0, false, false];
  for (let at = blocks.length - 1; at >= 0; at--) {
    const block = blocks[at] as Compared;
    const unit = unitOf(block);
    const isParent = unit.kind === 'item' && unit.depth < depth;
    const isLabel = unit.kind === 'label' && unit.quote <= quote;
    shown[at] ||= isParent || isLabel || (head && !!unit.align) || (paragraph && isTopParagraph(unit));
    // What only one text has does not place a block in the other, so the search goes on past it.
    if (block.before && block.after) {
      depth = Math.min(depth, unit.depth);
      quote = Math.min(quote, unit.kind === 'label' ? unit.quote - 1 : unit.quote);
      head &&= unit.kind === 'row' && !unit.align;
      paragraph &&= !isTopParagraph(unit);
    }
    if (!shown[at]) continue;
    depth = Math.max(depth, unit.depth);
    quote = Math.max(quote, unit.kind === 'label' ? unit.quote - 1 : unit.quote);
    head ||= unit.kind === 'row' && !unit.align;
    paragraph ||= unit.quote > 0 || unit.kind === 'item' || unit.depth > 0;
  }
}

function linesNote(units: readonly Unit[]): Line {
  const least = (measure: (unit: Unit) => number): number =>
    units.reduce((smallest, unit) => Math.min(smallest, measure(unit)), Infinity);
  const size = units.reduce((sum, unit) => sum + unit.size, 0);
  return noteLine(counted(size, 'line'), {
    quote: least((unit) => (unit.kind === 'label' ? unit.quote - 1 : unit.quote)),
    depth: least((unit) => unit.depth),
    inTable: units.every((unit) => unit.kind === 'row' && !unit.align),
  });
}

/** Whole paragraphs are counted as paragraphs, with their lists and boxes; anything else by its blocks. */
function notesFor(stretch: readonly Compared[], next: Unit | undefined): Line[] {
  const units = stretch.map(unitOf);
  const asLines = (end: number): Line[] => {
    if (end === 1 && (units[0] as Unit).text.length <= SHORT_BLOCK) return [shownLine(stretch[0] as Compared)];
    return end ? [linesNote(units.slice(0, end))] : [];
  };
  const first = units.findIndex(isCounted);
  const belongs = (unit: Unit): boolean => isCounted(unit) || unit.quote > 0 || unit.kind === 'item' || unit.depth > 0;
  const whole = first >= 0 && units.slice(first).every(belongs) && (!next || isTopParagraph(next));
  if (!whole || (units.length === 1 && (units[0] as Unit).text.length <= SHORT_BLOCK)) return asLines(units.length);
  return [...asLines(first), noteLine(counted(units.filter(isCounted).length, 'paragraph'))];
}

/** A body's changes with their context, and a note for each stretch between. `opening` keeps the first block too. */
export function abridge(blocks: readonly Compared[], opening: boolean): Line[] {
  const shown = blocks.map((block, at) => block.changed || (opening && at === 0));
  if (!shown.includes(true)) return blocks.length ? [noteLine('text')] : [];
  for (const [at, block] of blocks.entries()) {
    if (block.before) continue;
    if (at > 0) shown[at - 1] = true;
    else shown[blocks.findIndex((other) => other.before)] = true;
  }
  showSurroundings(blocks, shown);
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
