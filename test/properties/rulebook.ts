// Generated rulebooks. A reference holds its target's id, so the right text after any edit is known without the product.
import type { TextFile } from '../../src/text/text.js';

export type Random = (below: number) => number;

export type Part =
  | { kind: 'paragraph'; lines: [string] }
  | { kind: 'list' | 'steps' | 'letters' | 'example' | 'exception' | 'table'; lines: string[] };

export interface Instruction {
  id: number;
  title: string;
  parts: Part[];
  children: Instruction[];
}

export interface Rulebook {
  chapters: Instruction[];
  terms: [term: string, definition: string][];
  index: [entry: string, cites: number][];
  /** Where the references to a merged instruction go. */
  heirs: Map<number, number>;
}

export function seeded(seed: number): Random {
  let state = seed >>> 0;
  return (below) => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * below);
  };
}

export const pick = <T>(random: Random, from: readonly T[]): T => from[random(from.length)] as T;

const SYLLABLES = 'bar cel dov fen gar hul jin kor lam mir nov pel quin ros sab tul vex wim yor zan'.split(' ');
const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
export const word = (random: Random) => pick(random, SYLLABLES) + pick(random, SYLLABLES) + pick(random, SYLLABLES);
export const name = (random: Random) => `${capital(word(random))} ${capital(word(random))}`;

export function sentence(random: Random): string {
  const words = Array.from({ length: 3 + random(5) }, () => {
    const next = word(random);
    return pick(random, [
      next,
      next,
      next,
      `the ${next}`,
      `of ${next}`,
      `*${next}*`,
      `**${next}**`,
      `${next}, ${word(random)}`,
    ]);
  });
  // Two stretches of one emphasis side by side read as one, and may be written so.
  const joined = words.join(' ').replace(/(?<=\w)(\*\*?) \1(?=\w)/g, ' ');
  return `${pick(random, ['Record', 'Give', 'Omit', 'Use', 'Add', 'Delete', 'Replace', 'Move'])} ${joined}.`;
}

export function lineFor(random: Random, kind: Part['kind']): string {
  if (kind === 'example') return name(random);
  if (kind === 'table') return `${word(random)} | ${word(random)}`;
  return kind === 'list' || kind === 'steps' || kind === 'letters'
    ? `${word(random)} ${word(random)}`
    : sentence(random);
}

export function newInstruction(random: Random, id: number): Instruction {
  const parts = Array.from({ length: 1 + random(3) }, (): Part[] => {
    const paragraph: Part = {
      kind: 'paragraph',
      lines: [random(3) ? sentence(random) : `${sentence(random)} ${sentence(random)}`],
    };
    if (random(2)) return [paragraph];
    const kind = pick(random, ['list', 'steps', 'letters', 'example', 'example', 'exception', 'table'] as const);
    return [paragraph, { kind, lines: Array.from({ length: 1 + random(5) }, () => lineFor(random, kind)) }];
  });
  return { id, title: name(random), parts: parts.flat(), children: [] };
}

export const everyInstruction = (from: readonly Instruction[]): Instruction[] =>
  from.flatMap((one) => [one, ...everyInstruction(one.children)]);

export function generateRulebook(random: Random, chapterCount = 2): Rulebook {
  let ids = 0;
  const family = (depth: number): Instruction => {
    const parent = newInstruction(random, ++ids);
    const count = depth === 1 ? 3 + random(2) : depth === 2 ? random(4) : 0;
    return { ...parent, children: Array.from({ length: count }, () => family(depth + 1)) };
  };
  const chapters = Array.from({ length: chapterCount }, () => family(1));
  const citable = everyInstruction(chapters.flatMap((chapter) => chapter.children));
  for (const { parts } of citable) {
    const cite = () => `{${pick(random, citable).id}}`;
    const cited = pick(random, [
      cite(),
      cite(),
      `${cite()}, ${cite()}, and ${cite()}`,
      `${cite()} and ISO 690, clause 1.2`,
    ]);
    if (!random(2)) parts.push({ kind: 'paragraph', lines: [`For ${word(random)} ${word(random)}, see ${cited}.`] });
  }
  const sorted = <T extends [string, unknown]>(make: () => T) =>
    Array.from({ length: 4 }, make).sort((a, b) => (a[0] < b[0] ? -1 : 1));
  return {
    chapters,
    terms: sorted(() => [name(random), sentence(random)]),
    index: sorted(() => [name(random), pick(random, citable).id]),
    heirs: new Map(),
  };
}

export function numbersOf(book: Rulebook): Map<number, string> {
  const numbers = new Map<number, string>();
  const visit = (family: Instruction[], prefix: string) => {
    for (const [at, { id, children }] of family.entries()) {
      numbers.set(id, `${prefix}${at + 1}`);
      visit(children, `${prefix}${at + 1}.`);
    }
  };
  visit(book.chapters, '');
  for (const [id, heir] of book.heirs) numbers.set(id, numbers.get(heir) as string);
  return numbers;
}

function printPart({ kind, lines }: Part): string {
  if (kind === 'list') return lines.map((line) => `- ${line}`).join('\n');
  if (kind === 'steps') return lines.map((line, at) => `${at + 3}. ${line}`).join('\n');
  if (kind === 'letters') return lines.map((line, at) => `- ${'abcdefgh'[at]}) ${line}`).join('\n');
  if (kind === 'table') return ['Term | Form', '--- | ---', ...lines].map((line) => `| ${line} |`).join('\n');
  if (kind === 'paragraph') return lines[0];
  return [kind === 'example' ? 'EXAMPLE' : '*Exception*', ...lines].map((line) => `> ${line}`).join('\n>\n');
}

/** With `cited`, references show those numbers instead: an author's edit that leaves them behind. */
export function printRulebook(book: Rulebook, cited = numbersOf(book)): TextFile[] {
  const numbers = numbersOf(book);
  const file = (path: string, blocks: string[]) => ({
    path,
    content: `${blocks.join('\n\n').replace(/\{(\d+)\}/g, (_, id) => cited.get(Number(id)) as string)}\n`,
  });
  const blocksOf = ({ id, title, parts }: Instruction) => {
    const number = numbers.get(id) as string;
    return [`${'#'.repeat(number.split('.').length)} ${number} ${title}`, ...parts.map(printPart)];
  };
  return [
    ...book.chapters.map((chapter, at) => file(`${at + 1}.md`, everyInstruction([chapter]).flatMap(blocksOf))),
    file('glossary.md', ['# Glossary', ...book.terms.flatMap(([term, definition]) => [`## ${term}`, definition])]),
    file('index.md', ['# Index', book.index.map(([entry, id]) => `- ${entry}, {${id}}`).join('\n')]),
  ];
}
