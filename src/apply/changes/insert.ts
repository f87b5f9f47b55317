import type { Insert } from '../../changeset/changeset.js';
import { accepted } from '../../changeset/marks.js';
import type { Destination, Unit } from '../../changeset/place.js';
import type { Passage } from '../../changeset/shown.js';
import { type Box, boxKindOf } from '../../text/blocks.js';
import type { Token } from '../../text/inline.js';
import type { Draft, Slot } from '../draft.js';
import { endOf, explains, isExample, unitsOf } from '../outline.js';
import { endOfBody, findSpot, type Spot } from '../places.js';
import { addPassages } from '../shown/additions.js';
import { likenessOf, PART_LIKENESS, passagesIn, Quotation } from '../shown/quotation.js';
import { splitFused } from '../shown/rewording.js';
import { show } from '../shown/show.js';
import { Wording } from '../wording.js';
import type { Author, Work } from '../work.js';
import { isDesignatorList, reviseDesignators } from './designator.js';
import { governing } from './revise.js';

/** Where examples go: at the place named, else at the end of the last example box, else in a new box. */
function exampleSpot(draft: Draft, spot: Spot | undefined, destination: Destination | undefined): Spot {
  const { slots } = draft;
  const boxes = unitsOf(slots, { from: 0, to: slots.length }, 'example box');
  const wholeBody = !destination?.place.length;
  if (spot && !wholeBody) {
    const like = slots[spot.like ?? -1]?.block;
    const inBox = isExample(like) && like?.kind !== 'label';
    if (inBox) return spot;
    // A paragraph's or an exception's own box takes the example.
    return isExample(slots[spot.gap - 1]?.block) && destination?.relation !== 'before'
      ? { gap: spot.gap, like: spot.gap - 1 }
      : like?.kind === 'label' && isExample(like) && destination?.relation === 'before'
        ? { gap: spot.gap + 1, like: spot.gap + 1 }
        : spot;
  }
  const box =
    destination?.relation === 'start'
      ? boxes[0]
      : (boxes.findLast(({ from }) => slots[from]?.block.quote === 1) ?? boxes.at(-1));
  if (!box || (destination?.relation === 'end' && box.to < endOfBody(slots))) return { gap: endOfBody(slots) };
  return { gap: destination?.relation === 'start' ? box.from + 1 : box.to, like: box.to - 1 };
}

/** Where text of some kind goes, given the place that the directive names or none. Nothing after an error. */
export function spotFor(
  work: Work,
  by: Author,
  draft: Draft,
  unit: Unit | undefined,
  destination: Destination | undefined,
): Spot | undefined {
  const { slots } = draft;
  const named = destination && findSpot(work, by, draft, destination);
  if (destination && !named) return undefined;
  if (unit === 'example') return exampleSpot(draft, named, destination);
  if (unit === 'footnote')
    return named?.like === undefined || slots[named.like]?.block.kind !== 'footnote' ? { gap: slots.length } : named;
  const step = destination?.place.at(-1);
  if (unit === 'line' || unit === 'row') {
    const within =
      named?.like !== undefined && step?.unit === 'paragraph'
        ? { from: named.like, to: endOf(slots, named.like) }
        : !step
          ? { from: 0, to: slots.length }
          : undefined;
    const lists = within ? unitsOf(slots, within, unit === 'line' ? 'list' : 'table') : [];
    const list = work.choose(
      by,
      draft.name,
      `adds a line to ${draft.name}`,
      lists,
      ({ from }) => `the list that starts "${slots[from]?.plain}"`,
    );
    if (lists.length) return list && { gap: destination?.relation === 'start' ? list.from : list.to, like: list.from };
    // "At the end of item c" is among its sub-items, if it has any.
    if (
      named?.like !== undefined &&
      step?.unit === 'line' &&
      destination?.relation === 'end' &&
      named.gap > named.like + 1
    )
      return { ...named, like: named.like + 1 };
  }
  const box =
    unit && boxKindOf(unit) && !named
      ? slots.findLastIndex(
          (slot) => slot.block.kind === 'label' && slot.block.box?.kind === unit && /s\W*$/.test(slot.text),
        )
      : -1;
  if (box >= 0) return { gap: endOf(slots, box), like: box + 1 };
  return named ?? { gap: endOfBody(slots) };
}

