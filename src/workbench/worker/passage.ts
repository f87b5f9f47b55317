import type { MarkedRun } from '../../compare/marked.js';
import { compareSection, markedSection } from '../../compare/sections.js';
import { blocksHtml } from '../../render/blocks-html.js';
import type { Section } from '../../text/text.js';
import { withRuns } from './blocks.js';
import { linkedHtml } from './links.js';

const STRUCK = /~~((?:(?!\n\s*\n).)+?)~~/gs;
const HEADING = /^ {0,3}#{1,6}[ \t]+(.*?)[ \t\r]*$/gm;

function withOwnMark(run: MarkedRun): MarkedRun {
  const tags = run.styles.map(({ name }) => name);
  if (tags.some((tag) => tag === 'del' || tag === 's' || tag === 'strike')) return { ...run, mark: 'struck' };
  return tags.includes('ins') ? { ...run, mark: 'added' } : run;
}

/** Any stretch of Markdown as its author wrote it, marks included. The copies' writer escapes all of it. */
export function passageHtml(markdown: string): string {
  const content = markdown.replace(STRUCK, '<del>$1</del>').replace(HEADING, '\n<strong>$1</strong>\n');
  const section: Section = {
    kind: 'other',
    file: { path: '', content },
    number: undefined,
    title: '',
    level: 0,
    start: 0,
    bodyStart: 0,
    end: content.length,
  };
  const { children } = markedSection(compareSection({ before: section, after: section }), true);
  return blocksHtml(
    withRuns(children, (runs) => runs.map(withOwnMark)),
    linkedHtml,
  );
}
