import type { Move, Reparagraph } from '../../changeset/changeset.js';
import type { Unit } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';
import { boxKindOf, type Shape } from '../../text/blocks.js';
import { writeInline } from '../../text/inline.js';
import type { Addition, Draft, Slot } from '../draft.js';
import { type Extent, endOf, isExample, sentencesOf } from '../outline.js';
import { describePlace, endOfBody, findSpot, locate, type Reading, type Spot, wordsIn } from '../places.js';
import { labelFor, plainShape } from '../shown/additions.js';
import { blocksIn } from '../shown/notes.js';
import { Wording } from '../wording.js';
import type { Author, Work } from '../work.js';
import { insertWords, spotFor, tokenSpot } from './insert.js';
import { removeExtent } from './strike.js';

/** A shape `quotes` block quotes and `depth` lists deeper. */
function shifted(shape: Shape, quotes: number, depth: number): Shape {
  const quote = shape.quote + quotes;
  const own = shape.prefix.replace(/^(?: {0,3}>[ \t]?)+/, '');
  const indented = depth ? '  '.repeat(Math.max(0, shape.depth + depth)) + own.trimStart() : own;
  return quotes || depth
    ? { kind: shape.kind, quote, depth: Math.max(0, shape.depth + depth), prefix: '> '.repeat(quote) + indented }
    : shape;
}

/** Blocks as they stand at another spot: in the box or list that is there, or in a box like their own. */
export function carry(slots: readonly Slot[], target: Draft, spot: Spot, by: Author): Addition[] {
  const [head] = slots;
  const like = target.slots[spot.like ?? -1]?.block;
  if (!head) return [];
  const { box, kind, depth } = head.block;
  const joins = box !== undefined && like?.box?.kind === box.kind && like.kind !== 'label';
  const host =
    like?.box && like.kind !== 'label' && !isExample(like) && (!box || isExample(head.block)) ? like.quote : 0;
  const quote = joins ? like.quote : host + Number(box !== undefined && (kind !== 'item' || like?.kind !== 'item'));
  const deeper = kind === 'item' ? (like?.kind === 'item' ? like.depth : 0) - depth : 0;
  const label: Addition[] =
    box && !joins && kind !== 'label' && quote > host
      ? [{ shape: plainShape('label', quote), text: labelFor(box.kind), by }]
      : [];
  const moved = slots.filter((slot) => !(joins && slot.block.kind === 'label' && slot.block.box?.kind === box.kind));
  return [
    ...label,
    ...moved.map((from) => ({
      shape: shifted(from.block, Math.max(-from.block.quote, quote - head.block.quote), deeper),
      text: from.text,
      from,
      by,
    })),
  ];
}

function readingOf(
  work: Work,
  by: Author,
  draft: Draft,
  { places, quoted = [] }: Pick<Move, 'places' | 'quoted'>,
): Reading | undefined {
  const shown = quoted.map((words) => new Wording(words));
  const readings = places.length
    ? places.map((place) => locate(work, by, draft, place, shown))
    : [[{ from: 0, to: draft.slots.length }]];
  if (readings.includes(undefined)) return undefined;
  const reading = readings
    .flatMap((one) => one ?? [])
    .filter(
      (extent, _, all) => !all.some((other) => other !== extent && other.from < extent.from && extent.to <= other.to),
    );
  const held = new Wording(reading.map((extent) => wordsIn(draft.slots, extent)).join(' '));
  const stray = shown.find((wording) => held.share(wording) < 0.7);
  if (!stray) return reading;
  return work.report(
    'no-match',
    by,
    draft.name,
    `moves ${places.map(describePlace).join(' and ')} of ${draft.name} and quotes it as ${quote(stray.plain)}, but it reads ${quote(held.plain)}.`,
  );
}

function swap(work: Work, by: Author, from: Draft, to: Draft, change: Move): void {
  const [first, second] =
    change.places.length === 2 && from !== to
      ? [from, to].map((draft, at) => readingOf(work, by, draft, { places: change.places.slice(at, at + 1) })?.[0])
      : (readingOf(work, by, from, change) ?? []);
  if (!first || !second) {
    if (first)
      work.report(
        'unread-item',
        by,
        from.name,
        `switches the order of ${describePlace(change.places[0] ?? [])} of ${from.name} without naming a second place.`,
      );
    return;
  }
  for (const [[draft, extent], [other, place]] of [
    [
      [from, first],
      [to, second],
    ],
    [
      [to, second],
      [from, first],
    ],
  ] as [[Draft, Extent], [Draft, Extent]][]) {
    const tokens = extent.words && draft.slots[extent.from]?.tokens.slice(...extent.words);
    if (tokens && place.words)
      other.reword(
        place.from,
        {
          from: place.words[0],
          to: place.words[1],
          tokens: tokens.map((token, at) => (at ? token : { ...token, space: ' ' })),
        },
        by,
      );
    else {
      removeExtent(draft, extent, by, true);
      other.add(
        place.from,
        carry(draft.slots.slice(extent.from, extent.to), other, { gap: place.from, like: place.from }, by),
      );
    }
  }
}

