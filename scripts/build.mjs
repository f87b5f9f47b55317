// Builds dist/. With --command, only the command, which takes a second.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildCommand } from './build-command.mjs';
import { buildWorkbench } from './build-workbench.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** The licences of what is bundled ask that their notices travel with it. */
function noticesOf(paths) {
  const folders = paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
  });
  return notices.join(`\n${'-'.repeat(80)}\n`);
}

function runNode(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function buildLibrary() {
  rmSync('dist/lib', { recursive: true, force: true });
  // `npm run typecheck` checks the types; an installation need not wait for that.
  runNode(createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json', '--noCheck');
  writeFileSync('dist/lib/package.json', '{ "type": "module" }\n');
}

async function writeSchemas() {
  const { jsonSchemas } = await import('../dist/lib/changeset/json-schemas.js');
  mkdirSync('dist/schemas', { recursive: true });
  for (const [name, schema] of Object.entries(jsonSchemas())) {
    writeFileSync(`dist/schemas/${name}.json`, `${JSON.stringify(schema, null, 2)}\n`);
  }
}

const metafile = await buildCommand();
if (!process.argv.includes('--command')) {
  writeFileSync('dist/NOTICES.txt', noticesOf(Object.keys(metafile.inputs)));
  await buildWorkbench(noticesOf);
  buildLibrary();
  await writeSchemas();
}
