import type { Root, RootContent } from 'mdast';
import type { VFile } from 'vfile';
import { type Box, boxKindOf } from '../text/blocks.js';
import { type Line, type Lines, plainOf } from './line.js';
import { balanceMarks, labelOf, respell } from './spelling.js';

interface Nesting {
  depth: number;
  boxes: Box['kind'][];
  quoted: boolean;
  /** Given to the first line of a list item. */
  marker?: string | undefined;
}

const DIVIDER = /^\\?([-=_])(?: ?\\?\1){2,}$/;
const BULLET = /^[•◦▪●·–]\s+/;
/** A list item whose number comes, goes or changes with it. */
const MARKED_NUMBER = /^(?:<del>\d+[.)] <\/del>(?=<ins>\d))?<(del|ins)>(\d+[.)]) <\/\1>/;

function addLines(node: RootContent, source: string, nesting: Nesting, lines: Line[]): void {
  const { start = { line: 1, column: 1 }, end = start } = node.position ?? {};
  const slice = source.slice(start.offset, end.offset);
  const add = (text: string, at: number, more: Partial<Line>): void => {
    const { marker, ...place } = nesting;
    const line = start.line + at;
    const position = { start: { line, column: at ? 1 : start.column }, end: { line, column: text.length + 1 } };
    lines.push({ type: 'line', kind: 'text', text, plain: '', ...place, ...(marker && { marker }), position, ...more });
    nesting.marker = undefined;
  };
  if (node.type === 'blockquote') {
    const first = source.slice(
      node.children[0]?.position?.start.offset ?? 0,
      node.children[0]?.position?.end.offset ?? 0,
    );
    const box = boxKindOf(labelOf(plainOf(respell(first.split('\n')[0] ?? '').replaceAll('~~', ''))) ?? '');
    const inner = { depth: nesting.depth, quoted: true, boxes: box ? [...nesting.boxes, box] : nesting.boxes };
    for (const child of node.children) addLines(child, source, inner, lines);
  } else if (node.type === 'list') {
    for (const item of node.children) {
      const marker = /^\s*(\S+)/.exec(source.slice(item.position?.start.offset, item.position?.end.offset))?.[1];
      const inner: Nesting = { ...nesting, marker };
      if (!item.children.length)
        addLines({ type: 'paragraph', children: [], position: item.position }, source, nesting, lines);
      for (const child of item.children) {
        addLines(child, source, inner, lines);
        inner.depth = nesting.depth + 1;
      }
    }
  } else if (node.type === 'code')
    add(nesting.quoted ? slice.replace(/\n(?: *> ?)+/g, '\n') : slice, 0, { kind: 'code' });
  else if (node.type === 'thematicBreak')
    add(slice.includes('*') ? '...' : '---', 0, slice.includes('*') ? {} : { kind: 'divider' });
  else if (node.type === 'heading') add(respell(slice.replace(/^#+\s*|\s+#+\s*$/g, '')), 0, { level: node.depth });
  else {
    slice.split('\n').forEach((raw, at, all) => {
      const text = respell((at ? raw.replace(/^[\s>]+/, '') : raw).replace(/(?:\\|<br ?\/?>)\s*$/, ''));
      const kind = DIVIDER.test(text) ? 'divider' : text.startsWith('|') ? 'row' : 'text';
      const glued = /(?: {2}|\\|<br ?\/?>)\r?$/.test(all[at - 1] ?? '') ? 'hard' : 'soft';
      const numbered = MARKED_NUMBER.exec(text);
      if (numbered) add(text.slice(numbered[0].length), at, { marker: numbered[2] as string });
      else if (BULLET.test(text)) add(text.replace(BULLET, ''), at, { marker: '-' });
      else if (text) add(text, at, { kind, ...(at > 0 && { glued }) });
    });
  }
}

/** Flattens mdast into lines, with one spelling for marks, spaces and ordinals. */
export function remarkLines(): (tree: Root, file: VFile) => Lines {
  return (tree, file) => {
    const source = String(file);
    const lines: Line[] = [];
    for (const node of tree.children) addLines(node, source, { depth: 0, boxes: [], quoted: false }, lines);
    const texts = balanceMarks(
      lines.map((line) => (line.kind === 'code' ? '' : line.text)),
      (at) => lines[at]?.glued !== undefined,
    );
    lines.forEach((line, at) => {
      if (line.kind !== 'code') line.text = texts[at] ?? '';
      line.plain = plainOf(line.text);
    });
    return { type: 'lines', children: lines.filter((line) => line.text) };
  };
}