/** The token at which a sentence goes into the paragraph that a spot is at. */
export function tokenSpot(
  slots: readonly Slot[],
  spot: Spot,
  destination: Destination | undefined,
): [number, number] | undefined {
  if (spot.token !== undefined) return [spot.gap, spot.token];
  const atStart = destination?.relation === 'start' || destination?.relation === 'before';
  const paragraphs = unitsOf(slots, { from: 0, to: slots.length }, 'paragraph');
  const at = spot.like ?? (atStart ? paragraphs[0] : paragraphs.at(-1))?.from;
  const own = at !== undefined && slots[at]?.block.kind === 'label' ? at + 1 : at;
  return own === undefined ? undefined : [own, atStart ? 0 : (slots[own]?.tokens.length ?? 0)];
}

export function insertWords(draft: Draft, [at, token]: [number, number], words: readonly Token[], by: Author): void {
  const { tokens } = draft.slots[at] as Slot;
  // Words, unlike a sentence, go before the full stop.
  const beforeStop =
    token === tokens.length && /^[.:]$/.test(tokens.at(-1)?.key ?? '') && !/^\p{Lu}/u.test(words[0]?.key ?? '');
  const from = token - Number(beforeStop);
  const added = (beforeStop && words.at(-1)?.key === '.' ? words.slice(0, -1) : words).map((word, index) =>
    index
      ? word
      : {
          ...word,
          space: /^[,;:.)]/.test(word.key)
            ? ''
            : tokens[from]?.space === '' && tokens[from - 1]?.key === '('
              ? ''
              : ' ',
        },
  );
  draft.reword(
    at,
    { from, to: from, tokens: added, ...((from === 0 || tokens[from - 1]?.key === '(') && { spaceAfter: ' ' }) },
    by,
  );
}

/** Passages in the box that the directive calls them, with or without a label of their own. */
function inBox(passages: readonly Passage[], kind: Box['kind'], joins: boolean): Passage[] {
  const [first] = passages;
  if (first?.kind === 'label') return passages.slice(Number(joins));
  return passages.map((passage) =>
    passage.boxes.includes(kind) ? passage : { ...passage, boxes: [kind, ...passage.boxes], inferred: 'likely' },
  );
}

