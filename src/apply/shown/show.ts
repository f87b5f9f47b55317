import { hasSureMarks } from '../../changeset/marks.js';
import type { Copy, Shown } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { ITEM_LETTER } from '../../text/blocks.js';
import { plainText } from '../../text/inline.js';
import type { Draft, Slot } from '../draft.js';
import { endOf, isExample } from '../outline.js';
import { type Reading, type Spot, wordsIn } from '../places.js';
import { Wording } from '../wording.js';
import type { Author, Work } from '../work.js';
import { type Gap, settleGap } from './gaps.js';
import { type Element, elementsOf, type Matches, matchPassages } from './match.js';
import { blocksIn, extentsOfKind } from './notes.js';
import { pinByNotes } from './pins.js';
import { likenessOf, PART_LIKENESS, passagesIn, Quotation, wordingsOf } from './quotation.js';
import { editsBetween, reword, splitFused } from './rewording.js';

export interface Showing {
  shown: readonly Shown[];
  /** The place that the directive names, and its name. */
  place?: { reading: Reading; name: string } | undefined;
  /** What is not shown stays. */
  excerpt?: boolean | undefined;
  /** Unmarked passages are new unless the base has them word for word. */
  adds?: boolean | undefined;
  spot?: Spot | undefined;
  marked?: Copy | undefined;
  /** No heading says that the instruction is shown from its start. */
  headless?: boolean;
  /** The blocks that the current text quotes: only they can go. */
  quoted?: ReadonlySet<number> | undefined;
}

const isQuotation = (element: Element): element is Quotation => element instanceof Quotation;

/** Marked passages that otherwise match the base are excerpts; an unmarked rewording shows the text in full. */
function isExcerpt(quotations: readonly Quotation[], slots: readonly Slot[]): boolean {
  const best = (quotation: Quotation): number =>
    slots.reduce((most, slot) => (most === 1 ? 1 : Math.max(most, likenessOf(quotation, slot))), 0);
  const underlines = (quotation: Quotation): boolean =>
    quotation.looksNew
      ? best(quotation) < 1
      : quotation.before.length > 1 &&
        slots.some(
          (slot) =>
            wordingsOf(slot).some((held) => held.gist === quotation.before[1]?.gist) &&
            !wordingsOf(slot).some((held) => held.gist === quotation.after.gist),
        );
  if (!quotations.some((quotation) => quotation.marked || quotation.added || underlines(quotation))) return false;
  const gists = new Set(slots.flatMap((slot) => wordingsOf(slot).map(({ gist }) => gist)));
  return quotations.every((quotation) => {
    if (
      quotation.marked ||
      quotation.looksNew ||
      /label|rule/.test(quotation.passage.kind) ||
      quotation.before.some(({ gist }) => gists.has(gist))
    )
      return true;
    const likeness = best(quotation);
    return likeness >= 0.9 || likeness < 0.45 || quotation.passage.boxes.includes('example');
  });
}

/** At a named place, the lists and examples of a paragraph stay unless the proposal shows some. */
function unshownAttachments(slots: readonly Slot[], reading: Reading, quotations: readonly Quotation[]): number[] {
  const showsExamples = quotations.some(({ passage }) => passage.boxes.includes('example'));
  const showsItems =
    quotations.filter(({ passage }) => passage.kind !== 'label' && !passage.boxes.includes('example')).length >
    reading.length;
  return reading.flatMap((extent) => {
    const head = slots[extent.from]?.block;
    if (!head || isExample(head) || head.kind === 'label') return [];
    const attached = ({ block }: Slot): boolean =>
      isExample(block)
        ? !showsExamples
        : !showsItems && (block.depth > head.depth || (block.kind === 'item' && head.kind !== 'item'));
    return blocksIn([{ from: extent.from + 1, to: extent.to }]).filter((at) => attached(slots[at] as Slot));
  });
}

function gapsBetween(elements: readonly Element[], matches: Matches, size: number): Gap[] {
  const gaps: Gap[] = [{ from: 0, to: size, elements: [], anchored: [false, false] }];
  for (const element of elements) {
    const gap = gaps.at(-1) as Gap;
    const at = isQuotation(element) ? matches.blocks.get(element) : undefined;
    if (at === undefined) gap.elements.push(element);
    else {
      Object.assign(gap, { to: at, anchored: [gap.anchored[0], true] });
      gaps.push({ from: at + 1, to: size, elements: [], anchored: [true, false] });
    }
  }
  return gaps;
}

