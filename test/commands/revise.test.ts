import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';
import { apply, check, type Decision, InputError, type Revision, renumber, revert } from '../../src/index.js';
import { MAPS, MISFIT, SWITCH } from '../cli/workspace.js';

const textOf = (revision: Revision) => revision.result?.text[0]?.value as string;
const fileOf = (revision: Revision, path: string) => revision.files.find((file) => file.path === path)?.value as string;
const rulesOf = (revision: Revision) => revision.report.findings.map((found) => found.rule);

const RENAME = '1. Change the title of 1.3 to "Heights"\n';
const HALF_FITS = `${MISFIT}\n${RENAME.replace('1.', '2.')}`;
const CITES_NOTHING = '1. Revise 1.2\n\n1.2 Grid\n\nName the grid (see 1.7).\n';

describe('apply', () => {
  test('takes strings, bytes and vfiles alike', async () => {
    const bytes = (text: string) => new TextEncoder().encode(text);
    const expected = textOf(await apply(SWITCH, MAPS));
    expect(expected).toContain('For the grid, see 1.3.');
    expect(textOf(await apply(new VFile(SWITCH), [new VFile({ path: 'maps.md', value: MAPS })]))).toBe(expected);
    expect(textOf(await apply(bytes(SWITCH), bytes(MAPS)))).toEqual(bytes(expected));
  });

  test('applies each proposal to the result of the one before, with one map through both', async () => {
    const steps: string[] = [];
    const revision = await apply([SWITCH, '1. Renumber 1.3 to 1.4\n'], MAPS, {
      onProgress: (step) => steps.push(step),
    });
    expect(textOf(revision)).toMatch(/see 1\.4\.\n\n## 1\.2 Relief.*## 1\.4 Grid/s);
    expect(revision.numberMap.fates.get('1.2')).toEqual({ kind: 'renumbered', to: '1.4' });
    expect(revision.report.items.map((item) => item.proposal)).toEqual(['proposal-1.md', 'proposal-2.md']);
    expect(steps).toContain('Applying proposal-2.md');
  });

  test('with an error gives the report alone, and reports on the later proposals too', async () => {
    const revision = await apply([MISFIT, '1. Delete 1.8\n'], MAPS);
    expect(revision.files.map((file) => file.path)).toEqual(['report.json']);
    expect(revision.result).toBeUndefined();
    expect(revision.report.findings).toMatchObject([
      {
        rule: 'missing-target',
        file: 'proposal-1.md',
        excerpt: '1. Delete 1.9',
        decision: { proposal: 'proposal-1.md' },
      },
      { rule: 'missing-target', file: 'proposal-2.md' },
    ]);
  });

  test('with partial gives what fits, and is still not ok', async () => {
    const revision = await apply(HALF_FITS, MAPS, { partial: true });
    expect(textOf(revision)).toBe(MAPS.replace('Relief', 'Heights'));
    expect(revision.report).toMatchObject({ ok: false, items: [{ status: 'refused' }, { status: 'applied' }] });
  });

  test('with strict, a warning refuses the run', async () => {
    expect((await apply(CITES_NOTHING, MAPS)).report.ok).toBe(true);
    const revision = await apply(CITES_NOTHING, MAPS, { strict: true });
    expect([revision.report.ok, revision.result]).toEqual([false, undefined]);
  });

  test('settings turn a warning off, but never an error that stopped an item', async () => {
    const settings = { rules: { 'dangling-reference': 'off', 'missing-target': 'off' } } as const;
    expect(rulesOf(await apply(CITES_NOTHING, MAPS, { settings }))).toEqual([]);
    expect(rulesOf(await apply(MISFIT, MAPS, { settings }))).toEqual(['missing-target']);
  });

  test('says so when the base has no instruction at all', async () => {
    expect(rulesOf(await apply(MISFIT, '# Minutes\n\nNothing was agreed.\n'))).toEqual(['assumed', 'missing-target']);
    expect((await check({ text: '# Glossary\n\n## Grid\n\nA net of lines.\n' })).findings).toEqual([]);
  });

  test('gives equal bytes for equal input', async () => {
    expect((await apply(SWITCH, MAPS)).files).toEqual((await apply(SWITCH, MAPS)).files);
  });
});

describe('a base file keeps its form', () => {
  const source = MAPS.replace('ratio', 'ratio – café');
  test.each([
    ['CRLF', (text: string) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR alone', (text: string) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-8 with a mark', (text: string) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', (text: string) => Buffer.from(text.replace('–', '\x96'), 'latin1')],
  ])('%s, there and back', async (_, encode) => {
    const proposal = `${SWITCH}\n2. Add a paragraph at the end of 1.1:\n\nRound it.\n`;
    const revision = await apply(proposal, encode(source));
    expect(Buffer.from(textOf(revision))).toEqual(encode(textOf(await apply(proposal, source))));
    expect(Buffer.from(textOf(await revert(fileOf(revision, 'changes.json'), textOf(revision))))).toEqual(
      encode(source),
    );
  });

  test('lone CRs among other line ends are refused where they would hide a block', async () => {
    await expect(apply(SWITCH, MAPS.replace('\n\n## 1.2', '\r\r## 1.2'))).rejects.toMatchObject({
      message: expect.stringContaining('mixes line ends'),
      line: 7,
    });
    expect(textOf(await apply(SWITCH, MAPS.replace('a ratio', 'a\rratio')))).toContain('a\rratio');
  });

  test('an untouched file is the very bytes that were given', async () => {
    const other = { path: 'z.md', value: Buffer.from('# 3 Charts \r\n\n\n*  odd\tspacing') };
    expect((await apply(SWITCH, [MAPS, other])).result?.text[1]?.value).toBe(other.value);
  });

  test('a character that its encoding lacks is refused, not dropped', async () => {
    const base = Buffer.from(MAPS.replace('ratio', 'café'), 'latin1');
    await expect(apply('1. Change the title of 1.3 to "Łąki"\n', base)).rejects.toThrow(InputError);
  });
});

describe('changes.json, given as a proposal, gives the same text', () => {
  const restate: Decision = { action: 'restate', item: '1', directive: 'Delete 1.3, retaining the numbering' };
  test.each<[string, () => Promise<Revision>]>([
    ['two proposals', () => apply([SWITCH, RENAME], MAPS)],
    ['a skipped item', () => apply(HALF_FITS, MAPS, { decisions: [{ action: 'skip', item: '1' }] })],
    ['a restated item', () => apply(MISFIT, MAPS, { decisions: [restate] })],
    ['settings', () => apply(MISFIT, MAPS, { decisions: [restate], settings: { deletedNote: '[Vacant]' } })],
    ['a partial run', () => apply(HALF_FITS, MAPS, { partial: true })],
    ['a renumbering', () => renumber(MAPS, ['1.2-1.3=1.3-1.4'])],
  ])('after %s', async (_, run) => {
    const first = await run();
    const again = await apply(fileOf(first, 'changes.json'), MAPS);
    expect(textOf(first)).not.toBe(MAPS);
    expect([again.report.ok, textOf(again)]).toEqual([true, textOf(first)]);
    expect(textOf(await revert(fileOf(again, 'changes.json'), textOf(again)))).toBe(MAPS);
  });

  test('after a revert', async () => {
    const done = await apply(SWITCH, MAPS);
    const undone = await revert(fileOf(done, 'changes.json'), textOf(done));
    expect(textOf(await apply(fileOf(undone, 'changes.json'), textOf(done)))).toBe(MAPS);
    expect(textOf(await revert(fileOf(undone, 'changes.json'), MAPS))).toBe(textOf(done));
  });
});

describe('revert', () => {
  const undo = async (since: (text: string) => string) => {
    const done = await renumber(MAPS, ['1.2=1.4']);
    return revert(fileOf(done, 'changes.json'), since(textOf(done)));
  };

  test('keeps what has changed elsewhere', async () => {
    const since = (text: string) => text.replace('as a ratio', 'in words');
    const revision = await undo(since);
    expect([textOf(revision), rulesOf(revision)]).toEqual([since(MAPS), []]);
  });

  test('refuses a text that has changed in the same place', async () => {
    const revision = await undo((text) => text.replace('For the grid', 'For a grid'));
    expect(revision.result).toBeUndefined();
    expect(revision.report.findings).toMatchObject([{ rule: 'no-match', instruction: '1.1', line: 3 }]);
  });

  test('warns of a reference written since, which will not follow', async () => {
    const revision = await undo((text) => text.replace('a ratio', 'a ratio (see 1.4)'));
    expect(revision.report.findings).toMatchObject([
      { rule: 'reference-retargeted', suggestion: expect.stringContaining('1.2') },
    ]);
  });

  test('refuses to bring back a number that has been given out since', async () => {
    expect(rulesOf(await undo((text) => text.replace('## 1.1', '## 1.2 Legend\n\nList the signs.\n\n## 1.1')))).toEqual(
      ['number-collision'],
    );
  });
});
