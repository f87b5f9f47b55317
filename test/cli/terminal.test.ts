import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test, vi } from 'vitest';
import { COMMAND, GLOBES, MAPS, PROJECT, smallWorkspace, workspace } from './workspace.js';

const COMMANDS = 'apply parse render check refs renumber propose revert import workbench init'.split(' ');

test('--version and --help', () => {
  const { run } = workspace();
  expect(run('--version').stdout.trim()).toBe(JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8')).version);
  const listed = run('--help').stdout.match(/(?<=^ {2})\w+(?= \[options\])/gm);
  expect(listed).toEqual(COMMANDS);
  expect(run([]).status).toBe(2);
});

test.each(COMMANDS)('%s has help with an example, and takes settings', (command) => {
  const { status, stdout } = workspace().run(`${command} --help`);
  expect(stdout).toMatch(new RegExp(`--config.*--preset.*Examples?:\\n {2}rda-revise ${command} `, 's'));
  expect(status).toBe(0);
});

test('findings are grouped by file, show their line and a way out, and end with a count', () => {
  const { run, write } = smallWorkspace();
  write('base/1.md', MAPS.replace('see 1.2', 'see 1.22'));
  write('base/2.md', GLOBES.replace('see 1.2.', 'see 1.8. \x1b[2J'));
  const { status, stdout } = run('check base');
  expect(stdout).toMatch(
    /^base\/1\.md\n {2}base\/1\.md:7:\d+ {2}error .*dangling-reference, in 1\.1\)\n +7 \| For the grid, see 1\.22\.\n +Fix: .*1\.2/,
  );
  expect(stdout).toMatch(/\n\nbase\/2\.md\n.*\n2 errors\n$/s);
  expect(stdout).not.toContain('\x1b');
  expect(status).toBe(1);
});

test('--json prints JSON alone, and a saved change set can be applied', () => {
  const { run, write, read } = smallWorkspace();
  expect(JSON.parse(run('check base --json').stdout)).toEqual({ formatVersion: 1, ok: true, findings: [] });
  write('saved.json', run('parse switch.md --json').stdout);
  expect(run('apply saved.json --base base --out out').status).toBe(0);
  expect(read('out/text/2.md')).toContain('see 1.3');
});

test('refs lists every place that cites an instruction', () => {
  const { run } = smallWorkspace();
  expect(run('refs base 1.2').stdout).toMatch(/base\/1\.md:7.*base\/2\.md:5.*2 references/s);
  expect(JSON.parse(run('refs base 1.2 --json').stdout).references).toMatchObject([
    { instruction: '1.1' },
    { instruction: '2.1' },
  ]);
});

test('settings come from beside the text, or from --config in their place', () => {
  const { run, write } = smallWorkspace();
  write('base/2.md', GLOBES.replace('see 1.2', 'see 1.8'));
  write('base/rda-revise.json', '{"exclude": ["2.md"]}');
  write('plain.json', '{}');
  expect([run('check base').status, run('check base --config plain.json').status]).toEqual([0, 1]);
});

test('init writes the sample, into a new folder only', () => {
  const { run } = workspace();
  expect(run('init start').status).toBe(0);
  expect(run('check start/rda-text --proposal start/proposals/agreements.md').status).toBe(0);
  expect(run('init start').status).toBe(2);
});

test.each([
  ['check base', 'base/2.md', GLOBES.replace('see 1.2', 'see 1.8'), 'dangling-reference'],
  ['apply switch.md --base base --out out', 'switch.md', '', 'empty'],
])('%s --watch runs again on a save, and outlives a fault', async (call, file, faulty, message) => {
  const { root, write, read } = smallWorkspace();
  const child = spawn(process.execPath, [COMMAND, ...call.split(' '), '--watch'], { cwd: root });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const runs = (count: number) => vi.waitUntil(() => output.split('Watching').length > count, { timeout: 60_000 });
  const sound = read(file);
  await runs(1);
  write(file, faulty);
  await runs(2);
  write(file, sound);
  await runs(3);
  expect(output.split(message).length).toBeGreaterThan(1);
  expect(output.split('Watching')[2]).toContain('No findings');
});

const hasScript = spawnSync('script', ['--version']).status === 0;

test.skipIf(!hasScript)(
  'progress shows on a terminal while the work holds the thread, and never in a pipe',
  async () => {
    const { root, path } = workspace();
    const contents = `import { showProgress, withProgress } from './src/cli/terminal.ts';
    await withProgress(async () => {
      showProgress('Thinking');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 4000);
    });`;
    await build({
      stdin: { contents, resolveDir: PROJECT },
      bundle: true,
      format: 'esm',
      platform: 'node',
      outfile: path('slow.mjs'),
    });
    const options = { cwd: root, encoding: 'utf8', env: { ...process.env, TERM: 'xterm' } } as const;
    expect(spawnSync('script', ['-qc', `"${process.execPath}" slow.mjs`, '/dev/null'], options).stdout).toContain(
      'Thinking…',
    );
    expect(spawnSync(process.execPath, ['slow.mjs'], options)).toMatchObject({ status: 0, stderr: '' });
  },
);