/** Carries one passage out on the block that it is. */
export function applyPassage(
  work: Work,
  by: Author,
  draft: Draft,
  quotation: Quotation,
  at: number,
  quoted: boolean,
  marked?: Copy,
): void {
  const slot = draft.slots[at] as Slot;
  const { passage } = quotation;
  const here = { ...by, position: passage.position };
  const likeness = likenessOf(quotation, slot);
  const drifted = (): undefined =>
    work.report(
      'drift',
      here,
      draft.name,
      `quotes ${quote(quotation.before[0]?.plain ?? '')}, but ${draft.name} reads ${quote(slot.plain)}${differenceOf(quotation, slot)}. It is taken for the same text.`,
    );
  slot.quotedBy = here;
  // The dashes of a table carry no mark, and go with its head.
  if (passage.kind === 'rule' && draft.slots[at - 1]?.removedBy) draft.remove(at, here);
  if (quotation.struck && likeness !== PART_LIKENESS) {
    if (likeness < 1 && passage.kind !== 'label') drifted();
    draft.remove(at, here);
    return;
  }
  if (
    passage.kind === 'rule' ||
    (passage.kind === 'literal' && likeness === 1) ||
    (passage.kind === 'label' && (passage.inferred || likeness === 1))
  )
    return;
  if (
    passage.marker &&
    (slot.block.kind === 'footnote' || (/\d/.test(passage.marker) && /\d/.test(slot.block.prefix))) &&
    !slot.block.prefix.includes(passage.marker)
  )
    slot.marker = passage.marker;
  const twin =
    marked &&
    passagesIn(marked.children)
      .map((other) => new Quotation(other))
      .find((other) => other.after.likeness(quotation.after) >= 0.9 && likenessOf(other, slot) >= likeness);
  const letter = ITEM_LETTER.exec(slot.text)?.[0];
  const text = splitFused(
    work,
    letter && !ITEM_LETTER.test(quotation.before[0]?.plain ?? '') && !ITEM_LETTER.test(quotation.after.plain)
      ? letter + passage.text
      : passage.text,
    slot,
  );
  const marksAdditions = work.marksAdditions || passage.text.includes('<ins');
  const { tokens, drift, followed } = reword(slot, text.replace(/\s*\n/g, ' '), {
    quoted,
    marksAdditions,
    marked: twin?.passage.text,
    added: work.renumbering.added,
  });
  if (drift) drifted();
  if (followed && work.willHave(followed.key))
    work.report(
      'assumed',
      here,
      draft.name,
      `rewords a passage of ${draft.name} but leaves its reference to ${followed.key}, which is renumbered. It is taken for the old number, and follows its instruction.`,
    );
  for (const edit of editsBetween(slot.tokens, tokens)) draft.reword(at, edit, here);
}

/** Where a long quotation first parts from the base, which its opening words do not show. */
function differenceOf(quotation: Quotation, slot: Slot): string {
  const [said = [], held = []] = [quotation.before[0]?.plain ?? '', slot.plain].map((plain) => plain.split(' '));
  const at = said.findIndex((word, index) => word !== held[index]);
  return at > 6
    ? ` (${quote(said.slice(at - 1, at + 4).join(' '))} against ${quote(held.slice(at - 1, at + 4).join(' '))})`
    : '';
}

/** Text struck from an instruction that the proposal merges or removes is shown going, and needs no place here. */
function isStruckElsewhere(work: Work, quotation: Quotation): boolean {
  const said = quotation.before[0] as Wording;
  return (
    quotation.struck &&
    [...work.removed.keys()].some((section) =>
      work.draftOf(section).slots.some((slot) => new Wording(slot.plain).likeness(said) >= 0.9),
    )
  );
}

function reportUnmatched(work: Work, by: Author, draft: Draft, quotation: Quotation, place: Showing['place']): void {
  const { slots, name } = draft;
  const nearest = slots.reduce<Slot | undefined>(
    (best, slot) => (likenessOf(quotation, slot) > (best ? likenessOf(quotation, best) : 0.3) ? slot : best),
    undefined,
  );
  const found = place?.reading[0]
    ? `${place.name} of ${name} reads ${quote(wordsIn(slots, place.reading[0]))}`
    : nearest
      ? `the nearest text in ${name} is ${quote(nearest.plain)}`
      : `${name} has no such text`;
  const verb = quotation.struck ? 'strikes' : 'quotes';
  work.report(
    'no-match',
    { ...by, position: quotation.passage.position },
    name,
    `${verb} ${quote(quotation.before[0]?.plain ?? '')}, but ${found}. Is an earlier proposal missing?`,
  );
}

