import type { Element, Nodes } from 'hast';
import { doubt } from '../doubts.js';
import { standingNote } from '../footnotes.js';
import { BOX_STYLE, inBox, type LaidOutBlock, wordsOf } from '../layout.js';
import { isOutlineNumber } from '../list-numbers.js';
import { runsIn, type StyledParagraph } from '../styled-blocks.js';
import type { StyledRun } from '../styled-runs.js';
import { shownIn } from '../symbols.js';
import { tableBlocks } from '../tables.js';
import { classesOf, type Declarations } from './css.js';
import { itemNumbers, writtenNumber } from './lists.js';
import { frameOf, indentOf } from './look.js';
import { calledNote, elementsIn, headingLevel, heldNote, isHidden, isNotText, textIn } from './roles.js';
import { readRows } from './rows.js';
import { enter, type Page, reportHidden, type Scope } from './scope.js';

type Paragraph = LaidOutBlock & StyledParagraph;

/** Where blocks gather, and the paragraph that text goes on in. */
interface Flow {
  blocks: LaidOutBlock[];
  open?: Paragraph;
  /** The number of a list item whose first paragraph is still to come. */
  number?: StyledRun;
}

const PARAGRAPH_TAGS = /^(?:p|h[1-6]|li|dt|pre|address|caption|figcaption|hr|summary|legend)$/;
const CONTAINER_TAGS =
  /^(?:div|section|aside|figure|article|main|header|footer|blockquote|center|details|fieldset|form|hgroup|menu|[oud]l|table)$/;
/** How far browsers set a list in, in points. */
const LIST_INDENT = 30;

function addRun(run: StyledRun, scope: Scope, flow: Flow): void {
  if (!flow.open && !run.footnote && !run.text.trim()) return;
  if (!flow.open) {
    const { number } = flow;
    flow.open = { type: 'paragraph', ...scope.shape, runs: number ? [number] : [] };
    if (number && !isOutlineNumber(number.text)) flow.open.item = 0;
    flow.blocks.push(flow.open);
    flow.number = undefined;
  }
  flow.open.runs.push(run);
}

/** The children of a flex or grid box stand apart, with or without a space between them. */
function readChildren(element: Element, scope: Scope, flow: Flow, page: Page): void {
  for (const node of element.children) {
    const last = flow.open?.runs.at(-1);
    const touches = last && !/\s$/.test(last.text) && /^\S/.test(scope.spacesChildren ? textIn(node) : '');
    if (touches && node !== element.children[0]) addRun({ ...scope.style, text: ' ' }, scope, flow);
    readNode(node, scope, flow, page);
  }
}

/** Added and then struck: the text never had these words, and will not have them. */
function isWithdrawn({ tagName }: Element, { ancestors }: Scope): boolean {
  const other = tagName === 'ins' ? 'del' : tagName === 'del' ? 'ins' : undefined;
  return other !== undefined && ancestors.some((ancestor) => ancestor.tagName === other);
}

function readApart(element: Element, scope: Scope, page: Page): LaidOutBlock[] {
  const flow: Flow = { blocks: [] };
  readChildren(element, scope, flow, page);
  return flow.blocks;
}

function readBlockElement(element: Element, css: Declarations, scope: Scope, flow: Flow, page: Page): void {
  const tag = element.tagName;
  const named = tag === 'blockquote' || BOX_STYLE.test(classesOf(element).join(' '));
  const frame = frameOf(element, css) || (named ? 'by style' : '');
  const inList = /^[ou]l$/.test(tag);
  // A note among a list's items stands beside them, not in one.
  const isNote = tag === 'li' && classesOf(element).includes('note');
  const inner: Scope = {
    ...scope,
    numbers: inList ? itemNumbers(element, css, page.doubts) : scope.numbers,
    shape: {
      heading: headingLevel(element) ?? scope.shape.heading,
      frame: PARAGRAPH_TAGS.test(tag) && tag !== 'li' ? frame : '',
      listed: scope.shape.listed || inList,
      indent: scope.shape.indent + (inList ? LIST_INDENT : isNote ? -LIST_INDENT : Math.max(0, indentOf(css))),
    },
  };
  const add = (blocks: readonly LaidOutBlock[]): void => {
    for (const block of blocks) flow.blocks.push(block);
  };
  const waiting = flow.number;
  flow.open = undefined;
  if (tag === 'li' && !isNote) flow.number = { text: scope.numbers?.(element, css) ?? '' };
  if (tag === 'table') {
    for (const caption of elementsIn(element)) if (caption.tagName === 'caption') readNode(caption, inner, flow, page);
    add(tableBlocks(readRows(element, inner, page, readApart)));
  } else if (frame && CONTAINER_TAGS.test(tag)) add(inBox(readApart(element, inner, page)));
  else readChildren(element, inner, flow, page);
  // A title block is often a list of terms: "To:" and what follows are one line.
  if (tag !== 'dt' || !wordsOf(flow.open).endsWith(':')) flow.open = undefined;
  else addRun({ text: ' ' }, inner, flow);
  // The number of an empty item must not pass to the paragraph after it.
  if (tag === 'li' || flow.number !== waiting) flow.number = undefined;
}

