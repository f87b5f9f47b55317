import type { ChangeSet } from '../../changeset/changeset.js';
import { accepted } from '../../changeset/marks.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding } from '../../findings/finding.js';
import { findReferences, type Reference } from '../../references/find.js';
import { nearestNumber, slipFrom } from '../../references/nearest.js';
import { depthOf, type InstructionNumber } from '../../references/number.js';
import type { Settings } from '../../references/settings.js';
import { writeInline } from '../../text/inline.js';
import { isMeantAsReference } from '../text/dangling-reference.js';
import { passagesOf } from './changes.js';
import { endsOf } from './ends.js';
import type { OwnNumbering } from './own-numbering.js';
import { isDeleted, type Revised } from './revised.js';

// A cover note speaks of the text before and after, so a number of either will do.

interface Mention {
  number: InstructionNumber;
  evidence: Reference['evidence'];
  line: number;
}

/** A shallower number that is one slip from the proposal's own is as likely another instruction. */
const LEAST_TELLING_DEPTH = 5;

/** Each number once, where it first stands. */
function mentionsIn({ cover }: ChangeSet, settings: Settings): Mention[] {
  const mentions = passagesOf({ children: cover }).flatMap(({ text, kind, position }) => {
    if (kind === 'literal' || !/\d|appendi/i.test(text)) return [];
    const references = findReferences(writeInline(accepted(text)), { settings });
    return references.flatMap((one) =>
      endsOf(one).map((number) => ({ number, evidence: one.evidence, line: position.start.line })),
    );
  });
  return [...groupBy(mentions, ({ number }) => number).values()].flatMap(([first]) => first ?? []);
}

function dangling({ file }: ChangeSet, { number, line }: Mention, which: string, meant: string | undefined): Finding {
  return finding('dangling-reference', {
    severity: 'warning',
    message: `The cover note cites ${number}, ${which}.`,
    suggestion: meant ? `Did you mean ${meant}?` : 'Check the number.',
    file,
    line,
    instruction: 'Cover note',
  });
}

export function coverAgainstText(revised: Revised, numbering: OwnNumbering): Finding[] {
  const { changeSet, base, renumbering } = revised.application;
  return mentionsIn(changeSet, base.settings).flatMap((mention) => {
    const { number, evidence, line } = mention;
    if (numbering.named.has(number)) return [];
    if (isDeleted(number, base) && evidence !== 'guess' && !renumbering.fates.has(number)) {
      const message = `The cover note cites ${number}, which reads only "${base.settings.deletedNote}".`;
      return finding('reference-to-deleted', {
        message,
        suggestion: 'Check the number.',
        file: changeSet.file,
        line,
        instruction: 'Cover note',
      });
    }
    if (base.instructions.has(number) || !isMeantAsReference(number, evidence, base.instructions)) return [];
    const { instructions } = revised.text;
    if (instructions.has(number)) return [];
    const meant = slipFrom(number, numbering.named) ?? nearestNumber(number, instructions, base.settings.segmentOrder);
    return dangling(changeSet, mention, 'which the text has neither before nor after this proposal', meant);
  });
}

/** With no text, only a number that is the proposal's own with its dots astray can be doubted. */
export function coverAgainstProposal(changeSet: ChangeSet, numbering: OwnNumbering, settings: Settings): Finding[] {
  const digits = (number: InstructionNumber): string => number.replaceAll('.', '');
  const own = new Map([...numbering.named].map((number) => [digits(number), number]));
  return mentionsIn(changeSet, settings).flatMap((mention) => {
    const meant = own.get(digits(mention.number));
    if (!meant || numbering.named.has(mention.number) || depthOf(mention.number) < LEAST_TELLING_DEPTH) return [];
    return dangling(changeSet, mention, `which is ${meant} with its dots in other places`, meant);
  });
}
