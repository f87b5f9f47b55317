import { expect, test } from 'vitest';
import { rulebookFiles } from '../../src/read/rulebook.js';

/** Each argument is one block. */
function imported(...blocks) {
  const { files, findings } = rulebookFiles(`${blocks.join('\n\n')}\n`, 'rules.docx');
  return {
    paths: files.map((file) => file.path),
    blocks: files.flatMap((file) => file.content.trimEnd().split('\n\n')),
    findings: findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`),
  };
}

test('each chapter, appendix and back part gets a file, and levels follow the numbers', () => {
  const { paths, blocks, findings } = imported(
    '# A Word to Pilots',
    'Read on.',
    '# Part One',
    '## Chapter 2',
    '## Ports and Harbours',
    '**2.1 Scope CORE ELEMENT**',
    '## 2.1.1.4 Quays',
    'Name the quay.',
    '**INLAND PORTS**',
    '### 2.2 Locks',
    '## Appendix B: Signs',
    '### B.1 Buoys',
    '## Concordance',
    '### Old Numbers',
  );
  expect(paths).toEqual(['00-0-front-matter.md', '02-ports-and-harbours.md', 'appendix-b.md', 'concordance.md']);
  expect(blocks).toEqual([
    '# A Word to Pilots',
    'Read on.',
    '# Part One',
    '# 2 Ports and Harbours',
    '## 2.1 Scope',
    'CORE ELEMENT',
    '#### 2.1.1.4 Quays',
    'Name the quay.',
    '## INLAND PORTS',
    '## 2.2 Locks',
    '# B Signs',
    '## B.1 Buoys',
    '# Concordance',
    '## Old Numbers',
  ]);
  expect(findings).toEqual([]);
});

test.each([
  ['leaders', ['2 Ports . . . . . . 1', '2.1 Scope .......... 1', '2.2 Locks .......... 4']],
  ['links', ['- [2 Ports](#a)\n  - [2.1 Scope](#b)\n  - [2.2 Locks](#c)']],
  ['a title', ['# Contents', '2.1 Scope 1  \n2.2 Locks 4']],
])('a table of contents with %s is left out, and said to be', (_, contents) => {
  const rules = ['# 2 Ports', '## 2.1 Scope', 'Name it.', '## 2.2 Locks'];
  expect(imported(...contents, ...rules)).toMatchObject({ blocks: rules, findings: ['left-out rules.docx:1'] });
});

test('a list of references to later instructions is no table of contents', () => {
  const rules = [
    '# 2 Ports',
    '## 2.1 Scope',
    '- 2.2 Locks\n- 2.3 Quays\n- 2.4 Piers',
    '## 2.2 Locks',
    '## 2.3 Quays',
    '## 2.4 Piers',
  ];
  expect(imported(...rules)).toMatchObject({ blocks: rules, findings: [] });
});

test('a plain line is a heading only in order, and the guess is reported at its line', () => {
  const { blocks, findings } = imported(
    '# 2 Ports',
    '## 2.1 Scope',
    '2.2 Locks',
    '9.5 Miles of Quay',
    '2.3 applies too.',
    '## 2.4 Piers',
  );
  expect(blocks.slice(2, 5)).toEqual(['## 2.2 Locks', '9.5 Miles of Quay', '2.3 applies too.']);
  expect(findings).toEqual(['unsure-reading 02-ports.md:5', 'unsure-reading 02-ports.md:7']);
});

test('an unmarked example ends where the rules go on, and a doubtful end is reported', () => {
  const { blocks, findings } = imported(
    '# 2 Ports',
    '## 2.1 Scope',
    '### Example',
    'Port of Leith',
    '**Name on the chart**',
    'Record the town as well.',
    'EXAMPLE  \nOban',
    'Some harbours have more than one name in use.',
  );
  expect(blocks.slice(2)).toEqual([
    '> EXAMPLE\n>\n> Port of Leith\n>\n> **Name on the chart**',
    'Record the town as well.',
    '> EXAMPLE\n>\n> Oban',
    'Some harbours have more than one name in use.',
  ]);
  expect(findings).toEqual(['unsure-reading 02-ports.md:17']);
});

test('an unmarked exception takes its list and its example', () => {
  const { blocks, findings } = imported(
    '# 2 Ports',
    '## 2.1 Scope',
    '**Exception**',
    'For a lock, give:',
    'a) its length.',
    'EXAMPLE',
    '90 m',
    'Record the town as well.',
  );
  expect(blocks.slice(2)).toEqual([
    '> *Exception*\n>\n> For a lock, give:\n>\n> - a) its length.\n>\n> > EXAMPLE\n> >\n> > 90 m',
    'Record the town as well.',
  ]);
  expect(findings).toEqual(['unsure-reading 02-ports.md:5']);
});

test.each([
  ['headings', ['### B', '#### Berth', 'A place to moor.', '#### Index', 'A list.']],
  ['bold terms', ['**Berth:** A place to moor.', '**Index**', 'A list.']],
  ['a table', ['| Term | Definition |\n| - | - |\n| Berth | A place to moor. |\n| Index | A list. |']],
])('a glossary of %s gets a subheading for each term', (_, entries) => {
  const { blocks } = imported('# 2 Ports', '## 2.1 Scope', '# GLOSSARY', ...entries);
  expect(blocks.slice(2)).toEqual(['# Glossary', '## Berth', 'A place to moor.', '## Index', 'A list.']);
});

test('an index without indents is nested by its capitals, with a warning', () => {
  const { blocks, findings } = imported('# 2 Ports', '## 2.1 Scope', '# Index', 'Berths  \ndeep, 2.1', 'Locks, 2.1');
  expect(blocks.at(-1)).toBe('- Berths\n  - deep, 2.1\n- Locks, 2.1');
  expect(findings).toEqual(['unsure-reading index.md:1']);
});

test('footnotes end their instructions, under labels that differ', () => {
  const { blocks } = imported(
    '# 2 Ports',
    '## 2.1 Scope',
    'Name it.[^1]',
    '[^1]: Once.',
    '## 2.2 Locks',
    'Size it.[^1]',
    '## 2.3 Piers',
    '[^1]: Twice.',
  );
  expect(blocks.slice(2)).toEqual([
    'Name it.[^1]',
    '[^1]: Once.',
    '## 2.2 Locks',
    'Size it.[^1-2]',
    '[^1-2]: Twice.',
    '## 2.3 Piers',
  ]);
});

test('marks left in the document are accepted, and struck text is reported', () => {
  const { blocks, findings } = imported(
    '# 2 Ports',
    '## 2.1 Scope',
    'Name the <del>old</del> <ins>new</ins> <u>quay</u> (see [2.1](#x)).',
  );
  expect(blocks.at(-1)).toBe('Name the new quay (see 2.1).');
  expect(findings).toEqual(['unsure-reading 02-ports.md:5']);
});

test('a document with no instructions is refused', () => {
  expect(() => imported('# Minutes', 'All were present.')).toThrow(/No instruction was found/);
});
