import { type Block, cellsOf, readBlocks } from '../text/blocks.js';
import type { Section } from '../text/text.js';
import type { MarkedTable } from './marked.js';

/** A block as it is compared. A table's head takes in the dashes under it, and front matter is one block. */
export interface Unit extends Block {
  /** How many of the body's blocks it stands for. */
  size: number;
  /** Set on a table's head. */
  align?: MarkedTable['align'];
  /** Kind and nesting. Only units of one form are wordings of each other. */
  form: string;
}

const FRONT_MATTER = /^---\r?\n[\s\S]*?\r?\n---(?=\r?\n|$)/;

function alignOf(dashes: string): MarkedTable['align'][number] {
  if (dashes.endsWith(':')) return dashes.startsWith(':') ? 'center' : 'right';
  return dashes.startsWith(':') ? 'left' : undefined;
}

/** A paragraph that opens with its own number has no heading: all of it is body. */
function bodyStartOf(section: Section): number {
  return section.level ? section.bodyStart : section.start;
}

/** Number and title as inline Markdown. */
export function headingOf(section: Section): string {
  if (!section.level) return '';
  const source = section.file.content.slice(section.start, section.bodyStart).trim();
  if (FRONT_MATTER.test(source)) return `${section.number ?? ''} ${section.title}`.trim();
  if (source.startsWith('#')) return source.replace(/^#+\s*|\s#+$/g, '').trim();
  return source
    .replace(/\n[=-]+$/, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function bodyOf(section: Section): string {
  return section.file.content.slice(bodyStartOf(section), section.end).trim();
}

function formOf({ quote, depth, box, prefix }: Block, kind: Block['kind'], columns: number): string {
  const detail = kind === 'row' ? columns : prefix.replace(/[>\s]/g, '').replace(/\d+|\^.*/, '1');
  return `${kind} ${quote} ${depth} ${box?.kind} ${detail}`;
}

export function unitsOf(section: Section): Unit[] {
  const { content } = section.file;
  const front = section.kind === 'preamble' ? (FRONT_MATTER.exec(content)?.[0] ?? '') : '';
  const units: Unit[] = [];
  const byPrefix = new Map<string, Unit>();
  let columns = 0;
  for (const block of readBlocks(content, bodyStartOf(section), section.end)) {
    const last = units.at(-1);
    if (last && block.start < front.length) {
      Object.assign(last, { size: last.size + 1, end: block.end, text: front.replaceAll('\r', '') });
    } else if (block.kind === 'rule' && last?.kind === 'row' && !last.align) {
      last.align = cellsOf(block.text).map(alignOf);
      last.size++;
      last.form = `head ${last.quote} ${last.depth} ${last.align}`;
      columns = last.align.length;
    } else {
      const kind = block.kind === 'rule' ? 'row' : block.kind;
      const { quote, depth, prefix, text, box, start, end } = block;
      // An index has thousands of entries in a few forms, so a form is made once.
      let twin = byPrefix.get(prefix);
      if (twin?.kind !== kind || kind === 'row' || twin.quote !== quote || twin.depth !== depth || twin.box !== box)
        twin = undefined;
      const form = twin?.form ?? formOf(block, kind, columns);
      units.push({ kind, quote, depth, prefix, text, box, start, end, size: 1, form });
      if (!twin) byPrefix.set(prefix, units.at(-1) as Unit);
    }
  }
  return units;
}

/** An item's bullet or number, or a footnote's mark. */
export function markerOf(unit: Unit): string | undefined {
  if (unit.kind === 'footnote') return /\[\^(.*)\]:/.exec(unit.prefix)?.[1];
  return unit.kind === 'item' ? unit.prefix.replace(/[>\s]/g, '') || undefined : undefined;
}

/** The inline Markdown of a row's cells, or of any other block as one cell. */
export function cellSources(unit: Unit): string[] {
  return unit.kind === 'row' ? cellsOf(unit.text) : [unit.text.trimEnd()];
}
