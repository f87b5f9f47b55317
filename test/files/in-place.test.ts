import { chmodSync, lstatSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { GLOBES, MAPS, smallWorkspace } from '../cli/workspace.js';

/** Loaded before the command: from its Nth write to the disk, it fails once, fails for good, or is killed. */
const SABOTAGE = `
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
const { FAULT, AT } = process.env;
const { writeSync } = fs;
let count = 0;
for (const name of ['mkdirSync', 'writeFileSync', 'fsyncSync', 'chmodSync', 'renameSync', 'rmSync']) {
  const real = fs[name];
  fs[name] = (...args) => {
    if (++count < AT || (FAULT === 'once' && count > AT)) return real(...args);
    writeSync(2, 'sabotaged\\n');
    if (name === 'writeFileSync') real(args[0], args[1].slice(0, 3));
    if (FAULT === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error('no space'), { code: 'ENOSPC', syscall: name });
  };
}
syncBuiltinESMExports();
`;

const APPLY = 'apply switch.md --base base --in-place';
const OLD = { '1.md': MAPS, '2.md': GLOBES };

function sabotaged(FAULT: string, AT: number) {
  const space = smallWorkspace();
  space.write('sabotage.mjs', SABOTAGE);
  const node = ['--import', pathToFileURL(space.path('sabotage.mjs')).href];
  return { ...space, ...space.run(APPLY, { node, env: { FAULT, AT } }) };
}

function revised() {
  const { run, contents } = smallWorkspace();
  expect(run(APPLY).status).toBe(0);
  return contents('base');
}

test('changes the files themselves, and leaves nothing else behind', () => {
  expect(revised()).toEqual({ '1.md': expect.stringContaining('## 1.3 Grid'), '2.md': GLOBES.replace('1.2', '1.3') });
});

test('a refused run and a dry run change nothing', () => {
  const { run, contents } = smallWorkspace();
  expect(run('apply switch.md misfit.md --base base --in-place').status).toBe(1);
  expect(run(`${APPLY} --dry-run`).stdout).toContain('2 files of 2 would change');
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

test('a failure at any write leaves all old and says so, or all new and succeeds', () => {
  const NEW = revised();
  let failures = 0;
  for (let at = 1; ; at++) {
    const { status, stderr, read, list } = sabotaged('once', at);
    if (!stderr.includes('sabotaged')) break;
    expect({ '1.md': read('base/1.md'), '2.md': read('base/2.md') }).toEqual(status === 0 ? NEW : OLD);
    if (status === 0) continue;
    failures++;
    expect([status, list('base')]).toEqual([2, ['1.md', '2.md']]);
    expect(stderr).toContain('The disk is full.');
  }
  expect(failures).toBeGreaterThan(15);
});

test.each(['kill', 'for good'])(
  'stopped (%s) at any write, the next run finishes or undoes it and says which',
  (fault) => {
    const NEW = revised();
    const outcomes = new Set<string>();
    for (let at = 2; ; at++) {
      const { stderr, run, contents } = sabotaged(fault, at);
      if (!stderr.includes('sabotaged')) break;
      const next = run('check base');
      const outcome = /finished|undone/.exec(next.stderr)?.[0] ?? 'already whole';
      outcomes.add(outcome);
      expect([next.status, contents('base')]).toEqual([0, outcome === 'undone' ? OLD : NEW]);
    }
    expect([...outcomes]).toEqual(['undone', 'finished', 'already whole']);
  },
);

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
