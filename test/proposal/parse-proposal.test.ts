import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseProposal } from '../../src/proposal/parse-proposal.js';

const parse = (content) => parseProposal({ path: 'proposal.md', content });
const typesOf = ({ children }) => children.flatMap((item) => item.children.map(({ type }) => type));

const documented = [
  ...readFileSync('docs/wordings.md', 'utf8')
    .split('## Places')[0]
    .matchAll(/`([^`]{12,}\d[^`]*|[^`]*\d[^`]{12,}|[^`]*"[^`]*)`(?= [·|])/g),
];

test('the manual lists directives', () => expect(documented.length).toBeGreaterThan(25));

test.each(documented.map(([, directive]) => directive))('the manual’s %j is understood', (directive) => {
  expect(typesOf(parse(`1. ${directive}`))).not.toContain('unread');
});

test.each([
  ['1.', '2.', ['1', '2']],
  ['(a)', '(b)', ['a', 'b']],
  ['I.', 'II.', ['I', 'II']],
  ['#1', '#2', ['1', '2']],
  ['Item 1:', 'Item 2:', ['1', '2']],
  ['Decision 7:', 'Decision 8:', ['7', '8']],
  ['FT-12.', 'FT-13.', ['12', '13']],
  ['999.', '1000.', ['999', '1000']],
])('items numbered %s and %s', (first, second, labels) => {
  expect(parse(`${first} Delete 2.3.\n\n${second} Delete 2.4.`).children.map(({ label }) => label)).toEqual(labels);
});

test('header, cover note and changes keep their places in the source', () => {
  const changeSet = parse(
    'To: The Board\n\nSubject: Kites\n\nTails are rare.\n\n1. Delete 2.4.\n\n2. Revise 2.3:\n\nName the line.\n',
  );
  const [removal, revision] = changeSet.children.map((item) => item.children[0]);
  expect(changeSet.header).toEqual({ to: 'The Board', subject: 'Kites' });
  expect(
    [changeSet.cover[0], removal, revision, revision.children[0]].map(({ position }) => position.start.line),
  ).toEqual([5, 7, 9, 11]);
});

test('a summary in the cover note is no revision', () => {
  const changeSet = parse('Summary\n\n1. Delete 2.4.\n\nRevisions\n\n1. Delete 2.4.\n\n2. Renumber 2.5 to 2.4.');
  expect(typesOf(changeSet)).toEqual(['remove', 'renumber']);
});

test('a rule that opens with a condition is no directive', () => {
  const rule = 'If the medal has no subtitle, omit the caption of the folio from the first source that has one.';
  const [item] = parse(`1. Revision of 2.3\n\n2.3 Medals\n\n${rule}`).children;
  expect(item.children).toMatchObject([{ type: 'revise', children: [{ text: rule }] }]);
});

test.each(['## 2.3 B', '2.3 DOI'])('%s is a heading', (heading) => {
  expect(parse(`${heading}\n\nRecord it.`).children[0].children).toMatchObject([
    { type: 'revise', target: { number: '2.3' } },
  ]);
});
