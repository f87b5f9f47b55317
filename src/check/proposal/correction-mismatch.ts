import type { Application } from '../../apply/application.js';
import { type Finding, finding } from '../../findings/finding.js';
import { nameOf } from '../../text/text.js';
import { nameOfItem, placeIn } from './changes.js';
import { describeListing } from './claims.js';
import { type Computed, isCorrected } from './computed-references.js';
import { numbersIn, spanOf } from './ends.js';
import type { Match, MatchedListing } from './match-claims.js';

interface Fault {
  says: string;
  suggestion: string;
}

const DROP = 'Take the line out of the list.';

/** Whether an item's own wording of the passage has the corrected reference. */
function isRestated({ touches, base }: Application, { section, now }: Computed): boolean {
  const shows = (after: string): boolean =>
    numbersIn(after, base.settings).some(({ ends }) => spanOf(ends) === spanOf(now));
  return touches.some((touch) => touch.section === section && shows(touch.after));
}

function faultOf(
  application: Application,
  listing: MatchedListing,
  { claim, reference, agrees }: Match,
): Fault | undefined {
  const { change } = listing;
  const shows = `shows ${claim.written}`;
  // Where nothing was computed, the marks of an entry are applied as they stand.
  if (change.type === 'indexEntry' && change.action === 'marked' && !(reference && isCorrected(reference)))
    return undefined;
  if (!listing.found) {
    const suggestion =
      change.type === 'correction'
        ? 'Check where the reference stands.'
        : 'Check its words; if the entry is new, mark it as added.';
    return {
      says: `${shows}, but the text has no such ${change.type === 'correction' ? 'place' : 'entry'}`,
      suggestion,
    };
  }
  if (!reference)
    return {
      says: `${shows}, but no such reference stands there to be corrected`,
      suggestion: `Check where the reference stands, or ${DROP.toLowerCase()}`,
    };
  const [old, now] = [spanOf(reference.old), spanOf(reference.now)];
  if (reference.taken && change.type === 'correction' && !isRestated(application, reference)) {
    const { item, outcome } = reference.taken;
    const does = outcome === 'removed' ? 'removes the passage' : 'rewrites the passage without it';
    return {
      says: `${shows} for the reference ${old}, but ${item ? nameOfItem(item) : 'an item'} ${does}`,
      suggestion: DROP,
    };
  }
  if (!agrees) {
    const result = isCorrected(reference) ? `makes ${old} into ${now}` : `leaves ${old} as it is`;
    return {
      says: `${shows}, but the renumbering ${result}`,
      suggestion: `The text gets ${now}. Correct the list, or else the renumbering.`,
    };
  }
  const idle =
    change.type === 'correction' &&
    listing.matches.every((match) => match.agrees && match.reference && !isCorrected(match.reference));
  return idle
    ? { says: `${shows}, which ${nameOf(reference.section)} already has, so nothing is corrected`, suggestion: DROP }
    : undefined;
}

/** Listed corrections held against those that the renumbering brings. */
export function correctionMismatches(application: Application, listings: readonly MatchedListing[]): Finding[] {
  return listings.flatMap((listing) => {
    const faults = listing.matches.flatMap((match) => faultOf(application, listing, match) ?? []);
    if (!faults[0]) return [];
    return finding('correction-mismatch', {
      message: `${describeListing(listing)} ${faults.map(({ says }) => says).join('; it also ')}.`,
      suggestion: faults[0].suggestion,
      instruction: listing.instruction,
      ...placeIn(application.changeSet, listing.item, listing.change.position),
    });
  });
}
