import type { ChangeSet } from '../../changeset/changeset.js';
import { acceptedText } from '../../changeset/marks.js';
import { groupBy } from '../../compare/group-by.js';
import { type Finding, finding } from '../../findings/finding.js';
import type { Settings } from '../../references/settings.js';
import { type ItemChange, nameOfItem, passagesOf, placeIn, type Showing, showingsOf } from './changes.js';
import { type Claim, describeListing, type Listing, listingsOf } from './claims.js';
import { isWhole } from './edits.js';
import { numbersIn } from './ends.js';
import type { OwnNumbering } from './own-numbering.js';
import { FusedReader, isFusionOf } from './read-fused.js';

// `correction-mismatch` as far as the proposal alone can tell.

function whatBecomes(old: string, numbering: OwnNumbering): string {
  const now = numbering.successorOf(old);
  if (now === old) return `leaves ${old} as it is`;
  return now ? `makes ${old} into ${now}` : `removes ${old}`;
}

function contraryEnd({ ends, old: olds }: Claim, at: number, reader: FusedReader): string | undefined {
  const { numbering } = reader;
  const written = ends[at] as string;
  const old = olds?.length === ends.length ? olds[at] : undefined;
  if (old && !reader.stated(old)) {
    const now = numbering.successorOf(old);
    // A span that loses its end, or takes in a new one, ends at a number that only the text could tell.
    const isFree = ends.length > 1 && (numbering.added.has(written) || numbering.fateOf(old)?.fate.kind === 'merged');
    if (!now || now === written || isFree || numbering.unsettledBy(old)) return undefined;
    if (ends.length > 1 && numbering.reorders(old)) return undefined;
    return whatBecomes(old, numbering);
  }
  if (reader.stated(written) || numbering.unsettledBy(written)) return undefined;
  const fused = reader.read(written);
  if (fused?.kind === 'contrary') {
    const former = numbering.formerOf(fused.now);
    const other = former ? ` (it is ${former} that becomes ${fused.now})` : '';
    return `${whatBecomes(fused.old, numbering)}${other}`;
  }
  return !fused && numbering.isVacated(written) ? whatBecomes(written, numbering) : undefined;
}

function lostPlace(
  listing: Listing,
  rewrite: ItemChange<Showing> | undefined,
  reader: FusedReader,
  settings: Settings,
): string | undefined {
  const stated = reader.numbering.fateOf(listing.instruction);
  const isReused = reader.numbering.formerOf(listing.instruction);
  if (stated && !isReused && (stated.fate.kind === 'removed' || stated.fate.kind === 'deleted')) {
    return `${nameOfItem(stated.item.label)} removes that instruction`;
  }
  if (!rewrite) return undefined;
  const kept = passagesOf(rewrite.change).flatMap(({ text }) =>
    numbersIn(acceptedText(text), settings).flatMap(({ ends }) => ends),
  );
  const isKept = (written: string): boolean => {
    const fused = reader.stated(written) ?? reader.read(written);
    return kept.some(
      (end) => end === written || end === fused?.now || (fused && isFusionOf(end, fused.old, fused.now)),
    );
  };
  if (listing.claims.some(({ ends }) => ends.every(isKept))) return undefined;
  return `${nameOfItem(rewrite.item.label)} rewrites that instruction without it`;
}

export function contraryCorrections(changeSet: ChangeSet, numbering: OwnNumbering, settings: Settings): Finding[] {
  const reader = new FusedReader(numbering);
  const rewrites = groupBy(
    showingsOf(changeSet).filter(({ change }) => isWhole(change)),
    ({ change }) => numbering.oldNumberOf(change),
  );
  return listingsOf(changeSet, settings).flatMap((listing) => {
    const { item, change, instruction, claims } = listing;
    const report = (written: string, but: string, suggestion: string): Finding =>
      finding('correction-mismatch', {
        message: `${describeListing(listing)} shows ${written}, but ${but}.`,
        suggestion,
        instruction,
        ...placeIn(changeSet, item, change.position),
      });
    const lost =
      change.type === 'correction' && claims[0] && lostPlace(listing, rewrites.get(instruction)?.[0], reader, settings);
    if (lost) return report(claims.map(({ written }) => written).join(', '), lost, 'Take the line out of the list.');
    // A marked entry may change its numbers for reasons of its own.
    const own = change.type === 'indexEntry' && change.action === 'marked';
    return claims.flatMap((claim) => {
      if (own && !claim.old?.some((old) => numbering.fateOf(old))) return [];
      const faults = claim.ends.flatMap((_, at) => contraryEnd(claim, at, reader) ?? []);
      if (!faults.length) return [];
      return report(
        claim.written,
        `the proposal's own renumbering ${faults.join('; it also ')}`,
        'Correct the list, or else the renumbering.',
      );
    });
  });
}
