// Installs the package in an empty folder, from `npm pack`'s file and from a git URL, and uses it as a user would.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const project = fileURLToPath(new URL('..', import.meta.url));
const { version, dependencies } = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const scratch = mkdtempSync(join(tmpdir(), 'rda-revise-package-'));

const WANTED = /^(?:dist\/|docs\/|rda-text\/|proposals\/|README\.md$|LICENSE$|package\.json$)/;
const REVISED_HEADING = '6.29.1.5 Amendments to an Agreement';

const LIBRARY_USER = `
import { apply, type ChangeSet, parse, type Revision } from 'rda-revise';
import { loadFonts } from 'rda-revise/fonts';

const base = '# 1 Maps\\n\\n## 1.1 Scale\\n\\nSee 1.2.\\n\\n## 1.2 Grid\\n\\nName it.\\n';
const proposal = '1. Renumber 1.2 to 1.3\\n';
const changeSet: ChangeSet = (await parse(proposal)).changeSet;
const revision: Revision = await apply(proposal, base, { formats: ['md', 'html', 'docx', 'pdf'], fonts: await loadFonts() });
// @ts-expect-error: if the types were missing, anything would pass.
export const wrong: number = revision.report.ok;
console.log(JSON.stringify([changeSet.children.length, revision.result?.text[0]?.value, revision.files.length]));
`;

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

function packedFile() {
  const output = run(project, 'npm', 'pack', '--json', '--pack-destination', scratch);
  const [{ filename, files }] = JSON.parse(output.slice(output.search(/^\[$/m)));
  const paths = files.map(({ path }) => path);
  assert.deepEqual(
    paths.filter((path) => !WANTED.test(path)),
    [],
    'the package holds files that users do not need',
  );
  const code = paths
    .filter((path) => /\.(?:js|ts)$/.test(path))
    .map((path) => readFileSync(join(project, path), 'utf8'))
    .join('\n');
  const unused = Object.keys(dependencies).filter(
    (name) => !new RegExp(`['"\`]${name.replace('@types/', '')}['"/]`).test(code),
  );
  assert.deepEqual(unused, [], 'users would install packages that nothing uses');
  return join(scratch, filename);
}

/** A repository of the files as they are now, so that work not yet committed is tried too. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  for (const path of run(project, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (path && existsSync(join(project, path))) cpSync(join(project, path), join(repository, path));
  }
  const git = (...args) =>
    run(repository, 'git', '-c', 'user.name=check', '-c', 'user.email=check@example.org', ...args);
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

function useCommand(folder) {
  const revise = (...args) => run(folder, join(folder, 'node_modules/.bin/rda-revise'), ...args);
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  assert.equal(revise('--version').trim(), version);
  revise('init', 'sample');
  const base = ['--base', 'sample/rda-text'];
  revise('apply', 'sample/proposals/agreements.md', ...base, '--out', 'out', '--format', 'md,html,docx,pdf');
  assert.ok(read('out/text/06-works.md').includes(REVISED_HEADING));
  for (const format of ['md', 'html', 'docx', 'pdf']) {
    revise('apply', `out/marked.${format}`, ...base, '--out', format);
    assert.ok(read(`${format}/text/06-works.md`).includes(REVISED_HEADING), `marked.${format} did not give the text`);
  }
  revise('revert', 'out', '--base', 'out/text', '--out', 'back');
  assert.equal(read('back/text/06-works.md'), read('sample/rda-text/06-works.md'));
  revise('workbench');
  assert.match(read('workbench.html'), /Content-Security-Policy.*id="library".*id="sample"/s);
}

function useLibrary(folder) {
  writeFileSync(join(folder, 'user.mts'), LIBRARY_USER);
  run(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2023', 'user.mts');
  const [items, text, files] = JSON.parse(run(folder, process.execPath, 'user.mjs'));
  assert.deepEqual([items, files], [1, 11]);
  assert.match(text, /See 1\.3\./);
  const schema = createRequire(join(folder, 'user.mjs'))('rda-revise/schemas/changes.json');
  assert.ok(schema.required.includes('patches'));
}

try {
  for (const [name, source] of Object.entries({ pack: packedFile, git: gitUrl })) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{}\n');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source());
    useLibrary(folder);
    useCommand(folder);
    console.log(`Installed by ${name}: the command and the library work.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
