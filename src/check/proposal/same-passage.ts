import type { Application, Touch } from '../../apply/application.js';
import type { Change } from '../../changeset/changeset.js';
import { groupBy } from '../../compare/group-by.js';
import { withoutNumbers } from '../../compare/likeness.js';
import { type Finding, finding, quote } from '../../findings/finding.js';
import { successorOf } from '../../references/number-map.js';
import { plainText } from '../../text/inline.js';
import { capitalised, nameOfItem, nameOfItemIn } from './changes.js';

// `conflict` between proposals, where only the text shows that they meet.

/** References may have been renumbered in between, and a passage is the same for all that. */
const wordsOf = (markdown: string): string => withoutNumbers(plainText(markdown)).replace(/\s+/g, ' ');

/** The first proposal's touches, by what their instruction is called once all of `applied` are done. */
function touchesAfter(applied: readonly Application[]): Map<string | undefined, Touch[]> {
  const follow = (name: string | undefined, { renumbering }: Application): string | undefined =>
    name && successorOf(renumbering, name);
  return groupBy(applied[0]?.touches ?? [], ({ section, instruction }) =>
    applied.slice(section ? 0 : 1).reduce(follow, instruction),
  );
}

/** The ordinals by which a change names a paragraph; those from the end are negative. */
function ordinalsOf(change: Change): number[] {
  const places = 'places' in change ? change.places : [];
  const destination = 'destination' in change && change.destination ? [change.destination.place] : [];
  return [...places, ...destination].flatMap(([step]) => (step?.unit === 'paragraph' && step.positions?.flat()) || []);
}

/** Whether `first` adds or removes a passage that is counted on the way to the one that `second` touches. */
function shiftsCount(first: Touch, second: Touch, ordinals: readonly number[]): boolean {
  const { section } = first;
  if (!section || first.part !== 'block' || (first.before && first.after) || !second.before) return false;
  const within = section.file.content.slice(section.bodyStart, section.end).indexOf(second.before);
  if (within < 0) return false;
  const standsAbove = first.offset <= section.bodyStart + within;
  return ordinals.some((ordinal) => ordinal > 0 === standsAbove);
}

function meeting(second: Touch, firsts: readonly Touch[], earlier: Application, later: Application): Finding[] {
  const { item, line, instruction, before } = second;
  const report = (first: Touch, does: string, suggestion: string): Finding[] => [
    finding('conflict', {
      message: `${capitalised(nameOfItem(item))} changes ${quote(plainText(before))} in ${instruction}, and before it ${nameOfItemIn(first.item, earlier.changeSet)} ${does}.`,
      suggestion,
      file: later.changeSet.file,
      line,
      item,
      instruction,
    }),
  ];
  const writer = before ? firsts.find(({ after }) => after && wordsOf(after) === wordsOf(before)) : undefined;
  if (writer) {
    const does = writer.before ? 'changes the same passage' : 'adds that passage';
    return report(writer, does, 'Check that it was written for the text as the earlier proposal leaves it.');
  }
  const ordinals = later.changeSet.children.find(({ label }) => label === item)?.children.flatMap(ordinalsOf) ?? [];
  const shifter = firsts.find((first) => shiftsCount(first, second, ordinals));
  if (!shifter) return [];
  const does = `${shifter.before ? 'removes' : 'adds'} a passage there, so the paragraphs may count differently`;
  return report(shifter, does, 'Check that this is the paragraph meant.');
}

/** Items that change what an earlier proposal wrote, or that count paragraphs where it added or removed one. */
export function samePassages(applications: readonly Application[]): Finding[] {
  return applications.flatMap((later, end) =>
    applications.slice(0, end).flatMap((earlier, start) => {
      const firsts = touchesAfter(applications.slice(start, end));
      return later.touches.flatMap((second) => meeting(second, firsts.get(second.instruction) ?? [], earlier, later));
    }),
  );
}