export function applyInsert(work: Work, by: Author, draft: Draft, change: Insert): void {
  const { slots, name } = draft;
  const { destination } = change;
  const shown = governing(change);
  if (isDesignatorList(draft, shown) && !destination) {
    reviseDesignators(work, by, draft, shown);
    return;
  }
  let passages = passagesIn(shown);
  // A table's head is shown only to make a table of the new rows.
  if (passages[1]?.kind === 'rule' && slots.some((slot) => slot.block.kind === 'rule')) passages = passages.slice(2);
  const [first] = passages;
  const unit =
    change.unit ??
    (first?.kind === 'item'
      ? 'line'
      : first?.kind === 'row' || first?.kind === 'footnote'
        ? first.kind
        : first?.boxes[0]);
  const quotations = passages.map((passage) => new Quotation(passage));
  const isContext = (quotation: Quotation): boolean =>
    quotation.marked ||
    (!/label|rule/.test(quotation.passage.kind) &&
      !(quotation.passage.boxes.includes('example') && explains(quotation.passage.text)) &&
      slots.some(
        (slot) =>
          (likenessOf(quotation, slot) >= (quotation.after.gist.split(' ').length > 2 ? PART_LIKENESS : 1) &&
            likenessOf(quotation, slot) !== 0.99) ||
          (slot.block.kind === 'paragraph' &&
            !slot.block.box &&
            slot.plain.split(' ').length > 3 &&
            quotation.after.holds(new Wording(slot.plain))),
      ));
  const inContext =
    quotations.some(isContext) ||
    shown.some((each) => each.type === 'note' && (each.keeps.length > 0 || each.adds) && !destination);
  const spot = inContext && !destination ? undefined : spotFor(work, by, draft, unit, destination);
  if (inContext) {
    const reworded = quotations.filter(isContext).length > 1 && !change.unit && !destination;
    if (spot || !destination)
      show(work, by, draft, {
        shown,
        excerpt: true,
        adds: !reworded,
        spot: spot?.token === undefined ? spot : undefined,
        marked: change.marked,
      });
    return;
  }
  if (!spot || !first) return;
  const inline =
    unit === 'sentence' ||
    unit === 'words' ||
    (!unit &&
      passages.length === 1 &&
      (spot.token !== undefined ||
        (/^[\p{Ll},(]/u.test(first.text) && slots[spot.like ?? -1]?.block.kind !== 'item') ||
        (destination?.relation === 'end' && destination.place.at(-1)?.unit === 'paragraph')));
  const token = inline ? tokenSpot(slots, spot, destination) : undefined;
  if (token) {
    insertWords(
      draft,
      token,
      accepted(splitFused(work, passages.map((passage) => passage.text.replace(/\s*\n/g, ' ')).join(' '))),
      by,
    );
    return;
  }
  const at =
    spot.token === undefined
      ? spot
      : { gap: /before|start/.test(destination?.relation ?? '') ? spot.gap : endOf(slots, spot.gap), like: spot.gap };
  const kind = unit && boxKindOf(unit.replace(' box', ''));
  const like = slots[at.like ?? -1]?.block;
  const joins =
    kind !== undefined &&
    like?.box?.kind === kind &&
    like.kind !== 'label' &&
    unit !== 'example box' &&
    !(kind === 'example' && first.kind === 'label' && explains(passages[1]?.text ?? ''));
  if (kind) passages = inBox(passages, kind, joins);
  if (
    kind &&
    !joins &&
    passages[0]?.kind !== 'label' &&
    [at.gap - 1, at.gap].some((near) => slots[near]?.block.box?.kind === kind)
  )
    passages.unshift({
      ...first,
      kind: 'label',
      text: kind === 'example' ? 'EXAMPLE' : `*${unit?.replace(/\b\w/g, (letter) => letter.toUpperCase())}*`,
      boxes: [kind],
    });
  if (unit === 'line')
    passages = passages.map((passage) =>
      passage.kind === 'paragraph' && !passage.boxes.length && like?.kind === 'item'
        ? { ...passage, kind: 'item' }
        : passage,
    );
  if (unit === 'footnote' && first.kind !== 'footnote') {
    const mark =
      destination?.place.at(-1)?.letters?.[0] ??
      String(unitsOf(slots, { from: 0, to: slots.length }, 'footnote').length + 1);
    passages = [{ ...first, kind: 'footnote', marker: mark }, ...passages.slice(1)];
    const call =
      spot.like !== undefined || destination?.place.some((step) => step.unit !== 'footnote')
        ? findSpot(work, by, draft, destination as Destination)
        : undefined;
    const token =
      call && slots[call.like ?? -1]?.block.kind !== 'footnote' ? tokenSpot(slots, call, destination) : undefined;
    if (token) draft.reword(token[0], { from: token[1], to: token[1], tokens: accepted(`[^${mark}]`) }, by);
    else
      work.report(
        'assumed',
        by,
        name,
        `adds footnote ${mark} to ${name} without showing where it is called. No call is added.`,
      );
  }
  if (
    !destination &&
    !kind &&
    (!unit || unit === 'paragraph') &&
    unitsOf(slots, { from: 0, to: slots.length }, 'paragraph').length > 1
  ) {
    work.report('assumed', by, name, `adds text to ${name} without saying where. It goes at the end.`);
  }
  addPassages(
    work,
    by,
    draft,
    unit === 'paragraph' && like?.kind === 'item' ? { gap: at.gap } : at,
    passages.map((passage) => new Quotation(passage)),
  );
}