/** Equal blocks that a lone marked passage could be; the editor must say which. */
function settleTwins(
  work: Work,
  by: Author,
  draft: Draft,
  elements: readonly Element[],
  matches: Matches,
  showing: Showing,
): boolean {
  const { slots, name } = draft;
  const order = elements.filter(isQuotation).filter((quotation) => matches.blocks.has(quotation));
  return order.every((quotation, index) => {
    const [at = 0, before = -1, after = slots.length] = [quotation, order[index - 1], order[index + 1]].map(
      (other) => other && matches.blocks.get(other),
    );
    const beside =
      (index > 0 && before === at - 1 && order[index - 1]?.passage.kind !== 'label') ||
      (index < order.length - 1 && after === at + 1);
    if (
      !quotation.marked ||
      showing.place ||
      beside ||
      matches.counted.has(quotation) ||
      quotation.passage.kind === 'label'
    )
      return true;
    const likeness = likenessOf(quotation, slots[at] as Slot);
    const from = order[index - 1]?.passage.kind === 'label' ? 0 : before + 1;
    const twins = blocksIn([{ from, to: after }]).filter(
      (other) => other === at || likenessOf(quotation, slots[other] as Slot) >= likeness,
    );
    const chosen = work.choose(
      { ...by, position: quotation.passage.position },
      name,
      `marks ${quote(quotation.before[0]?.plain ?? '')} in ${name}`,
      twins,
      (other) => `${quote(slots[other]?.plain ?? '')}${other ? `, after ${quote(slots[other - 1]?.plain ?? '')}` : ''}`,
    );
    if (chosen !== undefined) matches.blocks.set(quotation, chosen);
    return chosen !== undefined;
  });
}

