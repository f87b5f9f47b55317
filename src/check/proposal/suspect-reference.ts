import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding, quote } from '../../findings/finding.js';
import { type InstructionNumber, isUnder, parentOf, stepNumber } from '../../references/number.js';
import { capitalised, nameOfItem } from './changes.js';
import type { NewReference } from './new-references.js';
import { subjectOf, wordsNotIn } from './subjects.js';

/** An instruction as the proposal leaves it; nothing where it is not known. */
export type Lookup = (number: InstructionNumber) => { title: string; body: string } | undefined;

/** A slip of the last digit lands close by; the nearer sibling is tried first. */
const NEIGHBOURS = [-1, 1, -2, 2, -3, 3];
const SENTENCE_END = /[.?!]\s+(?=\p{Lu})/gu;
/** "Count them as for 2.3" borrows another subject's rule on purpose. */
const BORROWS = /\b(?:as (?:for|in|at|with|under)|like|same|similar\w*|compare|cf|also)\W+(?:\w+\W+){0,3}$/i;

/** The words of a reference's sentence, as far as the references on either side of it. */
function clauseOf({ text, reference }: NewReference, others: readonly NewReference[]): [before: string, after: string] {
  const near = others.filter((other) => other.text === text).map((other) => other.reference);
  const breaks = [...text.matchAll(SENTENCE_END)].map(({ index }) => ({ start: index, end: index + 1 }));
  const bounds = [...near, ...breaks];
  const from = Math.max(0, ...bounds.filter(({ end }) => end <= reference.start).map(({ end }) => end));
  const isLast = !near.some(({ start }) => start > reference.start);
  const to = Math.min(text.length, ...breaks.filter(({ start }) => start >= reference.end).map(({ start }) => start));
  return [text.slice(from, reference.start), isLast ? text.slice(reference.end, to) : ''];
}

function betterNeighbour(
  one: NewReference,
  others: readonly NewReference[],
  lookup: Lookup,
): InstructionNumber | undefined {
  const { number } = one.reference.first;
  const cited = lookup(number);
  const [before, after] = clauseOf(one, others);
  if (!cited || BORROWS.test(before)) return undefined;
  const own = one.within.number ?? '';
  const clause = subjectOf(`${before} ${after}`);
  const passage = subjectOf(`${one.lead} ${one.text}`);
  // An instruction's own subject speaks for a reference only when that leads outside its group.
  const heading = isUnder(own, parentOf(number) ?? '')
    ? new Set<string>()
    : subjectOf(one.within.title || (lookup(own)?.title ?? ''));
  const [title, body] = [subjectOf(cited.title), subjectOf(cited.body)];
  return NEIGHBOURS.map((steps) => stepNumber(number, steps)).find((neighbour) => {
    const isCited = others.some(({ reference }) => reference.first.number === neighbour);
    const words = subjectOf(lookup(neighbour)?.title ?? '');
    if (isCited || neighbour === own || isUnder(own, neighbour) || !wordsNotIn(words, title, body).length) return false;
    const distinct = wordsNotIn(title, words);
    if (!distinct.length || distinct.some((word) => passage.has(word) || heading.has(word))) return false;
    const marks = wordsNotIn(words, title);
    return marks.every((word) => clause.has(word)) || marks.every((word) => heading.has(word) && passage.has(word));
  });
}

/** New references whose words fit a neighbour's heading, and have nothing of the heading that they cite. */
export function suspectReferences(file: string, references: readonly NewReference[], lookup: Lookup): Finding[] {
  return [...groupBy(references, ({ instruction }) => instruction).values()].flatMap((others) =>
    others.flatMap((one) => {
      const { item, line, instruction, reference, carried } = one;
      const { number } = reference.first;
      if (reference.last || reference.evidence === 'guess' || !number.includes('.') || carried.has(number)) return [];
      const better = betterNeighbour(one, others, lookup);
      if (!better) return [];
      const titled = (of: InstructionNumber): string => `${of}, ${quote(lookup(of)?.title ?? '')}`;
      return finding('suspect-reference', {
        message: `${capitalised(nameOfItem(item))} cites ${titled(number)}, but its words fit ${titled(better)}.`,
        suggestion: `Did you mean ${better}?`,
        file,
        line,
        item,
        instruction,
      });
    }),
  );
}
