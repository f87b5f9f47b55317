import type { Change, Remove } from '../../changeset/changeset.js';
import { readNote } from '../cues/note.js';
import { readDirective } from '../directive/clauses.js';
import { type Line, physicalLines } from '../line.js';
import { readClauses } from '../verbs/read-clauses.js';
import { contextAt } from '../verbs/reading.js';
import { type Asides, asPassage } from './asides.js';
import { readSections } from './sections.js';

// "Delete the following instructions", or terms, with the list below.

function listedTerms(lines: readonly Line[]): Remove[] {
  const terms = lines.map((line): Line => (line.marker && !line.text.includes('**') ? { ...line, level: 2 } : line));
  const last = terms.at(-1);
  // A bare term is one only with a line after it.
  const sections = readSections(last ? [...terms, { ...last, kind: 'divider' }] : [], undefined, true);
  return sections.flatMap(({ target, heading }): Remove[] =>
    target && heading ? [{ type: 'remove', target, keepNumber: false, position: heading.position }] : [],
  );
}

export function readRemovalList({ target, keepNumber }: Remove, lines: readonly Line[], asides: Asides): Change[] {
  if (target.kind === 'glossary') return listedTerms(lines);
  return lines.flatMap(physicalLines).flatMap((line): Change[] => {
    if (/^(?:\w+ )?[\dA-Z]+\.\d/.test(line.plain)) {
      const listed = readClauses(readDirective(`Remove ${line.plain}`).clauses, contextAt(line.position));
      return listed.map((change) => (change.type === 'remove' ? { ...change, keepNumber } : change));
    }
    if (!readNote(line)) asides.leftOut.push(asPassage(line));
    return [];
  });
}
