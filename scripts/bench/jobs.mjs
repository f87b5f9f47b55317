// Each process that is timed, with the test of its output. It runs in a case's folder and writes to `out`.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runNode } from './measure.mjs';

const script = (path) => fileURLToPath(new URL(path, import.meta.url));
const COMMAND = script('../../dist/cli.js');
const read = (...path) => readFileSync(join(...path), 'utf8');

function assertSameText(folder, found, expected) {
  const names = readdirSync(join(folder, expected));
  assert.deepEqual(readdirSync(join(folder, found)), names);
  for (const name of names) {
    const [a, b] = [found, expected].map((version) => readFileSync(join(folder, version, name)));
    assert.ok(a.equals(b), `${found}/${name} differs from ${expected}/${name} in ${folder}`);
  }
}

const headingsIn = (folder, version) =>
  readdirSync(join(folder, version)).flatMap((name) => read(folder, version, name).match(/^#+ /gm)).length;

export const floorOfCheck = (folder) => ({
  folder,
  args: [script('floor.cjs'), 'base'],
  verify: ({ stdout }) => assert.ok(Number(stdout) > 0),
});

export const floorOfApply = (folder) => ({
  folder,
  args: [script('floor.cjs'), 'base', 'out'],
  verify: () => assertSameText(folder, 'out', 'base'),
});

/** The text has one fault, in its last line, which shows that the check read to the end. */
export const check = (folder) => ({
  folder,
  args: [COMMAND, 'check', 'base', '--json'],
  verify({ stdout }) {
    assert.deepEqual(
      JSON.parse(stdout).findings.map(({ rule, instruction }) => [rule, instruction]),
      [['out-of-order', 'Index']],
    );
  },
});

export const apply = (folder, ...options) => ({
  folder,
  args: [COMMAND, 'apply', 'proposal.md', '--base', 'base', '--out', 'out', ...options],
  verify() {
    assertSameText(folder, 'out/text', 'revised');
    assert.match(read(folder, 'out/marked.html'), /<ins/);
  },
});

export function applyInFull(folder) {
  const job = apply(folder, '--full', '--format', 'html');
  const verify = () => {
    job.verify();
    assert.ok(read(folder, 'out/clean.html').match(/<h\d/g).length >= headingsIn(folder, 'revised'));
  };
  return { ...job, verify };
}

/** The first draft must give the edited text when it is applied, and later ones must be the same. */
export function propose(folder) {
  let first;
  const verify = () => {
    if (first) return assert.ok(read(folder, 'out/draft.md') === first, 'Two drafts differ');
    first = read(folder, 'out/draft.md');
    runNode(folder, [COMMAND, 'apply', 'out/draft.md', '--base', 'base', '--out', 'applied']);
    assertSameText(folder, 'applied/text', 'revised');
    rmSync(join(folder, 'applied'), { recursive: true });
  };
  return { folder, args: [COMMAND, 'propose', 'base', 'revised', '--out', 'out/draft.md'], verify };
}

export const diffWords = (folder) => ({
  folder,
  args: [script('diff-words.mjs'), 'base/rules.md', 'revised/rules.md'],
  verify: ({ stdout }) => assert.ok(Number(stdout) > 0),
});

export const remarkRoundTrip = (folder) => ({
  folder,
  args: [script('remark-round-trip.mjs'), 'base', 'out'],
  verify: () => assert.equal(headingsIn(folder, 'out'), headingsIn(folder, 'base')),
});

export const remarkValidateLinks = (folder) => ({
  folder,
  args: [
    script('../../node_modules/remark-cli/cli.js'),
    'base',
    '--use',
    `${script('../../node_modules/remark-validate-links/index.js')}=repository:false`,
    '--no-stdout',
    '--no-color',
    '--frail',
  ],
  verify: ({ stderr }) => assert.equal(stderr.match(/no issues found/g).length, 40),
});
