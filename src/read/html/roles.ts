import type { Element, Nodes } from 'hast';
import { classesOf, type Declarations } from './css.js';

const NOT_TEXT_TAGS =
  /^(?:head|script|style|template|noscript|nav|button|select|textarea|xml|rt|rp|annotation(?:-xml)?)$/;
/** Comments, page headers, tables of contents and pointers to moved text, as Word, LibreOffice and this tool name them. */
const NOT_TEXT_CLASSES = /^(?:msocom\w+|msotoc\w+|msoheader|msofooter|footnote-back|whither)$/;
/** The ids that Word, LibreOffice, Google Docs, pandoc and GitHub give to notes, and to the calls that lead back. */
const NOTE_ID = /^_?(?:ftnt?|edn|sd(?:foot|end)note|(?:user-content-)?fn|footnote)[-:_]?(?!ref)[\w.-]+$/;
const CALL_ID = /^_?(?:ftnt?_?ref|ednref|(?:user-content-)?fnref|sd(?:foot|end)note\d+anc)/;

/** A call shows a number or a sign; a link in words to a note is text. */
const CALL_MARK = /^\[?(?:\d{1,4}|[ivx]{1,6}|\S)\]?$/;

export function textIn(node: Nodes): string {
  return node.type === 'text' ? node.value : 'children' in node ? node.children.map(textIn).join('') : '';
}

export function elementsIn(parent: Nodes): Element[] {
  return 'children' in parent ? parent.children.flatMap((node) => (node.type === 'element' ? [node] : [])) : [];
}

const targetOf = ({ properties: { href } }: Element): string => /^#(.*)/.exec(String(href ?? ''))?.[1] ?? '';

/** The same for a call's link and for its note's id, which the programs spell a little differently. */
const noteKey = (id: string): string | undefined =>
  NOTE_ID.test(id) && !CALL_ID.test(id) ? id.replace(/^_|sym$/g, '') : undefined;

export function calledNote(element: Element): string | undefined {
  const key = noteKey(targetOf(element));
  return key && CALL_MARK.test(textIn(element).trim()) ? key : undefined;
}

export function heldNote(element: Element): string | undefined {
  const opening = element.tagName === 'p' ? elementsIn(element)[0] : undefined;
  const holder = opening?.tagName === 'a' ? opening : element.tagName === 'a' ? undefined : element;
  return noteKey(String(holder?.properties.id ?? ''));
}

export function isNotText(element: Element, css: Declarations): boolean {
  return (
    NOT_TEXT_TAGS.test(element.tagName) ||
    isFoldedContents(element) ||
    classesOf(element).some((name) => NOT_TEXT_CLASSES.test(name)) ||
    (classesOf(element).includes('legend') && textIn(element).startsWith('Key:')) ||
    /^(?:comment|header|footer)/.test(css['mso-element'] ?? '') ||
    (element.tagName === 'div' && /^(?:header|footer)$/.test(String(element.properties.title))) ||
    CALL_ID.test(targetOf(element)) ||
    /^cmnt\d/.test(targetOf(element)) ||
    (element.tagName === 'div' && isGoogleComment(element))
  );
}

function isFoldedContents(element: Element): boolean {
  return (
    element.tagName === 'details' &&
    elementsIn(element)
      .map(({ tagName }) => tagName)
      .join() === 'summary,nav'
  );
}

function isGoogleComment(element: Element): boolean {
  const [paragraph] = elementsIn(element);
  return !!paragraph && elementsIn(paragraph).some((link) => targetOf(link).startsWith('cmnt_ref'));
}

/** A `level-4` class gives the text's own level, where the tag follows the outline of the page. */
export function headingLevel(element: Element): number | undefined {
  const rank = /^h([1-6])$/.exec(element.tagName)?.[1];
  return rank ? Number(/\blevel-([1-6])\b/.exec(classesOf(element).join(' '))?.[1] ?? rank) : undefined;
}

export function isHidden(element: Element, css: Declarations): boolean {
  return !!element.properties.hidden || css.display === 'none' || css.visibility === 'hidden';
}
