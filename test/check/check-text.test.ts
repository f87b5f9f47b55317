import remarkParse from 'remark-parse';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import { checkText } from '../../src/check/check-text.js';
import { referencesTo } from '../../src/check/references-to.js';
import { remarkCheckText } from '../../src/check/remark-check-text.js';
import { rules, textOf } from '../text/text-of.js';

const BASE = `${rules('4 4.1 4.1.1 4.1.2 4.1.3')}## 4.2 Gone\n\n\\[Instruction deleted]\n`;
const check = (passage, settings?) => checkText(textOf({ 'maps.md': BASE, 'notes.md': passage }, settings));
const told = (passage, settings?) =>
  check(passage, settings).map(({ rule, suggestion }) => [rule, suggestion].join(' ').trim());
const index = (...entries) => `# Index\n\n${entries.map((entry) => entry.replace(/\S/, '- $&')).join('\n')}\n`;

describe('rules that fire', () => {
  it.each([
    ['See 4.11.', 'dangling-reference 4.1.1'],
    ['Then 4.1.1.2 holds.', 'dangling-reference 4.1.2'],
    ['See 4.1..2.', 'dangling-reference 4.1.2'],
    ['See 4.1.2–9.', 'dangling-reference 4.1.3'],
    ['See chapters 4 and 9.', 'dangling-reference'],
    ['See [4.7.7](maps.md#412-rule).', 'dangling-reference 4.1.2'],
    [index('Scale, 4.9'), 'dangling-reference 4.2'],
    ['### 4.1.2 Again', 'duplicate-number'],
    ['See 4.1.3–1.', 'reversed-span 4.1.1–4.1.3'],
    ['See 4.2.', 'reference-to-deleted'],
    ['[a](map.md)', 'broken-link maps.md'],
    ['[a](maps.md#412-rules)', 'broken-link maps.md#412-rule'],
    ['[4.1.2](#412-rule)', 'broken-link maps.md#412-rule'],
    ['[Scale, 4.1.1](maps.md#412-rule)', 'link-mismatch maps.md#411-rule'],
    ['<a name="5.2">5.1</a> Words.', 'link-mismatch'],
    [rules('5 5.1 5.4'), 'number-gap'],
    [rules('5 5.4 5.1 5.2 5.3'), 'out-of-order'],
    [rules('5 5.2 5.2.1 5.1 5.1.1'), 'out-of-order'],
    [rules('5 5.1 5.2.1 5.2'), 'out-of-order'],
    ['# Glossary\n## Globe\n## atlas\n## Map', 'out-of-order'],
    ['# Designators\n\n**surveyor** One.\n\n**engraver** Two.', 'out-of-order'],
    [index('Maps', '  sizes, 4.1', '  scales, 4.1', 'Plans'), 'out-of-order'],
  ])('%j', (passage, expected) => expect(told(passage)).toEqual([expected]));

  it('names the place and the one stray entry', () => {
    expect(check(index('Zones, 4.1', 'Atlases', 'Globes', 'Maps'))).toEqual([
      {
        rule: 'out-of-order',
        severity: 'warning',
        message: '"Zones" is out of alphabetical order. Move it after "Maps".',
        file: 'notes.md',
        line: 3,
        column: 1,
        instruction: 'Index',
      },
    ]);
  });
});

describe('rules that stay quiet', () => {
  it.each([
    'See 4.1.1–3 and chapter 4.',
    'A mean of 4.7, a gap of 9.5–3.5 mm, Harbourmaster 4.9.1 on 10.0.0.1, dated 4.11.1998.',
    'See ISBD 4.9.1 and 4.9.2, or XYZ rule 4.9.3.',
    '> EXAMPLE\n>\n> Sold at 4.75',
    'Appendix F of the first edition was dropped.',
    'See 4.1–4.1.3.',
    '[4.1.2](maps.md#412-rule), [4.1.2](maps.md), [a](scan.png), [b](../x.md), [c](https://example.org/#x), [d](#)',
    '## Notes\n## Notes\n<a id="n"></a>[a](#notes-1) [b](#n) `[c](#none)`',
    '# 5 A\n## 5.1 B\n### 5.2 C\n#### 5.2.1 D\n## 5.3 E',
    '# Glossary\n## Échelle\n## edge\n## Map\n## Map Series\n## Mapping',
    '# Glossary\n## Mapping\n## Map Series',
    '# Notes\n\n**Then** fold it.\n\n**Finally** file it.',
    index('Map, 4.1.2', '  of towns', '  *See also* Atlases', 'Map 2, 4.1', 'Map 10', 'Plans', '  folded'),
  ])('%j', (passage) => expect(told(passage)).toEqual([]));

  it('lets decimal numbers leave room', () => {
    expect(told(rules('5 5.35 5.355 5.36'), { segmentOrder: 'decimal' })).toEqual([]);
  });
});

describe('silencing', () => {
  it('turns a rule off in the settings', () => {
    expect(told('See 4.9.9 and 4.2.', { rules: { 'dangling-reference': 'off' } })).toEqual(['reference-to-deleted']);
  });

  it.each([
    ['<!-- rda-revise-ignore dangling-reference: not written yet -->\n\nSee 4.9.9.\nSee 4.9.8.', [4]],
    ['See 4.9.9. <!-- rda-revise-ignore -->\nSee 4.9.8.', [2]],
    ['See 4.9.9. <!-- rda-revise-ignore broken-link -->', [1]],
    ['See 4.9.9. `<!-- rda-revise-ignore -->`', [1]],
  ])('heeds the comment in %j', (passage, lines) => expect(check(passage).map(({ line }) => line)).toEqual(lines));
});

it.each(['\n', '\r'])('reports vfile messages as a remark plugin, with %j for a line end', (lineEnd) => {
  const files = [
    { path: 'maps.md', content: BASE },
    { path: 'notes.md', content: '## 4.3 As saved' },
  ];
  const processor = unified().use(remarkParse).use(remarkCheckText, { files }).use(remarkStringify);
  const { messages } = processor.processSync({
    path: 'book/notes.md',
    value: `## 4.3 New${lineEnd}${lineEnd}See 4.1.1 and 4.12.`,
  });
  expect(messages).toMatchObject([
    { ruleId: 'dangling-reference', line: 3, column: 15, fatal: true, expected: ['4.1.2'] },
  ]);
});

it('lists the references, spans and links that reach an instruction', () => {
  const notes = 'See [4.1.2](maps.md#412-rule), 4.1.1–3, 4.1–4.2 and [scale](maps.md#412-rule); not 4.1.3 or `4.1.2`.';
  const found = referencesTo(textOf({ 'maps.md': BASE, 'notes.md': notes }), '4.1.2');
  expect(found.map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    'reference 4.1.2',
    'span 4.1.1–4.1.3',
    'span 4.1–4.2',
    'link scale',
  ]);
});
