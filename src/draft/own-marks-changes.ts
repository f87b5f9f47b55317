import type { Change, IndexEntry, ListedCorrection, Remove, Rename } from '../changeset/changeset.js';
import { acceptedText, hasSureMarks } from '../changeset/marks.js';
import type { Copy } from '../changeset/shown.js';
import { nameOfTarget, passagesOf, type Showing } from '../check/proposal/changes.js';
import { numbersOfTarget, type OwnNumbering } from '../check/proposal/own-numbering.js';
import { markedWhole } from '../compare/lines.js';
import type { MarkedRun, MarkedSection } from '../compare/marked.js';
import { type Line, nestLines } from '../compare/nest.js';
import { plainRuns, withMarks } from '../compare/runs.js';
import { quote } from '../findings/finding.js';
import { comparedLines, compareWordings, markAll, noteLine, ownLines } from './own-marks-lines.js';
import { ownRuns, type SplitFused, unmarkedRuns } from './own-marks-runs.js';

/** What a change does that cannot be marked without the base: the verb, its object, and the reason. */
export type Unmarked = [verb: string, name: string, why: string];

export interface Drawn {
  sections: MarkedSection[];
  unmarked?: Unmarked;
}

export interface Drawing {
  numbering: OwnNumbering;
  split: SplitFused;
  deletedNote: string;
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

/** The marked copy or the current text that is shown beside the copy that governs. */
function earlierCopy(change: Showing): Copy | undefined {
  return ('marked' in change && change.marked) || ('current' in change && change.current) || undefined;
}

const isNew = (change: Showing): boolean => 'intent' in change && change.intent === 'add';

function bodyOf(change: Showing, split: SplitFused): Line[] {
  const { children, type } = change;
  if (isNew(change)) return markAll(children, 'added', split);
  const earlier = earlierCopy(change);
  const lines = earlier ? comparedLines(earlier.children, children, split) : ownLines(children, split);
  if (passagesOf(earlier ?? change).some(({ text }) => hasSureMarks(text))) return lines;
  if (type === 'strike') return markAll(children, 'struck', split);
  const isUnderlined = lines.some(({ cells }) => hasMark(cells.flat())) && !earlier;
  return (type === 'insert' || type === 'addExample') && !isUnderlined ? markAll(children, 'added', split) : lines;
}

function titleOf(change: Showing, split: SplitFused): MarkedRun[] {
  const { heading, target } = change;
  const earlier = earlierCopy(change)?.heading;
  if (!heading) return plainRuns(target.kind === 'term' || target.kind === 'heading' ? nameOfTarget(target) : '');
  return earlier ? compareWordings(earlier.title, heading.title, split) : ownRuns(heading.title, split);
}

function unmarkedIn(change: Showing, name: string, lines: readonly Line[]): Unmarked | undefined {
  const words = lines.filter(({ kind }) => kind !== 'note' && kind !== 'label');
  if (change.type === 'strike') return words.length ? undefined : ['strikes a passage of', name, 'without quoting it'];
  // Whole paragraphs struck beside plain ones do not show whether the plain ones change.
  const marksWords = words.some(({ mark, cells }) => mark !== 'struck' && hasMark(cells.flat()));
  if (marksWords || words.every(({ mark }) => mark)) return undefined;
  return earlierCopy(change)
    ? undefined
    : ['shows', name, 'as it will read, without marking what differs from the base'];
}

function drawShown(change: Showing, { numbering, split }: Drawing): Drawn {
  const name = numbering.nameOf(change);
  const newNumber = numbering.newNumberOf(change);
  const oldNumber = newNumber && !isNew(change) ? name : undefined;
  const runs = headed(numberRuns(oldNumber, newNumber), titleOf(change, split));
  const lines = bodyOf(change, split);
  const section: MarkedSection = {
    kind: newNumber ? 'instruction' : change.target.kind === 'term' ? 'term' : 'other',
    level: runs.length ? LEVEL : 0,
    heading: isNew(change) ? withMarks(runs, { mark: 'added' }) : runs,
    oldNumber,
    newNumber,
    children: nestLines(lines),
    ...(isNew(change) && { mark: 'added' }),
  };
  const label = 'label' in change && change.label;
  const above: MarkedSection[] = label
    ? [{ kind: 'label', level: LEVEL, heading: ownRuns(label, split), children: [] }]
    : [];
  const isEmpty = change.type === 'strike' && !lines.length;
  return { sections: isEmpty ? [] : [...above, section], unmarked: unmarkedIn(change, name, lines) };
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
  return { sections, unmarked: ['removes', nameOfTarget(target), 'without quoting the text that goes'] };
}

/** A line of the appendix or the index. */
export function listedLine(change: IndexEntry | ListedCorrection, split: SplitFused): Line {
  const depth = change.type === 'indexEntry' ? change.under.length : 0;
  const line: Line = { kind: 'item', quote: 0, depth, marker: '-', cells: [ownRuns(change.text, split)] };
  if (change.type === 'correction' || change.action === 'claim' || change.action === 'marked') return line;
  return markedWhole(line, { mark: change.action === 'add' ? 'added' : 'struck' });
}

function drawRename({ target, title, from }: Rename, numbering: OwnNumbering): Drawn {
  const [number] = numbersOfTarget(target);
  const runs = [...plainRuns(from ?? '', { mark: 'struck' }), ...withMarks(unmarkedRuns(title), { mark: 'added' })];
  const heading = headed(numberRuns(number, number && numbering.successorOf(number)), runs);
  const unmarked: Unmarked = ['renames', nameOfTarget(target), 'without quoting the old heading'];
  return { sections: [{ kind: 'other', level: LEVEL, heading, children: [] }], ...(!from && { unmarked }) };
}

export function drawChange(change: Change, drawing: Drawing): Drawn {
  if ('children' in change) return drawShown(change, drawing);
  const needsBase = (...unmarked: Unmarked): Drawn => ({ sections: [], unmarked });
  switch (change.type) {
    case 'remove':
      return drawRemoval(change, drawing.deletedNote);
    case 'rename':
      return drawRename(change, drawing.numbering);
    case 'replace':
      return needsBase(change.to ? 'replaces' : 'strikes', quote(change.from), 'in passages that it does not quote');
    case 'mappings':
      return needsBase('removes the mappings to', change.number, 'from tables that it does not quote');
    case 'move':
      return change.descriptive
        ? { sections: [] }
        : needsBase('moves a passage of', nameOfTarget(change.target), 'between texts that it does not show');
    case 'join':
    case 'split':
      return needsBase(`${change.type}s paragraphs of`, nameOfTarget(change.target), 'that it does not quote');
    case 'unread': {
      const children = nestLines([noteLine(`[not understood: ${change.text}]`)]);
      return {
        sections: [{ kind: 'other', level: 0, heading: [], children }],
        unmarked: ['has', quote(change.text), 'which was not understood'],
      };
    }
    default:
      return { sections: [] };
  }
}
