import type { Change } from '../changeset/changeset.js';
import type { Author } from './work.js';

/** One change, with the item that asks for it. */
export interface Asked<Kind extends Change = Change> {
  change: Kind;
  by: Author;
}

/** The changes of some kinds. */
export const only = <Type extends Change['type']>(
  asked: readonly Asked[],
  ...types: Type[]
): Asked<Change & { type: Type }>[] =>
  asked.filter((one): one is Asked<Change & { type: Type }> => types.includes(one.change.type as Type));
