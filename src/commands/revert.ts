import { invertNumberMap, restoreNumberMap, storeNumberMap } from '../changeset/number-maps.js';
import { invertPatches } from '../changeset/patch.js';
import type { Changes } from '../changeset/stored.js';
import { readChanges } from './read-stored.js';
import { type ApplyOptions, type Revision, revise } from './revision.js';
import { nameSource, type Source, type Sources } from './source.js';

/** Half an undoing would be neither text, so there is no `partial`. */
export type RevertOptions = Omit<ApplyOptions, 'partial'>;

/** Undoes, on `text`, the run that wrote this changes.json. The text may have changed since, in other places. */
export async function revert(changesJson: Source, text: Sources, options: RevertOptions = {}): Promise<Revision> {
  const file = nameSource(changesJson, 'changes');
  const done = await readChanges(file);
  const changes: Changes = {
    ...done,
    numberMap: storeNumberMap(invertNumberMap(restoreNumberMap(done.numberMap))),
    patches: invertPatches(done.patches),
  };
  const subjects = done.proposals.map(({ changeSet }) => changeSet.header.subject ?? changeSet.file);
  const subject = `Reversal of: ${subjects.join('; ') || 'an earlier reversal'}`;
  return revise(
    [{ path: file.path, changes, settings: done.settings }],
    text,
    { ...options, partial: false },
    { subject },
  );
}