/** Makes a body read as a proposal shows it: in full, at a named place, in excerpts, or around notes. */
export function show(work: Work, by: Author, draft: Draft, showing: Showing): void {
  const { slots, name } = draft;
  const { place, adds = false } = showing;
  const pins = pinByNotes(work, by, draft, elementsOf(showing.shown, slots));
  let { elements } = pins;
  const quotations = elements.filter(isQuotation);
  const notes = elements.flatMap((element) => (isQuotation(element) ? [] : element));
  const marks = isExcerpt(quotations, slots);
  const inPlace = new Set(blocksIn(place?.reading ?? []));
  const named = new Set([...pins.revised.values(), ...[...pins.kept.values()].flat()]);
  const shownKinds = new Set(quotations.map(({ passage }) => passage.boxes.at(-1) ?? passage.kind));
  // "[Examples omitted]", said once, covers them all if none is shown.
  const omitted = notes
    .filter(
      (note) =>
        !note.keeps.some(
          (kept) =>
            shownKinds.has(
              kept
                .at(-1)
                ?.unit.replace(/ box$/, '')
                .replace(/^(?:line|list)$/, 'item') as 'item',
            ) || kept.some((step) => step.count),
        ),
    )
    .flatMap((note) => blocksIn(extentsOfKind(note, slots)));
  const spared = new Set([...omitted, ...(place ? unshownAttachments(slots, place.reading, quotations) : [])]);
  const whole = !adds && !marks && (place !== undefined || !showing.excerpt);
  const noted = notes.some((note) => note.keeps.length || note.rest);
  if (whole && !noted && !place && !showing.quoted && draft.section) work.shownInFull.add(draft.section);
  const goes = (at: number): boolean =>
    whole &&
    !named.has(at) &&
    !spared.has(at) &&
    (place
      ? inPlace.has(at)
      : (showing.quoted?.has(at) ??
        !(
          slots[at]?.block.kind === 'footnote' &&
          !shownKinds.has('footnote') &&
          quotations.some(({ passage }) => /\[\^|<sup>/.test(passage.text))
        )));
  const standing = (at: number): 'goes' | 'stays' | 'fixed' => {
    if (adds || (place && !inPlace.has(at)) || showing.quoted?.has(at) === false) return 'fixed';
    if (marks) return isExample(slots[at]?.block) ? 'stays' : 'fixed';
    return goes(at) && (place || !noted)
      ? 'goes'
      : named.has(at) && slots[at]?.block.kind === 'paragraph' && !slots[at]?.block.quote
        ? 'fixed'
        : 'stays';
  };
  const matches = matchPassages(elements, slots, { standing, inPlace: (at) => inPlace.has(at) });
  if (adds)
    for (const [quotation, at] of matches.blocks)
      if (!quotation.marked && !/label|rule/.test(quotation.passage.kind) && !isContext(quotation, slots[at] as Slot))
        matches.blocks.delete(quotation);
  const reached = [...matches.blocks].some(([quotation, at]) => inPlace.has(at) && quotation.passage.kind !== 'label');
  const astray =
    place && !reached
      ? [...matches.blocks].find(
          ([quotation, at]) =>
            quotation.marked || (likenessOf(quotation, slots[at] as Slot) < 1 && quotation.passage.kind !== 'label'),
        )?.[0]
      : undefined;
  const lost = quotations.filter(
    (quotation) =>
      quotation.marked &&
      !matches.blocks.has(quotation) &&
      !(quotation.struck && /label|rule/.test(quotation.passage.kind)) &&
      !isStruckElsewhere(work, quotation),
  );
  for (const quotation of (astray ? [astray] : lost).slice(0, 3)) reportUnmatched(work, by, draft, quotation, place);
  if (astray || lost.length || (!whole && !settleTwins(work, by, draft, elements, matches, showing))) return;
  // At a named place an ellipsis stands for what is around the place, not for the place itself.
  elements = elements.filter((element) =>
    isQuotation(element)
      ? !element.struck || matches.blocks.has(element)
      : !(place && !reached) && (element.rest || element.keeps.length > 0 || element.addsHere),
  );
  // Two labels are the same box only if something keeps them together.
  for (const [quotation, at] of matches.blocks) {
    const next = elements[elements.indexOf(quotation) + 1];
    const below = next && isQuotation(next) ? matches.blocks.get(next) : undefined;
    const strayed =
      quotation.passage.kind === 'label' &&
      (!whole || noted) &&
      !quotation.struck &&
      ((below !== undefined && slots[below]?.block.box !== slots[at]?.block.box) ||
        (below === undefined &&
          next &&
          isQuotation(next) &&
          !showing.spot &&
          !isBelowOwnParagraph(elements, quotation, matches, at)));
    if (strayed) matches.blocks.delete(quotation);
    if (strayed && below !== undefined) elements = elements.filter((element) => element !== quotation);
  }
  for (const [quotation, at] of [...pins.revised, ...matches.blocks])
    applyPassage(
      work,
      by,
      draft,
      quotation,
      at,
      quotation.marked ? marks || adds : marks && !place && !isExample(slots[at]?.block),
      showing.marked,
    );
  // An example takes its explanation with it, unless that is shown.
  const matched = new Set(matches.blocks.values());
  for (const [quotation, at] of matches.blocks) {
    if (
      quotation.struck &&
      isExample(slots[at]?.block) &&
      slots[at]?.block.kind !== 'label' &&
      slots[at]?.removedBy &&
      !noted
    )
      for (let next = at + 1; next < endOf(slots, at) && !matched.has(next); next++) draft.remove(next, by);
  }
  const first = place?.reading[0]?.from;
  const spot =
    showing.spot ??
    (first === undefined ? undefined : { gap: whole ? first : (place?.reading.at(-1)?.to ?? first), like: first });
  const dropped = gapsBetween(elements, matches, slots.length).flatMap((gap) =>
    settleGap({ work, by, draft, goes, kept: pins.kept, spot, adds }, gap),
  );
  const unmarked =
    noted ||
    quotations.some(({ passage }) => hasSureMarks(passage.text)) ||
    (!showing.marked && (showing.headless || !draft.additions.size));
  if (dropped.length && !place && !showing.quoted) {
    const message = `shows ${name} without ${quote(slots[dropped[0] as number]?.plain ?? '')}${dropped.length > 1 ? ` and ${dropped.length - 1} more paragraphs` : ''}, which ${dropped.length > 1 ? 'are' : 'is'} therefore removed.`;
    work.report(unmarked ? 'assumed' : 'left-out', by, name, message, {
      suggestion: 'To keep text that is not shown, put "[remainder unchanged]" in its place.',
    });
  }
}

/** Under a directive to add, a passage is the base's only if it has all the base's words. */
function isContext(quotation: Quotation, slot: Slot): boolean {
  const likeness = likenessOf(quotation, slot);
  return (
    likeness === 1 ||
    likeness === PART_LIKENESS ||
    (!isExample(slot.block) &&
      slot.block.kind === 'paragraph' &&
      quotation.after.share(new Wording(plainText(slot.text))) > 0.99)
  );
}

function isBelowOwnParagraph(elements: readonly Element[], label: Quotation, matches: Matches, at: number): boolean {
  const above = elements[elements.indexOf(label) - 1];
  return above === undefined || !isQuotation(above) || matches.blocks.get(above) === at - 1;
}
