import type { StyledRun } from '../styled-runs.js';
import type { Span } from './page.js';

/** Our own PDFs tag a footnote's call, and the code that stands in for a character that no font has. */
const [CALL, STAND_IN] = ['Reference', 'StandIn'];

function textOf({ text, look }: Span): string {
  if (look.tag !== STAND_IN) return text.replaceAll('\u00ad', '-').normalize('NFC');
  return text.replace(/\[U\+(10[\dA-F]{4}|[\dA-F]{4,5})\]/g, (_, code) =>
    String.fromCodePoint(Number.parseInt(code, 16)),
  );
}

/** A superscript that is one of `labels` cites that footnote. */
export function runsOf(spans: readonly Span[], labels: ReadonlySet<string>): StyledRun[] {
  return spans.flatMap((span): StyledRun[] => {
    const { look, mark, shift, url } = span;
    const run = { text: textOf(span), bold: look.bold, italic: look.italic, mark, script: shift, link: url };
    const label = span.text.trim();
    if (shift !== 'sup' || !label || !(labels.has(label) || look.tag === CALL)) return [run];
    return [{ ...run, footnote: label }, { text: span.text.endsWith(' ') ? ' ' : '' }];
  });
}
