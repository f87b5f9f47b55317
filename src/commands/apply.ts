import { readSteps } from './read-proposal.js';
import { type ApplyOptions, type Revision, revise } from './revision.js';
import type { Sources } from './source.js';

/** Applies proposals in order, each to the result of the one before. */
export async function apply(proposals: Sources, base: Sources, options: ApplyOptions = {}): Promise<Revision> {
  return revise(await readSteps(proposals, options), base, options);
}
