import type { ChangeSet } from '../../changeset/changeset.js';
import { type Finding, finding, quote } from '../../findings/finding.js';
import { capitalised, changesOf, placeIn } from './changes.js';

export function unreadItems(changeSet: ChangeSet): Finding[] {
  return changesOf(changeSet).flatMap(({ item, change }) => {
    if (change.type !== 'unread') return [];
    return finding('unread-item', {
      message: `Item ${item.label}: ${quote(change.text)} was not understood. ${capitalised(change.reason).replace(/\.?$/, '.')}`,
      instruction: change.instruction ?? '',
      suggestion: 'Put it in other words with a "restate" decision, or skip it.',
      ...placeIn(changeSet, item, change.position),
    });
  });
}
