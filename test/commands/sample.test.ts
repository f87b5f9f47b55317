import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apply, check, revert } from '../../src/index.js';
import { PROJECT } from '../cli/workspace.js';

const folder = (name: string) =>
  readdirSync(join(PROJECT, name)).map((path) => ({ path, value: readFileSync(join(PROJECT, name, path), 'utf8') }));
const [base, proposals] = [folder('rda-text'), folder('proposals')];
const whole = (files: { value: unknown }[] = []) => files.map((file) => file.value).join('\n');

/** The base as each proposal must leave it: every pair is a passage and what it becomes. */
const EDITS: Record<string, [string | RegExp, string][]> = {
  'offices.md': [
    ['11.1.2 Mayors', '11.1.2 Mayors and Other Town Officers'],
    ['Enter a mayor', 'Enter an officer'],
    [
      'Ansel. Mayor\n',
      '$&>\n> Port Ansel. Harbour Master\n\nIf the title has changed over the years, use the latest one.\n',
    ],
  ],
  'bylaws.md': [
    ['Mooring bylaw\n', '$&\nIf two councils passed the bylaw together, name the one that is mentioned first.\n'],
    ['a council makes for its own district', 'one or more councils make for their own districts'],
  ],
  'ship-names.md': [
    ['numerals at 6.1.3–6.1.4', 'numerals, and that on ships, at 6.1.3–6.1.5'],
    [
      '## 6.2 Date',
      '### 6.1.5 Names of Ships\n\nLeave out any letters that stand before the name of a ship, unless the title makes no sense without them.\n\n> EXAMPLE\n>\n> The last voyage of the Petrel\n\n$&',
    ],
  ],
  'dates.md': [
    ['(see 11.2.3)', '$&\n- c) years of activity (see 11.2.4)'],
    [
      'the body last met.\n',
      '$&\n### 11.2.4 Years of Activity\n\nWhen neither the founding nor the closing can be dated, give the years in which the body is known to have been at work.\n\n> EXAMPLE\n>\n> active 1870–1895\n',
    ],
    [
      'first year in which a body met.\n',
      '$&\n## Years of Activity\n\nThe years in which a body is known to have been at work.\n',
    ],
  ],
  'agreements.md': [
    [', and also the town where the signing took place', ''],
    ['between States', '$& or Cities'],
    [/Put the name of the party.*\n\n/, ''],
    [/\n\n#### 6\.29\.1\.5 .*?> EXAMPLE/s, ''],
    [/#### 6\.29\.1\.6 .*?(?=####)/s, ''],
    [/.*made by telegram.*\n/, ''],
    ['cities, 6.29.1.5', 'cities, 6.29.1.4'],
    ...[7, 8, 9, 10, 11, 12].map((old): [RegExp, string] => [
      new RegExp(`6\\.29\\.1\\.${old}\\b`, 'g'),
      `6.29.1.${old - 2}`,
    ]),
    ['6.29.1.9–12', '6.29.1.9–10'],
    ['#6291101-', '#629181-'],
    ['Saltmarsh (1931 June 4)\n', '$&>\n> Twin Harbours Ferry Compact (1958 March 17)\n'],
  ],
};

const edited = (names: string[]) =>
  names.flatMap((name) => EDITS[name] ?? []).reduce((text, [from, to]) => text.replace(from, to), whole(base));

test('the sample text is sound, and says that it is not RDA', async () => {
  expect((await check({ text: base }, { strict: true })).ok).toBe(true);
  expect(whole(base)).toContain('This is not RDA.');
});

test.each(proposals)('$path gives its text with no warning, and a sound one', async (proposal) => {
  const { report, result } = await apply(proposal, base);
  expect(report.findings.filter((found) => found.severity !== 'info')).toEqual([]);
  expect(whole(result?.text)).toBe(edited([proposal.path]));
  expect((await check({ text: result?.text }, { strict: true })).ok).toBe(true);
});

test('all five apply in turn, and revert to the base', async () => {
  const { result } = await apply(proposals, base);
  expect(whole(result?.text)).toBe(edited(proposals.map(({ path }) => path)));
  expect((await revert(JSON.stringify(result?.changes), result?.text ?? [])).result?.text).toEqual(base);
});
