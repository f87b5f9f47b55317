import type { ComparedSection } from '../compare/sections.js';
import { type InstructionNumber, parentOf, stepNumber } from '../references/number.js';
import { type NumberMap, successorOf } from '../references/number-map.js';
import { plainText } from '../text/inline.js';
import type { Section, Text } from '../text/text.js';
import { parentIn } from './match-instructions.js';

/** The new number that has to be stated, because it is not the one that following its parent would give. */
export function statedNumber(before: Text, map: NumberMap, number: InstructionNumber): InstructionNumber | undefined {
  const parent = parentIn(before, number)?.number;
  const fate = parent === undefined ? undefined : map.fates.get(parent);
  const now = successorOf(map, number);
  if (!parent || !fate || fate.kind === 'deleted') return now === number ? undefined : now;
  return fate.kind === 'renumbered' && now === fate.to + number.slice(parent.length) ? undefined : now;
}

export function addDirective(number: InstructionNumber): string {
  const what = parentOf(number) ? 'instruction' : /\d/.test(number) ? 'chapter' : 'appendix';
  return `Add new ${what} ${number}`;
}

export function renumberDirective(old: InstructionNumber, now: InstructionNumber): string {
  return `${parentOf(old) === parentOf(now) ? 'Renumber' : 'Move'} ${old} to ${now}`;
}

export function mergeDirective(numbers: readonly InstructionNumber[], into: InstructionNumber): string {
  const [first, last] = [numbers[0] as InstructionNumber, numbers.at(-1)];
  const isSpan = numbers.length > 2 && numbers.every((number, at) => number === stepNumber(first, at));
  const list = numbers.length > 1 ? `${numbers.slice(0, -1).join(', ')} and ${last}` : first;
  return `Merge ${isSpan ? `${first} through ${last}` : list} into ${into}`;
}

/** For a glossary term, or any other section that has no number. */
export function unnumberedDirective({ before, after }: ComparedSection): string {
  const section = (before ?? after) as Section;
  const name = `${section.kind === 'term' ? 'glossary term' : 'heading'} “${plainText(section.title)}”`;
  if (before && after) return `Revision of the ${name}`;
  return before ? `Remove the ${name}` : `Add the ${name}`;
}
