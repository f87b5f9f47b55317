import type { Application } from '../apply/application.js';
import type { ChangeSet } from '../changeset/changeset.js';
import type { Finding } from '../findings/finding.js';
import { DEFAULT_SETTINGS, type Settings } from '../references/settings.js';
import { linksBroken } from './proposal/broken-link.js';
import { changesOf, type ItemChange, wordingOf } from './proposal/changes.js';
import { listingsOf } from './proposal/claims.js';
import { ComputedReferences } from './proposal/computed-references.js';
import { conflicts } from './proposal/conflict.js';
import { differingCopies } from './proposal/copies-differ.js';
import { contraryCorrections } from './proposal/correction-contrary.js';
import { correctionMismatches } from './proposal/correction-mismatch.js';
import { missingCorrections } from './proposal/correction-missing.js';
import { coverAgainstProposal, coverAgainstText } from './proposal/cover-note.js';
import { danglingInProposal, danglingInText } from './proposal/dangling-reference.js';
import { doubtfulStrikes } from './proposal/doubtful-strike.js';
import { matchClaims } from './proposal/match-claims.js';
import { shownReferences, writtenReferences } from './proposal/new-references.js';
import { numberCollisions } from './proposal/number-collision.js';
import { gapsInProposal, gapsInText } from './proposal/number-gap.js';
import { outOfOrder } from './proposal/out-of-order.js';
import { OwnNumbering } from './proposal/own-numbering.js';
import { retargetedReferences } from './proposal/reference-retargeted.js';
import { reversedInProposal, reversedInText } from './proposal/reversed-span.js';
import { Revised } from './proposal/revised.js';
import { type Lookup, suspectReferences } from './proposal/suspect-reference.js';
import { unreadItems } from './proposal/unread-item.js';
import { withoutIgnored } from './silence.js';

export { compareProposals } from './proposal/between-proposals.js';

/** The rules that hold the numbers of the revised text against the proposal. */
function auditNumbers(revised: Revised, numbering: OwnNumbering): Finding[] {
  const { application } = revised;
  const { changeSet, base, items } = application;
  // A refused renumbering would make every later number look wrong, and hide the one error that matters.
  const refused = new Set(items.filter(({ status }) => status === 'refused').map(({ item }) => item));
  const changesNumbers = ({ change }: ItemChange): boolean =>
    ['renumber', 'merge', 'remove'].includes(change.type) ||
    (change.type === 'revise' && change.target.kind === 'instruction' && !base.instructions.has(change.target.number));
  if (changesOf(changeSet).some((one) => refused.has(one.item.label) && changesNumbers(one)))
    return linksBroken(revised, false);

  const references = writtenReferences(application, numbering);
  const computed = new ComputedReferences(application);
  const listings = matchClaims(listingsOf(changeSet, base.settings), computed);
  return [
    correctionMismatches(application, listings),
    missingCorrections(computed, listings),
    danglingInText(references, revised),
    reversedInText(references, revised),
    suspectReferences(changeSet.file, references, (number) => revised.lookup(number)),
    gapsInText(revised, numbering),
    outOfOrder(revised, numbering),
    linksBroken(revised, true),
  ].flat();
}

/** What is doubtful in a proposal that was applied, beyond what applying it reports. The base's own faults are left out. */
export function auditApplication(application: Application): Finding[] {
  const { changeSet, base, items } = application;
  const numbering = new OwnNumbering(changeSet);
  const revised = new Revised(application);
  const findings = [
    coverAgainstText(revised, numbering),
    differingCopies(changeSet, base),
    doubtfulStrikes(changeSet, application),
    retargetedReferences(revised),
    auditNumbers(revised, numbering),
  ].flat();
  const skipped = new Set(items.filter(({ status }) => status === 'skipped').map(({ item }) => item));
  return withoutIgnored(
    findings.filter(({ item }) => item === undefined || !skipped.has(item)),
    base.files,
  );
}

function lookupIn({ titles, shown }: OwnNumbering): Lookup {
  return (number) => {
    const [title, change] = [titles.get(number), shown.get(number)?.change];
    return title && change && 'children' in change ? { title, body: wordingOf(change) } : undefined;
  };
}

/** The faults that a proposal shows by itself, with its own renumbering as the map. */
export function checkProposal(changeSet: ChangeSet, settings: Settings = DEFAULT_SETTINGS): Finding[] {
  const numbering = new OwnNumbering(changeSet);
  const references = shownReferences(changeSet, numbering, settings);
  return [
    unreadItems(changeSet),
    numberCollisions(changeSet, numbering),
    conflicts(changeSet, numbering),
    coverAgainstProposal(changeSet, numbering, settings),
    differingCopies(changeSet),
    doubtfulStrikes(changeSet),
    contraryCorrections(changeSet, numbering, settings),
    danglingInProposal(changeSet, references, numbering),
    reversedInProposal(changeSet.file, references, numbering, settings),
    suspectReferences(changeSet.file, references, lookupIn(numbering)),
    gapsInProposal(changeSet, numbering, settings),
  ].flat();
}
