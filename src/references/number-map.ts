import type { InstructionNumber } from './number.js';

/** Where an instruction ends up once every item of a proposal is applied. `to` and `into` are new numbers. */
export type Fate =
  | { kind: 'renumbered'; to: InstructionNumber }
  | { kind: 'merged'; into: InstructionNumber }
  /** Its heading stays, with the deleted-instruction note for a body. */
  | { kind: 'deleted' }
  | { kind: 'removed' };

/** Old to new, all at once. */
export interface NumberMap {
  /** By old number, with an entry for every sub-instruction too. An instruction with no entry is kept as it is. */
  fates: Map<InstructionNumber, Fate>;
  /** The numbers of instructions that the base did not have. */
  added: Set<InstructionNumber>;
}

/** The number that a reference to `old` should now show; nothing when it has no successor. */
export function successorOf(map: NumberMap, old: InstructionNumber): InstructionNumber | undefined {
  const fate = map.fates.get(old);
  if (fate?.kind === 'renumbered') return fate.to;
  if (fate?.kind === 'merged') return fate.into;
  return fate?.kind === 'removed' ? undefined : old;
}
