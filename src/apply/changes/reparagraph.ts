import type { Reparagraph } from '../../changeset/changeset.js';
import { describePlace, describePlaces } from '../../changeset/describe-place.js';
import { writeInline } from '../../text/inline.js';
import type { Draft, Slot } from '../draft.js';
import { locateAll } from '../places/locate.js';
import { sentencesOf } from '../places/outline.js';
import { findSpot } from '../places/spots.js';
import { spaced } from '../words.js';
import type { Author, Work } from '../work.js';

export function applyJoin(work: Work, by: Author, draft: Draft, { places }: Reparagraph): void {
  const { slots, name } = draft;
  const [first, ...rest] = locateAll(work, by, draft, places) ?? [];
  if (!first) return;
  if (!rest.length || first.words) {
    const message = `joins ${describePlaces(places)} of ${name}, which cannot be done without the new text. Show it below the directive.`;
    work.report('unread-item', by, name, message);
    return;
  }
  const end = slots[first.from]?.tokens.length ?? 0;
  draft.reword(
    first.from,
    { from: end, to: end, tokens: rest.flatMap(({ from }) => spaced((slots[from] as Slot).tokens)) },
    by,
  );
  for (const { from } of rest) draft.remove(from, by);
}

/** A paragraph is split between two sentences, the nearest to the words that the directive quotes. */
export function applySplit(work: Work, by: Author, draft: Draft, change: Reparagraph): void {
  const { relation = 'after', place = [] } = change.destination ?? {};
  const spot = findSpot(work, by, draft, { relation, place: [...(change.places[0] ?? []), ...place] });
  if (!spot) return;
  const { gap, token = Number.NaN } = spot;
  const slot = draft.slots[gap];
  const starts = sentencesOf(slot?.tokens ?? []).map(([start]) => start);
  const at = relation === 'after' ? starts.find((start) => start >= token) : starts.findLast((start) => start <= token);
  if (!slot || !at) {
    const message = `splits a paragraph of ${draft.name} at ${describePlace(place)}, but no sentence starts or ends there.`;
    work.report('missing-target', by, draft.name, message);
    return;
  }
  draft.reword(gap, { from: at, to: slot.tokens.length, tokens: [] }, by);
  draft.add(gap + 1, [{ shape: slot.block, text: writeInline(slot.tokens.slice(at)), by }]);
}
