import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { MAPS } from '../cli/workspace.js';
import { shows, test } from './editor.js';

/** A server of the test's own, which counts the connections that reach it. */
async function listener() {
  const server = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
  const heard = { connections: 0, url: '' };
  server.on('connection', () => heard.connections++);
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  heard.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return heard;
}

test('the policy lets neither the page nor its worker connect', async ({ editor, browser }) => {
  const heard = await listener();
  await editor.addFolder('rda-text');
  const attempt = (url: string) =>
    fetch(url, { mode: 'no-cors' }).then(
      () => 'sent',
      () => 'refused',
    );
  expect(editor.page.workers()).toHaveLength(1);
  for (const scope of [editor.page, ...editor.page.workers()]) {
    expect(await scope.evaluate(attempt, heard.url)).toBe('refused');
  }
  expect(heard.connections).toBe(0);

  editor.write('plain.html', '<title>No policy</title>');
  const plain = await browser.newPage();
  await plain.goto(`file://${editor.path('plain.html')}`);
  expect(await plain.evaluate(attempt, heard.url)).toBe('sent');
});

test('markup in a proposal, a text or a file name stays text in every view', async ({ editor }) => {
  const { page, panel } = editor;
  const heard = await listener();
  const markup = [
    `<img src="${heard.url}" onerror="document.title='ran'">`,
    `<script>document.title='ran'</script>`,
    `<iframe src="${heard.url}"></iframe>`,
    `[a link](${heard.url}) <${heard.url}> ![a picture](${heard.url}) [a script](javascript:document.title='ran')`,
    '&lt;marquee&gt;',
  ].join(' ');
  const name = '<marquee>.md';
  editor.write(`base/${name}`, `${MAPS}\n## 1.4 Keys ${markup}\n\nSee 1.2 ${markup}\n`);
  editor.write(
    name,
    `Subject: Markup ${markup}\n\n1. Add a paragraph at the end of 1.1\n\nNew words ${markup}\n\n2. Renumber 1.4 to 1.5\n\n3. Overhaul 1.3 ${markup}\n\n4. Remove 1.2\n`,
  );
  await editor.load(name, 'base');
  const expectOnlyText = async (where: string) => {
    await shows(page.locator(where), '<marquee>');
    const live = 'img, script, iframe, marquee, [onerror], a[href]:not([href^="#"])';
    expect(await page.locator('#workbench').locator(live).count(), where).toBe(0);
  };
  for (const view of ['Files', 'Items', 'Copies', 'Renumbering', 'Findings']) {
    await editor.view(view);
    await expectOnlyText('#view');
  }
  for (const button of await editor.button('Show the place').all()) {
    await button.click();
    await panel.locator('.found').waitFor();
    await expectOnlyText('.panel');
    await editor.button(/^Close/).click();
  }
  await editor.view('Items');
  await page.getByText('a link').first().click();
  await page.getByRole('link', { name: '1.4', exact: true }).first().click();
  await shows(panel, 'Cited by');
  await expectOnlyText('.panel');
  expect([await page.title(), heard.connections]).toEqual(['rda-revise workbench', 0]);
});
