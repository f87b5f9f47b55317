import { type Column, isTable, type Line } from './page.js';
import type { Paragraph } from './paragraphs.js';

/** Notes set in the body's size are known by their raised label alone. */
const SMALLER = 0.95;
/** In type sizes, between baselines: the notes stand clear of the body. */
const CLEARANCE = 1.6;

/** The label that opens a footnote, if the line is one. */
export function raisedLabel({ spans }: Line): string | undefined {
  const label = spans[0]?.shift === 'sup' && spans.length > 1 ? spans[0].text.trim() : '';
  return /^[^\s[\]]+$/.test(label) ? label : undefined;
}

/** Takes the notes from the foot of each page, where they would cut a paragraph in two. */
export function takeFootnotes(columns: readonly Column[], bodySize: number): Paragraph[] {
  const notes: Paragraph[] = [];
  for (const { content, page } of columns) {
    const raised = page.lines.flatMap((line) => line.spans.slice(1).filter((span) => span.shift === 'sup'));
    const cited = new Set(raised.map((span) => span.text.trim()));
    const labelOf = (line: Line): string | undefined => {
      const label =
        raisedLabel(line) ?? (line.size < SMALLER * bodySize ? /^(\d+|[*†‡])/.exec(line.text)?.[1] : undefined);
      return label && cited.has(label) && !/^\d+\.\d/.test(line.text) ? label : undefined;
    };
    let start = content.length;
    for (let at = content.length - 1; at > 0; at--) {
      const [line, above] = [content[at], content[at - 1]];
      if (!line || !above || isTable(line)) break;
      if (labelOf(line)) start = at;
      else if (line.baseline - above.baseline > CLEARANCE * line.size) break;
    }
    for (const line of content.splice(start) as Line[]) {
      const label = labelOf(line);
      if (label) notes.push({ lines: [line], breaks: new Set(), page, left: line.left, label });
      else notes.at(-1)?.lines.push(line);
    }
  }
  return notes;
}
