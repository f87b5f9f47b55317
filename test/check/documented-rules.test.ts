import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkText } from '../../src/check/check-text.js';
import { RULES } from '../../src/findings/rules.js';
import { textOf } from '../text/text-of.js';

const page = readFileSync(new URL('../../docs/findings.md', import.meta.url), 'utf8');
const part = page.slice(page.indexOf('\n## Rules for a text')).split(/\n\n## (?=[A-Z])/)[0];
const examples = [...part.matchAll(/### `([\w-]+)`.*?```markdown\n(.*?)```\s*```text\n(.*?)\n```/gs)].map((match) =>
  match.slice(1),
);

it('has an example under each rule for a text', () => {
  expect(examples.length).toBe(part.match(/^### `/gm).length);
});

it.each(examples)('gives the documented message for %s', (rule, source, messages) => {
  const findings = checkText(textOf(source));
  expect(findings.map(({ message }) => message).join('\n')).toBe(messages);
  expect(new Set(findings.map((found) => found.rule))).toEqual(new Set([rule]));
});

it('lists every rule in the table', () => {
  expect(Object.keys(RULES).filter((rule) => !page.includes(`| \`${rule}\``))).toEqual([]);
});
