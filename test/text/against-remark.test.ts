import fc from 'fast-check';
import { toString as wordsOf } from 'mdast-util-to-string';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, it } from 'vitest';
import { findReferences } from '../../src/references/find.js';
import { sourceOf } from '../../src/text/source-of.js';
import { textOf } from './text-of.js';

const inline = fc
  .array(
    fc.constantFrom(
      ...[
        'sheet',
        'number 4.2.1 too',
        '`4.2.2`',
        '``a ` 4.2.3``',
        '[scale](#a)',
        '[a [b] c](maps.md#b "T")',
        '\\[no](#c)',
      ],
      ...['`[no](#d)`', 'a <!-- 4.2.4 [no](#e) --> b', '[x](<a b.md>)', '[y](a_(b).md)', '*map*', 'a # b', '\\`'],
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((words) => words.join(' '));
const paragraph = fc.array(inline, { minLength: 1, maxLength: 2 }).map((lines) => lines.join('\n'));
const hidden = fc.constantFrom('# 9.1 Hidden', 'see 9.2.1\n\n[no](#f)', '> EXAMPLE', 'Title\n===');
const code = fc.oneof(
  fc.tuple(fc.constantFrom('```', '~~~', '````'), hidden).map(([fence, body]) => `${fence}\n${body}\n${fence}`),
  hidden.map((body) => `~~~~ md\n~~~\n${body}\n~~~~`),
  hidden.map((body) => `<!--\n${body}\n-->`),
);
const prefixed = (block, first, rest) => first + block.replaceAll('\n', `\n${rest}`);
const box = (body) =>
  fc
    .tuple(fc.constantFrom('EXAMPLE', 'Exception', 'Said'), body)
    .map(([label, block]) => prefixed(`${label}\n\n${block}`, '> ', '> '));
const block = fc.oneof(
  paragraph,
  code,
  fc.tuple(fc.constantFrom('# ', '  ## ', '###\t', '####### ', '#'), inline).map((parts) => parts.join('')),
  fc.tuple(paragraph, fc.constantFrom('===', '---', '-', '- - -')).map((parts) => parts.join('\n')),
  fc.oneof(paragraph, code).map((body) => prefixed(body, '- ', '  ')),
  box(fc.oneof(paragraph, code, box(paragraph))),
  fc.constantFrom('***', 'Plain.\n\n    # 9.3.1 indented', '> EXAMPLE\n>\n> lazy\nnumber 4.2.5'),
);
const document = fc
  .tuple(fc.array(block, { maxLength: 7 }), fc.constantFrom('\n', '\r\n'))
  .map(([blocks, lineEnd]) => `Start.\n\n${blocks.join('\n\n')}\n`.replaceAll('\n', lineEnd));

function readWithRemark(content) {
  const tree = unified().use(remarkParse).parse(content);
  const [headings, links, numbers] = [[], [], []];
  const walk = (node, inExample) => {
    const { start, end } = node.position;
    if (node.type === 'heading') headings.push([node.depth, end.offset]);
    if (node.type === 'link') links.push([start.offset, end.offset, node.url]);
    if (node.type === 'text' && !inExample) numbers.push(...(node.value.match(/\d\.\d\.\d/g) ?? []));
    const label = node.type === 'blockquote' && wordsOf(node.children[0]);
    for (const child of node.children ?? []) walk(child, label === 'EXAMPLE' || (inExample && label !== 'Exception'));
  };
  walk(tree, false);
  return { headings, links, numbers };
}

it('finds the headings, code, links and boxes that remark finds', () => {
  const agrees = (content) => {
    const { sections, files } = textOf(content);
    expect(sections.map(({ start, end }) => content.slice(start, end)).join('')).toBe(content);
    expect({
      headings: sections.filter(({ level }) => level).map(({ level, bodyStart }) => [level, bodyStart]),
      links: sourceOf(files[0]).links.map(({ start, end, target }) => [start, end, target]),
      numbers: findReferences(content).map(({ first }) => first.number),
    }).toEqual(readWithRemark(content));
  };
  fc.assert(fc.property(document, agrees), { seed: 41, numRuns: 300 });
});
