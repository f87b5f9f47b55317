import { lookOf } from '../../compare/look.js';
import type { MarkedBlock, MarkedBox, MarkedParagraph, MarkedRun } from '../../compare/marked.js';
import { textOfRuns } from '../../compare/views.js';
import { ITEM_LETTER } from '../../text/blocks.js';
import { COLOUR, INDENT, PADDING, SIZE, SPACE } from './design.js';
import { emptyStrip, type Frame, keptWithNext, type Panel, type Strip, textStrips, withMarker } from './strips.js';
import { tableStrips } from './tables.js';
import type { Typesetter } from './typesetter.js';
import { plain, type Type, widthOf, wordsOf } from './wrap.js';

const BODY: Type = { size: SIZE.body };
const RAISED = { name: 'sup', open: '<sup>', close: '</sup>' };
/** A comment in the text, or a divider. */
const UNPRINTED = /^<!--|^[-*_ ]+$/;
/** A box of so few lines is not cut by a page. */
const SHORT_BOX = 5;
/** Points. However deep lists and boxes go, their text keeps this much of the page. */
const NARROWEST = 160;

const indented = (frame: Frame, by: number): Frame => ({
  ...frame,
  left: Math.min(frame.left + by, frame.right - NARROWEST),
});

/** The runs up to a number of characters, and the rest. */
function splitRuns(runs: readonly MarkedRun[], length: number): [MarkedRun[], MarkedRun[]] {
  const parts: [MarkedRun[], MarkedRun[]] = [[], []];
  let left = length;
  for (const run of runs) {
    parts[0].push({ ...run, text: run.text.slice(0, left) });
    parts[1].push({ ...run, text: run.text.slice(left) });
    left = Math.max(left - run.text.length, 0);
  }
  return parts;
}

function markerRuns(
  { oldMarker, mark, move }: MarkedParagraph,
  text: string,
  styles: MarkedRun['styles'],
): MarkedRun[] {
  if (!oldMarker || !/\w/.test(text)) return [{ text, styles, mark, move }];
  return [
    { text: oldMarker, styles, mark: 'struck' },
    { text, styles, mark: 'added' },
  ];
}

function itemStrips(typesetter: Typesetter, item: MarkedParagraph, frame: Frame, space: number): Strip[] {
  const { marker = '', runs } = item;
  const text = textOfRuns(runs);
  const numbered = /^\d/.test(marker);
  // A relettered item opens with two letters, one struck and one added.
  const lettered =
    !numbered && [text, textOfRuns(runs.filter((run) => run.mark !== 'struck'))].some((each) => ITEM_LETTER.test(each));
  const [label, words] = lettered
    ? splitRuns(runs, text.indexOf(' ') + 1)
    : [[...markerRuns(item, numbered ? marker : '•', []), ...plain(' ')], runs];
  const width = widthOf(wordsOf(typesetter, label, BODY).flatMap((word) => word.fragments));
  const strips = textStrips(typesetter, words, BODY, indented(frame, Math.max(width, INDENT.marker)), space);
  return withMarker(strips, textStrips(typesetter, label, BODY, frame, 0));
}

function paragraphStrips(typesetter: Typesetter, paragraph: MarkedParagraph, frame: Frame, space: number): Strip[] {
  const { kind, runs, marker = '', mark } = paragraph;
  if (kind === 'literal' && !mark && UNPRINTED.test(textOfRuns(runs))) return [];
  const inner = indented(frame, INDENT.list * paragraph.depth + (kind === 'item' ? INDENT.list / 2 : 0));
  if (kind === 'item') return itemStrips(typesetter, paragraph, inner, space);
  if (kind === 'footnote') {
    const label = [...markerRuns(paragraph, marker, [RAISED]), ...plain(' ')];
    return textStrips(typesetter, [...label, ...runs], { size: SIZE.small }, frame, SPACE.box);
  }
  if (kind === 'label')
    return keptWithNext(textStrips(typesetter, runs, { size: SIZE.small, bold: true }, inner, space));
  return textStrips(typesetter, runs, kind === 'literal' ? { size: SIZE.small } : BODY, inner, space);
}

function boxStrips(typesetter: Typesetter, box: MarkedBox, frame: Frame): Strip[] {
  const look = box.kind === 'example' ? { shade: COLOUR.example, bar: COLOUR.exampleBar } : { bar: COLOUR.bar };
  const panel: Panel = { left: indented(frame, INDENT.boxEdge).left, right: frame.right, ...look };
  const panels = [...frame.panels, panel];
  const inner = indented(
    { left: panel.left, right: Math.max(frame.right - INDENT.box, panel.left + NARROWEST), panels },
    INDENT.box,
  );
  const strips = blockStrips(typesetter, box.children, inner);
  Object.assign(strips[0] ?? {}, { spaceBefore: 0 });
  for (const strip of strips.length <= SHORT_BOX ? strips : strips.slice(-1)) strip.keepWithNext = true;
  return [...keptWithNext([emptyStrip(PADDING.box, panels, SPACE.box)]), ...strips, emptyStrip(PADDING.box, panels)];
}

function spaceBetween(before: MarkedBlock | undefined, block: MarkedBlock): number {
  if (before?.type === 'box' || before?.type === 'table') return SPACE.box;
  return block.type === 'paragraph' && block.kind === 'item' ? SPACE.item : SPACE.paragraph;
}

/** A list stays with the words that lead into it, and an example with the bold explanation under it. */
function staysWith({ runs }: MarkedParagraph, next: MarkedBlock | undefined, frame: Frame): boolean {
  const [first] = next?.type === 'paragraph' && frame.panels.length ? next.runs : [];
  return textOfRuns(runs).endsWith(':') || (first !== undefined && lookOf(first).bold === true);
}

export function blockStrips(typesetter: Typesetter, blocks: readonly MarkedBlock[], frame: Frame): Strip[] {
  return blocks.flatMap((block, at) => {
    const space = spaceBetween(blocks[at - 1], block);
    if (block.type === 'paragraph') {
      const strips = paragraphStrips(typesetter, block, frame, space);
      if (staysWith(block, blocks[at + 1], frame)) Object.assign(strips.at(-1) ?? {}, { keepWithNext: true });
      return strips;
    }
    if (block.type === 'box') return boxStrips(typesetter, block, frame);
    if (block.type === 'table') return tableStrips(typesetter, block, frame);
    const type = { size: SIZE.body, italic: true, colour: COLOUR.quiet };
    return textStrips(typesetter, plain(block.text), type, indented(frame, INDENT.list * block.depth), space);
  });
}
