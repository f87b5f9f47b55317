import remarkParse from 'remark-parse';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { remarkCheckProposal } from '../../src/index.js';
import { CHARTS, items } from './charts.js';

async function messagesOf(value: string, options?) {
  const processor = unified().use(remarkParse).use(remarkCheckProposal, options).use(remarkStringify);
  return (await processor.process({ path: 'papers/maps.md', value })).messages;
}

test("a proposal's own faults are messages at their lines", async () => {
  expect(await messagesOf(items('Revision of 7.2\n\nName the ~~projection~~.'))).toMatchObject([
    { source: 'rda-revise', ruleId: 'doubtful-strike', line: 3, fatal: false, note: expect.stringContaining('"the"') },
  ]);
});

test('a finding in the base says where it stands, and an error is fatal', async () => {
  const [message] = await messagesOf(items('Remove 7.3.3'), { text: { path: 'charts.md', value: CHARTS } });
  expect(message).toMatchObject({ ruleId: 'reference-to-removed', fatal: true, line: undefined });
  expect(message.reason).toMatch(/^charts\.md:\d+: 7\.4 refers to 7\.3\.3/);
});

test('a sound proposal gets none', async () => {
  expect(await messagesOf(items('Remove 7.6'), { text: CHARTS })).toEqual([]);
});
