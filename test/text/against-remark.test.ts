import fc from 'fast-check';
import { toString as wordsOf } from 'mdast-util-to-string';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, it } from 'vitest';
import { findReferences } from '../../src/references/find.js';
import { readBlocks } from '../../src/text/blocks.js';
import { sourceOf } from '../../src/text/source-of.js';
import { textOf } from './text-of.js';

/** Opens the paragraphs whose box is compared. */
const MARKER = 'sheet';

const inline = fc
  .array(
    fc.constantFrom(
      ...[
        MARKER,
        MARKER,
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
  const [headings, links, numbers, code, boxes] = [[], [], [], [], []];
  const walk = (node, box) => {
    const { start, end } = node.position;
    if (node.type === 'heading') headings.push([node.depth, end.offset]);
    if (node.type === 'link') links.push([start.offset, end.offset, node.url]);
    if (node.type === 'text' && box !== 'example') numbers.push(...(node.value.match(/\d\.\d\.\d/g) ?? []));
    // Indented code is not listed by the scan: it is told where a number is met, which `numbers` shows.
    if (node.type === 'inlineCode' || (node.type === 'code' && content[start.offset] !== ' '))
      code.push([start.offset, content.slice(0, end.offset).trimEnd().length]);
    if (node.type === 'paragraph' && content.startsWith(MARKER, start.offset)) boxes.push([start.offset, box]);
    const label = node.type === 'blockquote' && wordsOf(node.children[0]);
    const inner = label === 'EXAMPLE' || label === 'Exception' ? label.toLowerCase() : box;
    for (const child of node.children ?? []) walk(child, inner);
  };
  walk(tree, undefined);
  return { headings, links, numbers, code, boxes };
}

it('finds the headings, code, links and boxes that remark finds', () => {
  const agrees = (content) => {
    const { sections, files } = textOf(content);
    expect(sections.map(({ start, end }) => content.slice(start, end)).join('')).toBe(content);
    expect({
      headings: sections.filter(({ level }) => level).map(({ level, bodyStart }) => [level, bodyStart]),
      links: sourceOf(files[0]).links.map(({ start, end, target }) => [start, end, target]),
      code: sourceOf(files[0])
        .literals.filter(({ kind }) => kind === 'code')
        .map(({ start, end }) => [start, content.slice(0, end).trimEnd().length]),
      boxes: sections
        .flatMap(({ bodyStart, end }) => readBlocks(content, bodyStart, end))
        .filter(({ text }) => text.startsWith(MARKER))
        .map(({ start, prefix, box }) => [start + prefix.length, box?.kind]),
      numbers: findReferences(content).map(({ first }) => first.number),
    }).toEqual(readWithRemark(content));
  };
  fc.assert(fc.property(document, agrees), { seed: 41, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) });
}, 600_000);
