import { describe, expect, it } from 'vitest';
import { applyChangeSet } from '../../src/apply/apply-change-set.js';
import type { MarkedDocument } from '../../src/compare/marked.js';
import { parseProposal } from '../../src/proposal/parse-proposal.js';
import { readDocument } from '../../src/read/read-document.js';
import { toHtml } from '../../src/render/html.js';
import { toWord } from '../../src/render/word.js';
import { textOf } from '../compare/copies.js';
import { AFTER, BEFORE, sample } from './word-sample.js';

const WRITERS: Record<string, (document: MarkedDocument) => Promise<Uint8Array>> = {
  'Word with tracked changes': (document) => toWord(document, 'marked'),
  'Word with plain marks': (document) => toWord(document, 'marked', { marks: 'plain' }),
  HTML: async (document) => Buffer.from(toHtml(document, 'marked')),
};

describe.each([
  ['a marked copy', false],
  ['a full marked copy', true],
])('%s, given back as a proposal, gives the same text', (_, full) => {
  it.each(Object.entries(WRITERS))('%s', async (_, write) => {
    const { content } = await readDocument(await write(sample(full)), 'marked');
    const application = applyChangeSet(parseProposal({ path: 'marked', content }), textOf(BEFORE));
    expect(application.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(application.files[0]?.content).toBe(`${AFTER}\n`);
  });
});
