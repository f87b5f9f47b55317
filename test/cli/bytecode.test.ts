import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT, smallWorkspace } from './workspace.js';

const BUILT = join(PROJECT, 'dist/command');
const BYTECODE = readdirSync(BUILT).filter((name) => name.endsWith('.bin'));

test('the build leaves bytecode that this Node takes', () => {
  const script = `const { readFileSync: read } = require('node:fs');
    const [source, cachedData] = [read(process.argv[1].replace(/-.*/, '.js'), 'latin1'), read(process.argv[1])];
    console.log(new (require('node:vm').Script)(source, { cachedData }).cachedDataRejected);`;
  const rejected = (name) => spawnSync(process.execPath, ['-e', script, name], { cwd: BUILT, encoding: 'utf8' }).stdout;
  expect(BYTECODE.map(rejected)).toEqual(['false\n', 'false\n']);
});

test.each([
  ['missing', (path) => rmSync(path)],
  ['cut short', (path) => writeFileSync(path, readFileSync(path).subarray(0, 1000))],
])('the command works when its bytecode is %s', (_, spoil) => {
  const { root, path, read } = smallWorkspace();
  for (const name of ['package.json', 'dist/package.json', 'dist/cli.js', 'dist/command'])
    cpSync(join(PROJECT, name), path(name), { recursive: true });
  for (const name of BYTECODE) spoil(path(`dist/command/${name}`));
  const args = 'dist/cli.js apply switch.md --base base --out out'.split(' ');
  expect(spawnSync(process.execPath, args, { cwd: root }).status).toBe(0);
  expect(read('out/text/2.md')).toContain('see 1.3');
});
