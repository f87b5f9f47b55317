import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyChangeSet } from '../../src/apply/apply-change-set.js';
import { apply } from '../../src/commands/apply.js';
import { revert } from '../../src/commands/revert.js';
import { compareTexts } from '../../src/compare/compare-texts.js';
import { draftProposal } from '../../src/draft/draft-proposal.js';
import { parseProposal } from '../../src/proposal/parse-proposal.js';
import { toMarkdown } from '../../src/render/markdown.js';
import { scanText } from '../../src/text/scan.js';
import type { TextFile } from '../../src/text/text.js';
import { edited, editedRulebook, mapBetween, WORDING_EDITS } from './edits.js';
import { generateRulebook, numbersOf, printRulebook, seeded } from './rulebook.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 25);

function property(name: string, holds: (seed: number) => void | Promise<void>) {
  const check = fc.asyncProperty(fc.nat(), async (seed) => holds(seed));
  it(name, () => fc.assert(check, { seed: 1, numRuns: RUNS, endOnFailure: true }), 600_000);
}

function applied(content: string, base: TextFile[]) {
  const { files, findings } = applyChangeSet(parseProposal({ path: 'proposal.md', content }), scanText(base));
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  return files;
}

function proposed(before: TextFile[], after: TextFile[]) {
  fc.pre(JSON.stringify(before) !== JSON.stringify(after));
  return toMarkdown(draftProposal(scanText(before), scanText(after)), 'marked');
}

property('propose, then apply, gives the edited text', (seed) => {
  const { base, book } = editedRulebook(seed);
  const [before, after] = [printRulebook(base), printRulebook(book)];
  expect(applied(proposed(before, after), before)).toEqual(after);
});

property('a reference that the author left behind names the same instruction after', (seed) => {
  const { base, book } = editedRulebook(seed);
  const before = printRulebook(base);
  expect(applied(proposed(before, printRulebook(book, numbersOf(base))), before)).toEqual(printRulebook(book));
});

property('the marked copy, short or full, is a proposal that gives the same text', (seed) => {
  const { base, book } = editedRulebook(seed);
  const [before, after] = [printRulebook(base), printRulebook(book)];
  fc.pre(JSON.stringify(before) !== JSON.stringify(after));
  for (const full of [false, true]) {
    const copy = compareTexts(scanText(before), scanText(after), mapBetween(base, book), { full });
    expect(applied(toMarkdown(copy, 'marked'), before)).toEqual(after);
  }
});

property('apply, then revert, gives the base', async (seed) => {
  const { base, book } = editedRulebook(seed);
  const before = printRulebook(base);
  const sources = (files: TextFile[]) => files.map(({ path, content }) => ({ path, value: content }));
  const done = await apply({ path: 'proposal.md', value: proposed(before, printRulebook(book)) }, sources(before));
  const undone = await revert(
    { path: 'changes.json', value: JSON.stringify(done.result?.changes) },
    done.result?.text ?? [],
  );
  expect(undone.result?.text).toEqual(sources(before));
});

property('bytes that no item touches stay, however they are spaced', (seed) => {
  const random = seeded(seed);
  const base = generateRulebook(random);
  const [before, after] = [printRulebook(base), printRulebook(edited(base, random, 3, WORDING_EDITS))];
  const sectionsOf = (files: TextFile[]) => files.flatMap(({ content }) => content.split(/^(?=#)/m));
  const untouched = new Set(sectionsOf(after));
  const untidy = (section: string) => section.replace(/\. (?=\w)/g, '.  ').replace(/\n\n$/, ' \n\n\n');
  const untidied = before.map((file) => ({ ...file, content: sectionsOf([file]).map(untidy).join('') }));
  const result = sectionsOf(applied(proposed(before, after), untidied));
  for (const [at, section] of sectionsOf(before).entries()) {
    if (untouched.has(section)) expect(result[at]).toBe(untidy(section));
  }
});

property('items on different instructions commute', (seed) => {
  const random = seeded(seed);
  const base = generateRulebook(random);
  const before = printRulebook(base);
  const claimed = new Set<number>();
  const proposal = () => proposed(before, printRulebook(edited(base, random, 3, WORDING_EDITS, claimed)));
  const [first, second] = [proposal(), proposal()];
  const result = applied(second, applied(first, before));
  expect(applied(first, applied(second, before))).toEqual(result);
  const items = [first, second].flatMap((one) => one.split(/^## \d+\. /m).slice(1)).reverse();
  expect(applied(items.map((item, at) => `## ${at + 1}. ${item}`).join('\n'), before)).toEqual(result);
});
