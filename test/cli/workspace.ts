import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
/** Built by `npm test`; on its own, by `npm run build:command`. */
export const COMMAND = join(PROJECT, 'dist/cli.js');

/** A folder that lasts for one test, and the built command run in it. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'rda-revise-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const write = (name: string, value: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), value);
  };
  for (const [name, value] of Object.entries(files)) write(name, value);
  const read = (name: string) => readFileSync(path(name), 'utf8');
  const list = (folder: string) =>
    readdirSync(path(folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(root, folder, name)).isFile())
      .sort();
  const run = (args: string | string[], { node = [] as string[], env = {} } = {}) =>
    spawnSync(process.execPath, [...node, COMMAND, ...(Array.isArray(args) ? args : args.split(' '))], {
      cwd: root,
      encoding: 'utf8',
      env: { ...process.env, ...env },
    });
  const contents = (folder: string) =>
    Object.fromEntries(list(folder).map((name) => [name, read(`${folder}/${name}`)]));
  return { root, path, write, read, list, contents, run };
}

export function sampleWorkspace() {
  const space = workspace();
  for (const folder of ['rda-text', 'proposals'])
    cpSync(join(PROJECT, folder), space.path(folder), { recursive: true });
  return space;
}

export const MAPS = `# 1 Maps

## 1.1 Scale

Give the scale as a ratio.

For the grid, see 1.2.

## 1.2 Grid

Name the grid.

## 1.3 Relief

Say how heights are shown.
`;
export const GLOBES = '# 2 Globes\n\n## 2.1 Size\n\nGive the diameter. For a grid, see 1.2.\n';
export const SWITCH = '1. Switch the order of 1.2 and 1.3\n';
export const MISFIT = '1. Delete 1.9\n';

export const smallWorkspace = () =>
  workspace({ 'base/1.md': MAPS, 'base/2.md': GLOBES, 'switch.md': SWITCH, 'misfit.md': MISFIT });