/** The browser draws its quotation marks, and a directive needs them. */
function readQuotation(element: Element, scope: Scope, flow: Flow, page: Page): void {
  const depth = scope.ancestors.filter(({ tagName }) => tagName === 'q').length;
  const [opening, closing] = depth % 2 ? ['“', '”'] : ['‘', '’'];
  addRun({ ...scope.style, text: opening }, scope, flow);
  for (const node of element.children) readNode(node, scope, flow, page);
  addRun({ ...scope.style, text: closing }, scope, flow);
}

function readElement(element: Element, outer: Scope, flow: Flow, page: Page): void {
  const tag = element.tagName;
  const css = page.cascade(element, outer.ancestors);
  if (isNotText(element, css)) return;
  const scope = enter(element, css, outer);
  const [called, held] = [calledNote(element), heldNote(element)];
  const heldLabel = held && page.labels.get(held);
  // What is written beside a mark only names it, for those who cannot see it.
  if (css.generated && !/^(?:del|s|strike|ins)$/.test(tag) && !isHidden(element, css))
    doubt(page.doubts, 'generated', textIn(element));
  if (isWithdrawn(element, outer)) return;
  if (tag === 'math') doubt(page.doubts, 'equation', textIn(element));
  if (isHidden(element, css)) reportHidden(element, page);
  else if (called) {
    const label = textIn(element).replace(/[\s[\]]/g, '') || `${page.labels.size + 1}`;
    page.labels.set(called, label);
    addRun({ ...scope.style, link: undefined, text: '', footnote: label }, scope, flow);
  } else if (tag === 'sup' && classesOf(element).includes('footnote-ref') && !elementsIn(element).length)
    addRun({ ...scope.style, text: '', footnote: textIn(element).trim() }, scope, flow);
  else if (tag === 'p' && classesOf(element).includes('footnote') && elementsIn(element)[0]?.tagName === 'sup')
    flow.blocks.push(standingNote(readApart(element, scope, page).flatMap(runsIn)));
  else if (heldLabel)
    page.notes.push({ type: 'footnote', label: heldLabel, paragraphs: readApart(element, scope, page).map(runsIn) });
  else if (css['mso-list'] === 'ignore') flow.number = { text: writtenNumber(textIn(element)) };
  else if (tag === 'br') addRun({ ...scope.style, text: '\n' }, scope, flow);
  else if (/^(?:img|svg|object|embed)$/.test(tag)) doubt(page.doubts, 'picture', wordsOf(flow.blocks.at(-1)));
  else if (tag === 'iframe') doubt(page.doubts, 'frame', wordsOf(flow.blocks.at(-1)));
  else if (tag === 'q') readQuotation(element, scope, flow, page);
  else if (PARAGRAPH_TAGS.test(tag) || CONTAINER_TAGS.test(tag) || (tag !== 'dd' && css.display === 'block'))
    readBlockElement(element, css, scope, flow, page);
  else {
    readChildren(element, scope, flow, page);
    if (tag === 'dd') flow.open = undefined;
  }
}

function readNode(node: Nodes, scope: Scope, flow: Flow, page: Page): void {
  if (node.type === 'element') readElement(node, scope, flow, page);
  if (node.type !== 'text') return;
  const keepsLines = scope.ancestors.some(({ tagName }) => tagName === 'pre');
  // Word fills a tab's width with no-break spaces.
  const text = keepsLines ? node.value : node.value.replace(/[\t\n\f\r ]+/g, ' ').replace(/[ \u00a0]{2,}/g, ' ');
  const shown = shownIn(scope.font, text);
  if (shown !== text && shown.includes('\ufffd')) doubt(page.doubts, 'symbol', wordsOf(flow.open));
  addRun({ ...scope.style, text: shown }, scope, flow);
}

/** The blocks of a page's `html` element. Its footnotes gather in `page.notes`. */
export function readPage(html: Element, page: Page): LaidOutBlock[] {
  return readApart(html, { style: {}, font: '', shape: { indent: 0 }, ancestors: [html] }, page);
}
