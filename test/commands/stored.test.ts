import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { jsonSchemas } from '../../src/changeset/json-schemas.js';
import {
  apply,
  InputError,
  parse,
  readChanges,
  readDecisions,
  readReport,
  readSettings,
  revert,
} from '../../src/index.js';

/** Saved by the release that first wrote formatVersion 1. Never refresh them: every later release must open them. */
const saved = (name: string) => ({
  path: name,
  value: readFileSync(new URL(`formats-1/${name}`, import.meta.url), 'utf8'),
});
const base = saved('base.md');
const revised = { ...saved('revised.md'), path: base.path };

const OPENERS = {
  changes: readChanges,
  'change-set': parse,
  report: readReport,
  decisions: readDecisions,
  settings: (config: ReturnType<typeof saved>) => readSettings({ config }),
};

test('a saved changes.json still applies and reverts', async () => {
  expect((await apply(saved('changes.json'), base)).result?.text).toEqual([revised]);
  expect((await revert(saved('changes.json'), revised)).result?.text).toEqual([base]);
});

test('saved decisions and settings still give the same text', async () => {
  const decisions = await readDecisions(saved('decisions.json'));
  const settings = await readSettings({ config: saved('settings.json') });
  expect((await apply(saved('maps.md'), base, { decisions, settings })).result?.text).toEqual([revised]);
});

test('a saved change set and a saved report still open', async () => {
  expect((await parse(saved('change-set.json'))).description).toContain('Renumber 1.2 to 1.4.');
  expect((await readReport(saved('report.json'))).items.at(-1)).toEqual({
    proposal: 'maps.md',
    item: '5',
    status: 'skipped',
  });
});

test('a change set that was saved cannot be restated, and the decision is reported', async () => {
  const { report } = await apply(saved('change-set.json'), base, {
    decisions: [{ action: 'restate', item: '5', directive: 'Delete 1.1' }],
  });
  expect(report.findings.map((found) => found.rule)).toEqual(
    expect.arrayContaining(['missing-target', 'unused-decision']),
  );
});

test.each(Object.entries(OPENERS))('%s: a newer or damaged file is refused', async (name, open) => {
  const { path, value } = saved(`${name}.json`);
  const changed = (fields: object) => ({ path, value: JSON.stringify({ ...JSON.parse(value), ...fields }) });
  await expect(open(changed({ formatVersion: 2 }))).rejects.toThrow(/formatVersion 2.*Update/);
  const [key = ''] = Object.keys(JSON.parse(value)).slice(-1);
  await expect(open(changed({ [key]: 7 }))).rejects.toThrow(key);
  await expect(open({ path, value: value.slice(0, -9) })).rejects.toThrow(InputError);
});

test.each(Object.entries(jsonSchemas()))(
  'the JSON Schema for %s takes the saved file, and not another',
  (name, schema) => {
    const accepts = (file: string) => z.fromJSONSchema(schema).safeParse(JSON.parse(saved(file).value)).success;
    expect([accepts(`${name}.json`), accepts(name === 'report' ? 'changes.json' : 'report.json')]).toEqual([
      true,
      false,
    ]);
  },
);

test('what this release writes, it opens', async () => {
  const { files } = await apply(saved('maps.md'), base, { partial: true });
  const written = (path: string) => files.find((file) => file.path === path) ?? '';
  expect((await readChanges(written('changes.json'))).replay).toBe('patches');
  expect((await readReport(written('report.json'))).ok).toBe(false);
});
