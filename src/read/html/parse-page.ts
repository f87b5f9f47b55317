import type { Nodes } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { type DefaultTreeAdapterTypes, defaultTreeAdapter, parse } from 'parse5';
import { InputError } from '../../findings/input-error.js';
import { LIMITS, megabytes } from '../../findings/limits.js';
import { tooMuchText } from '../format.js';

/** A comment, a whole script or style sheet, one tag, or the end. */
const MARKUP = /<!--.*?(?:-->|$)|<(script|style)\b.*?(?:<\/\1|$)|<(\/?)([a-z][\w:-]*)(?![\w:-])([^<>]*)|$/gis;
/** Tags that hold nothing, or that the next of their kind closes. */
const UNNESTED = /^(?:p|li|d[dt]|t[dhr]|a|option|[bh]r|img|meta|link|col|input|wbr|area|base|source)$/i;

export const beyondLimit = (what: string, path: string): InputError =>
  new InputError(`The page ${what}, which is the limit. Split it.`, path);

/** The parser slows with the square of the depth, so limits are checked on the source. */
function refuseBeyondLimits(source: string, path: string): void {
  const open: string[] = [];
  let [count, last] = [0, 0];
  for (const { 2: closes, 3: tag, 4: rest = '', index } of source.matchAll(MARKUP)) {
    if (index - last > LIMITS.pageStretch)
      throw beyondLimit(`has a passage, script or style sheet of over ${megabytes(LIMITS.pageStretch)}`, path);
    last = index;
    if (!closes && index < source.length && ++count > LIMITS.pageElements)
      throw beyondLimit(`has over ${LIMITS.pageElements} elements`, path);
    if (!tag || UNNESTED.test(tag) || (rest.endsWith('/') && !/^(?:div|span)$/i.test(tag))) continue;
    if (!closes) open.push(tag.toLowerCase());
    else if (open.includes(tag.toLowerCase())) open.length = open.lastIndexOf(tag.toLowerCase());
    if (open.length > LIMITS.markupDepth)
      throw beyondLimit(`nests its elements more than ${LIMITS.markupDepth} deep`, path);
  }
}

/** The parser builds a string a character at a time, and V8 keeps some 30 bytes for each step. A copy keeps none. */
function compactTree(): typeof defaultTreeAdapter {
  let growing: DefaultTreeAdapterTypes.TextNode | undefined;
  return {
    ...defaultTreeAdapter,
    createCommentNode: () => defaultTreeAdapter.createCommentNode(''),
    createElement: (tag, namespace, attributes) =>
      defaultTreeAdapter.createElement(tag, namespace, attributes.length ? structuredClone(attributes) : attributes),
    insertText(parent, text): void {
      defaultTreeAdapter.insertText(parent, text);
      const node = parent.childNodes.at(-1) as DefaultTreeAdapterTypes.TextNode;
      if (growing && growing !== node) growing.value = structuredClone(growing.value);
      growing = node;
    },
  };
}

/** A page's elements, as a browser with scripts switched off would build them. */
export function parsePage(whole: string, path: string, sizeLimit: number): Nodes {
  // Embedded pictures and fonts are most of a saved page.
  const source = whole.replace(/;base64,[\w+/=]+/g, '');
  const limit = Math.min(sizeLimit, LIMITS.pageSize);
  if (source.length > limit) throw tooMuchText(limit, path);
  refuseBeyondLimits(source, path);
  return fromParse5(parse(source, { scriptingEnabled: false, treeAdapter: compactTree() }));
}
