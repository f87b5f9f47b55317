import type {
  Change,
  IndexEntry,
  ListedCorrection,
  Mappings,
  Merge,
  Remove,
  Rename,
} from '../../changeset/changeset.js';
import { hasSureMarks } from '../../changeset/marks.js';
import { nameOfTarget, passagesOf, type Showing } from '../../check/proposal/changes.js';
import { numbersOfTarget, type OwnNumbering } from '../../check/proposal/own-numbering.js';
import { markedWhole } from '../../compare/lines.js';
import type { MarkedSection } from '../../compare/marked.js';
import { type Line, nestLines } from '../../compare/nest.js';
import { plainRuns, withMarks } from '../../compare/runs.js';
import { quote } from '../../findings/finding.js';
import { plainText } from '../../text/inline.js';
import { type Drawing, type Drawn, headed, LEVEL, numberRuns, type Unmarked } from './drawing.js';
import type { SplitFused } from './fused.js';
import { markAll, noteLine } from './lines.js';
import { ownRuns, unmarkedRuns } from './runs.js';
import { drawShown } from './shown.js';

function drawRemoval({ target, keepNumber, title, quoted }: Remove, deletedNote: string): Drawn {
  const numbers = numbersOfTarget(target);
  const name = nameOfTarget(target);
  // What is quoted for a span cannot be shared out among its instructions, so it stands under the first.
  const struck = markAll(quoted ? passagesOf(quoted) : [], 'struck', () => undefined);
  const firstTitle = numbers.length > 1 ? '' : plainText(quoted?.heading?.title ?? title ?? '');
  const note = markedWhole({ ...noteLine(deletedNote), kind: 'paragraph' }, { mark: 'added' });
  const sections = (numbers.length ? numbers : [undefined]).map((oldNumber, at): MarkedSection => {
    const heading = oldNumber ? headed(plainRuns(oldNumber), plainRuns(firstTitle)) : plainRuns(name);
    const lines = at ? [] : struck;
    const section = { kind: oldNumber ? 'instruction' : 'term', level: LEVEL, oldNumber } as const;
    if (keepNumber) return { ...section, newNumber: oldNumber, heading, children: nestLines([...lines, note]) };
    return { ...section, mark: 'struck', heading: withMarks(heading, { mark: 'struck' }), children: nestLines(lines) };
  });
  return { sections, ...(!struck.length && { unmarked: ['removes', name, 'without quoting the text that goes'] }) };
}

/** A line of the appendix or the index. */
export function listedLine(change: IndexEntry | ListedCorrection, split: SplitFused): Line {
  const depth = change.type === 'indexEntry' ? change.under.length : 0;
  const line: Line = { kind: 'item', quote: 0, depth, marker: '-', cells: [ownRuns(change.text, split)] };
  if (change.type === 'correction' || change.action === 'claim' || change.action === 'marked') return line;
  return markedWhole(line, { mark: change.action === 'add' ? 'added' : 'struck' });
}

function drawRename(
  { target, title, from }: Pick<Rename, 'target' | 'title' | 'from'>,
  numbering: OwnNumbering,
): Drawn {
  const [number] = numbersOfTarget(target);
  const runs = [...plainRuns(from ?? '', { mark: 'struck' }), ...withMarks(unmarkedRuns(title), { mark: 'added' })];
  const heading = headed(numberRuns(number, number && numbering.successorOf(number)), runs);
  const unmarked: Unmarked = ['renames', nameOfTarget(target), 'without quoting the old heading'];
  return { sections: [{ kind: 'other', level: LEVEL, heading, children: [] }], ...(!from && { unmarked }) };
}

/** "The heading should read …" shows the new title as if it were text. */
function newTitleOf(change: Showing): string | undefined {
  const places = change.type === 'revise' && !change.heading ? change.places.flat() : [];
  const [passage, ...more] = passagesOf(change);
  const isTitle = places.length === 1 && places[0]?.unit === 'heading' && !more.length;
  return isTitle && passage && !hasSureMarks(passage.text) ? passage.text : undefined;
}

const unheaded = (lines: Line[]): MarkedSection[] =>
  lines.length ? [{ kind: 'other', level: 0, heading: [], children: nestLines(lines) }] : [];

function drawMappings({ number, tables }: Mappings): Drawn {
  const lines = tables.map(({ target, count }): Line => {
    const stated = count === undefined ? '' : ` [${count} ${count === 1 ? 'instance' : 'instances'}]`;
    return { kind: 'item', quote: 0, depth: 0, marker: '-', cells: [plainRuns(nameOfTarget(target) + stated)] };
  });
  return {
    sections: unheaded(lines),
    unmarked: ['removes the mappings to', number, 'from tables that it does not quote'],
  };
}

/** A merge needs no drawing of its own where the proposal shows the instruction that results. */
function drawMerge({ targets, into, fromCover }: Merge, numbering: OwnNumbering): Drawn {
  const members = targets.flatMap(numbersOfTarget);
  const host = into ?? members[0] ?? '';
  if (fromCover || numbering.shown.has(host) || numbering.shown.has(numbering.successorOf(host) ?? ''))
    return { sections: [] };
  return { sections: [], unmarked: ['merges instructions into', host, 'without showing the result'] };
}

export function drawChange(change: Change, drawing: Drawing): Drawn {
  if ('children' in change) {
    const title = newTitleOf(change);
    return title ? drawRename({ target: change.target, title }, drawing.numbering) : drawShown(change, drawing);
  }
  const needsBase = (...unmarked: Unmarked): Drawn => ({ sections: [], unmarked });
  switch (change.type) {
    case 'remove':
      return drawRemoval(change, drawing.deletedNote);
    case 'rename':
      return drawRename(change, drawing.numbering);
    case 'replace':
      return needsBase(change.to ? 'replaces' : 'strikes', quote(change.from), 'in passages that it does not quote');
    case 'mappings':
      return drawMappings(change);
    case 'merge':
      return drawMerge(change, drawing.numbering);
    case 'move':
      return change.descriptive
        ? { sections: [] }
        : needsBase('moves a passage of', nameOfTarget(change.target), 'between texts that it does not show');
    case 'join':
    case 'split':
      return needsBase(`${change.type}s paragraphs of`, nameOfTarget(change.target), 'that it does not quote');
    case 'unread':
      return {
        sections: unheaded([noteLine(`[not understood: ${change.text}]`)]),
        unmarked: ['has', quote(change.text), 'which was not understood'],
      };
    default:
      return { sections: [] };
  }
}
