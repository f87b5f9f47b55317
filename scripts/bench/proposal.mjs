// Proposals, each with the rulebook that it should give. That is worked out here, on the data, and not by the tool.
import { box, headingOf, SEQUENCE } from './rulebook.mjs';
import { Writer } from './words.mjs';

const HEADER = `**To:** Rules Committee  
**From:** Working Group on Early Printing  
**Subject:** Plainer instructions

These revisions shorten some instructions, and close up one sequence of numbers.

## Revisions`;

const hasExamples = ({ blocks }) => blocks.at(-1).startsWith('> EXAMPLE');

/** Each changes an instruction, and gives the directive and the passages that say so. */
const EDITS = [
  function showInFull(instruction, writer) {
    instruction.blocks.splice(0, 1, writer.paragraph(), writer.paragraph());
    return [`Revision of RDA ${instruction.number}`, headingOf(instruction), ...instruction.blocks];
  },
  function markWords({ number, blocks }) {
    const marked = blocks[0].replace(/ of the (\w+)/, ' of the ~~$1~~ <u>surviving</u>');
    blocks[0] = blocks[0].replace(/ of the \w+/, ' of the surviving');
    return [`Revision of RDA ${number}, first paragraph [remainder unchanged]`, marked];
  },
  function addExample(instruction, writer) {
    const example = writer.example();
    const { number, blocks } = instruction;
    blocks.push(hasExamples(instruction) ? `${blocks.pop()}\n>\n> ${example}` : box('EXAMPLE', [example]));
    return [`Add an example to RDA ${number}`, example];
  },
  function strikeParagraph({ number, blocks }) {
    return [`Revision of RDA ${number}: delete first paragraph`, `~~${blocks.shift()}~~`];
  },
  function addParagraph({ number, blocks }, writer) {
    blocks.splice(1, 0, writer.paragraph());
    return [`Add a new paragraph after the first paragraph of RDA ${number}`, blocks[1]];
  },
];

function closeUpSequence(book) {
  const { parent, length, removed } = SEQUENCE;
  for (let place = Number(removed.slice(parent.length + 1)); place < length; place++)
    book.renumbered.set(`${parent}.${place + 1}`, `${parent}.${place}`);
  book.instructions = book.instructions.filter(({ number }) => number !== removed);
  for (const instruction of book.instructions)
    instruction.number = book.renumbered.get(instruction.number) ?? instruction.number;
  const pairs = [...book.renumbered].map(([old, number]) => `${old} to ${number}`);
  return [[`Remove RDA ${removed}`], ['Renumber the following instructions', ...pairs]];
}

function writeProposal(items, { renumbered }) {
  const parts = items.flatMap(([directive, ...passages], at) => [`### ${at + 1}. ${directive}`, ...passages]);
  return `${[HEADER, ...parts].join('\n\n')}\n`.replace(/\{([\d.]+)\}/g, (_, old) => renumbered.get(old) ?? old);
}

/** A link's address depends on how the text is cut into files, so instructions with one are left alone. */
const isEditable = ({ number, blocks }) =>
  blocks.length > 1 && !number.startsWith(`${SEQUENCE.parent}.`) && !blocks.join().includes('{@');

/** `count` items, spread evenly over the text. With `renumbers`, two of them remove an instruction and renumber those after it. */
export function makeProposal(base, count, renumbers) {
  const book = structuredClone(base);
  const writer = new Writer(count);
  const editable = book.instructions.filter(isEditable);
  const edits = renumbers ? count - 2 : count;
  const items = Array.from({ length: edits }, (_, at) =>
    EDITS[at % EDITS.length](editable[Math.floor((at * editable.length) / edits)], writer),
  );
  if (renumbers) items.push(...closeUpSequence(book));
  return { base, proposal: writeProposal(items, book), revised: book };
}

/**
 * One instruction, made as long as asked and shown in full, with no marks. A word differs in every fifth sentence; or
 * all is `rewritten` from the same few words, which is the worst case for matching and for the diff.
 */
export function makeLongInstruction(given, { paragraphs, sentences, rewritten }) {
  const writer = new Writer(paragraphs);
  const old = writer.several(paragraphs, paragraphs, () =>
    writer.several(sentences, sentences, () => writer.sentence()),
  );
  let count = 0;
  const reword = (sentence) => (count++ % 5 ? sentence : sentence.replace(/ of the \w+/, ' of the surviving'));
  const [base, revised] = [structuredClone(given), structuredClone(given)];
  base.instructions.find(isEditable).blocks = old.map((paragraph) => paragraph.join(' '));
  const instruction = revised.instructions.find(isEditable);
  instruction.blocks = old.map((paragraph) => paragraph.map(rewritten ? () => writer.sentence() : reword).join(' '));
  const item = [`Revision of RDA ${instruction.number}`, headingOf(instruction), ...instruction.blocks];
  return { base, proposal: writeProposal([item], revised), revised };
}
