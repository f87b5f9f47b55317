// What an author does to a rulebook. No instruction is edited twice, so that what happened can be told from the texts.
import type { NumberMap } from '../../src/references/number-map.js';
import {
  everyInstruction,
  generateRulebook,
  type Instruction,
  lineFor,
  name,
  newInstruction,
  numbersOf,
  pick,
  type Random,
  type Rulebook,
  seeded,
  sentence,
  word,
} from './rulebook.js';

interface Spot {
  random: Random;
  book: Rulebook;
  one: Instruction;
  siblings: Instruction[];
  /** Claims another instruction for this edit, if no other edit has. */
  claim: (other: Instruction | undefined) => other is Instruction;
}

const isCited = (book: Rulebook, { id }: Instruction) =>
  book.index.some(([, cites]) => cites === id) || JSON.stringify(book.chapters).includes(`{${id}}`);
const plainParagraphs = ({ parts }: Instruction) =>
  parts.filter((part, at) => part.kind === 'paragraph' && (parts[at + 1]?.kind ?? 'paragraph') === 'paragraph');

export const WORDING_EDITS: Record<string, (spot: Spot) => void> = {
  reword({ random, one }) {
    const { lines } = pick(random, one.parts);
    const at = random(lines.length);
    lines[at] = (lines[at] as string).replace(/[A-Za-z]{9,}/, word(random));
  },
  emphasise({ random, one }) {
    const { lines } = pick(random, one.parts);
    lines[0] = (lines[0] as string).replace(/(?<=the )[a-z]{9,}(?= [a-z])/, '*$&*');
  },
  retitle({ random, one }) {
    one.title += ` and ${name(random)}`;
  },
  addParagraph({ random, one }) {
    const before = one.parts.indexOf(
      pick(
        random,
        one.parts.filter((part) => part.kind === 'paragraph'),
      ),
    );
    one.parts.splice(random(2) ? before : one.parts.length, 0, { kind: 'paragraph', lines: [sentence(random)] });
  },
  strikeParagraph({ random, one }) {
    const paragraph = pick(random, plainParagraphs(one));
    if (paragraph && one.parts.length > 2) one.parts.splice(one.parts.indexOf(paragraph), 1);
  },
  splitParagraph({ one }) {
    const at = one.parts.findIndex((part) => part.kind === 'paragraph' && part.lines[0].includes('. '));
    const halves = one.parts[at]?.lines[0]?.split(/(?<=\.) /) ?? [];
    if (at >= 0)
      one.parts.splice(at, 1, ...halves.map((half) => ({ kind: 'paragraph' as const, lines: [half] as [string] })));
  },
  addLine({ random, one }) {
    const part = one.parts.find(({ kind }) => kind !== 'paragraph');
    if (part) part.lines.splice(random(part.lines.length + 1), 0, lineFor(random, part.kind));
    else one.parts.push({ kind: 'example', lines: [name(random)] });
  },
  strikeLine({ random, one }) {
    const part = one.parts.find(({ kind }) => kind !== 'paragraph');
    if (part?.lines.length === 1) one.parts.splice(one.parts.indexOf(part), 1);
    else part?.lines.splice(random(part.lines.length), 1);
  },
};

export const EDITS: Record<string, (spot: Spot) => void> = {
  ...WORDING_EDITS,
  addInstruction({ random, one, siblings, claim }) {
    const added = newInstruction(random, 1000 + one.id);
    siblings.splice(siblings.indexOf(one) + random(2), 0, added);
    claim(added);
  },
  removeInstruction({ book, one, siblings, claim }) {
    if (everyInstruction([one]).some((gone) => isCited(book, gone)) || !one.children.every(claim)) return;
    siblings.splice(siblings.indexOf(one), 1);
  },
  swap({ random, one, siblings, claim }) {
    const other = pick(random, siblings);
    if (!claim(other)) return;
    const [a, b] = [siblings.indexOf(one), siblings.indexOf(other)];
    [siblings[a], siblings[b]] = [other, one];
  },
  moveInstruction({ random, book, one, siblings, claim }) {
    const parent = pick(random, pick(random, book.chapters).children);
    if (one.children.length || !claim(parent)) return;
    siblings.splice(siblings.indexOf(one), 1);
    parent.children.splice(random(parent.children.length + 1), 0, one);
  },
  moveParagraph({ random, one, siblings, claim }) {
    const [paragraph, other] = [plainParagraphs(one).at(-1), pick(random, siblings)];
    if (!paragraph || one.parts.length < 3 || !claim(other)) return;
    other.parts.push(...one.parts.splice(one.parts.indexOf(paragraph), 1));
  },
  merge({ book, one, siblings, claim }) {
    const next = siblings[siblings.indexOf(one) + 1];
    if (next?.children.length || !claim(next)) return;
    one.parts.push(...next.parts);
    siblings.splice(siblings.indexOf(next), 1);
    book.heirs.set(next.id, one.id);
  },
  addTerm({ random, book }) {
    book.terms.push([name(random), sentence(random)]);
    book.terms.sort((a, b) => (a[0] < b[0] ? -1 : 1));
  },
  reviseTerm({ random, book }) {
    pick(random, book.terms)[1] += ` ${sentence(random)}`;
  },
};

export function edited(base: Rulebook, random: Random, count: number, edits = EDITS, claimed = new Set<number>()) {
  const book = structuredClone(base);
  const claim = (other?: Instruction): other is Instruction =>
    !!other && !claimed.has(other.id) && !!claimed.add(other.id);
  for (let done = 0; done < count; done++) {
    const families = everyInstruction(book.chapters).filter((parent) => parent.children.length);
    const siblings = pick(random, families).children;
    const one = pick(random, siblings);
    if (claim(one)) pick(random, Object.values(edits))({ random, book, one, siblings, claim });
  }
  return book;
}

/** What truly became of each instruction. */
export function mapBetween(base: Rulebook, book: Rulebook): NumberMap {
  const [olds, news] = [numbersOf(base), numbersOf(book)];
  const map: NumberMap = { fates: new Map(), added: new Set() };
  for (const [id, old] of olds) {
    const now = news.get(id);
    if (!now) map.fates.set(old, { kind: 'removed' });
    else if (book.heirs.has(id)) map.fates.set(old, { kind: 'merged', into: now });
    else if (now !== old) map.fates.set(old, { kind: 'renumbered', to: now });
  }
  for (const [id, now] of news) if (!olds.has(id)) map.added.add(now);
  return map;
}

export function editedRulebook(seed: number) {
  const random = seeded(seed);
  const base = generateRulebook(random);
  return { base, book: edited(base, random, 1 + random(6)) };
}
