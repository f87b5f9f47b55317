import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { applyPatch, parsePatch } from 'diff';
import { applyChangeSet } from '../../src/apply/apply-change-set.js';
import { InputError } from '../../src/findings/input-error.js';
import { parseProposal } from '../../src/proposal/parse-proposal.js';
import { readBlocks } from '../../src/text/blocks.js';
import { readInline } from '../../src/text/inline.js';
import { scanText } from '../../src/text/scan.js';
import { STILL_REFUSED } from './still-refused.js';

const filesIn = (folder) =>
  readdirSync(folder)
    .sort()
    .map((path) => ({ path, content: readFileSync(join(folder, path), 'utf8') }));

/** Headings, blocks, words, punctuation and link targets; emphasis and spacing do not count. */
function outline(files) {
  return files.flatMap((file) =>
    scanText([file]).sections.flatMap(({ level, number, title, bodyStart, end }) => {
      const words = (text) =>
        readInline(text)
          .map(
            ({ key, styles }) =>
              key + (styles.find(({ name }) => name === 'link')?.close ?? '').replace(`(${file.path}#`, '(#'),
          )
          .join(' ');
      const blocks = readBlocks(file.content, bodyStart, end).map(
        ({ kind, quote, depth, prefix, text }) =>
          `${'>'.repeat(quote)}${kind} ${depth} ${/\w+/.exec(prefix) ?? ''}: ${words(text)}`,
      );
      return [`${file.path} ${'#'.repeat(level)} ${number ?? ''} ${words(title)}`, ...blocks];
    }),
  );
}

/** A case is a proposal, then `<!-- expected -->` and a diff against the base, or `<!-- refused: RULE -->`. */
export function readBatch(folder) {
  const base = filesIn(join(folder, 'base'));
  return filesIn(join(folder, 'cases')).map(({ path, content }) => {
    const [proposal, verdict, diff] = content.split(/^<!-- (expected|refused:.*?) -->$\n?/m);
    const patches = verdict === 'expected' ? parsePatch(diff) : [];
    const patched = base.map((file) => {
      const patch = patches.find(({ oldFileName }) => oldFileName === `a/${file.path}`);
      return patch ? { ...file, content: applyPatch(file.content, patch) } : file;
    });
    const rules =
      verdict === 'expected' ? STILL_REFUSED[`${basename(folder)}/${path}`] : verdict.slice('refused:'.length);
    const refusals = rules?.trim().split(/,\s*/);
    return { name: path, base, proposal: { path, content: proposal }, expected: outline(patched), refusals };
  });
}

/** `right`, `refused` (with a message, where a result was expected) or `wrong` (another result, and no error). */
export function runCase({ base, proposal, expected, refusals }) {
  let application: ReturnType<typeof applyChangeSet>;
  try {
    application = applyChangeSet(parseProposal(proposal), scanText(base));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { verdict: 'refused', findings: [{ severity: 'error', rule: 'input', message: error.message }], actual: [] };
  }
  const { findings, files } = application;
  const errors = findings.filter(({ severity }) => severity === 'error');
  const actual = outline(files);
  const right = refusals
    ? errors.some(({ rule }) => refusals.includes(rule))
    : !errors.length && actual.join('\n') === expected.join('\n');
  return { verdict: right ? 'right' : errors.length ? 'refused' : 'wrong', findings, actual, files };
}
