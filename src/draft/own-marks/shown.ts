import { hasSureMarks } from '../../changeset/marks.js';
import type { Copy } from '../../changeset/shown.js';
import { nameOfTarget, passagesOf, type Showing } from '../../check/proposal/changes.js';
import type { MarkedRun, MarkedSection } from '../../compare/marked.js';
import { type Line, nestLines } from '../../compare/nest.js';
import { plainRuns, withMarks } from '../../compare/runs.js';
import { type Drawing, type Drawn, headed, LEVEL, numberRuns, type Unmarked } from './drawing.js';
import type { SplitFused } from './fused.js';
import { comparedLines, compareWordings, markAll, ownLines } from './lines.js';
import { ownRuns } from './runs.js';

const hasMark = (runs: readonly MarkedRun[]): boolean => runs.some(({ mark }) => mark);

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

/** Examples that a directive adds are shown without their label, and without it would not read as examples. */
function labelled(change: Showing, lines: Line[]): Line[] {
  if (change.type !== 'addExample' || !lines[0]?.quote || lines[0].kind === 'label') return lines;
  return [{ kind: 'label', box: 'example', quote: 1, depth: 0, cells: [plainRuns('EXAMPLE')] }, ...lines];
}

export function drawShown(change: Showing, { numbering, split }: Drawing): Drawn {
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
    children: nestLines(labelled(change, lines)),
    ...(isNew(change) && { mark: 'added' }),
  };
  const label = 'label' in change && change.label;
  const above: MarkedSection[] = label
    ? [{ kind: 'label', level: LEVEL, heading: ownRuns(label, split), children: [] }]
    : [];
  const isEmpty = change.type === 'strike' && !lines.length;
  return { sections: isEmpty ? [] : [...above, section], unmarked: unmarkedIn(change, name, lines) };
}
