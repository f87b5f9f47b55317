import type {
  CopyKind,
  MarkedBlock,
  MarkedDocument,
  MarkedParagraph,
  MarkedSection,
  MarkedTable,
} from '../compare/marked.js';
import { headerLines, viewOf } from '../compare/views.js';
import { escapeMarkdown, inlineMarkdown, inMark } from './inline-markdown.js';
import { titleOf } from './title-block.js';

const DASHES = { left: ':---', center: ':---:', right: '---:' } as const;

function tableMarkdown({ align, children }: MarkedTable): string {
  const row = (cells: readonly string[]): string => `| ${align.map((_, at) => cells[at] ?? '').join(' | ')} |`;
  const rows = children.map((child) => row(child.type === 'note' ? [child.text] : child.cells.map(inlineMarkdown)));
  return rows.toSpliced(1, 0, row(align.map((side) => (side ? DASHES[side] : '---')))).join('\n');
}

function syntaxOf(kind: MarkedParagraph['kind'], marker: string | undefined): string {
  if (!marker) return '';
  return kind === 'footnote' ? `[^${marker}]: ` : `${marker} `;
}

/** In a full copy a number that comes or goes is marked too, or dropping the marked text would leave it behind. */
function openingOf(paragraph: MarkedParagraph, full: boolean): string {
  const { kind, marker, oldMarker } = paragraph;
  const syntax = syntaxOf(kind, marker);
  if (!full || /^[-*+] $/.test(syntax)) return syntax;
  if (!oldMarker) return inMark(paragraph, syntax);
  return inMark({ mark: 'struck' }, syntaxOf(kind, oldMarker)) + inMark({ mark: 'added' }, syntax);
}

function paragraphMarkdown(paragraph: MarkedParagraph, indent: string, full: boolean): string {
  const hanging = paragraph.kind === 'footnote' ? 4 : syntaxOf(paragraph.kind, paragraph.marker).length;
  const text = inlineMarkdown(paragraph.runs);
  // The further lines of code are read with their own indentation.
  const lines = paragraph.kind === 'literal' ? text : text.replaceAll('\n', `\n${indent}${' '.repeat(hanging)}`);
  return indent + openingOf(paragraph, full) + lines;
}

const isListed = (block: MarkedBlock | undefined): block is MarkedParagraph =>
  block?.type === 'paragraph' && block.kind === 'item' && !!block.marker;

function blocksMarkdown(blocks: readonly MarkedBlock[], full: boolean): string {
  /** The column at which the words of the open item of each depth start. */
  const columns = [0];
  let markdown = '';
  for (const [at, block] of blocks.entries()) {
    const depth = 'depth' in block ? block.depth : 0;
    const column = columns[depth] ?? 2 * depth;
    const indent = ' '.repeat(column);
    if (block.type === 'paragraph' && block.kind === 'item') {
      columns[depth + 1] = column + (syntaxOf('item', block.marker).length || 2);
    }
    const tight = isListed(block) && isListed(blocks[at - 1]) && !openingOf(block, full).startsWith('<');
    if (at) markdown += tight ? '\n' : '\n\n';
    if (block.type === 'paragraph') markdown += paragraphMarkdown(block, indent, full);
    else if (block.type === 'note') markdown += indent + block.text;
    else if (block.type === 'table') markdown += tableMarkdown(block);
    else markdown += blocksMarkdown(block.children, full).replace(/^(.?)/gm, (first) => (first ? `> ${first}` : '>'));
  }
  return markdown;
}

function headingMarkdown({ kind, level, heading }: MarkedSection): string {
  if (!heading.length) return '';
  const text = inlineMarkdown(heading).replace(/\s*\n/g, ' ');
  return kind === 'caption' || !level ? `**${text}**` : `${'#'.repeat(level)} ${text}`;
}

export function toMarkdown(document: MarkedDocument, copy: CopyKind): string {
  const header = headerLines(document).map(([label, value]) => `**${label}:** ${escapeMarkdown(value)}`);
  const sections = viewOf(document, copy).sections.flatMap((section) => [
    headingMarkdown(section),
    blocksMarkdown(section.children, document.full ?? false),
  ]);
  return `${[`# ${titleOf(document, copy)}`, header.join('  \n'), ...sections].filter(Boolean).join('\n\n')}\n`;
}
