import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';
import { test as anyTest, expect, vi } from 'vitest';
import { sampleWorkspace } from '../cli/workspace.js';

const CHROMIUM = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** Only a hang takes this long, even on a busy machine. */
const PATIENCE = 90_000;
vi.setConfig({ testTimeout: 3 * PATIENCE, hookTimeout: 3 * PATIENCE });

export const shows = (locator: Locator, words: string | RegExp) =>
  expect.poll(async () => (await locator.allTextContents()).join('\n'), { timeout: PATIENCE }).toMatch(words);

export const lists = (locator: Locator, texts: string[]) =>
  expect.poll(() => locator.allTextContents(), { timeout: PATIENCE }).toEqual(texts);

/** What an editor does in the page, and the command line in the folder that holds their files. */
function editorAt(page: Page) {
  const space = sampleWorkspace();
  const button = (name: string | RegExp, within: Page | Locator = page) =>
    within.getByRole('button', { name, exact: true });
  const said = page.getByRole('region', { name: 'Messages' });
  const choose = async (name: string, paths: string[], answer: string | RegExp) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(name).click()]);
    await chooser.setFiles(paths.map(space.path));
    await shows(said, answer);
  };
  const download = async (name: string) => {
    const [file] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    await shows(said, `Downloaded ${file.suggestedFilename()}`);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  };
  const view = async (name: string) => {
    await page.getByRole('tab', { name }).click();
    await page.locator(`.${name.toLowerCase()}-view:not(:has(.waiting))`).waitFor();
  };
  const bytes = (path: string) => readFileSync(space.path(path));
  const addProposals = (...paths: string[]) =>
    choose('Choose proposals', paths, `${paths.at(-1)?.replace(/.*\//, '')}.`);
  const addFolder = (path: string) => choose('Choose a folder', [path], `“${path}”`);
  return {
    ...space,
    ...{ page, button, said, choose, download, view, bytes, addProposals, addFolder },
    outcome: page.locator('.outcome'),
    panel: page.getByRole('region', { name: 'Side panel' }),
    async open(...options: string[]) {
      expect(space.run(['workbench', ...options]).stderr).toBe('');
      await page.goto(pathToFileURL(space.path('workbench.html')).href);
    },
    /** One proposal, against the sample's text unless told. */
    async load(proposal: string, base = 'rda-text') {
      await addFolder(base);
      await addProposals(proposal);
    },
    /** As the system does it, so that a folder is a real one. */
    async drop(target: Locator, paths: string[], answer: string | RegExp) {
      const { x = 0, y = 0 } = (await target.boundingBox()) ?? {};
      const session = await page.context().newCDPSession(page);
      const data = { items: [], files: paths.map(space.path), dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
        await session.send('Input.dispatchDragEvent', { type, x: x + 5, y: y + 5, data });
      }
      await shows(said, answer);
    },
    /** The downloaded zip holds the very files that `rda-revise apply ARGS` writes. */
    async expectTextOf(args: string, status = 0) {
      const done = space.run(`apply ${args} --out out`);
      expect(done.status, done.stderr).toBe(status);
      await view('Download');
      const zip = await download('Revised text as a zip');
      const files = unzipSync(zip.bytes);
      expect(Object.keys(files).sort()).toEqual(space.list('out/text'));
      for (const [path, value] of Object.entries(files))
        expect(bytes(`out/text/${path}`).equals(value), path).toBe(true);
      return zip.name;
    },
  };
}

export type Editor = ReturnType<typeof editorAt>;

/** Every test also holds that the page asked for nothing, and that nothing in it failed. */
const withBrowser = anyTest.extend<{ browser: Browser; editor: Editor }>({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = await chromium.launch({ executablePath: CHROMIUM });
      await use(browser);
      await browser.close();
    },
    { scope: 'file' },
  ],
  editor: async ({ browser }, use) => {
    const context = await browser.newContext({ viewport: { width: 1360, height: 860 } });
    context.setDefaultTimeout(PATIENCE);
    const faults: string[] = [];
    context.on('request', (request) => {
      if (!/^blob:|^file:.*\/workbench\.html$/.test(request.url())) faults.push(`asked for ${request.url()}`);
    });
    context.on('weberror', (failure) => faults.push(String(failure.error())));
    const editor = editorAt(await context.newPage());
    await editor.open();
    await use(editor);
    await context.close();
    expect(faults).toEqual([]);
  },
});

if (!CHROMIUM) {
  process.stderr.write(`Skipped ${expect.getState().testPath}: the workbench's tests need Chromium on the PATH.\n`);
}

export const test = CHROMIUM ? withBrowser : withBrowser.skip;
