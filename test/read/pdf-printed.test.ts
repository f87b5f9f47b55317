import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { readDocument } from '../../src/read/read-document.js';

const folder = mkdtempSync(join(tmpdir(), 'printed-'));
afterAll(() => rmSync(folder, { recursive: true }));

const RULE =
  'Record the first official figure for the depth of a harbour, giving the source of the figure whenever the pilot books of different offices disagree about it';
const PAGE = `<!doctype html><meta charset="utf-8"><title>Depths</title>
<style>body { font: 12pt "DejaVu Serif" } td, th { border: 1px solid #000; padding: 1px 4px } table { border-collapse: collapse }
p.example { background: #e8e8e8; margin: 0; padding: 3pt }</style>
<h1>Revision of the rules on depths</h1>
<h2>4.2.<s>19</s><u>16</u> Depth of a Harbour</h2>
<p>${RULE}, <s>giving every figure you judge worthy of a place in a very long note</s> <u>giving any typography</u>.</p>
<ul><li>quays<ul><li>dry <b>docks</b></li></ul></li><li>jet&shy;ties, see 4.2.<s>3</s><u>4</u></li></ul>
<p class="example">EXAMPLE</p><p class="example">Zürich, Łódź and Ярославль</p><p class="example"><b>Lake and river ports</b></p>
<p>Give the <i>unit</i> in its 2<sup>nd</sup> form.</p>
<table border="1"><tr><th>Old</th><th>New</th></tr><tr><td>4.2.19</td><td><u>4.2.16</u></td></tr><tr><td><s>4.2.20</s></td><td></td></tr></table>
${`<p>${RULE}.</p>`.repeat(24)}`;

const EXPECTED = `# Revision of the rules on depths

## 4.2.<del>19</del><u>16</u> Depth of a Harbour

${RULE}, <del>giving every figure you judge worthy of a place in a very long note</del> <u>giving any typography</u>.

- quays
  - dry **docks**
- jetties, see 4.2.<del>3</del><u>4</u>

> EXAMPLE
>
> Zürich, Łódź and Ярославль
>
> **Lake and river ports**

Give the *unit* in its 2<sup>nd</sup> form.

| Old | New |
| - | - |
| 4.2.19 | <u>4.2.16</u> |
| <del>4.2.20</del> | |
${`\n${RULE}.\n`.repeat(24)}`;

const PRINTERS = {
  chromium: (page, out) => [
    ...['--headless', '--no-sandbox', '--disable-background-networking', `--user-data-dir=${join(out, 'profile')}`],
    ...[`--print-to-pdf=${join(out, 'page.pdf')}`, pathToFileURL(page).href],
  ],
  soffice: (page, out) => [
    ...[`-env:UserInstallation=${pathToFileURL(join(out, 'profile'))}`, '--headless', '--infilter=HTML (StarWriter)'],
    ...['--convert-to', 'pdf:writer_pdf_Export', '--outdir', out, page],
  ],
};

test.for(Object.keys(PRINTERS))(
  'a page printed by %s is read with its marks and structure',
  async (program, { skip }) => {
    skip(spawnSync(program, ['--version']).status !== 0, `${program} is not installed`);
    const out = mkdtempSync(join(folder, program));
    writeFileSync(join(out, 'page.html'), PAGE);
    execFileSync(program, PRINTERS[program](join(out, 'page.html'), out), { stdio: 'ignore' });
    const { content, findings } = await readDocument(readFileSync(join(out, 'page.pdf')), 'page.pdf');
    expect(content.replace(/-{3}/g, '-')).toBe(EXPECTED);
    expect(findings).toEqual([]);
  },
);
