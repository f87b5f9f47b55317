import type { Change } from '../../changeset/changeset.js';
import { fusedPairs } from '../../changeset/fused.js';
import { isListed, wordingOf } from '../../check/proposal/changes.js';
import type { Fused, FusedReader } from '../../check/proposal/read-fused.js';
import { DOTTED_NUMBER, type InstructionNumber } from '../../references/number.js';

/** Splits a number whose old and new digits ran together; nothing when it is one number. */
export type SplitFused = (written: string) => Fused | undefined;

const NUMBERS = new RegExp(DOTTED_NUMBER, 'g');

/** The numbers in a clean copy that stands beside a marked one. */
function cleanNumbersOf(change: Change): Set<InstructionNumber> {
  return new Set('marked' in change && change.marked ? wordingOf(change).match(NUMBERS) : []);
}

function splitByClean(written: string, clean: ReadonlySet<InstructionNumber>): Fused | undefined {
  for (const [first, second] of fusedPairs(written)) {
    if (clean.has(second)) return { old: first, now: second, kind: 'stated' };
    if (clean.has(first)) return { old: second, now: first, kind: 'stated' };
  }
  return undefined;
}

/** A split that neither the renumbering nor the clean copy bears out is a guess, and `onGuess` is told of it. */
export function splitterFor(
  change: Change,
  reader: FusedReader,
  onGuess: (written: string, fused: Fused) => void,
): SplitFused {
  const clean = cleanNumbersOf(change);
  return (written) => {
    if (clean.has(written)) return undefined;
    // A listed line is there to show a change, so even a number of the usual length may be two.
    const mayBeShort = isListed(change) && !reader.numbering.named.has(written);
    const fused = reader.read(written) ?? (mayBeShort ? reader.stated(written) : undefined);
    if (fused && (fused.kind === 'stated' || clean.has(fused.now))) return fused;
    const shown = splitByClean(written, clean);
    if (fused && !shown) onGuess(written, fused);
    return shown ?? fused;
  };
}
