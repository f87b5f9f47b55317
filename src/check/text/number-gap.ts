import type { Finding } from '../../findings/finding.js';
import { type Known, siblingBefore } from '../../references/nearest.js';
import { type InstructionNumber, parentOf, stepNumber } from '../../references/number.js';
import type { Settings } from '../../references/settings.js';
import type { Section, Text } from '../../text/text.js';
import { findingAt } from './finding-at.js';

/** The numbers from `first` to `last` are skipped before `next`. */
interface Gap {
  first: InstructionNumber;
  last: InstructionNumber;
  next: InstructionNumber;
}

/** Whether two numbers of one length differ only in their last figure, and by one. */
function isNext(previous: InstructionNumber, number: InstructionNumber): boolean {
  const last = number.length - 1;
  for (let at = 0; at < last; at++) if (previous.charCodeAt(at) !== number.charCodeAt(at)) return false;
  return previous.charCodeAt(last) + 1 === number.charCodeAt(last);
}

/** Chapters may be missing, as when only a part is checked; and decimal numbers leave room on purpose. */
export function findGaps(known: Known, { segmentOrder }: Settings): Gap[] {
  const gaps: Gap[] = [];
  if (segmentOrder === 'decimal') return gaps;
  // By length: the number that came last, which is nearly always the sibling before, and spares a lookup.
  const recent: InstructionNumber[] = [];
  for (const number of known.keys()) {
    const previous = recent[number.length];
    recent[number.length] = number;
    if ((previous && isNext(previous, number)) || number.endsWith('.1')) continue;
    const dot = number.lastIndexOf('.');
    const place = dot < 0 || number[dot + 1] === '0' ? 0 : Number(number.slice(dot + 1));
    if (place < 2) continue;
    const last = number.slice(0, dot + 1) + (place - 1);
    if (known.has(last)) continue;
    const sibling = siblingBefore(number, known, 'integer');
    const parent = parentOf(number) ?? '';
    const first = sibling ? stepNumber(sibling, 1) : known.has(parent) && `${parent}.1`;
    if (first && first !== number) gaps.push({ first, last, next: number });
  }
  return gaps;
}

export function numberGaps(text: Text, known: Known): Finding[] {
  return findGaps(known, text.settings).map(({ first, last, next }) => {
    const section = text.instructions.get(next) as Section;
    const skipped = first === last ? `${first} is` : `${first}–${last} are`;
    const message = `${skipped} skipped before ${next}. Check that nothing is missing.`;
    return findingAt('number-gap', section, section.start, { message, severity: 'info' });
  });
}
