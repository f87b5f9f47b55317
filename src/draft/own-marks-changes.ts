import type { Change, IndexEntry, ListedCorrection, Remove } from '../changeset/changeset.js';
import { acceptedText, isStruck } from '../changeset/marks.js';
import { nameOfTarget, passagesOf, type Showing } from '../check/proposal/changes.js';
import { numbersOfTarget, type OwnNumbering } from '../check/proposal/own-numbering.js';
import { markedWhole } from '../compare/lines.js';
import type { MarkedRun, MarkedSection } from '../compare/marked.js';
import { type Line, nestLines } from '../compare/nest.js';
import { plainRuns, withMarks } from '../compare/runs.js';
import { comparedLines, compareWordings, markAll, noteLine, ownLines } from './own-marks-lines.js';
import { ownRuns, type SplitFused, unmarkedRuns } from './own-marks-runs.js';

/** What one change gives the copies, and what it cannot show without the base. */
export interface Drawn {
  sections: MarkedSection[];
  unmarked?: string;
}

/** Below the item's own heading. */
const LEVEL = 3;

const hasMark = (runs: readonly MarkedRun[]): boolean => runs.some(({ mark }) => mark);

function numberRuns(old: string | undefined, now: string | undefined): MarkedRun[] {
  if (!old || !now || old === now) return plainRuns(now ?? old ?? '');
  return [...plainRuns(old, { mark: 'struck' }), ...plainRuns(now, { mark: 'added' })];
}

function headed(number: MarkedRun[], title: MarkedRun[]): MarkedRun[] {
  return [...number, ...plainRuns(number.length && title.length ? ' ' : ''), ...title];
}

function bodyOf(change: Showing, split: SplitFused): Line[] {
  const { children } = change;
  const earlier = ('marked' in change && change.marked) || ('current' in change && change.current);
  if (change.type === 'strike')
    return passagesOf(change).some(({ text }) => text.includes('<del'))
      ? ownLines(children, split)
      : markAll(children, 'struck', split);
  if (change.type === 'insert' || change.type === 'addExample') {
    const lines = earlier ? comparedLines(earlier.children, children, split) : ownLines(children, split);
    return lines.some(({ cells }) => hasMark(cells.flat())) ? lines : markAll(children, 'added', split);
  }
  if ('intent' in change && change.intent === 'add') return markAll(children, 'added', split);
  return earlier ? comparedLines(earlier.children, children, split) : ownLines(children, split);
}

function drawShown(change: Showing, numbering: OwnNumbering, split: SplitFused): Drawn {
  const { heading, target } = change;
  const [oldNumber, newNumber] = [numbering.oldNumberOf(change), numbering.newNumberOf(change)];
  const earlier = ('marked' in change && change.marked) || ('current' in change && change.current) || undefined;
  const written = heading?.title ?? (target.kind === 'term' || target.kind === 'heading' ? nameOfTarget(target) : '');
  const title =
    earlier?.heading && heading ? compareWordings(earlier.heading.title, written, split) : ownRuns(written, split);
  const isNew = 'intent' in change && change.intent === 'add';
  const runs = headed(numberRuns(oldNumber, newNumber), title);
  const lines = bodyOf(change, split);
  const section: MarkedSection = {
    kind: newNumber ? 'instruction' : target.kind === 'term' ? 'term' : 'other',
    level: runs.length ? LEVEL : 0,
    heading: isNew ? withMarks(runs, { mark: 'added' }) : runs,
    oldNumber,
    newNumber,
    children: nestLines(lines),
    ...(isNew && { mark: 'added' }),
  };
  const label: MarkedSection[] =
    'label' in change && change.label
      ? [{ kind: 'label', level: LEVEL, heading: unmarkedRuns(change.label), children: [] }]
      : [];
  const name = oldNumber ?? nameOfTarget(target);
  const words = lines.filter(({ kind }) => kind !== 'note');
  if (change.type === 'strike' && !words.length)
    return { sections: [], unmarked: `strikes a passage of ${name} that it does not quote` };
  // Whole paragraphs struck beside plain ones do not show whether the plain ones change.
  const isMarked =
    !!earlier ||
    hasMark(title) ||
    words.every(({ mark }) => mark) ||
    words.some(({ mark, cells }) => mark !== 'struck' && hasMark(cells.flat()));
  const isClean = !isMarked && passagesOf(change).some(({ text }) => !isStruck(text));
  return {
    sections: [...label, section],
    ...(isClean && { unmarked: `shows ${name} as it will read, without marking what differs from the base` }),
  };
}

function drawRemoval({ target, keepNumber, title }: Remove, note: string): Drawn {
  const numbers = numbersOfTarget(target);
  const sections = (numbers.length ? numbers : [undefined]).map((oldNumber): MarkedSection => {
    const heading = oldNumber
      ? headed(plainRuns(oldNumber), plainRuns(numbers.length > 1 ? '' : acceptedText(title ?? '')))
      : plainRuns(nameOfTarget(target));
    const section = { kind: oldNumber ? 'instruction' : 'term', level: LEVEL, oldNumber } as const;
    if (!keepNumber)
      return { ...section, mark: 'struck', heading: withMarks(heading, { mark: 'struck' }), children: [] };
    return {
      ...section,
      newNumber: oldNumber,
      heading,
      children: nestLines([markedWhole({ ...noteLine(note), kind: 'paragraph' }, { mark: 'added' })]),
    };
  });
  return { sections, unmarked: `removes ${nameOfTarget(target)}, of which only the heading can be marked` };
}

/** A line of the appendix or the index. */
export function listedLine(change: IndexEntry | ListedCorrection, split: SplitFused): Line {
  const depth = change.type === 'indexEntry' ? change.under.length : 0;
  const line: Line = { kind: 'item', quote: 0, depth, marker: '-', cells: [ownRuns(change.text, split)] };
  if (change.type === 'correction' || change.action === 'claim' || change.action === 'marked') return line;
  return markedWhole(line, { mark: change.action === 'add' ? 'added' : 'struck' });
}

export function drawChange(change: Change, numbering: OwnNumbering, split: SplitFused, deletedNote: string): Drawn {
  if ('children' in change) return drawShown(change, numbering, split);
  const needs = (unmarked: string): Drawn => ({ sections: [], unmarked });
  switch (change.type) {
    case 'remove':
      return drawRemoval(change, deletedNote);
    case 'rename': {
      const [number] = numbersOfTarget(change.target);
      const title = [
        ...plainRuns(change.from ?? '', { mark: 'struck' }),
        ...withMarks(unmarkedRuns(change.title), { mark: 'added' }),
      ];
      const heading = headed(numberRuns(number, number && numbering.successorOf(number)), title);
      return {
        sections: [{ kind: 'other', level: LEVEL, heading, children: [] }],
        ...(!change.from && { unmarked: `renames ${nameOfTarget(change.target)} without quoting its old heading` }),
      };
    }
    case 'replace':
      return needs(`replaces "${change.from}" in passages that it does not quote`);
    case 'mappings':
      return needs(`removes the mappings to ${change.number} from tables that it does not quote`);
    case 'move':
      return change.descriptive ? { sections: [] } : needs(`moves a passage of ${nameOfTarget(change.target)}`);
    case 'join':
    case 'split':
      return needs(`${change.type}s paragraphs of ${nameOfTarget(change.target)}`);
    case 'unread':
      return {
        sections: [
          { kind: 'other', level: 0, heading: [], children: nestLines([noteLine(`[not understood: ${change.text}]`)]) },
        ],
        unmarked: `has words that were not understood (${change.reason})`,
      };
    default:
      return { sections: [] };
  }
}
