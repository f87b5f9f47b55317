import { compareNumbers } from '../references/number.js';
import type { NumberMap } from '../references/number-map.js';
import type { StoredNumberMap } from './stored.js';

export function storeNumberMap({ fates, added }: NumberMap): StoredNumberMap {
  return {
    fates: [...fates].map(([old, fate]) => ({ old, fate })).sort((a, b) => compareNumbers(a.old, b.old)),
    added: [...added].sort(compareNumbers),
  };
}

export function restoreNumberMap({ fates, added }: StoredNumberMap): NumberMap {
  return { fates: new Map(fates.map(({ old, fate }) => [old, fate])), added: new Set(added) };
}

/** What was added goes, and what was merged or removed comes back as new. */
export function invertNumberMap(map: NumberMap): NumberMap {
  const inverse: NumberMap = { fates: new Map(), added: new Set() };
  for (const number of map.added) inverse.fates.set(number, { kind: 'removed' });
  for (const [old, fate] of map.fates) {
    if (fate.kind === 'renumbered') inverse.fates.set(fate.to, { kind: 'renumbered', to: old });
    else if (fate.kind !== 'deleted') inverse.added.add(old);
  }
  return inverse;
}
