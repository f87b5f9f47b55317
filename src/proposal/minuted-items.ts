import type { Change, Item } from '../changeset/changeset.js';
import { areMinutes, saysNotCarried } from './cues/minutes.js';
import { type Line, plainOf } from './line.js';
import { NO_VERB } from './verbs/reading.js';

const isAgendaTitle = (change: Change): boolean =>
  change.type === 'unread' && change.reason.endsWith(NO_VERB) && !/\d\.\d|["“]|index|glossary/i.test(change.text);

/** "Matters arising" asks for no change. Its title is left out like a remark. */
function leaveOutAgenda(item: Item): void {
  if (!item.children.length || !item.children.every(isAgendaTitle)) return;
  const { directive: text, position } = item;
  item.leftOut.unshift({ type: 'passage', kind: 'paragraph', text, depth: 0, boxes: [], position });
  item.children = [];
}

function refuseIfNotCarried(item: Item): void {
  const text = [item.directive, ...item.leftOut.map(({ text }) => plainOf(text))].find(saysNotCarried);
  if (!text || !item.children.length) return;
  const reason = 'it seems not to have been adopted; skip it, or restate it';
  item.children = [{ type: 'unread', text, reason, position: item.position }];
}

/** Settles the items that are a meeting's other business, and those that it did not adopt. */
export function settleMinuted(cover: readonly Line[], item: Item): Item {
  if (item.children.every(isAgendaTitle) && areMinutes(cover)) leaveOutAgenda(item);
  refuseIfNotCarried(item);
  return item;
}
