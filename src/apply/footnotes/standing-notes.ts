import { isStruck } from '../../changeset/marks.js';
import type { Copy, Passage, Shown } from '../../changeset/shown.js';
import { type Asked, only } from '../asked.js';
import { Draft } from '../draft.js';
import type { Claims } from '../headings/claims.js';
import { footnoteMarkOf } from '../places/outline.js';
import { Quotation } from '../shown/quotation.js';
import type { Work } from '../work.js';
import { notesIn } from './identify.js';

// Footnotes gathered at a file's end stay there when another instruction becomes the last. A marked copy shows that as
// a move, which asks for nothing.

const keyOf = (passage: Passage): string => {
  const quotation = new Quotation(passage);
  return `${passage.marker}: ${(quotation.struck ? quotation.said : quotation.after).plain}`;
};

/** The footnotes that are struck from the end of a file, and added unchanged below an instruction that now ends it. */
function standingNotes(work: Work, asked: readonly Asked[], claims: Claims): Set<string> {
  const { fates } = work.renumbering;
  const [struck, added] = [new Map<string, boolean>(), new Map<string, boolean>()];
  for (const { change } of only(asked, 'revise', 'remove')) {
    const copy = change.type === 'remove' ? change.quoted : (change.marked ?? change);
    const notes = copy ? notesIn(copy) : [];
    const { target } = change;
    const named = target.kind === 'instruction' ? work.base.instructions.get(target.number) : undefined;
    const section = notes.length ? (claims.get(change) ?? named) : undefined;
    if (!section) continue;
    const { name, slots } = work.draftOf(section);
    const comesOrGoes = section instanceof Draft || fates.has(name);
    const isGathered = (note: Passage): boolean =>
      slots.some(({ isGuest }) => isGuest) && slots.some(({ block }) => footnoteMarkOf(block) === note.marker);
    for (const note of notes)
      if (new Quotation(note).added) added.set(keyOf(note), comesOrGoes);
      else if (isStruck(note.text) && isGathered(note)) struck.set(keyOf(note), comesOrGoes);
  }
  return new Set([...struck].flatMap(([key, goes]) => (added.has(key) && (goes || added.get(key)) ? key : [])));
}

/** The changes without those footnotes. */
export function withoutStandingNotes(work: Work, asked: readonly Asked[], claims: Claims): readonly Asked[] {
  const standing = standingNotes(work, asked, claims);
  if (!standing.size) return asked;
  const stays = (each: Shown): boolean =>
    each.type === 'note' || each.kind !== 'footnote' || !standing.has(keyOf(each));
  const without = <Own extends Copy>(copy: Own): Own => ({ ...copy, children: copy.children.filter(stays) });
  return asked.map((one) => {
    if (one.change.type !== 'revise') return one;
    const change = { ...without(one.change), ...(one.change.marked && { marked: without(one.change.marked) }) };
    const claimed = claims.get(one.change);
    if (claimed) claims.set(change, claimed);
    return { ...one, change };
  });
}
