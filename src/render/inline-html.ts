import { type Look, lookOf } from '../compare/look.js';
import type { Marked, MarkedRun } from '../compare/marked.js';
import { sameMarks } from '../compare/runs.js';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const TAGS: [keyof Look, string][] = [
  ['code', 'code'],
  ['subscript', 'sub'],
  ['superscript', 'sup'],
  ['underline', 'u'],
  ['italic', 'em'],
  ['bold', 'strong'],
];

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character] as string);
}

/** Only escaped text and these tags are ever written, which is why no markup of the input can become live. */
function runHtml(run: MarkedRun, ids: ReadonlySet<string>): string {
  let html = escapeHtml(run.text).replaceAll('\n', '<br>');
  if (!html || (!run.styles.length && !run.target && !run.footnote)) return html;
  const look = lookOf(run);
  // The class tells a call from any other raised number when the page is read as a proposal.
  if (run.footnote) return `<sup class="footnote-ref">${html}</sup>`;
  for (const [key, tag] of TAGS) if (look[key]) html = `<${tag}>${html}</${tag}>`;
  const address = run.target && ids.has(run.target) ? `#${run.target}` : look.url;
  return address ? `<a href="${escapeHtml(address)}">${html}</a>` : html;
}

export function inMark({ mark, move }: Marked, html: string): string {
  if (!mark) return html;
  const tag = mark === 'struck' ? 'del' : 'ins';
  return `<${tag}${move === undefined ? '' : ` class="moved" data-move="${move}"`}>${html}</${tag}>`;
}

/** `ids` are those of the sections on the page; a reference to any other stays text. */
export function inlineHtml(runs: readonly MarkedRun[], ids: ReadonlySet<string>): string {
  let [html, stretch] = ['', ''];
  for (const [at, run] of runs.entries()) {
    stretch += runHtml(run, ids);
    const next = runs[at + 1];
    if (next && sameMarks(run, next)) continue;
    html += inMark(run, stretch);
    stretch = '';
  }
  return html;
}
