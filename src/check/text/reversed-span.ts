import type { Finding } from '../../findings/finding.js';
import { compareNumbers } from '../../references/number.js';
import type { Citation } from '../../text/citations.js';
import { nameOf, type Text } from '../../text/text.js';
import { findingAt } from './finding-at.js';

export function reversedSpans(text: Text, citations: readonly Citation[]): Finding[] {
  return citations.flatMap(({ section, reference: { first, last, start, evidence } }) => {
    if (!last || evidence === 'guess' || compareNumbers(first.number, last.number, text.settings.segmentOrder) <= 0)
      return [];
    if (evidence === 'form' && !text.instructions.has(first.number) && !text.instructions.has(last.number)) return [];
    const suggestion = `${last.number}–${first.number}`;
    const message = `The span ${first.number}–${last.number} in ${nameOf(section)} ends before it starts. Correct an end, or write ${suggestion}.`;
    return findingAt('reversed-span', section, start, { message, suggestion });
  });
}
