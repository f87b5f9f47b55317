import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PROJECT } from './workspace.js';

/** A folder imports only from those before it. */
const LAYERS =
  'findings references text changeset read proposal compare apply check draft render commands index.ts index.js files cli workbench'.split(
    ' ',
  );
const WITH_NODE = ['files', 'cli'];

const SOURCE = join(PROJECT, 'src');
const layerOf = (path: string) => relative(SOURCE, path).split(sep)[0] as string;
const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => ({ name, path: join(SOURCE, name), code: readFileSync(join(SOURCE, name), 'utf8') }));
const imports = files.flatMap(({ name, path, code }) =>
  ts.preProcessFile(code).importedFiles.map(({ fileName }) => ({ name, path, wanted: fileName })),
);

test('imports flow one way', () => {
  expect(files.filter(({ path }) => !LAYERS.includes(layerOf(path))).map(({ name }) => name)).toEqual([]);
  const own = imports.filter(({ wanted }) => wanted.startsWith('.'));
  const upstream = own.filter(
    ({ path, wanted }) => LAYERS.indexOf(layerOf(join(dirname(path), wanted))) > LAYERS.indexOf(layerOf(path)),
  );
  expect(own.length).toBeGreaterThan(files.length);
  expect(upstream.map(({ name, wanted }) => `${name} imports ${wanted}`)).toEqual([]);
});

test("only files/ and cli/ use Node's APIs", () => {
  const portable = ({ path }: { path: string }) => !WITH_NODE.includes(layerOf(path));
  const usesNode = ({ path, wanted }: (typeof imports)[number]) =>
    wanted.startsWith('.') ? WITH_NODE.includes(layerOf(join(dirname(path), wanted))) : isBuiltin(wanted);
  const globals = /\b(?:process\.[a-z]|Buffer\.[a-z]|__dirname|require\()/;
  expect(
    imports
      .filter(portable)
      .filter(usesNode)
      .map(({ name, wanted }) => `${name} imports ${wanted}`),
  ).toEqual([]);
  expect(
    files
      .filter(portable)
      .filter(({ code }) => globals.test(code))
      .map(({ name }) => name),
  ).toEqual([]);
});

test('the library loads Word, PDF and zod only when they are used', async () => {
  const { metafile } = await build({
    entryPoints: ['src/index.ts'],
    absWorkingDir: PROJECT,
    bundle: true,
    packages: 'external',
    format: 'esm',
    write: false,
    metafile: true,
  });
  const atStart = new Set(['src/index.ts']);
  for (const path of atStart) {
    for (const next of metafile.inputs[path]?.imports ?? [])
      if (next.kind === 'import-statement') atStart.add(next.path);
  }
  expect(atStart).toContain('unified');
  expect([...atStart].filter((path) => /^(?:zod|docx|pdfkit|pdfjs-dist|fontkit|fflate|saxes)\b/.test(path))).toEqual(
    [],
  );
});
