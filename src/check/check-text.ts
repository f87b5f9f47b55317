import type { Finding } from '../findings/finding.js';
import { compareNumbers, type InstructionNumber } from '../references/number.js';
import { NumberSet } from '../references/number-set.js';
import { findCitations } from '../text/citations.js';
import { findInnerLinks } from '../text/inner-links.js';
import type { Text } from '../text/text.js';
import { withoutIgnored, withoutRulesOff } from './silence.js';
import { entriesOutOfOrder } from './text/alphabetical-order.js';
import { brokenLinks } from './text/broken-link.js';
import { danglingReferences } from './text/dangling-reference.js';
import { duplicateFootnotes } from './text/duplicate-footnote.js';
import { duplicateNumbers } from './text/duplicate-number.js';
import { instructionsOutOfOrder } from './text/instruction-order.js';
import { linkMismatches, mayBeAtFault } from './text/link-mismatch.js';
import { numberGaps } from './text/number-gap.js';
import { deletedNumbers, referencesToDeleted } from './text/reference-to-deleted.js';
import { reversedSpans } from './text/reversed-span.js';

/** The faults of a text, in reading order. */
export function checkText(text: Text): Finding[] {
  const { settings, files, sections } = text;
  const deleted = deletedNumbers(text);
  const numbers = sections.map(({ number }) => number).filter(Boolean) as InstructionNumber[];
  // `text.instructions` takes long to build, and only a fault needs it.
  const known = new NumberSet(numbers);
  const isSound = (number: InstructionNumber): boolean => known.has(number) && !(deleted.size && deleted.has(number));
  // Nearly every number is sound, and then it does not matter whether it is a reference.
  const suspects = findCitations(text, {
    wanted: (first, last) =>
      !isSound(first) || (!!last && (!isSound(last) || compareNumbers(first, last, settings.segmentOrder) > 0)),
  });
  const links = findInnerLinks(text, mayBeAtFault);
  const findings = [
    known.keys().length < numbers.length ? duplicateNumbers(text) : [],
    duplicateFootnotes(text),
    instructionsOutOfOrder(text),
    numberGaps(text, known),
    entriesOutOfOrder(text),
    danglingReferences(text, suspects),
    reversedSpans(text, suspects),
    referencesToDeleted(text, suspects, deleted),
    brokenLinks(text, links),
    linkMismatches(text, links),
  ].flat();
  const ranks = new Map(files.map(({ path }, at) => [path, at]));
  const rank = ({ file }: Finding): number => ranks.get(file) ?? 0;
  return withoutIgnored(withoutRulesOff(findings, settings), files).sort(
    (a, b) => rank(a) - rank(b) || a.line - b.line || (a.column ?? 0) - (b.column ?? 0),
  );
}
