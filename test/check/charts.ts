import { readFileSync } from 'node:fs';
import { check } from '../../src/index.js';

const page = readFileSync(new URL('../../docs/checking-proposals.md', import.meta.url), 'utf8');

/** The text of the manual's examples, with the blank lines that the page saves. */
export const CHARTS = /```markdown\n(.*?)```/s
  .exec(page)[1]
  .replace(/\n?^(#.*)\n/gm, '\n\n$1\n\n')
  .replace(/\n{3,}/g, '\n\n')
  .trimStart();

export const items = (...directives: string[]) => directives.map((words, at) => `${at + 1}. ${words}\n`).join('\n');

export async function findingsOf(proposals, text?, options = {}) {
  return (await check({ proposals, text }, options)).findings;
}
