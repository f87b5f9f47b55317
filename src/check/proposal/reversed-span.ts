import { type Finding, finding } from '../../findings/finding.js';
import { compareNumbers } from '../../references/number.js';
import type { Settings } from '../../references/settings.js';
import { capitalised, nameOfItem } from './changes.js';
import { endsOf } from './ends.js';
import type { NewReference } from './new-references.js';
import type { OwnNumbering } from './own-numbering.js';
import { FusedReader } from './read-fused.js';
import type { Revised } from './revised.js';

/** The spans in a proposal's new text that run backwards. One that the base had is not the proposal's fault. */
function reversedSpans(file: string, references: readonly NewReference[], { segmentOrder }: Settings): Finding[] {
  return references.flatMap(({ reference, carried, item, line, instruction }) => {
    const [first = '', last] = endsOf(reference);
    if (!last || reference.evidence !== 'cue' || (carried.has(first) && carried.has(last))) return [];
    if (compareNumbers(first, last, segmentOrder) <= 0) return [];
    return finding('reversed-span', {
      message: `${capitalised(nameOfItem(item))} cites ${first}–${last}, a span that ends before it starts.`,
      suggestion: `Correct an end, or write ${last}–${first}.`,
      file,
      line,
      item,
      instruction,
    });
  });
}

/** A span with an end that leads nowhere is reported for that instead. */
export function reversedInText(references: readonly NewReference[], revised: Revised): Finding[] {
  const { changeSet, base } = revised.application;
  const spans = references.filter(
    ({ reference }) => reference.last && endsOf(reference).every((end) => revised.text.instructions.has(end)),
  );
  return reversedSpans(changeSet.file, spans, base.settings);
}

/** With no text, an end that may be old and new digits fused is given the benefit of the doubt. */
export function reversedInProposal(
  file: string,
  references: readonly NewReference[],
  numbering: OwnNumbering,
  settings: Settings,
): Finding[] {
  const reader = new FusedReader(numbering);
  const spans = references.filter(({ reference }) => {
    const [first = '', last = first] = endsOf(reference);
    return first.length <= last.length && !reader.stated(first) && !reader.stated(last);
  });
  return reversedSpans(file, spans, settings);
}
