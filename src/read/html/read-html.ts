import type { Nodes } from 'hast';
import { LIMITS } from '../../findings/limits.js';
import { type Doubts, doubt, findingsOf } from '../doubts.js';
import { placeFootnotes } from '../footnotes.js';
import { nestByLayout } from '../layout.js';
import type { Reading } from '../read-document.js';
import { toTree } from '../styled-blocks.js';
import { readPage } from './blocks.js';
import { decodePage } from './charset.js';
import { readCascade } from './css.js';
import { beyondLimit, parsePage } from './parse-page.js';
import { elementsIn, textIn } from './roles.js';
import type { Page } from './scope.js';

function sheetsIn(node: Nodes): string {
  if (node.type !== 'element' || node.tagName !== 'style') return elementsIn(node).map(sheetsIn).join('');
  return node.properties.media === 'print' ? '' : textIn(node);
}

/** Reads a saved web page. Nothing that it links to is fetched, and no script is run. */
export function readHtml(bytes: Uint8Array, path: string, sizeLimit: number): Reading {
  const { content, findings } = decodePage(bytes, path);
  const root = parsePage(content, path, sizeLimit);
  const sheet = sheetsIn(root);
  const doubts: Doubts = new Map();
  if (/<link[^<>]*\bstylesheet/i.test(content) || /@import\b/i.test(sheet)) doubt(doubts, 'sheet', '');
  let cells = 0;
  const holdCells = (count: number): void => {
    cells += count;
    if (cells > LIMITS.pageElements) throw beyondLimit(`has over ${LIMITS.pageElements} table cells`, path);
  };
  const page: Page = { cascade: readCascade(sheet, doubts), doubts, labels: new Map(), notes: [], holdCells };
  const blocks = elementsIn(root).flatMap((html) => readPage(html, page));
  const tree = toTree(nestByLayout(placeFootnotes(blocks, page.notes)));
  return { tree, findings: [...findings, ...findingsOf(doubts, path)] };
}
