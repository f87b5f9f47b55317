import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { checkProposals } from '../../src/commands/check-proposals.js';
import { render } from '../../src/commands/render.js';
import { RULES } from '../../src/findings/rules.js';

const path = fileURLToPath(new URL('../../docs/checking-proposals.md', import.meta.url));
const page = readFileSync(path, 'utf8');
const base = /```markdown\n(.*?)```/s.exec(page)[1];
const EXAMPLE = /(### `([\w-]+)`.*?```markdown\n(.*?)```\s*(?:```json\n(.*?)```\s*)?```text\n).*?```/gs;
const examples = [...page.matchAll(EXAMPLE)].map(([, , rule, proposal, decisions]) => ({ rule, proposal, decisions }));

async function findingsOf({ rule, proposal, decisions = '[]' }) {
  const source = { path: 'proposal.md', value: proposal };
  if (rule === 'unmarked-passage') return (await render(source)).report.findings;
  const report = await checkProposals([source], [{ path: 'maps.md', value: base }], {
    decisions: JSON.parse(decisions),
  });
  return report.findings;
}

it('has an example for every rule that concerns proposals', () => {
  const others = ['duplicate-number', 'unsure-reading', 'missing-glyph', 'draft-differs'];
  expect([...examples.map(({ rule }) => rule), ...others].sort()).toEqual(Object.keys(RULES).sort());
});

it.each(examples)('reports $rule, and no other error or warning, for its example', async (example) => {
  const findings = await findingsOf(example);
  const rules = findings.filter(({ rule, severity }) => severity !== 'info' || rule === example.rule);
  expect(rules.map(({ rule }) => rule)).toEqual([example.rule]);
});

// After a message is reworded, `npx vitest run test/check/documented --update` puts it in the page.
it('shows the messages as they are', async () => {
  const messages = new Map();
  for (const example of examples) {
    const found = (await findingsOf(example)).find(({ rule }) => rule === example.rule);
    messages.set(example.rule, [found?.message, found?.suggestion].filter(Boolean).join('\n'));
  }
  const shown = page.replace(EXAMPLE, (_, opening, rule) => `${opening}${messages.get(rule)}\n\`\`\``);
  await expect(shown).toMatchFileSnapshot(path);
});
