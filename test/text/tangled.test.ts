import { expect, test } from 'vitest';
import { apply, propose } from '../../src/index.js';

const SIGNS = `${'*a '.repeat(1100)}${'a* '.repeat(1100)}`.trim();
const rules = (...bodies: string[]) => ({
  path: 'rules.md',
  value: bodies.map((body, at) => `## 1.${at + 1} Rule\n\n${body}\n`).join('\n'),
});
const proposal = (value: string) => ({ path: 'proposal.md', value });
const TANGLED = rules(`Give ${SIGNS}`, `Name ${SIGNS}`, 'Count them.');

test.each([
  ['a proposal', () => apply(proposal(`1.1 Rule\n\nGive ${SIGNS}\n`), rules('Give it.')), 'proposal.md', 3],
  ['a paragraph that is changed', () => apply(proposal('1. In 1.2, change "Name" to "Say".'), TANGLED), 'rules.md', 7],
  ['an edited text', () => propose(rules('Give it.'), rules(`Give ${SIGNS}`)), 'rules.md', 3],
])('too many signs of markup in %s are refused at their place', async (_, run, file, line) => {
  await expect(run()).rejects.toMatchObject({ name: 'InputError', file, line });
});
