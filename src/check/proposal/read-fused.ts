import { fusedPairs } from '../../changeset/fused.js';
import { depthOf, type InstructionNumber, lastSegment, parentOf, stepNumber } from '../../references/number.js';
import { lineageOf, type OwnNumbering } from './own-numbering.js';

export interface Fused {
  old: InstructionNumber;
  now: InstructionNumber;
  /** `stated`: the renumbering makes one the other. `contrary`: it does not. `extended`: a span takes in a new sibling. */
  kind: 'stated' | 'contrary' | 'extended';
}

/** Whether `written` is the two numbers run together, in either order. */
export function isFusionOf(written: string, old: InstructionNumber, now: InstructionNumber): boolean {
  return fusedPairs(written).some(([a, b]) => (a === old && b === now) || (a === now && b === old));
}

/** Splits fused digits by what a proposal itself says of its numbers. */
export class FusedReader {
  /** By parent, the most digits that a sub-instruction known to the proposal has. */
  readonly #widths = new Map<InstructionNumber | undefined, number>();

  constructor(readonly numbering: OwnNumbering) {
    for (const number of [...numbering.named].flatMap(lineageOf)) {
      const parent = parentOf(number);
      this.#widths.set(parent, Math.max(this.#widths.get(parent) ?? 0, lastSegment(number).length));
    }
  }

  /** The readings that the renumbering bears out, however much `written` looks like one number. */
  stated(written: string): Fused | undefined {
    const pair = this.#pairs(written).find(([old, now]) => this.numbering.successorOf(old) === now);
    return pair && { old: pair[0], now: pair[1], kind: 'stated' };
  }

  /** Nothing unless a segment of `written` is longer than any that the proposal knows in its place. */
  read(written: string): Fused | undefined {
    const { numbering } = this;
    const tooLong = lineageOf(written).find((one) => lastSegment(one).length > (this.#widths.get(parentOf(one)) ?? 9));
    if (!tooLong || depthOf(tooLong) < 2) return undefined;
    const stated = this.stated(written);
    if (stated) return stated;
    const pairs = this.#pairs(tooLong);
    const rest = written.slice(tooLong.length);
    const extended = pairs.find(([old, now]) => stepNumber(old, 1) === now && numbering.titles.has(now));
    if (extended) return { old: extended[0] + rest, now: extended[1] + rest, kind: 'extended' };
    const isMoved = (old: InstructionNumber): boolean => numbering.fateOf(old)?.fate.kind === 'renumbered';
    const known = pairs.filter(([old, now]) => isMoved(old) && numbering.formerOf(now) && !numbering.unsettledBy(old));
    const contrary = known[0] ?? (lastSegment(tooLong).length > 3 ? this.#halves(pairs) : undefined);
    return contrary && { old: contrary[0] + rest, now: contrary[1] + rest, kind: 'contrary' };
  }

  /** Four digits are no instruction's, so one half that the renumbering knows is enough. */
  #halves(pairs: [string, string][]): [string, string] | undefined {
    const { numbering } = this;
    const even = pairs.filter(([old, now]) => old.length === now.length && !numbering.unsettledBy(old));
    return even.find(([, now]) => numbering.formerOf(now)) ?? even.find(([old]) => numbering.fateOf(old));
  }

  #pairs(written: string): [old: string, now: string][] {
    return fusedPairs(written).flatMap(([a, b]): [string, string][] => [
      [b, a],
      [a, b],
    ]);
  }
}
