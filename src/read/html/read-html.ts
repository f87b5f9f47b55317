import type { Nodes } from 'hast';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { InputError } from '../../findings/input-error.js';
import { LIMITS } from '../../findings/limits.js';
import { doubt, findingsOf } from '../doubts.js';
import { placeFootnotes } from '../footnotes.js';
import { tooMuchText } from '../format.js';
import { nestByLayout } from '../layout.js';
import type { Reading } from '../read-document.js';
import { toTree } from '../styled-blocks.js';
import { type Page, readPage } from './blocks.js';
import { decodePage } from './charset.js';
import { readCascade } from './css.js';
import { elementsIn, textIn } from './roles.js';

/** Tags that hold nothing, or that the next of their kind closes. */
const UNNESTED = /^(?:p|li|d[dt]|t[dhr]|a|option|[bh]r|img|meta|link|col|input|wbr|area|base|source)$/i;

/** The parser slows with the square of the depth, so limits are checked on the source. */
function refuseBeyondLimits(source: string, path: string): void {
  const open: string[] = [];
  let count = 0;
  for (const [, closes, tag = '', rest = ''] of source.matchAll(/<(\/?)([a-z][\w:-]*)(?![\w:-])([^<>]*)/gi)) {
    if (!closes && ++count > LIMITS.markupElements)
      throw new InputError(`The page has over ${LIMITS.markupElements} elements, which is the limit. Split it.`, path);
    if (UNNESTED.test(tag) || (rest.endsWith('/') && !/^(?:div|span)$/i.test(tag))) continue;
    if (!closes) open.push(tag.toLowerCase());
    else if (open.includes(tag.toLowerCase())) open.length = open.lastIndexOf(tag.toLowerCase());
    if (open.length > LIMITS.markupDepth)
      throw new InputError(
        `The page nests its elements more than ${LIMITS.markupDepth} deep, which is the limit.`,
        path,
      );
  }
}

function sheetsIn(node: Nodes): string {
  if (node.type !== 'element' || node.tagName !== 'style') return elementsIn(node).map(sheetsIn).join('');
  return node.properties.media === 'print' ? '' : textIn(node);
}

/** Reads a saved web page. Nothing that it links to is fetched, and no script is run. */
export function readHtml(bytes: Uint8Array, path: string, sizeLimit: number): Reading {
  const { content: whole, findings } = decodePage(bytes, path);
  // Embedded pictures and fonts are most of a saved page, and the parser spends some 30 bytes on each character.
  const content = whole.replace(/;base64,[\w+/=]+/g, '');
  const limit = Math.min(sizeLimit, LIMITS.pageSize);
  if (content.length > limit) throw tooMuchText(limit, path);
  refuseBeyondLimits(content, path);
  const root = unified().use(rehypeParse).parse(content);
  const page: Page = { cascade: readCascade(sheetsIn(root)), doubts: new Map(), labels: new Map(), notes: [] };
  if (/<link[^<>]*\bstylesheet/i.test(content)) doubt(page.doubts, 'sheet', '');
  const blocks = elementsIn(root).flatMap((html) => readPage(html, page));
  const tree = toTree(nestByLayout(placeFootnotes(blocks, page.notes)));
  return { tree, findings: [...findings, ...findingsOf(page.doubts, path)] };
}
