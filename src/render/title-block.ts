import type { CopyKind, MarkedDocument, MarkedRun } from '../compare/marked.js';
import { hasMarks, linesOf } from '../compare/views.js';

// What the top of a copy says, in whatever format it is written.

const LEGEND: MarkedRun[] = [
  { text: 'Deleted text', styles: [], mark: 'struck' },
  { text: 'Added text', styles: [], mark: 'added' },
  { text: 'Moved away', styles: [], mark: 'struck', move: 0 },
  { text: 'Moved here', styles: [], mark: 'added', move: 0 },
];

const isMoved = (run: MarkedRun): boolean => run.move !== undefined;

/** What the title block calls the document. */
export function titleOf(document: MarkedDocument, copy: CopyKind): string {
  if (document.proposal) return 'Proposal';
  return copy === 'clean' ? 'Clean copy' : 'Marked-up copy';
}

/** A sample of each mark; of moves only if the copy has any. */
export function legendOf({ sections }: MarkedDocument): MarkedRun[] {
  const moves = sections
    .filter(hasMarks)
    .some(({ heading, children }) => [heading, ...linesOf(children)].some((runs) => runs.some(isMoved)));
  return LEGEND.filter((run) => moves || !isMoved(run));
}
