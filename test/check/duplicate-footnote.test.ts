import { expect, it } from 'vitest';
import { checkText } from '../../src/check/check-text.js';
import { textOf } from '../text/text-of.js';

const FIRST = '## 4.1 Scale\n\nGive it.[^a]\n\n[^a]: As a ratio.\n\n## 4.2 Projection\n\n';

it('reports the second footnote with a label, in any case', () => {
  expect(checkText(textOf(`${FIRST}Name it.[^A]\n\n[^A]: In full.\n`))).toMatchObject([
    { rule: 'duplicate-number', line: 11, instruction: '4.2' },
  ]);
});

it('passes over code, and a second call', () => {
  expect(checkText(textOf(`${FIRST}Name it[^a]: so.\n\n~~~\n[^a]: In full.\n~~~\n`))).toEqual([]);
});
