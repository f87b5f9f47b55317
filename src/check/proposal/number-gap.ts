import type { ChangeSet } from '../../changeset/changeset.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding } from '../../findings/finding.js';
import { compareNumbers, type InstructionNumber, lastSegment, parentOf, stepNumber } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import { NumberSet } from '../../references/number-set.js';
import type { Settings } from '../../references/settings.js';
import type { Text } from '../../text/text.js';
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

function childrenIn(text: Text, parents: ReadonlySet<InstructionNumber | undefined>): Text['instructions'] {
  const children: Text['instructions'] = new Map();
  const sought = new NumberSet([...parents].map((parent) => parent ?? ''));
  for (const section of text.sections) {
    const { number } = section;
    if (number && (sought.has(parentOf(number) ?? '') || sought.has(number)) && !children.has(number))
      children.set(number, section);
  }
  return children;
}

/** The gaps among the siblings of what comes or goes, less those that the base had. */
export function gapsInText(revised: Revised, numbering: OwnNumbering): Finding[] {
  const { changeSet, base, renumbering } = revised.application;
  const olds = [...renumbering.fates.keys()];
  const parents = new Set(
    [...olds, ...olds.flatMap((old) => successorOf(renumbering, old) ?? []), ...renumbering.added].map(parentOf),
  );
  if (!parents.size) return [];
  const gaps = findGaps({ settings: base.settings, instructions: childrenIn(revised.text, parents) }).filter(
    ({ first }) => parents.has(parentOf(first)),
  );
  const oldParentOf = (number: InstructionNumber): InstructionNumber | undefined =>
    revised.formerOf(parentOf(number) ?? '');
  const before = groupBy(
    gaps.length ? childrenIn(base, new Set(gaps.map(({ first }) => oldParentOf(first)))).keys() : [],
    parentOf,
  );
  return gaps.flatMap(({ section, first, last }) => {
    const [from, to] = [Number(lastSegment(first)), Number(lastSegment(last))];
    const parent = oldParentOf(first);
    const siblings = parent ? (before.get(parent) ?? []) : [];
    const places = siblings.map((sibling) => Number(lastSegment(sibling)));
    const emptied = siblings.filter((_, at) => (places[at] as number) >= from && (places[at] as number) <= to);
    if (!emptied.length && places.some((place) => place > to)) return [];
    const next = section.number ?? '';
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
