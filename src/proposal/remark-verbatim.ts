import { hasSureMarks } from '../changeset/marks.js';
import { copyLabelOf } from './cues/copy-label.js';
import { itemNumberOf } from './cues/item-number.js';
import { readNote } from './cues/note.js';
import { HEADER_FIELD } from './cues/parts.js';
import type { Line, Lines } from './line.js';

// A rulebook says "Omit the rest" and "Delete the article" too. Here is where its words cannot be the author's.

const COUNTED_NOTE = /^(?:\| ?)?\[(?:text|\d+ \w+) unchanged\][ |]*$/;

/** Where the revisions start in a marked copy that `apply` wrote, which has no directives; else -1. */
function startOfOwnCopy(lines: readonly Line[]): number {
  const [title, ...rest] = lines.filter((line) => !line.furniture);
  if (title?.level !== 1 || title.plain !== 'Marked-up copy') return -1;
  const opens = ({ kind, plain }: Line): boolean =>
    kind === 'row' || plain === 'Renumbering' || HEADER_FIELD.test(plain) || plain.startsWith('Key: ');
  const first = rest.find((line) => !opens(line));
  return first?.level === 1 && first.plain === 'Revisions' ? lines.indexOf(first) + 1 : -1;
}

const captionOf = (line: Line | undefined): string | undefined =>
  line && !line.boxes.length && !hasSureMarks(line.text) && /\bcopy:?$/i.test(line.plain)
    ? copyLabelOf(line.plain)
    : undefined;

/** In an item that is a marked and a clean copy, what the one marks and what both have is the rulebook's. */
function markCopies(item: readonly Line[]): void {
  if (captionOf(item[1]) !== 'marked') return;
  const second = item.findIndex((line) => captionOf(line) === 'clean');
  const [marked, clean] = second < 0 ? [item.slice(2), []] : [item.slice(2, second), item.slice(second + 1)];
  const inClean = new Set(clean.map((line) => line.plain));
  const own = marked.filter((line) => hasSureMarks(line.text) || (inClean.has(line.plain) && !readNote(line)));
  const words = new Set(own.map((line) => line.plain));
  for (const line of [...own, ...clean]) if (words.has(line.plain)) line.verbatim = true;
}

/** Flags the lines that are surely the rulebook's text, however much they sound like directives, notes or remarks. */
export function remarkVerbatim(): (tree: Lines) => void {
  return ({ children: lines }) => {
    const start = startOfOwnCopy(lines);
    if (start >= 0) {
      for (const line of lines.slice(start))
        if (!COUNTED_NOTE.test(line.plain)) Object.assign(line, { verbatim: true, exact: true });
      return;
    }
    const items: Line[][] = [];
    for (const line of lines) {
      if (line.level && itemNumberOf(line)) items.push([]);
      if (!line.furniture) items.at(-1)?.push(line);
    }
    for (const item of items) markCopies(item);
  };
}
