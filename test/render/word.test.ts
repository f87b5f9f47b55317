import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { describe, expect, it, vi } from 'vitest';
import { readDocument } from '../../src/read/read-document.js';
import { toHtml } from '../../src/render/html.js';
import { toMarkdown } from '../../src/render/markdown.js';
import { toWord } from '../../src/render/word.js';
import { compared } from '../compare/copies.js';
import { AFTER, BEFORE, sample } from './word-sample.js';

const partsOf = (file: Uint8Array) =>
  Object.fromEntries(Object.entries(unzipSync(file)).map(([name, bytes]) => [name, strFromU8(bytes)]));
const textXml = (file: Uint8Array) => partsOf(file)['word/document.xml'] as string;
const all = (xml: string, pattern: RegExp) => [...xml.matchAll(pattern)].map((match) => match[1]);
const lacks = (program: string, flag: string) => !!spawnSync(program, [flag]).error;

describe('a tracked copy', () => {
  it("gives each change its own id, and the proposal's author and date", async () => {
    const xml = Object.values(partsOf(await toWord(sample(), 'marked'))).join('');
    const ids = all(xml, /<w:(?:ins|del|move\w+(?<!End)|bookmarkStart) w:id="(\d+)"/g);
    expect(ids.length).toBeGreaterThan(20);
    expect(new Set(ids).size).toBe(ids.length);
    expect(new Set(all(xml, /w:author="([^"]*" w:date="[^"]*)"/g))).toEqual(
      new Set(['Maps &amp; &quot;Charts&quot; panel" w:date="2021-05-03T00:00:00Z']),
    );
  });

  it('writes a move as two closed ranges of one name', async () => {
    const xml = textXml(await toWord(sample(), 'marked'));
    const names = all(xml, /<w:moveFromRangeStart [^>]*w:name="(\w+)"/g);
    expect(names).toHaveLength(1);
    expect(all(xml, /<w:moveToRangeStart [^>]*w:name="(\w+)"/g)).toEqual(names);
    expect(all(xml, /RangeEnd w:id="(\d+)"/g)).toEqual(all(xml, /RangeStart w:id="(\d+)"/g));
    expect(xml).toMatch(/<w:moveFrom [^>]*><w:r><w:t [^>]*>Approaches/);
  });

  it('tracks the rows and the paragraph marks that come or go', async () => {
    const xml = textXml(await toWord(sample(), 'marked'));
    expect(all(xml, /<w:(ins|del) [^>]*\/><\/w:trPr>/g).sort()).toEqual(['del', 'ins']);
    expect(xml).toMatch(/<w:rPr><w:del [^>]*\/><\/w:rPr><\/w:pPr><w:del [^>]*><w:r><w:delText [^>]*>Measure/);
    expect(xml).toMatch(/<w:rPr><w:ins [^>]*\/><\/w:rPr><\/w:pPr><w:ins [^>]*><w:r><w:t [^>]*>Give depths/);
  });
});

it('draws plain marks, or none, without tracking anything', async () => {
  const plain = textXml(await toWord(sample(), 'marked', { marks: 'plain' }));
  const clean = textXml(await toWord(sample(), 'clean'));
  expect(plain + clean).not.toMatch(/<w:(?:ins|del|move)/);
  expect(plain).toMatch(/<w:strike\/>.*<w:u w:val="double"\/>/);
  expect(clean).not.toMatch(/strike|double|Measure/);
});

it('keeps markup and control characters as text in well-formed parts, and defines every style it uses', async () => {
  const document = { ...sample(true), header: { from: '<w:p>\u0001', subject: ']]> & \ud800' } };
  const parts = partsOf(await toWord(document, 'marked', { marks: 'plain' }));
  for (const xml of Object.values(parts)) new SaxesParser({ xmlns: true }).write(xml).close();
  expect(parts['word/document.xml']).toContain('&lt;w:p&gt;\ufffd');
  const used = all(Object.values(parts).join(''), /<w:(?:[pr]Style|tblStyle|basedOn) w:val="(\w+)"/g);
  expect(all(parts['word/styles.xml'] as string, /w:styleId="(\w+)"/g)).toEqual(expect.arrayContaining(used));
});

it('gives equal bytes at any time', async () => {
  const first = await toWord(sample(), 'marked');
  vi.setSystemTime('2040-06-01');
  const later = await toWord(sample(), 'marked');
  vi.useRealTimers();
  expect(later).toEqual(first);
});

describe.each([
  ['tracked changes', (document) => toWord(document, 'marked')],
  ['plain marks', (document) => toWord(document, 'marked', { marks: 'plain' })],
  ['HTML', async (document) => Buffer.from(toHtml(document, 'marked'))],
] satisfies [string, (document: ReturnType<typeof compared>) => Promise<Uint8Array>][])(
  '%s, read again',
  (_, write) => {
    const revisions = (markdown: string) => markdown.replace(/^[\s\S]*# Revisions/, '').replaceAll('---', '-');

    it('is the Markdown copy', async () => {
      const { content, findings } = await readDocument(await write(sample()), 'marked');
      expect(revisions(content)).toBe(revisions(toMarkdown(sample(), 'marked')));
      expect(findings).toEqual([]);
    });

    it('keeps the numbers of items and of footnotes that are not called', async () => {
      const [before, after] = ['3. Quays\n4. Piers\n\n[^7]: Old.', '3. Docks\n4. Quays\n5. Piers\n\n[^7]: New.'];
      const document = compared(`## 4.1 Ports\n\n${before}`, `## 4.1 Ports\n\n${after}`);
      const { content } = await readDocument(await write(document), 'marked');
      expect(revisions(content)).toBe(revisions(toMarkdown(document, 'marked')));
    });
  },
);

it.for([
  ['reject', BEFORE],
  ['accept', AFTER],
] as const)('pandoc can %s every change and gets that text', async ([action, text], { skip }) => {
  skip(lacks('pandoc', '-v'), 'pandoc is not installed');
  const wordsOf = (input: Uint8Array | string, ...options: string[]) =>
    execFileSync('pandoc', [...options, '-t', 'plain', '--wrap=none'], { input, encoding: 'utf8' })
      .replace(/^[\s\S]*Revisions/, '')
      // Pandoc counts footnotes itself, and shows a footnote's own number besides.
      .replace(/\[2\] ?4/g, '[2]')
      .match(/[\p{L}\d]+(?:\.\d+)*|[(),.&]/gu);
  const found = wordsOf(await toWord(sample(true), 'marked'), '-f', 'docx', `--track-changes=${action}`);
  expect(found).toEqual(wordsOf(text, '-f', 'gfm+footnotes'));
});

it('LibreOffice prints it with a running header and footnotes', async ({ skip, onTestFinished }) => {
  skip(lacks('soffice', '--version') || lacks('pdftotext', '-v'), 'LibreOffice or poppler-utils is not installed');
  const folder = mkdtempSync(join(tmpdir(), 'word-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'clean.docx'), await toWord(sample(true), 'clean'));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  execFileSync('soffice', [profile, '--headless', '--convert-to', 'pdf', 'clean.docx'], {
    cwd: folder,
    stdio: 'ignore',
  });
  const printed = execFileSync('pdftotext', ['-layout', 'clean.pdf', '-'], { cwd: folder, encoding: 'utf8' });
  expect(printed).toMatch(/Charts and depths +Clean copy, page 1 of \d/);
  expect(printed).toMatch(/m4\s[\s\S]*1\s+Use for charts made before 1968\.\s+4\s+Never with a full stop\./);
});
