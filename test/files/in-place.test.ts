import { chmodSync, lstatSync, renameSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { recover, rewriteInPlace } from '../../src/files/in-place.js';
import { GLOBES, MAPS, smallWorkspace } from '../cli/workspace.js';

const WRITES = ['mkdirSync', 'writeFileSync', 'fsyncSync', 'chmodSync', 'renameSync', 'rmSync'] as const;

/** Loaded before the command, which it kills at its Nth write to the disk, with a file half written. */
const KILLER = `
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
let count = 0;
for (const name of ${JSON.stringify(WRITES)}) {
  const real = fs[name];
  fs[name] = (...args) => {
    if (++count < process.env.AT) return real(...args);
    if (name === 'writeFileSync') real(args[0], args[1].slice(0, 3));
    process.kill(process.pid, 'SIGKILL');
  };
}
syncBuiltinESMExports();
`;

const disk = vi.hoisted(() => ({ writes: 0, fails: (_write: number): boolean => false }));

vi.mock('node:fs', async (original) => {
  const fs = await original<Record<string, (...args: unknown[]) => unknown>>();
  const failing =
    (name: string) =>
    (...args: unknown[]) => {
      if (disk.fails(++disk.writes)) throw Object.assign(new Error('no space'), { code: 'ENOSPC', syscall: name });
      return fs[name]?.(...args);
    };
  const names = Object.keys(fs).filter((name) => /^(?:mkdir|writeFile|fsync|chmod|rename|rm)Sync$/.test(name));
  return { ...fs, ...Object.fromEntries(names.map((name) => [name, failing(name)])) };
});

const APPLY = 'apply switch.md --base base --in-place';
const OLD = { '1.md': MAPS, '2.md': GLOBES };

function revised() {
  const { run, contents } = smallWorkspace();
  expect(run(APPLY).status).toBe(0);
  return contents('base');
}

test('changes the files themselves, and leaves nothing else behind', () => {
  expect(revised()).toEqual({ '1.md': expect.stringContaining('## 1.3 Grid'), '2.md': GLOBES.replace('1.2', '1.3') });
});

test('the way back outlasts later runs into the same folder', () => {
  const { run, write, contents } = smallWorkspace();
  write('rename.md', '1. Change the title of 1.1 to "Size"\n');
  for (const proposal of ['switch.md', 'rename.md', 'misfit.md'])
    run(`apply ${proposal} --base base --in-place --out out`);
  expect(run('revert out --base base --in-place').stderr).toContain('undo-N.json');
  for (const record of ['undo-2.json', 'undo-1.json'])
    expect(run(`revert out/${record} --base base --in-place`).status).toBe(0);
  expect(contents('base')).toEqual(OLD);
});

test('a refused run and a dry run change nothing', () => {
  const { run, contents } = smallWorkspace();
  expect(run('apply switch.md misfit.md --base base --in-place').status).toBe(1);
  expect(run(`${APPLY} --dry-run`).stdout).toContain('differs in 2 of 2 files');
  expect(contents('base')).toEqual(OLD);
});

test("keeps a file's mode, and a link stays a link", () => {
  const { run, path, read } = smallWorkspace();
  chmodSync(path('base/1.md'), 0o640);
  renameSync(path('base/2.md'), path('globes.md'));
  symlinkSync('../globes.md', path('base/2.md'));
  run(APPLY);
  expect(statSync(path('base/1.md')).mode & 0o777).toBe(0o640);
  expect(lstatSync(path('base/2.md')).isSymbolicLink()).toBe(true);
  expect(read('globes.md')).toContain('see 1.3');
});

test.each([
  ['once', (write: number, at: number) => write === at, ['as it was', 'done']],
  ['from then on', (write: number, at: number) => write >= at, ['as it was', 'undone', 'finished', 'done']],
])('a disk that fails %s, at any write, leaves all files old or all new', (_, fails, expected) => {
  const NEW = { '1.md': 'one', '2.md': 'two' };
  const rewrites = (['1.md', '2.md'] as const).map((path) => ({
    path,
    old: Buffer.from(OLD[path]),
    new: Buffer.from(NEW[path]),
  }));
  const outcomes = new Set<string>();
  for (let at = 1, reached = true; reached; at++) {
    const { path, contents } = smallWorkspace();
    Object.assign(disk, { writes: 0, fails: (write: number) => fails(write, at) });
    let outcome = 'done';
    try {
      rewriteInPlace(path('base'), rewrites);
    } catch (error) {
      outcome = /next run/.test(String(error)) ? 'unsettled' : 'as it was';
    }
    reached = disk.writes >= at;
    disk.fails = () => false;
    const recovered = recover(path('base'));
    if (outcome === 'unsettled') outcome = String(/finished|undone/.exec(recovered ?? ''));
    outcomes.add(outcome);
    expect(contents('base')).toEqual(['done', 'finished'].includes(outcome) ? NEW : OLD);
  }
  expect([...outcomes]).toEqual(expected);
});

test('killed at any write, the next run finishes or undoes the job and says which', { timeout: 300_000 }, () => {
  const NEW = revised();
  const outcomes = new Set<string>();
  for (let AT = 2; ; AT++) {
    const { run, write, path, contents } = smallWorkspace();
    write('killer.mjs', KILLER);
    const node = ['--import', pathToFileURL(path('killer.mjs')).href];
    if (run(APPLY, { node, env: { AT } }).signal !== 'SIGKILL') break;
    const next = run('check base');
    const outcome = /finished|undone/.exec(next.stderr)?.[0] ?? 'already whole';
    outcomes.add(outcome);
    expect([next.status, contents('base')]).toEqual([0, outcome === 'undone' ? OLD : NEW]);
  }
  expect([...outcomes]).toEqual(['undone', 'finished', 'already whole']);
});

test('recovery does not write over a file that was edited after the interruption', () => {
  const { run, write, read } = smallWorkspace();
  const journal = { plan: '["1.md"]', '0.old': 'old', '0.new': 'new' };
  for (const [name, value] of Object.entries(journal)) write(`base/.rda-revise-journal/${name}`, value);
  expect(run('check base')).toMatchObject({ status: 2, stderr: expect.stringContaining('has changed since') });
  expect(read('base/1.md')).toBe(MAPS);
});

test('a run that is still under way is left to itself', () => {
  const { run, write } = smallWorkspace();
  write('base/.rda-revise-journal/process', String(process.pid));
  expect(run(APPLY)).toMatchObject({ status: 2, stderr: expect.stringContaining('Another run') });
});

test("a dead run's number, given to another process, does not hold up recovery", () => {
  const { run, write, path } = smallWorkspace();
  write('base/.rda-revise-journal/process', String(process.pid));
  utimesSync(path('base/.rda-revise-journal'), 0, 0);
  expect(run('check base')).toMatchObject({ status: 0, stderr: expect.stringContaining('undone') });
});

test.runIf(process.platform === 'linux')('a process that started at another time is not the run', () => {
  const { run, write } = smallWorkspace();
  write('base/.rda-revise-journal/process', `${process.pid} 1`);
  expect(run('check base')).toMatchObject({ status: 0, stderr: expect.stringContaining('undone') });
});
