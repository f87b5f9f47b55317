import { renumberingChangeSet } from '../proposal/renumbering.js';
import { type ApplyOptions, type Revision, revise } from './revision.js';
import type { Sources } from './source.js';

/** Renumbers without a proposal. Each pair is `OLD=NEW`, of numbers or of spans; all take effect at once. */
export async function renumber(text: Sources, pairs: readonly string[], options: ApplyOptions = {}): Promise<Revision> {
  return revise([{ changeSet: renumberingChangeSet([...pairs]), decisions: [], findings: [] }], text, options);
}
