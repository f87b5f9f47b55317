import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBatch, runCase } from './cases.js';
import { DAMAGE } from './damage.js';
import { REFUSED_AFTER } from './still-refused.js';

// A sample keeps this quick; DAMAGE_EVERY=1 takes all.
const every = Number(process.env.DAMAGE_EVERY ?? 12);
const cases = readdirSync(import.meta.dirname)
  .filter((name) => name.startsWith('batch-'))
  .flatMap((batch) => readBatch(join(import.meta.dirname, batch)))
  .filter(({ name }) => !/damage|scanned|page|split-list/.test(name));

test.each(Object.entries(DAMAGE))('%s change no result', (kind, damage) => {
  const damaged = cases
    .map((one) => ({ ...one, proposal: { ...one.proposal, content: damage(one.proposal.content) } }))
    .filter((one, at) => one.proposal.content !== cases[at].proposal.content)
    .filter((_, at) => at % every === 0);
  expect(damaged.length).toBeGreaterThan(0);
  const allowed = ({ name }) => (REFUSED_AFTER[kind]?.includes(name) ? ['right', 'refused'] : ['right']);
  expect(damaged.filter((one) => !allowed(one).includes(runCase(one).verdict)).map(({ name }) => name)).toEqual([]);
});

test('a designator after a page break is not the rest of the directive above', () => {
  const designators = cases.filter(({ name }) => name.includes('designator'));
  expect(designators.length).toBeGreaterThan(0);
  for (const one of designators) {
    const content = one.proposal.content.replace(/\n\n(?=\*\*\p{Ll})/u, '\n\nKC/Kites/7\nPage 2 of 9\n\n');
    expect(runCase({ ...one, proposal: { ...one.proposal, content } }).verdict, one.name).toBe('right');
  }
});
