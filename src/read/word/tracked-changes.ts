import type { RunStyle } from '../styled-runs.js';
import type { XmlElement } from './xml.js';

/** What the elements around a run say of it. */
export interface Surroundings extends Pick<RunStyle, 'mark' | 'moved' | 'link'> {
  /** Inserted and then deleted again: it is in neither the old text nor the new. */
  withdrawn?: boolean;
}

const TRACKED = new Map<string, Surroundings>([
  ['ins', { mark: 'ins' }],
  ['cellIns', { mark: 'ins' }],
  ['moveTo', { mark: 'ins', moved: true }],
  ['del', { mark: 'del', moved: false }],
  ['cellDel', { mark: 'del' }],
  ['moveFrom', { mark: 'del', moved: true }],
]);

/** The surroundings inside an element of this name, which may be a tracked change. */
export function within(around: Surroundings, name: string): Surroundings {
  const change = TRACKED.get(name);
  if (!change) return around;
  return { ...around, ...change, withdrawn: around.withdrawn || (!!around.mark && around.mark !== change.mark) };
}

/** The tracked change that the properties of a row, a cell or a paragraph mark record. */
export function trackedBy(properties: XmlElement | undefined, around: Surroundings): Surroundings {
  return (properties?.children ?? []).reduce((all, { name }) => within(all, name), around);
}
