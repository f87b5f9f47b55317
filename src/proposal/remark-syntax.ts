import type { Root } from 'mdast';
import type { Processor } from 'unified';
import type { Node, Parent } from 'unist';

/**
 * Syntax that converters produce by accident (`=====` under a line, lost indentation, a line that opens with a tag),
 * and inline syntax, which is read later and only where it is needed.
 */
const NOT_READ = `setextUnderline codeIndented htmlFlow definition attention autolink codeText htmlText labelStartImage
  labelStartLink labelEnd characterEscape characterReference hardBreakEscape`.split(/\s+/);

/** Remark is quadratic in one file's lists and quotes, so a proposal is parsed in pieces of about this many lines. */
const PIECE_LINES = 150;

function shift(node: Node | Parent, lines: number, offset: number): void {
  if (node.position) {
    const { start, end } = node.position;
    node.position = {
      start: { line: start.line + lines, column: start.column, offset: (start.offset ?? 0) + offset },
      end: { line: end.line + lines, column: end.column, offset: (end.offset ?? 0) + offset },
    };
  }
  if ('children' in node) for (const child of node.children) shift(child, lines, offset);
}

/** Tunes remark-parse, which must come before it, for proposals. */
export function remarkProposalSyntax(this: Processor): undefined {
  const data = this.data();
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), { disable: { null: NOT_READ } }];
  const parse = this.parser;
  if (!parse) throw new Error('remarkProposalSyntax needs remark-parse before it');
  this.parser = (source, file): Root => {
    const root: Root = { type: 'root', children: [] };
    const lines = source.split('\n');
    let [first, offset, fenced] = [0, 0, false];
    for (let at = 1; at <= lines.length; at++) {
      if (/^\s*```/.test(lines[at - 1] ?? '')) fenced = !fenced;
      const line = lines[at] ?? '';
      const opensBlock = /^[-*+] /.test(line) || (/^\S/.test(line) && !lines[at - 1]?.trim());
      if (at < lines.length && (at - first < PIECE_LINES || fenced || !opensBlock)) continue;
      const piece = lines.slice(first, at).join('\n');
      for (const child of (parse(piece, file) as Root).children) {
        shift(child, first, offset);
        root.children.push(child);
      }
      [first, offset] = [at, offset + piece.length + 1];
    }
    return root;
  };
}
