import { DOTTED_NUMBER, type InstructionNumber } from '../references/number.js';
import type { MarkedBlock, MarkedRun, MarkedSection } from './marked.js';

const NUMBER = new RegExp(String.raw`(?<![\w./#=-])(${DOTTED_NUMBER})(?!\w)|(?<=\d-)(${DOTTED_NUMBER})(?!\w)`);
/** In an example a number is data, unless such a word leads to it. */
const CUE = /\b(?:see|at|under|instructions?)\b/i;

type Targets = Map<InstructionNumber, string>;

const mayCite = (run: MarkedRun): boolean => /\.\d/.test(run.text);

function linkRun(run: MarkedRun, targets: Targets): MarkedRun[] {
  if (run.footnote || !mayCite(run) || run.styles.some((style) => style.name === 'code')) return [run];
  const split = (text: string): string[] => text.split(NUMBER).filter((part) => part !== undefined);
  const [texts, sources] = [split(run.text), run.source === undefined ? undefined : split(run.source)];
  if ((sources && sources.length !== texts.length) || !texts.some((text, at) => at % 2 && targets.has(text)))
    return [run];
  return texts.flatMap((text, at) => {
    const target = at % 2 ? targets.get(text) : undefined;
    if (!text && !sources?.[at]) return [];
    return [{ ...run, text, ...(sources && { source: sources[at] }), ...(target && { target }) }];
  });
}

function linkBlocks(blocks: readonly MarkedBlock[], link: (runs: MarkedRun[]) => MarkedRun[], example: boolean): void {
  for (const block of blocks) {
    if (block.type === 'box') linkBlocks(block.children, link, block.kind === 'example');
    else if (block.type === 'table') {
      for (const row of block.children) if (row.type === 'row') row.cells = row.cells.map(link);
    } else if (block.type === 'paragraph' && block.kind !== 'literal') {
      if (!example || block.runs.some((run) => CUE.test(run.text))) block.runs = link(block.runs);
    }
  }
}

/** Gives each instruction an id, and each number that cites one a target: a struck number by the old numbering. */
export function linkSections(sections: readonly MarkedSection[]): void {
  const [olds, news]: [Targets, Targets] = [new Map(), new Map()];
  const uses = new Map<string, number>();
  for (const section of sections) {
    const { oldNumber, newNumber } = section;
    const name = section.mark === 'struck' || !newNumber ? oldNumber && `old-${oldNumber}` : `at-${newNumber}`;
    if (!name) continue;
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    section.id = use > 1 ? `${name}-${use}` : name;
    if (oldNumber && section.mark !== 'added' && !olds.has(oldNumber)) olds.set(oldNumber, section.id);
    if (newNumber && section.mark !== 'struck' && !news.has(newNumber)) news.set(newNumber, section.id);
  }
  const link = (runs: MarkedRun[]): MarkedRun[] =>
    runs.some(mayCite) ? runs.flatMap((run) => linkRun(run, run.mark === 'struck' ? olds : news)) : runs;
  for (const { kind, children } of sections) {
    if (kind !== 'part') linkBlocks(children, link, false);
    // The table of numbers cites the old numbering in its first column, and only the new one is sure to be shown.
    for (const table of kind === 'part' ? children : []) {
      if (table.type !== 'table') continue;
      for (const row of table.children) if (row.type === 'row' && row.cells[1]) row.cells[1] = link(row.cells[1]);
    }
  }
}
