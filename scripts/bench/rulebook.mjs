// A rulebook as data, and as Markdown. A reference is held as `{6.2.1}`, and a link as `{@6.2.1}`.
import { slug } from 'github-slugger';
import { capital, KINDS, PARTS, THINGS, Writer } from './words.mjs';

/** With the glossary and the index, 40 files. */
const CHAPTERS = 38;
/** What a section of a chapter comes to, with its share of the index. */
const BYTES_IN_SECTION = 7450;
/** The instructions under this number are the ones that the proposal renumbers. */
export const SEQUENCE = { parent: '6.1.1', length: 20, removed: '6.1.1.3' };

/** The text's one fault, in its last line. */
const MISFILED = '- Abacus, 1.1';

function outline(writer, sections) {
  const numbers = [];
  for (let chapter = 1; chapter <= CHAPTERS; chapter++) {
    numbers.push(`${chapter}`);
    for (let section = 1; section <= Math.floor((sections + chapter - 1) / CHAPTERS); section++) {
      numbers.push(`${chapter}.${section}`);
      writer.several(2, 4, (at) => {
        const parent = `${chapter}.${section}.${at + 1}`;
        const [least, most] = parent === SEQUENCE.parent ? [SEQUENCE.length, SEQUENCE.length] : [2, 6];
        numbers.push(parent, ...writer.several(least, most, (place) => `${parent}.${place + 1}`));
      });
    }
  }
  return numbers;
}

/** Any instruction is as likely to be cited as another. One reference in ten is a link, and one in seven a span. */
function citer(writer, numbers) {
  const citable = numbers.filter((number) => number.includes('.') && number !== SEQUENCE.removed);
  const inSequence = (number) => number.startsWith(`${SEQUENCE.parent}.`);
  return () => {
    const number = writer.pick(citable);
    const form = writer.below(10);
    if (form === 0) return `{@${number}}`;
    const isSpan = form < 3 && !inSequence(number) && !number.endsWith('.1');
    return isSpan ? `{${number.replace(/\d+$/, '1')}}–{${number}}` : `{${number}}`;
  };
}

export const box = (label, paragraphs) => [label, ...paragraphs].map((words) => `> ${words}`).join('\n>\n');

/** It opens with two plain paragraphs; the examples, if any, come last. */
function body(writer, cite) {
  const blocks = [writer.paragraph(), `${writer.sentence()} For the ${writer.subject()}, see ${cite()}.`];
  if (!writer.below(4)) {
    const items = writer.several(2, 4, (at) => `- ${'abcd'[at]}) the ${writer.subject()} (see ${cite()})`);
    blocks.push('Take these in turn:', items.join('\n'));
  }
  if (!writer.below(6))
    blocks.push(box('*Exception*', [`For the ${writer.subject()}, apply instead the instructions at ${cite()}.`]));
  if (writer.below(2)) {
    const examples = writer.several(1, 4, () => writer.example());
    blocks.push(box('EXAMPLE', [...examples, `**${capital(writer.subject())}**`]));
  }
  return blocks;
}

function index(writer, cite, headings) {
  const some = (choices, count) => [...new Set(writer.several(count, count, () => writer.pick(choices)))].sort();
  const terms = THINGS.flatMap((thing) => KINDS.flatMap((kind) => PARTS.map((part) => `${thing} ${part}, ${kind}`)));
  const entry = (words) => `- ${words}, ${writer.several(1, 2, cite).join(', ')}`;
  return some(terms, headings).flatMap((term) => [
    entry(capital(term)),
    ...some(KINDS, writer.below(6)).map((kind) => `  ${entry(`${kind} copies`)}`),
  ]);
}

export function makeRulebook(megabytes) {
  const writer = new Writer(megabytes * 1000);
  const sections = Math.round((megabytes * 2 ** 20) / BYTES_IN_SECTION);
  const numbers = outline(writer, sections);
  const cite = citer(writer, numbers);
  const slugs = new Set();
  const instructions = numbers.map((number) => {
    let title;
    // 1.11 and 11.1 have the same digits, and must not have the same anchor.
    do title = capital(writer.subject());
    while (slugs.size === slugs.add(slug(`${number} ${title}`)).size);
    return { number, title, blocks: number.split('.').length > 3 ? body(writer, cite) : [writer.sentence()] };
  });
  const terms = THINGS.flatMap((thing) => PARTS.slice(0, 10).map((part) => `${capital(thing)} ${capital(part)}`));
  const glossary = terms.map((term) => ({ term, definition: `The ${writer.subject()}, wherever it is found.` }));
  // An entry that named one number twice would be mended by `apply`, so each takes a fresh one.
  let last;
  const citeAnother = () => {
    const digits = (cited) => cited?.replace(/[{@}]|.*–/g, '');
    let cited;
    do cited = cite();
    while (digits(cited) === digits(last));
    last = cited;
    return cited;
  };
  return { instructions, glossary, index: index(writer, citeAnother, sections * 8), renumbered: new Map() };
}

export const headingOf = ({ number, title }) => `${'#'.repeat(number.split('.').length)} ${number} ${title}`;

const pathOf = (number) => `${number.split('.')[0].padStart(2, '0')}-chapter.md`;

/** The text's files by name: one, or forty. */
export function writeRulebook({ instructions, glossary, index, renumbered }, fileCount) {
  const titles = new Map(instructions.map(({ number, title }) => [number, title]));
  const pages = new Map();
  const add = (path, ...blocks) => {
    const name = fileCount === 1 ? 'rules.md' : path;
    const resolve = (_, link, old) => {
      const number = renumbered.get(old) ?? old;
      if (!link) return number;
      const page = fileCount === 1 || pathOf(number) === path ? '' : pathOf(number);
      return `[${number}](${page}#${slug(`${number} ${titles.get(number)}`)})`;
    };
    if (!pages.has(name)) pages.set(name, []);
    pages.get(name).push(blocks.join('\n\n').replace(/\{(@?)([\d.]+)\}/g, resolve));
  };
  for (const instruction of instructions)
    add(pathOf(instruction.number), headingOf(instruction), ...instruction.blocks);
  add('glossary.md', '# Glossary', ...glossary.flatMap(({ term, definition }) => [`## ${term}`, definition]));
  add('index.md', '# Index', [...index, MISFILED].join('\n'));
  return new Map([...pages].map(([name, parts]) => [name, `${parts.join('\n\n')}\n`]));
}
