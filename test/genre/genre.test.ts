import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readBatch, runCase } from './cases.js';

for (const batch of readdirSync(import.meta.dirname).filter((name) => name.startsWith('batch-'))) {
  describe(batch, () => {
    test.each(readBatch(join(import.meta.dirname, batch)))('$name', (one) => {
      const { findings, actual } = runCase(one);
      const errors = findings.filter(({ severity }) => severity === 'error');
      if (one.refusals)
        expect(errors.map(({ rule }) => rule).filter((rule) => one.refusals.includes(rule))).not.toEqual([]);
      else expect({ errors, text: actual }).toEqual({ errors: [], text: one.expected });
    });
  });
}
