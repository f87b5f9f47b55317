import type { Item, Unread } from '../changeset/changeset.js';
import { areMinutes, saysNotCarried } from './cues/minutes.js';
import { lex } from './directive/lex.js';
import { type Line, plainOf } from './line.js';
import { hasUnknownVerb } from './verbs/reading.js';

/** "Matters arising" asks for no change. */
const isOtherBusiness = (change: Unread): boolean =>
  !/\d\.\d|["“]|index|glossary/i.test(change.text) &&
  lex(change.text).every(({ type }) => type !== 'unit' && (type !== 'verb' || hasUnknownVerb(change)));

function leaveOut(item: Item, business: readonly Unread[]): void {
  for (const { text, position } of business)
    item.leftOut.unshift({ type: 'passage', kind: 'paragraph', text, depth: 0, boxes: [], position });
  item.children = item.children.filter((change) => !business.some((own) => own === change));
}

function refuseIfNotCarried(item: Item): void {
  const text = [item.directive, ...item.leftOut.map(({ text }) => plainOf(text))].find(saysNotCarried);
  if (!text || !item.children.length) return;
  const reason = 'it seems not to have been adopted; skip it, or restate it';
  item.children = [{ type: 'unread', text, reason, position: item.position }];
}

/** Settles the items that are a meeting's other business, and those that it did not adopt. */
export function settleMinuted(cover: readonly Line[], item: Item): Item {
  const unread = item.children.filter((change) => change.type === 'unread');
  if (unread.length && areMinutes(cover)) {
    const isPutOff = /\bno change (?:is|was) (?:proposed|made)\b/i.test(item.directive);
    const opensItem = ({ position }: Unread): boolean => position.start.line === item.position.start.line;
    leaveOut(
      item,
      unread.filter(opensItem).filter((change) => isPutOff || isOtherBusiness(change)),
    );
  }
  refuseIfNotCarried(item);
  return item;
}
