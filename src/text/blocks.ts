/** A block quote whose first paragraph is a label. */
export interface Box {
  kind: 'example' | 'exception' | 'alternative' | 'optional addition' | 'optional omission';
  /** The box that this one stands in. */
  outer: Box | undefined;
}

/** What a block is and where it stands, apart from its words. */
export interface Shape {
  /** `label` opens a box; `rule` is the dashes under a table's head; `literal` is code, a comment or a divider. */
  kind: 'paragraph' | 'item' | 'row' | 'rule' | 'footnote' | 'label' | 'literal';
  /** How many block quotes it stands in. */
  quote: number;
  /** How many list items it stands in, its own not counted. */
  depth: number;
  /** The syntax before its words: `> `, `  - `, `3. `, `[^2]: `. A lettered item's letter is part of its words. */
  prefix: string;
}

/** One paragraph, list item, table row or footnote of a body. Nesting is flattened into `quote` and `depth`. */
export interface Block extends Shape {
  /** Inline Markdown. Further lines are joined by `\n`, without their indentation and `>`. */
  text: string;
  box: Box | undefined;
  /** Offsets in the source, the prefix included and the line end not. */
  start: number;
  end: number;
}

const BOX_LABEL = /^[*_]{0,3}(example|exception|alternative|optional addition|optional omission)s?:?[*_]{0,3}:?\s*$/i;
const QUOTE = /^(?: {0,3}>[ \t]?)+/;
const BULLET = /^([ \t]*)(?:[-*+]|\d{1,9}[.)])(?:[ \t]+|$)/;
const FOOTNOTE = /^\[\^[^\]\s]+\]:[ \t]*/;
const TABLE_RULE = /^[\s|:]*-[\s|:-]*$/;
const DIVIDER = /^ {0,3}([-*_])(?: *\1){2,}\s*$/;
/** Most lines: a capital, or a bullet and a letter. */
const PLAIN_LINE = /^(?:(?=[A-Z])| *- (?=[A-Za-z]))/;
const FENCE = /^\s*(`{3,}(?!.*`)|~{3,}|<!--(?!.*-->))/;

/** `a) `, `(iv) `: the letter that opens a lettered item. */
export const ITEM_LETTER = /^(\(?)([a-z]|[ivx]{2,5})(\))\s+/;

export function boxKindOf(label: string): Box['kind'] | undefined {
  return BOX_LABEL.exec(label)?.[1]?.toLowerCase() as Box['kind'] | undefined;
}

function shapeOfLine(line: string, inTable: boolean): [Shape['kind'], string] {
  const plain = PLAIN_LINE.exec(line)?.[0];
  if (plain !== undefined && !inTable) return [plain ? 'item' : 'paragraph', plain];
  if (line.includes('|') && TABLE_RULE.test(line)) return ['rule', ''];
  if (DIVIDER.test(line) || FENCE.test(line) || /^\s*<!--.*-->\s*$/.test(line)) return ['literal', ''];
  if (/^\s*\|/.test(line) || (inTable && line.includes('|'))) return ['row', ''];
  const bullet = BULLET.exec(line)?.[0];
  if (bullet) return ['item', bullet];
  const footnote = FOOTNOTE.exec(line)?.[0];
  if (footnote) return ['footnote', footnote];
  const indent = /^\s*/.exec(line)?.[0] ?? '';
  return [ITEM_LETTER.test(line.slice(indent.length)) ? 'item' : 'paragraph', indent];
}

function indentOf(line: string): number {
  let indent = 0;
  for (let at = 0; line[at] === ' ' || line[at] === '\t'; at++) indent += line[at] === ' ' ? 1 : 4;
  return indent;
}

/** A line of code that opened after a bullet, without the item's indentation. */
function withoutHanging(line: string, { kind, prefix }: Shape): string {
  return kind === 'item' ? line.slice(Math.min(line.search(/[^ ]|$/), prefix.replace(QUOTE, '').length)) : line;
}

/** The blocks of `source` between two offsets, by one pass over its lines: remark is quadratic in long lists. */
export function readBlocks(source: string, from = 0, to = source.length): Block[] {
  const blocks: Block[] = [];
  const boxes: (Box | undefined)[] = [];
  let indents: number[] = [];
  let open: Block | undefined;
  let fence = '';
  for (let start = from, next = from; start < to; start = next) {
    const lineEnd = source.indexOf('\n', start);
    next = lineEnd < 0 || lineEnd >= to ? to : lineEnd + 1;
    const end = next !== lineEnd + 1 ? next : lineEnd > start && source[lineEnd - 1] === '\r' ? lineEnd - 1 : lineEnd;
    const whole = source.slice(start, end);
    const marks = QUOTE.exec(whole)?.[0] ?? '';
    const line = whole.slice(marks.length);
    const quote = marks ? marks.split('>').length - 1 : 0;
    if (open && fence) {
      open.text += `\n${withoutHanging(open.quote ? line : whole, open)}`;
      open.end = end;
      if (line.includes(fence)) fence = '';
      continue;
    }
    if (!line.trim()) {
      open = undefined;
      boxes.length = Math.min(boxes.length, quote);
      continue;
    }
    const { 0: kind, 1: marker } = shapeOfLine(line, open?.kind === 'rule' || open?.kind === 'row');
    if (open && kind === 'paragraph' && quote <= open.quote && /paragraph|item|footnote/.test(open.kind)) {
      open.text += `\n${line.trimStart()}`;
      open.end = end;
      continue;
    }
    if (kind === 'rule' && open?.kind === 'paragraph') open.kind = 'row';
    const label = quote > boxes.length ? boxKindOf(line) : undefined;
    while (boxes.length < quote) boxes.push(boxes.at(-1));
    if (boxes.length > quote) boxes.length = quote;
    if (label) boxes[quote - 1] = { kind: label, outer: boxes[quote - 2] };
    const indent = indentOf(line);
    if (quote !== blocks.at(-1)?.quote) indents = [];
    while (indents.length && (indents.at(-1) as number) + 2 > indent) indents.pop();
    const depth = indents.length;
    if (kind === 'item') indents.push(indent);
    const prefix = marks + marker;
    const text = line.slice(marker.length);
    open = { kind: label ? 'label' : kind, quote, depth, prefix, text, box: boxes.at(-1), start, end };
    blocks.push(open);
    fence = FENCE.exec(kind === 'item' ? text : line)?.[1]?.replace('<!--', '-->') ?? '';
  }
  return blocks;
}

/** A block's Markdown. */
export function writeBlock(shape: Shape, text: string): string {
  const hanging = shape.kind === 'footnote' ? '    ' : shape.prefix.replace(/[^>\s]/g, ' ');
  return shape.prefix + text.replaceAll('\n', `\n${hanging}`);
}

/** What stands between two blocks that were not neighbours before. */
export function gapBetween(before: Shape, after: Shape): string {
  const inTable = (shape: Shape): boolean => shape.kind === 'row' || shape.kind === 'rule';
  const inList = before.kind === 'item' && after.kind === 'item' && /[^>\s]/.test(after.prefix);
  if (before.quote === after.quote && (inList || (inTable(before) && inTable(after)))) return '\n';
  const shared = Math.min(before.quote, after.kind === 'label' ? after.quote - 1 : after.quote);
  return `\n${'> '.repeat(shared).trimEnd()}\n`;
}

/** A table row's cells. */
export function cellsOf(row: string): string[] {
  return row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());
}
