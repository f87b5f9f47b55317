import type { InstructionNumber } from '../../references/number.js';
import type { Fate } from '../../references/number-map.js';
import type { Author, Work } from '../work.js';

/** What the items say of instructions by name, before sub-instructions follow. A merge's `into` is still an old number. */
export class Plan {
  readonly fates = new Map<InstructionNumber, Fate>();
  /** The numbers that new instructions are said to take. */
  readonly reserved = new Set<InstructionNumber>();

  /** The instructions that an item renumbers by name. */
  readonly renumbered = new Set<InstructionNumber>();

  /** The instructions that are removed with a successor for their references. */
  readonly succeeded = new Set<InstructionNumber>();

  constructor(readonly work: Work) {}

  set(number: InstructionNumber, fate: Fate, by: Author): void {
    this.fates.set(number, fate);
    this.work.causes.set(number, by);
  }

  renumber(from: InstructionNumber, to: InstructionNumber, by: Author): void {
    const [earlier, cause] = [this.fates.get(from), this.work.causes.get(from)];
    if (!earlier) this.set(from, { kind: 'renumbered', to }, by);
    else if (earlier.kind !== 'renumbered')
      this.work.report(
        'conflict',
        by,
        from,
        `renumbers ${from}, which item ${cause?.item} removes. The removal holds.`,
      );
    else if (earlier.to !== to) {
      this.work.report(
        'conflict',
        by,
        from,
        `renumbers ${from} to ${to}, but item ${cause?.item} renumbers it to ${earlier.to}. Skip one of them.`,
        { severity: 'error' },
      );
    }
  }
}
