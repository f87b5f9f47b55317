// Builds the command: dist/cli.js, which starts a bundle in dist/command from the bytecode beside it.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';

/** Loaded only when their format is used. The first three read data files of their own, so they cannot be bundled. */
const LOADED_ON_DEMAND = ['pdfkit', 'pdfjs-dist', 'fontkit', 'zod'];
const FOR_NODE = { bundle: true, format: 'cjs', platform: 'node', target: 'node20', logLevel: 'warning' };

/** Commander loads this for commands that are programs of their own. We have none, and it is slow to load. */
const withoutChildProcesses = {
  name: 'without-child-processes',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes('commander') ? { path, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {};' }));
  },
};

async function writeBundle(name, entry, unused = []) {
  const { metafile, outputFiles } = await build({
    ...FOR_NODE,
    entryPoints: [entry],
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: 'none',
    external: [...LOADED_ON_DEMAND, ...unused],
    plugins: [withoutChildProcesses],
    define: { 'import.meta.url': 'bundleUrl' },
    // With no raw strings, all that esbuild leaves unescaped is in patterns, where an escape means the same.
    supported: { 'template-literal': false },
    metafile: true,
    write: false,
  });
  const code = outputFiles[0].text
    .replace(/\bimport\((?=")/g, 'importModule(')
    .replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  mkdirSync('dist/command', { recursive: true });
  writeFileSync(`dist/command/${name}.js`, `(function(require,importModule,bundleUrl){${code}})`);
  return metafile;
}

/** V8 compiles a function when it is first called, so the bytecode is taken after runs on the sample. */
async function writeBytecode() {
  const contents = `
    import { writeFileSync } from 'node:fs';
    import { bundleFor, bytecodeOf, compile, start } from './src/cli/compiled.ts';
    const calls = JSON.parse(process.argv[2]);
    const bundle = bundleFor(calls[0]);
    const script = compile(bundle);
    function next() {
      if (!calls.length) return writeFileSync(bytecodeOf(bundle), script.createCachedData());
      process.argv.splice(2, Infinity, ...calls.shift());
      process.once('beforeExit', () => setImmediate(next));
      start(script, bundle);
    }
    next();`;
  const rehearsal = 'dist/rehearsal.js';
  await build({ ...FOR_NODE, stdin: { contents, resolveDir: '.' }, outfile: rehearsal });
  const out = mkdtempSync(join(tmpdir(), 'rda-revise-build-'));
  // A run that fails only leaves less bytecode, and the command works with none.
  const rehearse = (...calls) => spawnSync(process.execPath, [rehearsal, JSON.stringify(calls)]);
  try {
    rehearse(['check', 'rda-text'], ['check', 'rda-text', '--json']);
    rehearse(
      ['apply', 'proposals/agreements.md', '--base', 'rda-text', '--out', out],
      ['propose', 'rda-text', join(out, 'text'), '--out', join(out, 'draft.md')],
      ['apply', join(out, 'draft.md'), '--base', 'rda-text', '--dry-run'],
    );
  } finally {
    for (const path of [out, rehearsal]) rmSync(path, { recursive: true });
  }
}

export async function buildCommand() {
  // V8 would take old bytecode for a new bundle of the same length.
  rmSync('dist/command', { recursive: true, force: true });
  const metafile = await writeBundle('all', 'src/cli/main.ts');
  await writeBundle('check', 'src/cli/main-check.ts', ['*/check-proposals.js']);
  await build({ ...FOR_NODE, entryPoints: { cli: 'src/cli/start.ts' }, outdir: 'dist' });
  // Starting Node's loader of ES modules would add a tenth to a check.
  writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
  chmodSync('dist/cli.js', 0o755);
  await writeBytecode();
  return metafile;
}
