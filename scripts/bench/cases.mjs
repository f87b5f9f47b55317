// The inputs on disk. A case is a folder with `base/`, `proposal.md` and `revised/`, made when it is first asked for.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeLongInstruction, makeProposal } from './proposal.mjs';
import { makeRulebook, writeRulebook } from './rulebook.mjs';

/** Small, so that the long instruction is most of the work. */
const MEGABYTES_AROUND_INSTRUCTION = 0.3;

let root;

export function removeCases() {
  if (root) rmSync(root, { recursive: true, force: true });
}

function caseFolder(name, files, make) {
  root ??= mkdtempSync(join(tmpdir(), 'rda-revise-bench-'));
  const folder = join(root, name);
  if (existsSync(folder)) return folder;
  const { proposal, ...texts } = make();
  for (const [version, book] of Object.entries(texts)) {
    mkdirSync(join(folder, version), { recursive: true });
    for (const [path, content] of writeRulebook(book, files)) writeFileSync(join(folder, version, path), content);
  }
  writeFileSync(join(folder, 'proposal.md'), proposal);
  return folder;
}

export function rulebookCase({ megabytes = 3, files = 40, items = 35, renumbers = true }) {
  return caseFolder(`text-${megabytes}-${files}-${items}-${renumbers}`, files, () =>
    makeProposal(makeRulebook(megabytes), items, renumbers),
  );
}

export function instructionCase({ paragraphs = 1, sentences = 2, rewritten = false }) {
  return caseFolder(`instruction-${paragraphs}-${sentences}-${rewritten}`, 40, () =>
    makeLongInstruction(makeRulebook(MEGABYTES_AROUND_INSTRUCTION), { paragraphs, sentences, rewritten }),
  );
}
