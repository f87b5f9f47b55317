import type { Marked, MarkedRun } from '../compare/marked.js';
import { sameMarks, sameStyle } from '../compare/runs.js';
import type { Style } from '../text/inline.js';

/** Brackets are left alone where they cannot be a link, since directives and notes are written in them. */
const SYNTAX = /[\\`*<|~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|\](?=[(:])|\[(?=\^)/gu;

export function escapeMarkdown(text: string): string {
  return text.replace(SYNTAX, '\\$&').replaceAll('\n', '  \n');
}

export function inMark({ mark, move }: Marked, markdown: string): string {
  if (!mark || !markdown) return markdown;
  const tag = mark === 'struck' ? 'del' : 'ins';
  return `<${tag}${move === undefined ? '' : ' class="moved"'}>${markdown}</${tag}>`;
}

/** Emphasis does not open or close next to white space, so that goes outside it. */
function inStyle(style: Style, markdown: string): string {
  if (style.name !== 'strong' && style.name !== 'emphasis') return style.open + markdown + style.close;
  const words = markdown.trim();
  if (!words) return markdown;
  const lead = markdown.length - markdown.trimStart().length;
  return markdown.slice(0, lead) + style.open + words + style.close + markdown.slice(lead + words.length);
}

/** Of a mark and a style that start together, the longer is written outside. */
function write(runs: readonly MarkedRun[], depth: number, marked: boolean): string {
  const sharesStyle = (at: number): boolean => {
    const style = runs[at]?.styles[depth];
    return !!style && sameStyle(style, runs[at - 1]?.styles[depth]);
  };
  let markdown = '';
  for (let at = 0, end = 1; at < runs.length; at = end++) {
    const run = runs[at] as MarkedRun;
    const style = run.styles[depth];
    let markEnd = at;
    while (!marked && run.mark && markEnd < runs.length && sameMarks(run, runs[markEnd] as MarkedRun)) markEnd++;
    while (markEnd > at && sharesStyle(markEnd)) markEnd--;
    if (markEnd > at) {
      end = markEnd;
      markdown += inMark(run, write(runs.slice(at, end), depth, true));
    } else if (style) {
      while (sharesStyle(end)) end++;
      markdown += inStyle(style, write(runs.slice(at, end), depth + 1, marked));
    } else markdown += run.source ?? (run.footnote ? `[^${run.footnote}]` : escapeMarkdown(run.text));
  }
  return markdown;
}

export function inlineMarkdown(runs: readonly MarkedRun[]): string {
  return write(runs, 0, false);
}
