import type { ChangeSet } from '../../changeset/changeset.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding } from '../../findings/finding.js';
import { compareNumbers, type InstructionNumber, lastSegment, parentOf, stepNumber } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import { NumberSet } from '../../references/number-set.js';
import type { Settings } from '../../references/settings.js';
import { findGaps } from '../text/number-gap.js';
import type { ProposalPlace } from './changes.js';
import type { OwnNumbering } from './own-numbering.js';
import { placeOfNumbers } from './place-of-numbers.js';
import type { Revised } from './revised.js';

function gap(first: string, last: string, next: string, instruction: string, place: ProposalPlace): Finding {
  return finding('number-gap', {
    message: `The proposal leaves ${first === last ? `no ${first}` : `none of ${first}–${last}`} before ${next}.`,
    suggestion: 'Renumber the instructions that follow, or keep the number as a deleted instruction.',
    instruction,
    ...place,
  });
}

/** Of some numbers, the parents and their children. */
function familiesIn(
  numbers: readonly (InstructionNumber | undefined)[],
  parents: ReadonlySet<InstructionNumber | undefined>,
): Set<InstructionNumber> {
  const sought = new NumberSet([...parents].map((parent) => parent ?? ''));
  // The first figure rules out most of a text's numbers before any is cut up.
  const initials = new Set([...parents].map((parent) => parent?.[0]));
  const isSought = (number: InstructionNumber): boolean =>
    (initials.has(number[0]) || initials.has(undefined)) && (sought.has(parentOf(number) ?? '') || sought.has(number));
  return new Set(numbers.filter((number): number is InstructionNumber => !!number && isSought(number)));
}

/** The gaps among the siblings of what comes or goes, less those that the base had. */
export function gapsInText(revised: Revised, numbering: OwnNumbering): Finding[] {
  const { changeSet, base, renumbering } = revised.application;
  const olds = [...renumbering.fates.keys()];
  const arrivals = [...olds.flatMap((old) => successorOf(renumbering, old) ?? []), ...renumbering.added];
  const parents = new Set([...olds, ...arrivals].map(parentOf));
  if (!parents.size) return [];
  // The renumbering tells which numbers there will be, which spares a scan of the revised text.
  const numbers = base.sections.map(({ number }) => number);
  const kept = [...familiesIn(numbers, parents)].filter((number) => !renumbering.fates.has(number));
  const after = [...kept, ...familiesIn(arrivals, parents)].sort(compareNumbers);
  const gaps = findGaps(new Set(after), base.settings).filter(({ first }) => parents.has(parentOf(first)));
  const oldParentOf = (number: InstructionNumber): InstructionNumber | undefined =>
    revised.formerOf(parentOf(number) ?? '');
  const before = groupBy(
    gaps.length ? familiesIn(numbers, new Set(gaps.map(({ first }) => oldParentOf(first)))) : [],
    parentOf,
  );
  return gaps.flatMap(({ first, last, next }) => {
    const [from, to] = [Number(lastSegment(first)), Number(lastSegment(last))];
    const parent = oldParentOf(first);
    const siblings = parent ? (before.get(parent) ?? []) : [];
    const places = siblings.map((sibling) => Number(lastSegment(sibling)));
    const emptied = siblings.filter((_, at) => (places[at] as number) >= from && (places[at] as number) <= to);
    if (!emptied.length && places.some((place) => place > to)) return [];
    const place = placeOfNumbers(changeSet, numbering, [...emptied, next]);
    return gap(first, last, next, emptied[0] ?? revised.formerOf(next) ?? next, place);
  });
}

/** With no text, a gap is sure only where the proposal itself fills a later number. */
export function gapsInProposal(changeSet: ChangeSet, numbering: OwnNumbering, { segmentOrder }: Settings): Finding[] {
  if (segmentOrder === 'decimal') return [];
  const inOrder = [...numbering.named].filter((number) => number.includes('.')).sort(compareNumbers);
  return [...groupBy(inOrder, parentOf).values()].flatMap((siblings) => {
    const findings: Finding[] = [];
    let emptied: InstructionNumber[] = [];
    for (const number of siblings) {
      if (numbering.isVacated(number)) emptied.push(number);
      else if (emptied[0]) {
        const [first] = emptied;
        const last = emptied.findLast((one, at) => one === stepNumber(first, at)) ?? first;
        findings.push(gap(first, last, number, first, placeOfNumbers(changeSet, numbering, emptied)));
        emptied = [];
      }
    }
    return findings;
  });
}
