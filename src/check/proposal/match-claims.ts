import { fusedPairs } from '../../changeset/fused.js';
import { isUnder } from '../../references/number.js';
import { successorOf } from '../../references/number-map.js';
import { plainText } from '../../text/inline.js';
import { nameOf } from '../../text/text.js';
import type { Claim, Listing } from './claims.js';
import { type Computed, type ComputedReferences, isCorrected } from './computed-references.js';
import { isFusionOf } from './read-fused.js';

/** A claim, with the reference of the base that it is about. */
export interface Match {
  claim: Claim;
  reference: Computed | undefined;
  agrees: boolean;
}

export interface MatchedListing extends Listing {
  /** Whether the base has the instruction or entry. */
  found: boolean;
  matches: Match[];
}

function agrees({ ends, old }: Claim, reference: Computed): boolean {
  // A span may collapse to one number, which then stands for both its ends.
  const end = (of: string[], at: number): string => (at ? of.at(-1) : of[0]) ?? '';
  return [0, 1].every((at) => {
    const [was, now] = [end(reference.old, at), end(reference.now, at)];
    const shows = (written: string, number: string): boolean => written === number || isFusionOf(written, was, now);
    return shows(end(ends, at), now) && (!old || shows(end(old, at), was));
  });
}

/** How many of the reference's numbers the claim shows, alone or as a half of fused digits. */
function nearness({ ends, old = [] }: Claim, reference: Computed): number {
  const shown = new Set([...old, ...ends, ...ends.flatMap((end) => fusedPairs(end).flat())]);
  const shared = [...reference.old, ...reference.now].filter((number) => shown.has(number)).length;
  return shared + (ends.length === reference.old.length ? 0.5 : 0);
}

function referencesFor({ change, instruction, claims }: Listing, computed: ComputedReferences): Computed[] | undefined {
  const { base, renumbering } = computed.application;
  if (change.type === 'indexEntry') {
    const entries = computed.entriesLike(change).map((entry) => computed.inEntry(entry));
    return entries.find((all) => claims.every((claim) => all.some((one) => agrees(claim, one)))) ?? entries[0];
  }
  const name = instruction.toLowerCase();
  const numbered = base.instructions.get(instruction);
  const titled = (all: typeof base.sections): typeof base.sections =>
    all.filter((section) => !section.number && plainText(nameOf(section)).toLowerCase() === name);
  // An author may name the place by its new number, or by the instruction above it.
  const near = computed.correctedSections.filter(({ number, title }) =>
    number
      ? isUnder(number, instruction) || successorOf(renumbering, number) === instruction
      : title && name.includes(plainText(title).toLowerCase()),
  );
  const named = numbered ? [numbered] : titled(computed.correctedSections);
  const sections = named.length || near.length ? [...new Set([...named, ...near])] : titled(base.sections);
  if (!sections.length) return undefined;
  const all = sections.flatMap((section) => computed.inSection(section));
  const own = all.filter(({ section }) => named.includes(section));
  return all.filter((one) => own.includes(one) || !own.some(isCorrected) || claims.some((claim) => agrees(claim, one)));
}

/** Claims that agree are paired first, so that a wrong one is held against a reference that no other accounts for. */
export function matchClaims(listings: readonly Listing[], computed: ComputedReferences): MatchedListing[] {
  const claimed = new Set<Computed>();
  const take = (claim: Claim, reference: Computed | undefined, agreeing: boolean): Match => {
    if (reference) claimed.add(reference);
    return { claim, reference, agrees: agreeing };
  };
  const first = listings.map((listing) => {
    const references = listing.claims.length ? referencesFor(listing, computed) : [];
    const matches = listing.claims.map((claim) => {
      const fitting = references?.filter((one) => agrees(claim, one)) ?? [];
      const free = fitting.filter((one) => !claimed.has(one));
      const reference = free.find((one) => isCorrected(one) && !one.taken) ?? free.find(isCorrected) ?? fitting[0];
      return take(claim, reference, !!reference);
    });
    return { listing, references, matches };
  });
  return first.map(({ listing, references, matches }) => ({
    ...listing,
    found: !!references,
    matches: matches.map((match) => {
      if (match.agrees) return match;
      const { claim } = match;
      const free = references?.filter((one) => !claimed.has(one) && (isCorrected(one) || nearness(claim, one) >= 1));
      return take(claim, free?.sort((a, b) => nearness(claim, b) - nearness(claim, a))[0], false);
    }),
  }));
}
