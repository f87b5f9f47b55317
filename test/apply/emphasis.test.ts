import { expect, it } from 'vitest';
import { apply } from '../../src/commands/apply.js';

it('leaves no full stop alone in the emphasis of words that go', async () => {
  const base = '## 2.1 Maps\n\nFor any other atlas of the coast, record *Maps, etc.*\n';
  const revised = '## 2.1 Maps\n\nFor any other atlas of the coast, use its own title.\n';
  const { result } = await apply(`1. Revision of 2.1\n\n${revised}`, base, { formats: [] });
  expect(result.text[0].value).toBe(revised);
});
