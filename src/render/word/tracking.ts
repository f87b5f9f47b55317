import type { Header, Marked, MarkedBlock, MarkedSection } from '../../compare/marked.js';
import { w } from './xml.js';

/** Writes tracked changes for one document, giving each its own id. */
export interface Tracker {
  nextId(): number;
  /** The element that records a change: around runs, or empty in the properties of a paragraph mark or a row. */
  change(node: Marked, content?: string): string;
  isMove(node: Marked): boolean;
  /** What must stand before and after a node, where one side of a move starts or ends with it. */
  moveStart(node: Marked): string;
  moveEnd(node: Marked): string;
}

/** A move needs a date, and a clock's would make each run's file differ. */
const NO_DATE = '1970-01-01T00:00:00Z';
const UNKNOWN_AUTHOR = 'Proposal';

const sideOf = ({ mark, move }: Marked): string => `${mark} ${move}`;

/** Runs and paragraph marks in order. Word tracks no move in a table's rows or a footnote. */
function* movable(blocks: readonly MarkedBlock[]): Generator<Marked> {
  for (const block of blocks) {
    if (block.type === 'box') yield* movable(block.children);
    else if (block.type === 'paragraph' && block.kind !== 'footnote') yield* [...block.runs, block];
  }
}

function dateOf({ date }: Header): string | undefined {
  const time = /\b\d{4}\b/.test(date ?? '') ? Date.parse(`${date} UTC`) : Number.NaN;
  return Number.isNaN(time) ? undefined : new Date(time).toISOString().replace(/\.\d+/, '');
}

export function tracker(header: Header, sections: readonly MarkedSection[]): Tracker {
  const stamp = { author: header.from || UNKNOWN_AUTHOR, date: dateOf(header) };
  const moved = new Set<Marked>();
  const last = new Map<string, Marked>();
  for (const section of sections) {
    const heading = section.heading.length ? [...section.heading, section] : [];
    for (const node of [...heading, ...movable(section.children)]) {
      if (node.move === undefined || !node.mark) continue;
      moved.add(node);
      last.set(sideOf(node), node);
    }
  }
  const open = new Map<string, number>();
  let id = 0;
  const isMove = (node: Marked): boolean =>
    moved.has(node) && last.has(`struck ${node.move}`) && last.has(`added ${node.move}`);
  const nameOf = (node: Marked): string =>
    (isMove(node) ? ['moveFrom', 'moveTo'] : ['del', 'ins'])[node.mark === 'struck' ? 0 : 1] as string;
  return {
    nextId: (): number => ++id,
    isMove,
    change: (node, content = ''): string => (node.mark ? w(nameOf(node), { id: ++id, ...stamp }, content) : content),
    moveStart(node): string {
      if (!isMove(node) || open.has(sideOf(node))) return '';
      open.set(sideOf(node), ++id);
      return w(`${nameOf(node)}RangeStart`, { id, ...stamp, date: stamp.date ?? NO_DATE, name: `move${node.move}` });
    },
    moveEnd: (node): string =>
      isMove(node) && last.get(sideOf(node)) === node
        ? w(`${nameOf(node)}RangeEnd`, { id: open.get(sideOf(node)) })
        : '',
  };
}
