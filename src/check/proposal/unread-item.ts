import type { ChangeSet } from '../../changeset/changeset.js';
import { type Finding, finding, quote } from '../../findings/finding.js';
import { capitalised, changesOf, nameOfItem, placeIn } from './changes.js';

export function unreadItems(changeSet: ChangeSet): Finding[] {
  return changesOf(changeSet).flatMap(({ item, change }) => {
    if (change.type !== 'unread') return [];
    const words = quote(change.text);
    const reason = change.reason.includes(words) ? change.reason : `in ${words}, ${change.reason}`;
    return finding('unread-item', {
      message: `${capitalised(nameOfItem(item.label))} cannot be read: ${reason.replace(/\.?$/, '.')}`,
      suggestion: 'Restate its directive in other words ("action": "restate"), or skip it.',
      instruction: change.instruction ?? '',
      ...placeIn(changeSet, item, change.position),
    });
  });
}
