import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GLOBES, MAPS, smallWorkspace } from '../cli/workspace.js';

const APPLY = 'apply switch.md --base base --out out';
const visible = (names: string[]) => names.filter((name) => !name.startsWith('.'));

test("a run replaces an older run's output, and leaves other files alone", () => {
  const { run, write, list } = smallWorkspace();
  write('out/notes.txt', 'mine');
  expect(run(APPLY).status).toBe(0);
  expect(run('renumber base/2.md 2.1=2.2 --out out --format md').status).toBe(0);
  expect(visible(list('out'))).toEqual([
    'changes.json',
    'clean.md',
    'marked.md',
    'notes.txt',
    'report.json',
    'text/2.md',
  ]);
});

test.each([
  ['does not fit', 'misfit.md', 1, ['report.json']],
  ['is missing', 'none.md', 2, []],
])('a proposal that %s leaves no older text behind', (_, proposal, status, left) => {
  const { run, list, path } = smallWorkspace();
  run(APPLY);
  expect(run(`apply ${proposal} --base base --out out`).status).toBe(status);
  expect([visible(list('out')), existsSync(path('out/text'))]).toEqual([left, false]);
});

test.each(['marked.md', 'text/1.md', 'text/stray.md'])("someone else's out/%s stops the run, and stays", (name) => {
  const { run, write, contents } = smallWorkspace();
  write(`out/${name}`, 'mine');
  expect(run(APPLY)).toMatchObject({ status: 2, stderr: expect.stringContaining('did not write') });
  expect(contents('out')).toEqual({ [name]: 'mine' });
});

test.each(['switch.md', 'misfit.md', 'none.md'])(
  'output that was edited by hand survives a run with %s',
  (proposal) => {
    const { run, write, read } = smallWorkspace();
    run(APPLY);
    write('out/text/1.md', 'an afternoon of work');
    expect(run(`apply ${proposal} --base base --out out`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('has changed since'),
    });
    expect(read('out/text/1.md')).toBe('an afternoon of work');
  },
);

test.each(['base', 'base/out', 'link/out', 'linked'])('--out %s would reach into the base', (out) => {
  const { run, contents, path } = smallWorkspace();
  symlinkSync('base', path('link'));
  mkdirSync(path('linked'));
  symlinkSync('../base', path('linked/text'));
  expect(run(`apply switch.md --base base --out ${out}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another --out'),
  });
  expect(contents('base')).toEqual({ '1.md': MAPS, '2.md': GLOBES });
});

test.each(['apply switch.md --base out/text', 'apply out/marked.md --base base', 'revert out --base out/text'])(
  '%s does not write over its own input',
  (call) => {
    const { run, contents } = smallWorkspace();
    run(APPLY);
    const before = contents('out');
    expect(run(`${call} --out out`).status).toBe(2);
    expect(contents('out')).toEqual(before);
  },
);

test('a dry run neither writes nor clears', () => {
  const { run, contents, path } = smallWorkspace();
  expect(run(`${APPLY} --dry-run`).status).toBe(0);
  expect(existsSync(path('out'))).toBe(false);
  run(APPLY);
  const before = contents('out');
  expect(run('apply misfit.md --base base --out out --dry-run').status).toBe(1);
  expect(contents('out')).toEqual(before);
});

test('subfolders and the settings file go with the text', () => {
  const { run, write, list } = smallWorkspace();
  write('base/more/3.md', '# 3 Charts\n');
  write('base/rda-revise.json', '{}');
  write('base/.hidden/4.md', '# 1 Twin\n');
  run(APPLY);
  expect(list('out/text')).toEqual(['1.md', '2.md', 'more/3.md', 'rda-revise.json']);
});

test('a draft is replaced by the next, until its author has edited it', () => {
  const { run, write, read } = smallWorkspace();
  const draft = (title: string) => {
    write('edited.md', MAPS.replace('Relief', title));
    return run('propose base/1.md edited.md --out draft.md').status;
  };
  expect([draft('Heights'), draft('Hills')]).toEqual([0, 0]);
  expect(read('draft.md')).toContain('Hills');
  write('draft.md', 'my cover note');
  expect([draft('Slopes'), read('draft.md')]).toEqual([2, 'my cover note']);
});
