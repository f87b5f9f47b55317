import { type Finding, finding, quote } from '../../findings/finding.js';
import type { Reading } from '../read-document.js';
import { toTree } from '../styled-blocks.js';
import { takeFootnotes } from './footnotes.js';
import { joinLines, learnSpelling } from './line-ends.js';
import type { Line, Page, Span } from './page.js';
import { linesIn, type Paragraph, paragraphsOf } from './paragraphs.js';
import { type Doubt, readPages } from './read-pages.js';
import { columnsOf } from './reading-order.js';
import { findRuledTables } from './ruled-tables.js';
import { dropRunningHeaders } from './running-headers.js';
import { styledBlocksOf } from './structure.js';
import { measureTypography } from './typography.js';

/** A PDF's text as mdast, with its strikes and underlines as `<del>`, `<ins>` and `<u>`. */
export async function readPdf(bytes: Uint8Array, path: string, sizeLimit: number): Promise<Reading> {
  const findings: Finding[] = [];
  const doubt: Doubt = (page, message, suggestion) => {
    const place = { file: path, line: 1, instruction: `page ${page}` };
    findings.push(finding('unsure-reading', { ...place, message: `Page ${page} ${message}`, suggestion }));
  };
  const { pages, ownCopy } = await readPages(bytes, path, sizeLimit, doubt);
  pages.forEach(findRuledTables);
  dropRunningHeaders(pages);
  const columns = columnsOf(pages);
  const typography = measureTypography(columns, ownCopy);
  const footnotes = takeFootnotes(columns, typography.size);
  const blocks = paragraphsOf(columns, typography, (line) => {
    const message = `does not show whether ${quote(line.text)} starts a paragraph. It was joined to the line before.`;
    doubt(line.page, message, 'Check that paragraph in the result.');
  });
  const lines = [...blocks, ...footnotes].flatMap(linesIn);
  const spelling = learnSpelling(lines, typography.wraps);
  const spansOf = (some: readonly Line[], breaks: ReadonlySet<Line>): Span[] =>
    joinLines(some, breaks, spelling, (line, word) => {
      doubt(
        line.page,
        `splits a word at the end of a line. It was read as "${word}".`,
        'Check its hyphen in the result.',
      );
    });
  const paragraphsIn = (content: Line[], right: number): Paragraph[] => {
    const page = pages[(content[0]?.page ?? 1) - 1] as Page;
    return paragraphsOf([{ page, content, beside: { offset: 0, right } }], typography, () => {}) as Paragraph[];
  };
  return { tree: toTree(styledBlocksOf({ blocks, footnotes, typography, spansOf, paragraphsIn })), findings };
}
