import { expect, test } from 'vitest';
import { apply, check, type Decision, type Revision, readDecisions } from '../../src/index.js';
import { CHARTS, items } from '../check/charts.js';
import { MAPS, MISFIT, workspace } from '../cli/workspace.js';

const textOf = (revision: Revision) => revision.result?.text[0]?.value as string;
const rulesOf = (revision: Revision) => revision.report.findings.map((found) => found.rule);

const HALF_FITS = `${MISFIT}\n2. Change the title of 1.3 to "Heights"\n`;
const CITES_NOTHING = '1. Revise 1.2\n\n1.2 Grid\n\nName the grid (see 1.7).\n';
const AMBIGUOUS = 'In 7.3.3, delete the paragraph that begins "Say which".';

test.each([
  ['unread-item', 'Revise 7.2 along the lines agreed in Oslo.'],
  ['missing-target', 'Delete 7.9'],
  ['no-match', 'Replace "ocean" with "sea" in 7.2'],
  ['ambiguous-target', AMBIGUOUS],
  ['number-collision', 'Renumber 7.1 as 7.2'],
  ['reference-to-removed', 'Remove 7.3.3'],
  ['conflict', 'Change the title of 7.6 to "Tables"'],
  ['reversed-span', 'Add a paragraph at the end of 7.1:\n\nFor formats, see 7.3.3–7.3.1.'],
  ['broken-link', 'Add a paragraph at the end of 7.1:\n\nSee the [key](#key).'],
])('the decisions that %s suggests settle it as they are pasted', async (rule, directive) => {
  const proposal = items('Change the title of 7.6 to "Fields"', directive);
  const errors = (await apply(proposal, CHARTS)).report.findings.filter(({ severity }) => severity === 'error');
  expect(new Set(errors.map((found) => found.rule))).toEqual(new Set([rule]));
  const revision = await apply(proposal, CHARTS, { decisions: errors.map(({ decision }) => decision) });
  expect(revision.report.ok).toBe(true);
  expect(revision.report.decisions.filter(({ used }) => !used)).toEqual([]);
  expect(textOf(revision)).toContain('7.6 Fields');
});

test('every kind of decision works from a file, under --strict', () => {
  const decisions = [
    { action: 'skip', item: '1' },
    { action: 'restate', item: '2', directive: 'Change the title of 7.2 to "Grids"' },
    { action: 'choose', item: '3', choice: 2 },
    { action: 'redirect', reference: '7.3.2', to: '7.3.1' },
    { action: 'accept', rule: 'number-gap' },
  ];
  const { run, read } = workspace({
    'base.md': CHARTS,
    'proposal.md': items('Delete 7.9', 'Revise 7.2 as agreed in Oslo.', AMBIGUOUS, 'Remove 7.3.2'),
    'decisions.json': JSON.stringify({ decisions }),
  });
  const call = 'apply proposal.md --base base.md --out out --strict';
  expect(run(call).status).toBe(1);
  expect(run(`${call} --decisions decisions.json`).stdout).toContain('4 items: 3 applied, 1 skipped.');
  expect(read('out/text/base.md')).toBe(
    CHARTS.replace('Projection', 'Grids')
      .replace('Say which datum is used.\n\n', '')
      .replace(/### 7\.3\.2.*?stand\.\n\n/s, '')
      .replace('| stand | 7.3.2', '| stand | 7.3.1'),
  );
  expect(JSON.parse(read('out/report.json')).decisions).toEqual(
    decisions.map((decision) => ({ decision, used: true })),
  );
});

test('--partial writes what fits and still fails; --dry-run fails alike and writes nothing', () => {
  const { run, read, list } = workspace({ 'base.md': MAPS, 'half.md': HALF_FITS });
  const call = 'apply half.md --base base.md --out out --partial';
  expect([run(`${call} --dry-run`).status, list('.')]).toEqual([1, ['base.md', 'half.md']]);
  expect(run(call)).toMatchObject({ status: 1, stderr: expect.stringContaining('partial result') });
  expect(read('out/text/base.md')).toBe(MAPS.replace('Relief', 'Heights'));
});

test('the entry that an error suggests settles it, and is recorded', async () => {
  const decision = (await apply(HALF_FITS, MAPS)).report.findings[0]?.decision as Decision;
  const { report } = await apply(HALF_FITS, MAPS, { decisions: [decision] });
  expect(report).toMatchObject({ ok: true, decisions: [{ decision, used: true }] });
  expect(report.items.map((item) => item.status)).toEqual(['skipped', 'applied']);
});

test('accept moves a warning to the accepted ones', async () => {
  const decisions: Decision[] = [{ action: 'accept', rule: 'dangling-reference', instruction: '1.2' }];
  const { report } = await apply(CITES_NOTHING, MAPS, { decisions, strict: true });
  expect(report).toMatchObject({ ok: true, findings: [], accepted: [{ rule: 'dangling-reference' }] });
});

test.each<Decision>([
  { action: 'accept', rule: 'dangling-reference', instruction: '1.1' },
  { action: 'accept', rule: 'dangling-reference', proposal: 'other.md' },
  { action: 'skip', item: '7' },
])('%j matches nothing, and is reported', async (decision) => {
  const revision = await apply(CITES_NOTHING, MAPS, { decisions: [decision] });
  expect(rulesOf(revision)).toEqual(['dangling-reference', 'unused-decision']);
  expect(revision.report.decisions).toEqual([{ decision, used: false }]);
});

test('an error that stopped an item cannot be accepted', async () => {
  const revision = await apply(MISFIT, MAPS, { decisions: [{ action: 'accept', rule: 'missing-target' }] });
  expect(rulesOf(revision)).toEqual(['missing-target', 'unused-decision']);
});

test('a known fault of a text can be accepted', async () => {
  const text = MAPS.replace('see 1.2', 'see 1.7');
  const decision = (await check({ text })).findings[0]?.decision as Decision;
  expect(await check({ text }, { decisions: [decision] })).toMatchObject({ ok: true, findings: [] });
});

test('restate holds when a proposal is checked alone', async () => {
  const proposals = '1. Delete 1.3\n\n2. Frobnicate 1.2 thoroughly\n';
  const decisions: Decision[] = [{ action: 'restate', item: '2', directive: 'Renumber 1.2 to 1.4' }];
  expect((await check({ proposals })).ok).toBe(false);
  expect(await check({ proposals }, { decisions })).toMatchObject({ ok: true, decisions: [{ used: true }] });
});

test('a decisions file that is not Unicode is refused, not guessed at', async () => {
  const source = '[\n{"action": "restate", "item": "1", "directive": "Rename 1.2 to Café"}]';
  await expect(readDecisions(Buffer.from(source, 'latin1'))).rejects.toMatchObject({
    message: expect.stringContaining('UTF-8'),
    line: 2,
  });
  expect(await readDecisions(Buffer.from(source))).toMatchObject([{ directive: 'Rename 1.2 to Café' }]);
});
