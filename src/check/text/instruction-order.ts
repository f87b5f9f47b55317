import type { Finding } from '../../findings/finding.js';
import { compareNumbers, type InstructionNumber, isUnder, parentOf } from '../../references/number.js';
import { pagesOf } from '../../text/pages.js';
import type { Section, Text } from '../../text/text.js';
import { findingAt } from './finding-at.js';
import { findMisplaced } from './misplaced.js';

type Instruction = Section & { number: InstructionNumber };

/** Heading levels are often loose, so a sibling or a cousin above is no fault: only a stranger's heading is. */
function fitsUnder(number: InstructionNumber, above: InstructionNumber): boolean {
  if (isUnder(number, above)) return true;
  const parent = parentOf(number);
  return !parent || isUnder(above, parent);
}

function checkFile(sections: readonly Section[], text: Text): Finding[] {
  const findings: Finding[] = [];
  const open: Section[] = [];
  let depth = 0;
  const sequence: Instruction[] = [];
  let stray: InstructionNumber | undefined;
  for (let at = 0; at < sections.length; at++) {
    const section = sections[at] as Section;
    const { number, level } = section;
    if (section.kind === 'label') continue;
    while (level && depth && (open[depth - 1] as Section).level >= level) depth--;
    const outer = depth ? (open[depth - 1] as Section).number : undefined;
    if (level) open[depth++] = section;
    if (!number || (stray && isUnder(number, stray))) continue;
    if (!outer || fitsUnder(number, outer) || fitsUnder(number, sequence.at(-1)?.number ?? outer)) {
      sequence.push(section as Instruction);
    } else if (outer !== stray) {
      stray = number;
      const message = `${number} stands under ${outer}, but its number belongs under ${parentOf(number)}. Move it, or correct the number.`;
      findings.push(findingAt('out-of-order', section, section.start, { message }));
    }
  }
  const order = text.settings.segmentOrder;
  let named: InstructionNumber | undefined;
  for (const { item, side, neighbour } of findMisplaced(sequence, (a, b) =>
    compareNumbers(a.number, b.number, order),
  )) {
    // Sub-instructions move with their parent, and a second holder of a number is reported as that.
    if ((named && isUnder(item.number, named)) || text.instructions.get(item.number) !== item) continue;
    named = item.number;
    const message = `${item.number} is out of numerical order. Move it ${side} ${neighbour.number}, or correct the number.`;
    findings.push(findingAt('out-of-order', item, item.start, { message }));
  }
  return findings;
}

/** Within each file only: the names of the files need not follow the numbers. */
export function instructionsOutOfOrder(text: Text): Finding[] {
  return pagesOf(text).all.flatMap(({ sections }) => checkFile(sections, text));
}
