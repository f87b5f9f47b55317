import type { IndexEntry } from '../../changeset/changeset.js';
import { hasMarks, isAdded, isStruck } from '../../changeset/marks.js';
import { readsAsInstruction } from '../../text/prose.js';
import { type CopyKind, copyLabelOf } from '../cues/copy-label.js';
import { readNote } from '../cues/note.js';
import { type Line, plainOf } from '../line.js';
import { type Asides, asPassage } from './asides.js';
import { splitEntries } from './entries.js';

function actionOf(text: string, asked: IndexEntry['action']): IndexEntry['action'] {
  if (isStruck(text)) return 'strike';
  if (isAdded(text, true)) return 'add';
  return hasMarks(text) ? 'marked' : asked;
}

/** With several copies, only the marked one says what goes and what comes. */
function linesOfMarkedCopy(lines: readonly Line[]): Line[] {
  const hasMarked = lines.some((line) => /marked|proposed/.test(copyLabelOf(line.plain) ?? ''));
  let copy: CopyKind | undefined;
  return lines.filter((line) => {
    const label = copyLabelOf(line.plain);
    copy = label ?? copy;
    return !label && !(hasMarked && (copy === 'clean' || copy === 'current'));
  });
}

const ASIDE = /\s*[[(](?:(new|add\w*)|delete\w*|remove\w*)[^\])]*[\])]$/i;

/** The entries of an index, each under its parents; where the indentation is lost, capitals tell the levels. */
export function readIndex(
  shown: readonly Line[],
  asked: IndexEntry['action'],
  under: string[],
  asides: Asides,
): IndexEntry[] {
  const lines = linesOfMarkedCopy(splitEntries(shown));
  const top = lines[0]?.depth ?? 0;
  const [nested, marked] = [lines.some((line) => line.depth > top), lines.some((line) => hasMarks(line.text))];
  const firstMain = lines.find(({ plain }) => !/^\p{Ll}/u.test(plain))?.position.start.line ?? Number.NaN;
  const isSubentry = (line: Line): boolean => /^\p{Ll}/u.test(line.plain) && line.position.start.line >= firstMain;
  const levelOf = (line: Line): number => Math.max(0, nested ? line.depth - top : Number(isSubentry(line)));
  const parents: string[] = [];
  return lines.flatMap((line, at): IndexEntry[] => {
    const { plain, position } = line;
    const isLetterHeading = line.level && plain.length < 4;
    if (isLetterHeading || readNote(line)) return [];
    if (!line.marker && readsAsInstruction(plain) === 'yes' && !/, [\dA-Z]+\.\d/.test(plain)) {
      asides.leftOut.push(asPassage(line, { inferred: 'doubtful' }));
      return [];
    }
    if (line.text.includes('~~')) {
      asides.unread.push({ type: 'unread', text: plain, reason: 'a strike is opened and never closed', position });
      return [];
    }
    parents.length = Math.min(parents.length, levelOf(line));
    const [aside, next] = [ASIDE.exec(line.text), lines[at + 1]];
    const text = line.text.slice(0, aside?.index);
    // An unmarked entry among marked ones, or the parent of one to be struck, is only there to show the place.
    const isContext = marked || (asked === 'strike' && next !== undefined && levelOf(next) > levelOf(line));
    const said = aside && (aside[1] ? 'add' : 'strike');
    const action = said || actionOf(text, isContext ? 'claim' : asked);
    const entry: IndexEntry = {
      type: 'indexEntry',
      action,
      text,
      under: [...under, ...parents],
      ...(!nested && { inferred: true }),
      position,
    };
    parents.push(plainOf(text));
    return [entry];
  });
}
