import { decodeString } from 'micromark-util-decode-string';
import { type Run, readRuns, type Style } from '../text/inline.js';
import type { Marked, MarkedRun } from './marked.js';

const NO_STYLES: readonly Style[] = [];
/** Code keeps its backticks in `source`; the style only tells a writer how to set it. */
const CODE: Style = { name: 'code', open: '', close: '' };
/** Likewise an address keeps its angle brackets. */
const ADDRESS: Style = { name: 'address', open: '', close: '' };
const FOOTNOTE_CALL = /(?<!\\)\[\^([^\]\s]+)\]/;
/** Any other lone tag may be a placeholder such as `<title>`, so it is shown as typed. */
const UNSEEN_TAG = /^<(?:!--|\/?(?:a|b|i|u|p|em|strong|cite|span|div|sup|sub|wbr)\b)/i;

export function sameStyle(a: Style | undefined, b: Style | undefined): boolean {
  return a?.name === b?.name && a?.open === b?.open && a?.close === b?.close;
}

export function sameStyles(a: readonly Style[], b: readonly Style[]): boolean {
  return a === b || (a.length === b.length && a.every((style, at) => sameStyle(style, b[at])));
}

/** Words of the paper's own, or any other text that is not Markdown. */
export function plainRuns(text: string, marks: Marked = {}): MarkedRun[] {
  return text ? [{ text, styles: NO_STYLES, ...marks }] : [];
}

/** Markdown without markup as a reader sees it: a wrapped line goes on, a forced break stays. */
export function readable(source: string): string {
  const lines = source.includes('\n') ? source.split('\n') : undefined;
  const joined = lines?.reduce((all, line, at) => {
    if (at === lines.length - 1) return all + line;
    return all + (line.endsWith('\\') ? `${line.slice(0, -1)}\n` : line.trimEnd() + (line.endsWith('  ') ? '\n' : ' '));
  }, '');
  const text = joined ?? source;
  return /[\\&]/.test(text) ? decodeString(text) : text;
}

function unsplittable({ source, styles, whole = '' }: Run): MarkedRun {
  if (source.startsWith('`')) return { text: whole, source, styles: [...styles, CODE] };
  if (source === `<${whole}>`) return { text: whole, source, styles: [...styles, ADDRESS] };
  if (/^<br\b/i.test(source)) return { text: '\n', source, styles };
  return { text: whole || (UNSEEN_TAG.test(source) ? '' : source), source, styles };
}

/** One styled run of a paragraph, cut at its footnote calls. */
export function shownRuns(run: Run): MarkedRun[] {
  if (run.whole !== undefined) return [unsplittable(run)];
  const { styles } = run;
  if (!run.source.includes('[^')) return run.source ? [{ text: readable(run.source), source: run.source, styles }] : [];
  return run.source.split(FOOTNOTE_CALL).flatMap((part, at): MarkedRun[] => {
    if (at % 2) return [{ text: part, source: `[^${part}]`, styles, footnote: part }];
    return part ? [{ text: readable(part), source: part, styles }] : [];
  });
}

/** Inline Markdown as runs that are all kept, or all under one mark. */
export function runsOf(markdown: string, marks?: Marked): MarkedRun[] {
  const runs = readRuns(markdown).flatMap(shownRuns);
  return marks ? withMarks(runs, marks) : runs;
}

export function withMarks(runs: readonly MarkedRun[], marks: Marked): MarkedRun[] {
  return runs.map((run) => ({ ...run, ...marks }));
}

export function sameMarks(a: Marked, b: Marked): boolean {
  return a.mark === b.mark && a.move === b.move;
}

/** Neighbours that differ in nothing but their text become one run. */
export function joinRuns(runs: readonly MarkedRun[]): MarkedRun[] {
  const joined: MarkedRun[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    const plain = last && !last.footnote && !run.footnote && last.target === run.target;
    const alike = plain && (last.source === undefined) === (run.source === undefined);
    if (alike && sameMarks(last, run) && sameStyles(last.styles, run.styles)) {
      last.text += run.text;
      if (last.source !== undefined) last.source += run.source;
    } else joined.push({ ...run });
  }
  return joined;
}
