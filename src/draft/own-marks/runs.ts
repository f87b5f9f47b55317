import { hasStrikes } from '../../changeset/marks.js';
import type { Marked, MarkedRun } from '../../compare/marked.js';
import { shownRuns } from '../../compare/runs.js';
import { DOTTED_NUMBER } from '../../references/number.js';
import { type Run, readRuns, type Style } from '../../text/inline.js';
import type { SplitFused } from './fused.js';
import { strikeLeftovers } from './leftovers.js';

const NUMBER = new RegExp(String.raw`(?<![\w./#=])(${DOTTED_NUMBER})(?!\w)`);
const MARK = /^(?:del|ins|u)$/;
/** A converter's dead link leads nowhere, so only its words are kept. */
const isShownStyle = ({ name, close }: Style): boolean => !MARK.test(name) && close !== '](#)';
const CITED = new RegExp(String.raw`${DOTTED_NUMBER}|\b(?:\d+|[A-Z]|and|or|[Cc]hapters?|[Aa]ppendix)\b`, 'g');
const DEFINES = /^\s*(?:▼|is\b|are\b)/;

/** An underline is an addition, unless all it underlines is a reference or a term that is being defined. */
function underlineAdds(runs: readonly Run[], at: number): boolean {
  const isMarked = (run: Run | undefined): boolean => !!run?.styles.some(({ name }) => name === 'del');
  const before = runs[at - 1]?.source.trim() ? runs[at - 1] : runs[at - 2];
  const after = runs[at + 1]?.source.trim() ? runs[at + 1] : runs[at + 2];
  if (isMarked(before) || isMarked(after)) return true;
  const source = runs[at]?.source ?? '';
  const isLink =
    !/\p{L}/u.test(source.replace(CITED, '')) &&
    /[\dA-Z]/.test(source) &&
    !/^[,;]|^\s*(?:and|or)\b|\b(?:and|or)\s*$/.test(source);
  const opens = at === 0 || (at === 1 && /^(?:an?|the)\s*$/i.test(runs[0]?.source ?? ''));
  return !isLink && !(opens && DEFINES.test(runs[at + 1]?.source ?? ''));
}

function marksOf(runs: readonly Run[], at: number): Marked {
  const names = runs[at]?.styles.map(({ name }) => name) ?? [];
  if (names.includes('del')) return { mark: 'struck' };
  return names.includes('ins') || (names.includes('u') && underlineAdds(runs, at)) ? { mark: 'added' } : {};
}

const withText = (run: MarkedRun, text: string, marks: Marked): MarkedRun => ({
  styles: run.styles,
  text,
  source: text,
  ...marks,
});

/** A mark inside a number is widened to all of it: 4.<del>3</del><ins>4</ins> is 4.3 struck and 4.4 added. */
function wholeNumbers(markdown: string): string {
  const piece = String.raw`(?:<(?:del|ins|u)\b[^>]*>[\d.]+<\/(?:del|ins|u)>)`;
  const cut = new RegExp(String.raw`(?<![\w.>])(?:[\dA-Z][\d.]*${piece}+|${piece}+(?=\.?\d))(?:\.?\d+|${piece})*`, 'g');
  return markdown.replace(cut, (number) => {
    const without = (tags: string): string =>
      number.replace(new RegExp(`<(${tags})\\b[^>]*>.*?</\\1>`, 'g'), '').replace(/<[^>]*>/g, '');
    const [old, now] = [without('ins|u'), without('del')];
    return old.includes('.') && now.includes('.') && !old.endsWith('.') && !now.endsWith('.')
      ? `<del>${old}</del><ins>${now}</ins>`
      : number;
  });
}

function splitFusedRuns(runs: readonly MarkedRun[], split: SplitFused): MarkedRun[] {
  return runs.flatMap((run) => {
    const parts = run.mark === 'struck' || run.source?.startsWith('`') ? [] : (run.source ?? '').split(NUMBER);
    const fused = parts.map((part, at) => (at % 2 ? split(part) : undefined));
    if (!fused.some(Boolean)) return [run];
    const { mark, move } = run;
    return parts.flatMap((source, at) => {
      const pair = fused[at];
      if (pair) return [withText(run, pair.old, { mark: 'struck' }), withText(run, pair.now, { mark: 'added' })];
      return shownRuns({ source, styles: run.styles }).map((part) => ({ ...part, mark, move }));
    });
  });
}

/** A passage's own marks as runs. */
export function ownRuns(markdown: string, split: SplitFused): MarkedRun[] {
  const styled = readRuns(wholeNumbers(markdown));
  const runs = styled.flatMap((run, at) =>
    shownRuns({ ...run, styles: run.styles.filter(isShownStyle) }).map((shown) => ({
      ...shown,
      ...marksOf(styled, at),
    })),
  );
  const whole = splitFusedRuns(runs, split);
  return hasStrikes(markdown) ? strikeLeftovers(whole) : whole;
}

/** A passage with no marks, whatever it underlines. */
export function unmarkedRuns(markdown: string): MarkedRun[] {
  return readRuns(markdown).flatMap((run) => shownRuns({ ...run, styles: run.styles.filter(isShownStyle) }));
}
