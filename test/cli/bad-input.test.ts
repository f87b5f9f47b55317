import { existsSync, truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/findings/limits.js';
import { MAPS, smallWorkspace } from './workspace.js';

const FILES = {
  'empty.md': '',
  'letter.md': 'Dear colleagues,\n\nThe meeting is on Monday.\n',
  'broken.json': '{\n"decisions": [\n{"action": "skip" "item": "1"}]}',
  'misspelt.json': '[{"action": "accept", "rule": "drift", "instructon": "1.1"}]',
  'future.json': '{"formatVersion": 2}',
  'pictures/map.txt': 'no Markdown here',
  'rules.pdf': '%PDF-1.7\n',
};

test.each([
  ['apply none.md --base base', /^none\.md: error: There is no such file/],
  ['apply empty.md --base base', /^empty\.md: error: .*empty/],
  ['apply letter.md --base base', /^letter\.md:1: error: No revisions/],
  ['apply base --base base', /^base: error: Expected a file/],
  ['apply future.json --base base', /^future\.json: error: .*formatVersion 2.*Update/],
  ['apply switch.md --base nowhere', /^nowhere: error: There is no such file/],
  ['apply switch.md --base empty.md', /^empty\.md: error: The text is empty/],
  ['apply switch.md --base pictures', /^pictures: error: .*no Markdown/],
  ['apply switch.md --base rules.pdf', /^rules\.pdf: error: .*PDF.*import/],
  ['apply switch.md --base base --decisions broken.json', /^broken\.json:3: error: This is not valid JSON/],
  ['apply switch.md --base base --decisions misspelt.json', /entry 1: .*instructon/],
  ['apply switch.md --base base --config future.json', /formatVersion 2/],
  ['apply switch.md --base base --preset none', /no preset "none". Choose from .*dcrmr/],
  ['apply switch.md --base base --format md,odt', /Choose from md, html, docx, pdf/],
  ['apply switch.md --base base --in-place --watch', /its own result/],
  ['apply switch.md', /--base/],
  ['aply switch.md', /Did you mean apply/],
  ['renumber base 1.2', /Write OLD=NEW/],
  ['revert base --base base', /no changes\.json/],
  ['propose base base', /extension picks the format/],
])('%s is a wrong call', (call, message) => {
  const { run, write, path } = smallWorkspace();
  for (const [name, value] of Object.entries(FILES)) write(name, value);
  const { status, stdout, stderr } = run(`${call} --out out`);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at |fault of its own/m);
  expect([status, stdout, existsSync(path('out'))]).toEqual([2, '', false]);
});

test('a result needs somewhere to go', () => {
  const { run } = smallWorkspace();
  expect(run('apply switch.md --base base')).toMatchObject({ status: 2, stderr: expect.stringContaining('--out DIR') });
  expect(run('apply switch.md --base base --out misfit.md')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('this is a file'),
  });
});

describe('past a limit, the refusal names it, under a 512 MB heap', () => {
  const node = ['--max-old-space-size=512'];

  test.each([
    ['apply huge.md --base base --dry-run', 'limit for one file is 50 MB'],
    ['check huge.md', 'limit for a text is 64 MB'],
  ])('%s', (call, message) => {
    const { run, write, path } = smallWorkspace();
    write('huge.md', MAPS);
    truncateSync(path('huge.md'), 3e9);
    expect(run(call, { node })).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  test.each([
    ['a long line', 'word '.repeat(LIMITS.lineLength), LIMITS.lineLength],
    ['deep boxes', `${'> '.repeat(5000)}word`, LIMITS.nesting],
    ['deep lists', `${'- '.repeat(5000)}word`, LIMITS.nesting],
  ])('%s, in a proposal or a text', (_, line, limit) => {
    const { run, write } = smallWorkspace();
    write('odd.md', `## 1.1 Scale\n\n${line}\n`);
    for (const call of ['parse odd.md', 'check odd.md']) {
      const { status, stderr } = run(call, { node });
      expect(stderr).toMatch(new RegExp(`^odd\\.md:3: error: (?=.*limit).*\\b${limit}\\b`));
      expect(status).toBe(2);
    }
  });

  test.each([
    ['emphasis', `${'*a '.repeat(9000)}${'a* '.repeat(9000)}`],
    ['tags', `${'<b>'.repeat(9000)}a${'</b>'.repeat(9000)}`],
  ])('thousands of nested %s', (_, line) => {
    const { run, write } = smallWorkspace();
    write('odd.md', `## 1.1 Scale\n\nRecord ${line}\n`);
    const { status, stderr } = run('parse odd.md', { node });
    expect(stderr).toContain('odd.md:3: error');
    expect(stderr).toContain(`the limit for one paragraph is ${LIMITS.markupSigns}`);
    expect(status).toBe(2);
  });

  test('a span of more instructions than the limit', () => {
    const { run, write } = smallWorkspace();
    const last = LIMITS.spanLength + 1;
    write('wide.md', `# 1 Maps\n\n${Array.from({ length: last }, (_, at) => `## 1.${at + 1} Rule\n\n`).join('')}`);
    write('all.md', `1. Remove 1.1 through 1.${last}\n`);
    expect(run('apply all.md --base wide.md --dry-run', { node })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`limit on a span's length is ${LIMITS.spanLength}`),
    });
  });

  test('a span of a billion instructions', () => {
    const { status, stderr } = smallWorkspace().run('renumber base 1.1-1.999999999=1.2-1.1000000000 --dry-run', {
      node,
    });
    expect([1, 2]).toContain(status);
    expect(stderr).not.toContain('fault of its own');
  });
});
