import { findReferences } from '../references/find.js';
import { citedAs, type Reference } from '../references/reference.js';
import { lineEnd, lineStart, matchAt, type Stretch } from '../references/search.js';
import type { Citation } from './citations.js';
import type { Correction } from './correction.js';
import { type Context, type Outcome, outcomeOf } from './reference-corrections.js';
import { sourceOf } from './source-of.js';
import type { Section } from './text.js';

const COMMA = /^\s*(?:[,;]|,? and)\s*$/;

/** The reference with the link and the emphasis that are its alone. */
function extentOf(content: string, { first, last, start, end }: Reference): Stretch {
  const [from, to] = [first.link?.start ?? start, (last ?? first).link?.end ?? end];
  const marks = matchAt(/(?<=([*_]{1,3}))/y, content, from)?.[1] ?? '';
  const width = content.startsWith(marks, to) ? marks.length : 0;
  return { start: from - width, end: to + width };
}

/** Drops each number that the renumbering makes a double within one list of an index entry or a table's cell. */
export function dropIndexDoubles(changed: readonly Citation[], context: Context): Correction[] {
  const corrections: Correction[] = [];
  const starts = new Map<Section, Set<number>>();
  for (const { section, reference } of changed)
    starts.set(section, (starts.get(section) ?? new Set<number>()).add(reference.start));
  let done: Pick<Correction, 'section' | 'end'> | undefined;
  for (const { section, reference: inLine } of changed) {
    if (done?.section === section && inLine.start < done.end) continue;
    const { content } = section.file;
    const [from, to] = [lineStart(content, inLine.start), lineEnd(content, inLine.end)];
    done = { section, end: to };
    if (section.kind !== 'index' && content[from] !== '|') continue;
    const listed = new Map<string, string>();
    let previous: Stretch | undefined;
    for (const reference of findReferences(sourceOf(section.file), { settings: context.text.settings, from, to })) {
      const { first, last, problem }: Outcome = starts.get(section)?.has(reference.start)
        ? outcomeOf({ section, reference }, context)
        : { first: reference.first.number, last: reference.last?.number };
      const extent = extentOf(content, reference);
      const item = matchAt(/\.?[a-z]\b|\([a-z]\)/y, content, reference.end)?.[0] ?? '';
      const key = [first, last, item].join();
      if (!previous || !COMMA.test(content.slice(previous.end, extent.start))) listed.clear();
      const end = Math.max(extent.end, reference.end + item.length);
      if (previous && !problem && listed.has(key) && listed.get(key) !== citedAs(reference)) {
        const start = previous.end;
        corrections.push({ kind: 'reference', section, start, end, before: content.slice(start, end), after: '' });
      } else if (!problem) listed.set(key, citedAs(reference));
      previous = { start: extent.start, end };
    }
  }
  return corrections;
}
