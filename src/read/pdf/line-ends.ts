import { spaceBetween } from './lines.js';
import type { Line, Span } from './page.js';
import { endsInSpace } from './typography.js';

/** The words of a document, as evidence of which hyphens are the author's. */
export interface Spelling {
  words: Set<string>;
  /** `unknown` when the document is too short to show its habit. */
  hyphenates: 'yes' | 'no' | 'unknown';
}

/** A program that hyphenates does so at least once in this many wrapped lines. */
const WRAPS_PER_HYPHEN = 25;
/** Shorter words, such as "in" and "re", are also syllables. */
const SHORTEST_WORD = 3;
const WORD = /[\p{L}\p{M}]+(?:-[\p{L}\p{M}]+)*/gu;

/** The two halves of a word that a hyphen may have split. */
function halvesOf(above: Line, below: Line | undefined): [string, string] | undefined {
  const head = /[-‐]$/.test(above.text) ? /([\p{L}\p{M}]+).$/u.exec(above.text)?.[1] : undefined;
  const tail = /^\p{Ll}[\p{L}\p{M}]*/u.exec(below?.text ?? '')?.[0];
  return head && tail ? [head.toLowerCase(), tail] : undefined;
}

export function learnSpelling(lines: readonly Line[], wraps: number): Spelling {
  const words = new Set<string>();
  const splits: [string, string][] = [];
  let continued = false;
  for (const [at, line] of lines.entries()) {
    const halves = halvesOf(line, lines[at + 1]);
    const found = line.text.toLowerCase().match(WORD) ?? [];
    for (const word of found.slice(continued ? 1 : 0, halves ? -1 : undefined)) words.add(word);
    if (halves) splits.push(halves);
    continued = halves !== undefined;
  }
  if (splits.some((halves) => words.has(halves.join('')))) return { words, hyphenates: 'yes' };
  return { words, hyphenates: wraps > WRAPS_PER_HYPHEN * splits.length ? 'no' : 'unknown' };
}

/** Whether a hyphen at a line's end is the typesetter's, and whether that is certain. */
function judge([head, tail]: [string, string], { words, hyphenates }: Spelling): { drop: boolean; sure: boolean } {
  if (words.has(`${head}-${tail}`)) return { drop: false, sure: true };
  if (words.has(head + tail)) return { drop: true, sure: true };
  if (hyphenates === 'no') return { drop: false, sure: true };
  const known = [head, tail].filter((half) => half.length >= SHORTEST_WORD && words.has(half)).length;
  if (hyphenates === 'yes') return { drop: known < 2, sure: known === 0 };
  return { drop: known === 0, sure: known === 2 };
}

function trimEnd(spans: Span[], pattern: RegExp): void {
  const last = spans.at(-1) as Span;
  last.text = last.text.replace(pattern, '');
  if (!last.text && spans.length > 1) spans.pop();
}

/** The spans of lines that run on. A line break becomes `\n`; `doubt` hears of each word whose hyphen was a guess. */
export function joinLines(
  lines: readonly Line[],
  breaks: ReadonlySet<Line>,
  spelling: Spelling,
  doubt: (line: Line, word: string) => void,
): Span[] {
  const spans: Span[] = [];
  for (const [at, line] of lines.entries()) {
    for (const span of line.spans) spans.push({ ...span });
    const [next, drawn] = [lines[at + 1], spans.at(-1) as Span];
    const spaced = endsInSpace(line);
    const mark = spaced ? drawn.mark : undefined;
    trimEnd(spans, / $/);
    if (!next) break;
    const space = spaceBetween(spans.at(-1) as Span, next.spans[0] as Span);
    const halves = halvesOf(line, next);
    // "Pre- and post-war" keeps both its hyphen and its space.
    const suspended = /^(?:and|or)$/.test(halves?.[1] ?? '') && !spelling.words.has(halves?.join('') ?? '');
    if (breaks.has(line)) spans.push({ text: '\n', look: space.look });
    else if (line.text.endsWith('\u00ad')) trimEnd(spans, /.$/);
    else if (halves && !suspended) {
      const { drop, sure } = judge(halves, spelling);
      if (drop) trimEnd(spans, /.$/);
      if (!sure) doubt(line, halves.join(drop ? '' : '-'));
    } else if (spaced || suspended || !(/\S[-‐–—/]$/.test(line.text) || /^[–—]\S/.test(next.text))) {
      spans.push({ ...space, mark: space.mark ?? mark });
    }
  }
  return spans;
}
