// Builds dist/workbench.html: the page, the library for its worker, the fonts and the sample, in one file.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const BUNDLE = { bundle: true, minify: true, write: false, metafile: true, logLevel: 'warning' };
const BROWSERS = ['chrome111', 'firefox121', 'safari16.4'];

const pack = (bytes) => gzipSync(bytes, { level: 9 }).toString('base64');
const hashOf = (source) => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
/** A block that the browser neither runs nor parses until the page asks for it. */
const dataBlock = (id, value) =>
  `<script type="application/json" id="${id}">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>`;

async function bundle(entry, options) {
  const { outputFiles, metafile } = await build({ ...BUNDLE, entryPoints: [entry], target: BROWSERS, ...options });
  return { code: outputFiles[0].text, inputs: metafile.inputs };
}

/** A constant of the library's, which is TypeScript. */
async function exportsOf(path) {
  const { code } = await bundle(path, { format: 'esm' });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

function filesIn(folder) {
  return readdirSync(folder)
    .sort()
    .map((path) => ({ path, content: readFileSync(`${folder}/${path}`, 'utf8') }));
}

/** `noticesOf` gives the licence notices for a bundle's input files. */
export async function buildWorkbench(noticesOf) {
  const [page, sheet, worker, { PAPER_STYLE }, { FONT_FILES }] = await Promise.all([
    bundle('src/workbench/page/main.tsx', { format: 'iife' }),
    bundle('src/workbench/page/style.css'),
    // In one script, what is imported on demand (Word, PDF, zod) is still evaluated only on demand.
    bundle('src/workbench/worker/main.ts', {
      format: 'iife',
      // Without it, remark's decoder of entities asks for a document.
      conditions: ['worker'],
      define: { 'import.meta.url': '"file:///"' },
    }),
    exportsOf('src/render/paper-style.ts'),
    exportsOf('src/render/pdf/font-files.ts'),
  ]);
  const { resolve } = createRequire(import.meta.url);
  const fontPaths = Object.entries(FONT_FILES).map(([face, file]) => [face, resolve(file)]);
  const fonts = Object.fromEntries(fontPaths.map(([face, path]) => [face, pack(readFileSync(path))]));
  const bundled = [...Object.keys({ ...page.inputs, ...worker.inputs }), ...fontPaths.map(([, path]) => path)];
  const style = PAPER_STYLE + sheet.code;
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(page.code)}`,
    `style-src ${hashOf(style)}`,
    'worker-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta http-equiv="x-dns-prefetch-control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>rda-revise workbench</title>
<style>${style}</style>
</head>
<body>
<div id="workbench"><p class="unstarted">The workbench is starting. If this line stays, save the file and open it in a web browser with JavaScript on; a mail program's preview cannot run it.</p></div>
${dataBlock('library', pack(worker.code))}
${dataBlock('fonts', fonts)}
${dataBlock('sample', { text: filesIn('rda-text'), proposals: filesIn('proposals') })}
${dataBlock('notices', noticesOf(bundled))}
<script>${page.code}</script>
</body>
</html>
`;
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/workbench.html', html);
}
