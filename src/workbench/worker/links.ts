import type { MarkedRun } from '../../compare/marked.js';
import { textOfRuns } from '../../compare/views.js';
import { findReferences } from '../../references/find.js';
import { inlineHtml } from '../../render/inline-html.js';
import type { Text } from '../../text/text.js';
import type { Addresses } from './addresses.js';
import type { ChangeRuns } from './blocks.js';

/** The text that one side of a marked passage cites, and where its numbers lead. */
export interface Numbering {
  text: Text;
  addresses: Addresses;
}

/** Links the references that one side of the passage shows. */
function linkSide(runs: MarkedRun[], side: 'before' | 'after', numbering: Numbering, inExample: boolean): MarkedRun[] {
  const dropped = side === 'before' ? 'added' : 'struck';
  const { settings, instructions } = numbering.text;
  const cited = findReferences(textOfRuns(runs.filter(({ mark }) => mark !== dropped)), { settings, inExample })
    .filter(({ evidence, first }) => evidence !== 'guess' || instructions.has(first.number))
    .flatMap(({ first, last }) => (last ? [first, last] : first));
  let end = 0;
  return runs.flatMap((run) => {
    if (run.mark === dropped) return run;
    const start = end;
    end += run.text.length;
    // A kept number belongs to both sides, and leads by the new numbering.
    if ((side === 'before' && !run.mark) || run.footnote || run.styles.some(({ name }) => name === 'code')) return run;
    const parts: MarkedRun[] = [];
    let done = 0;
    for (const one of cited.filter((one) => one.start >= start && one.end <= end)) {
      const target = numbering.addresses(one.number);
      parts.push({ ...run, text: run.text.slice(done, one.start - start) });
      done = one.end - start;
      parts.push({ ...run, text: run.text.slice(one.start - start, done), ...(target && { target }) });
    }
    return [...parts, { ...run, text: run.text.slice(done) }].filter(({ text }) => text);
  });
}

/** A copy links only what it holds. With the texts at hand every reference can be followed, a struck one too. */
export function referenceLinker(before: Numbering, after: Numbering): ChangeRuns {
  return (runs, inExample) => {
    const plain = runs.map(({ target: _, ...run }) => run);
    const old = runs.some(({ mark }) => mark === 'struck') ? linkSide(plain, 'before', before, inExample) : plain;
    return linkSide(old, 'after', after, inExample);
  };
}

/** A web address is not live: no policy stops a followed link, and it would take the page's place. */
export function linkedHtml(runs: readonly MarkedRun[]): string {
  const html = inlineHtml(runs, new Set(runs.flatMap(({ target }) => target ?? [])));
  return html.replace(/<a href="[^#][^"]*">/g, '<a>');
}
