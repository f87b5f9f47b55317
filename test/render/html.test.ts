import type { Element, Root } from 'hast';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import { toHtml } from '../../src/render/html.js';
import { toMarkdown } from '../../src/render/markdown.js';
import { compared } from '../compare/copies.js';

const descendants = (node: Root | Element): Element[] =>
  node.children.flatMap((child) => (child.type === 'element' ? [child, ...descendants(child)] : []));
const elementsOf = (html: string) => descendants(unified().use(rehypeParse).parse(html));
const addresses = (html: string) =>
  elementsOf(html).flatMap(({ properties }) => properties.href ?? properties.src ?? []);
const added = (body: string) => compared('## 2.1 Maps', `## 2.1 Maps\n\n${body}`);

describe('the HTML copy', () => {
  it.each(['marked', 'clean'] as const)('makes no markup or script of the input live in the %s copy', (copy) => {
    const document = added(
      '<script>run()</script> <img src=x onerror=run()> [a](javascript:run()) <a href="javascript:run()">b</a> ![c](https://example.org/c.png) [d](JaVa&#83;cript:run()) [e](https://example.org/"onclick="run())',
    );
    const html = toHtml({ ...document, header: { subject: '</title><script>run()</script>' } }, copy);
    const elements = elementsOf(html);
    expect(elements.filter(({ tagName }) => /script|img/.test(tagName))).toEqual([]);
    expect(
      elements.flatMap(({ properties }) => Object.keys(properties).filter((name) => name.startsWith('on'))),
    ).toEqual([]);
    expect(addresses(html)).toEqual(['https://example.org/"onclick="run()']);
  });

  it('shows a placeholder in angle brackets as it was typed', () => {
    expect(toHtml(added('Give the <shelfmark> first.'), 'clean')).toContain('Give the &lt;shelfmark&gt; first.');
  });

  it('links a reference to the instruction that it cites: a struck number by the old numbering', () => {
    const document = compared(
      '## 2.1 Maps\n\nFor spheres, see 2.3.\n\n## 2.3 Globes\n\n> EXAMPLE\n>\n> Model 2.1',
      '## 2.1 Maps\n\nFor spheres, see 2.2.\n\n## 2.2 Globes\n\n> EXAMPLE\n>\n> Model 2.1',
      { full: true, fates: { '2.3': { kind: 'renumbered', to: '2.2' } } },
    );
    const html = toHtml(document, 'marked');
    expect(html).toContain('<del><a href="#at-2.2">2.3</a></del><ins><a href="#at-2.2">2.2</a></ins>');
    expect(html).toContain('<section id="at-2.2">');
    expect(html).toContain('<p>Model 2.1</p>');
  });

  it('says in words where moved text went, and has a key only in the marked copy', () => {
    const document = compared(
      '## 2.1 Maps\n\nKeep them all flat.\n\n## 2.2 Plans',
      '## 2.1 Maps\n\n## 2.2 Plans\n\nKeep them all flat.',
    );
    expect(toHtml(document, 'marked')).toMatch(/Moved away.*\[moved to 2\.2\].*\[moved from 2\.1\]/s);
    expect(toHtml(document, 'clean')).not.toMatch(/<del|<ins|Key:|\[moved/);
  });

  it("nests lists, keeps a list's start number, and shades examples", () => {
    const html = toHtml(added('7. sheets\n   - a) flat\n8. rolls\n\n> EXAMPLE\n>\n> Fife'), 'clean').replaceAll(
      '\n',
      '',
    );
    expect(html).toContain(
      '7. sheets<ul><li class="lettered">a) flat</li></ul></li><li class="lettered">8. rolls</li></ul>',
    );
    expect(html).toContain('<div class="box example"><p class="label">EXAMPLE</p><p>Fife</p></div>');
  });
});

describe('the Markdown copy', () => {
  it('escapes the header, which is plain text', () => {
    const document = { ...added('Fold it.'), header: { to: 'Map *Group*', date: '2 May' } };
    expect(toMarkdown(document, 'marked')).toMatch(
      /^# Marked-up copy\n\n\*\*To:\*\* Map \\\*Group\\\* {2}\n\*\*Date:\*\* 2 May\n\n# Revisions/,
    );
  });

  it('writes boxes in boxes, footnotes, code and forced breaks as they were', () => {
    const text =
      '## 2.1 Maps\n\nFold it.[^1]  \nPress `it`.\n\n> *Exception*\n>\n> Roll it.\n>\n> > EXAMPLE\n> >\n> > Fife\n\n```\n# no heading\n```\n\n[^1]: Once.';
    expect(toMarkdown(compared(text, text, { full: true }), 'clean')).toBe(`# Clean copy\n\n# Revisions\n\n${text}\n`);
  });
});
