import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, PROJECT, sampleWorkspace } from './workspace.js';

const pages = ['README.md', ...readdirSync(join(PROJECT, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => {
    const source = readFileSync(join(PROJECT, page), 'utf8');
    const fences = [...source.matchAll(/^```(\w*)(?: file=(\S+))?\n(.*?)^```$/gms)];
    return { page, source, blocks: fences.map(([, language, file, code = '']) => ({ language, file, code })) };
  });

/** The sample, with the command on the path and the library installed. */
function readersFolder() {
  const space = sampleWorkspace();
  space.write('node_modules/.bin/rda-revise', `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`);
  chmodSync(space.path('node_modules/.bin/rda-revise'), 0o755);
  symlinkSync(PROJECT, space.path('node_modules/rda-revise'));
  for (const name of ['unified', 'remark-parse', 'remark-stringify']) {
    symlinkSync(join(PROJECT, 'node_modules', name), space.path(`node_modules/${name}`));
  }
  const env = { ...process.env, PATH: space.path('node_modules/.bin') + delimiter + process.env.PATH };
  return {
    ...space,
    shell: (line: string) => spawnSync('sh', ['-c', `${line} 2>&1`], { cwd: space.root, encoding: 'utf8', env }),
  };
}

const runnable = pages.filter(({ blocks }) =>
  blocks.some(({ language }) => language === 'console' || language === 'js'),
);

// A `console` block shows a part of each command's output, with … for words left out; a `js` block, what it logs.
test.each(runnable)('the examples in $page work as shown', ({ blocks }) => {
  const { write, shell } = readersFolder();
  for (const { language, file, code } of blocks) {
    if (file) write(file, code);
    if (language === 'js') {
      write('example.mjs', code);
      expect(shell(`"${process.execPath}" example.mjs`).stdout.trim().split('\n')).toEqual(
        code.match(/(?<=; \/\/ ).*/g),
      );
    }
    for (const example of language === 'console' ? code.split(/^\$ /m).slice(1) : []) {
      const [call = '', ...shown] = example.split('\n');
      const { status, stdout } = shell(call);
      for (const words of shown.flatMap((line) => line.split('…'))) expect(stdout, call).toContain(words.trim());
      expect(status, `${call}\n${stdout}`).toBe(shown.some((line) => / {2}error {2}/.test(line)) ? 1 : 0);
    }
  }
});

test.each(pages)('the links in $page lead somewhere', ({ page, source }) => {
  const prose = source.replace(/```.*?```|`[^`]*`/gs, '');
  const targets = prose.match(/(?<=\]\()(?!\w+:)[^)#]+/g) ?? [];
  expect(targets.filter((target) => !existsSync(join(PROJECT, dirname(page), target)))).toEqual([]);
});

test("the README's first command runs the sample", () => {
  const { scripts } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
  const { run, read } = sampleWorkspace();
  expect(pages[0]?.source).toContain('npm ci && npm run sample');
  expect(run(scripts.sample.replace('node dist/cli.js ', '')).status).toBe(0);
  expect(read('out/marked.html')).toContain('Simpler instructions for agreements');
});

test('the README lists every page of the manual, and quotes the marked copy as it is', () => {
  const [readme, ...manual] = pages;
  expect(manual.map(({ page }) => page).filter((page) => !readme?.source.includes(`](${page})`))).toEqual([]);
  const { run, read } = sampleWorkspace();
  run('apply proposals/agreements.md --base rda-text --out out');
  const quoted = readme?.source.match(/(?<=^> ).*<del>.*/gm) ?? [];
  expect(quoted).not.toEqual([]);
  for (const line of quoted) expect(read('out/marked.md')).toContain(line.replaceAll('**', ''));
});
