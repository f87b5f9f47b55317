import { expect, it } from 'vitest';
import { LIMITS } from '../../src/findings/limits.js';
import { pointAt } from '../../src/text/lines.js';
import { scanText } from '../../src/text/scan.js';
import { textOf } from './text-of.js';

const outline = (files, settings?) =>
  textOf(files, settings)
    .sections.map(({ kind, number, title }) => `${number ?? kind}:${title}`)
    .join(' | ');

it.each([
  ['## 4.2 Scale', '4.2:Scale'],
  ['## 4.2.\tScale ##\r\n', '4.2:Scale'],
  ['## B.7\u00a0Scale', 'B.7:Scale'],
  ['## **4.2** Scale', '4.2:Scale'],
  ['## <a id="s"></a>4.2 — Scale', '4.2:Scale'],
  ['4.2 Scale\n---\n', '4.2:Scale'],
  ['# Chapter 4: Maps', '4:Maps'],
  ['# Appendix A', 'A:'],
  ['# A Capitals\n## A.1 Names', 'A:Capitals | A.1:Names'],
  ['# A Note on Maps', 'other:A Note on Maps'],
  ['# 1984 Edition', 'other:1984 Edition'],
  ['# 4 Maps\n### 3 Kinds of Globe\nWords.', '4:Maps | other:3 Kinds of Globe'],
  ['**4.2** Give it.\n\n<a name="4.3">4.3</a> As in\n**4.2** above.', '4.2: | 4.3:'],
  ['**2.5 cm** is the least.', 'preamble:'],
  ['---\ntitle: 4 Maps\n---\n```\n# 4.1 No\n```\n<!--\n# 4.2 No\n-->\n# 4.3 Yes', 'preamble: | 4.3:Yes'],
  ['## 4.1 A\n## GLOBES\n## 4.2 B\n### Notes\nWords.\n## 4.3 C', '4.1:A | label:GLOBES | 4.2:B | other:Notes | 4.3:C'],
  [
    '# Glossary\n## Index\n## 3 D Map\n# Index\n## A',
    'glossary:Glossary | term:Index | term:3 D Map | index:Index | index:A',
  ],
])('outlines %j', (source, expected) => expect(outline(source)).toBe(expected));

it('takes a number from front matter when the settings say so', () => {
  const page = '---\ntitle: "4.2 — Scale"\n---\n\nWords.\n';
  expect(textOf(page, { pageNumbers: true }).sections).toMatchObject([
    { number: '4.2', title: 'Scale', start: 0, bodyStart: 28 },
  ]);
});

it('reads files in natural order, leaves out the excluded, and keeps the first holder of a number', () => {
  const text = textOf({ '10.md': '# 1.1 B', '2.md': '# 1.1 A', 'old/1.md': '# 1.2 C' }, { exclude: ['old'] });
  expect(text.files.map(({ path }) => path)).toEqual(['2.md', '10.md', 'old/1.md']);
  expect([...text.instructions.values()].map(({ title }) => title)).toEqual(['A']);
});

it('does not scan a file object twice', () => {
  const text = textOf('# 1 Maps');
  expect(scanText(text.files).sections[0]).toBe(text.sections[0]);
});

it('finds lines and columns', () => {
  const file = { path: 'a.md', content: 'ab\r\n\ncd' };
  expect([0, 2, 4, 6, 7].map((offset) => Object.values(pointAt(file, offset)).join(':'))).toEqual([
    '1:1',
    '1:3',
    '2:1',
    '3:2',
    '3:3',
  ]);
});

it.each([
  ['x'.repeat(LIMITS.lineLength + 1), /line length/],
  [`${'> '.repeat(LIMITS.nesting + 1)}deep`, /nesting/],
  [`${'>'.repeat(LIMITS.nesting + 1)}deep`, /nesting/],
  [`# 1${'.1'.repeat(LIMITS.nesting)} Deep`, /nesting/],
])('refuses a line past a limit (%#)', (line, message) => expect(() => textOf(`\n${line}\n`)).toThrow(message));
