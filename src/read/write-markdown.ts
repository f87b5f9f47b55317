import type { Root } from 'mdast';
import { gfmFootnoteToMarkdown } from 'mdast-util-gfm-footnote';
import { gfmTableToMarkdown } from 'mdast-util-gfm-table';
import remarkStringify, { type Options } from 'remark-stringify';
import { unified } from 'unified';

/** A bracket needs its backslash only where a link, a definition or a footnote could be read. */
const LINK_SYNTAX = /\][(:[]|\[\^/;

/** Neither "#4" nor an underscore inside a word can be taken for markup. */
const NEEDLESS_ESCAPE = /^\\(?=#\d)|(?<=[\p{L}\d])\\(?=_[\p{L}\d])/gu;

const asTyped: Options = {
  bullet: '-',
  unsafe: [{ character: '~', inConstruct: 'phrasing', after: '~' }],
  join: [
    (_above, below, _parent, state): undefined => {
      // Remark would tell two numbered lists apart by writing "5." as "5)", which is not the author's number.
      if (below.type === 'list' && below.ordered) state.bulletLastUsed = undefined;
    },
  ],
  handlers: {
    break: () => '  \n',
    text(node, _parent, state, info): string {
      const safe = state.safe(node.value, info).replace(NEEDLESS_ESCAPE, '');
      const bracketed = LINK_SYNTAX.test(node.value + info.after) || state.stack.includes('label');
      // A typed "1." or "a)" reads as its author meant it: as the start of a list item.
      const numbered = state.stack.at(-2) === 'paragraph' ? safe.replace(/^(\d+)\\([.)] )/, '$1$2') : safe;
      return bracketed ? numbered : numbered.replaceAll('\\[', '[');
    },
  },
};

const writer = unified()
  .use(remarkStringify, asTyped)
  .data('toMarkdownExtensions', [gfmTableToMarkdown({ tablePipeAlign: false }), gfmFootnoteToMarkdown()]);

/** What a reader found, as the Markdown that the proposal parser takes. */
export function writeMarkdown(tree: Root): string {
  return writer.stringify(tree);
}
