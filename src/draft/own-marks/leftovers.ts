import type { MarkedRun } from '../../compare/marked.js';
import { shownRuns } from '../../compare/runs.js';

/** The run with its first `lead` and last `tail` characters struck. */
function strikeEnds({ source: markdown, text, styles, mark }: MarkedRun, lead: number, tail: number): MarkedRun[] {
  const source = markdown ?? text;
  const end = source.length - tail;
  const struck = (part: string): MarkedRun[] => (part ? [{ styles, text: part, source: part, mark: 'struck' }] : []);
  const middle = shownRuns({ source: source.slice(lead, end), styles }).map((part) => ({ ...part, mark }));
  return [...struck(source.slice(0, lead)), ...middle, ...struck(source.slice(end))];
}

const lengthOf = (pattern: RegExp, text: string): number => pattern.exec(text)?.[0].length ?? 0;

/** How much of `right`, the text after a strike, repeats the comma or space that ends `left`. */
function doubledLead(left: string, right: string): number {
  const opensClause = left === '' || /[,;:(]\s*$/.test(left);
  if (!opensClause) return /\s$/.test(left) ? lengthOf(/^\s*/, right) : 0;
  const lead = /^\s*[,;]?\s*/.exec(right)?.[0] ?? '';
  // A comma with no space after it needs the one that follows the strike.
  return lead.length - Number(/[,;:]$/.test(left) && /\s$/.test(lead));
}

/** How much of `left` may not stand before what follows the strike: a space before a comma, a comma before a stop. */
function strandedTail(left: string, right: string): number {
  if (/^[.:)]/.test(right)) return lengthOf(/[,;]?\s*$/, left);
  return /^[,;?!]/.test(right) ? lengthOf(/\s*$/, left) : 0;
}

/** The commas and spaces that a strike leaves doubled are struck with it, so that the clean copy reads well. */
export function strikeLeftovers(runs: readonly MarkedRun[]): MarkedRun[] {
  const done: MarkedRun[] = [];
  const endsInStrike = (): boolean => done.at(-1)?.mark === 'struck';
  /** Strikes the end of the last run that stays, and gives that run's text as it was. */
  const trimKept = (tailOf: (left: string) => number): string => {
    const at = done.findLastIndex(({ mark }) => mark !== 'struck');
    const kept = done[at];
    const tail = kept ? tailOf(kept.text) : 0;
    if (kept && tail) done.splice(at, 1, ...strikeEnds(kept, 0, tail));
    return kept?.text ?? '';
  };
  for (const run of runs) {
    if (run.mark === 'struck' || !endsInStrike()) {
      done.push(run);
      continue;
    }
    const left = trimKept((left) => strandedTail(left, run.text.slice(doubledLead(left, run.text))));
    const lead = doubledLead(left, run.text);
    done.push(...(lead ? strikeEnds(run, lead, 0) : [run]));
  }
  if (endsInStrike()) trimKept((left) => lengthOf(/[,;]?\s*$/, left));
  return done;
}
