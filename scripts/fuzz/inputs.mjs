// The project's own proposals and texts, cut, shuffled and salted with the syntax that the readers know.
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';

const GENRE = new URL('../../test/genre/', import.meta.url);

const SYNTAX =
  String.raw`~~ <del> </del> <ins> </ins> <u> </u> ** * _ [ ] ( ) " “ ” | # ## > - : ; , . ... – \ $ ^ [^1] [^1]: (#) <!-- ${'```'} =====
  1. a) (ii) 0.0 1.1 2.3.4 999.99999999999 A.1 2.1–2.9 EXAMPLE Exception Glossary Index Appendix delete add move merge renumber revise
  replace swap split to with after before through last second paragraph sentence example line footnote heading throughout unchanged
  except and of the following see chapter`
    .split(/\s+/)
    .concat('\n', '\n\n', '\n\nClean copy\n\n', '\t', '\u0000', '\ud83d', 'é', '́');

const filesIn = (folder) =>
  readdirSync(folder).map((path) => ({ path, value: readFileSync(new URL(path, folder), 'utf8') }));

function readBatches() {
  return readdirSync(GENRE)
    .filter((name) => name.startsWith('batch-'))
    .map((name) => ({
      base: filesIn(new URL(`${name}/base/`, GENRE)),
      proposals: filesIn(new URL(`${name}/cases/`, GENRE)).map(({ value }) => value.split(/^<!-- /m)[0]),
    }));
}

const anyNumber = fc.noBias(fc.nat());
const mutation = fc.record({
  kind: fc.constantFrom('insert', 'insert', 'replace', 'cut', 'repeat', 'borrow'),
  at: anyNumber,
  from: anyNumber,
  length: fc.integer({ min: 1, max: 12 }),
  words: fc.array(fc.constantFrom(...SYNTAX), { minLength: 1, maxLength: 4 }),
});

/** A run this long shows up a pattern that backtracks. */
const REPEATS = 200;

function mutate(source, other, mutations) {
  const [tokens, loans] = [source, other].map((text) => text.split(/(?<=\s)/));
  for (const { kind, at, from, length, words } of mutations) {
    const spaced = words.map((word) => (from % 2 ? `${word} ` : word));
    const added = {
      insert: spaced,
      replace: spaced,
      cut: [],
      repeat: [spaced.join('').repeat(REPEATS)],
      borrow: loans.slice(from % loans.length).slice(0, length * 4),
    }[kind];
    tokens.splice(at % (tokens.length + 1), { replace: 1, cut: length }[kind] ?? 0, ...added);
  }
  return tokens.join('');
}

export function* inputsFor(runs, seed) {
  const batches = readBatches();
  const plans = fc.tuple(
    fc.constantFrom(...batches),
    anyNumber,
    anyNumber,
    fc.array(mutation, { minLength: 1, maxLength: 5 }),
  );
  for (const [{ base, proposals }, first, second, mutations] of fc.sample(plans, { numRuns: runs, seed })) {
    const [own, other] = [first, second].map((at) => proposals[at % proposals.length]);
    yield {
      proposal: mutate(own, other, mutations),
      base,
      text: mutate(base[first % base.length].value, other, mutations),
    };
  }
}