/** With no `to`, the proposal shows the text at its new place itself, so that it only has to go from the old. */
export function applyMove(work: Work, by: Author, from: Draft, to: Draft | undefined, change: Move): void {
  if (change.swap && to) {
    swap(work, by, from, to, change);
    return;
  }
  const reading = readingOf(work, by, from, change);
  const [first] = reading ?? [];
  if (!reading || !first) return;
  const named = change.places[0]?.at(-1)?.unit;
  const head = (from.slots[first.from] as Slot | undefined)?.block;
  const inline =
    first.words !== undefined &&
    (named === 'sentence' ||
      (first.words[1] - first.words[0] < (from.slots[first.from]?.tokens.length ?? 0) && named !== 'words'));
  const extents = inline
    ? reading
    : reading.map((extent) => (extent.words ? { from: extent.from, to: endOf(from.slots, extent.from) } : extent));
  for (const extent of extents) removeExtent(from, extent, by, to !== undefined && !inline);
  if (!to) return;
  const unit: Unit | undefined =
    isExample(head) && named !== 'example box'
      ? 'example'
      : head?.kind === 'item'
        ? 'line'
        : head?.kind !== 'label' && named && boxKindOf(named)
          ? named
          : undefined;
  const spot = spotFor(work, by, to, change.places.length ? unit : undefined, change.destination);
  if (!spot) return;
  const token =
    inline &&
    (spot.token !== undefined || change.destination?.place.length) &&
    !(spot.token === undefined && /before|after/.test(change.destination?.relation ?? ''))
      ? tokenSpot(to.slots, spot, change.destination)
      : undefined;
  const words = extents.flatMap((extent) => from.slots[extent.from]?.tokens.slice(...(extent.words ?? [0, 0])) ?? []);
  if (token) insertWords(to, token, words, by);
  else if (inline) to.add(spot.gap, [{ shape: plainShape('paragraph', 0), text: writeInline(words), by }]);
  else
    to.add(
      spot.gap,
      carry(
        blocksIn(extents).map((at) => from.slots[at] as Slot),
        to,
        named === 'example box' ? { gap: spot.gap } : spot,
        by,
      ),
    );
}

/** The text of a merged instruction goes on at the end of the one that it joins. */
export function carryMerged(by: Author, merged: Draft, survivor: Draft): void {
  const core = (draft: Draft): boolean => /^core element$/i.test(draft.slots[0]?.plain ?? '');
  const slots = merged.slots.slice(Number(core(merged))).filter((slot) => !slot.removedBy);
  for (const slot of slots) slot.moved = true;
  survivor.add(
    endOfBody(survivor.slots),
    slots.map((from) => ({ shape: from.block, text: from.text, from, by })),
  );
}

export function applyReparagraph(work: Work, by: Author, draft: Draft, change: Reparagraph): void {
  const { slots, name } = draft;
  if (change.type === 'join') {
    const [first, ...rest] = readingOf(work, by, draft, change) ?? [];
    if (first && (!rest.length || first.words))
      work.report(
        'unread-item',
        by,
        name,
        `joins ${change.places.map(describePlace).join(' and ')} of ${name}, which cannot be done without the new text. Show it below the directive.`,
      );
    else if (first) {
      const words = rest.flatMap(({ from }) =>
        (slots[from] as Slot).tokens.map((token, at) => (at ? token : { ...token, space: ' ' })),
      );
      const end = slots[first.from]?.tokens.length ?? 0;
      draft.reword(first.from, { from: end, to: end, tokens: words }, by);
      for (const { from } of rest) draft.remove(from, by);
    }
    return;
  }
  const { relation = 'after', place = [] } = change.destination ?? {};
  const spot = findSpot(work, by, draft, { relation, place: [...(change.places[0] ?? []), ...place] });
  const slot = slots[spot?.gap ?? -1];
  if (!spot) return;
  const starts = sentencesOf(slot?.tokens ?? []).map(([start]) => start);
  const at =
    spot.token === undefined
      ? undefined
      : relation === 'after'
        ? starts.find((start) => start >= (spot.token as number))
        : starts.findLast((start) => start <= (spot.token as number));
  if (!slot || !at)
    work.report(
      'missing-target',
      by,
      name,
      `splits a paragraph of ${name} at ${describePlace(place)}, but no sentence starts or ends there.`,
    );
  else {
    draft.reword(spot.gap, { from: at, to: slot.tokens.length, tokens: [] }, by);
    draft.add(spot.gap + 1, [{ shape: slot.block, text: writeInline(slot.tokens.slice(at)), by }]);
  }
}
