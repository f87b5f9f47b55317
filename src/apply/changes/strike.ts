import type { Strike } from '../../changeset/changeset.js';
import { hasMarks } from '../../changeset/marks.js';
import type { Shown } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import type { Draft, Slot } from '../draft.js';
import { type Extent, unitsOf } from '../outline.js';
import { describePlace, locate, type Reading, wordsIn } from '../places.js';
import { elementsOf } from '../shown/match.js';
import { blocksIn } from '../shown/notes.js';
import { likenessOf, Quotation, wordingsIn } from '../shown/quotation.js';
import { show } from '../shown/show.js';
import { Wording } from '../wording.js';
import type { Author, Work } from '../work.js';
import { draftWithFootnote } from './footnote.js';
import { strikeWords } from './replace.js';

/** Quoted text must be this like the place named: half its words, as a reworded sentence keeps. */
const SAME_TEXT = 0.5;

export function removeExtent(draft: Draft, extent: Extent, by: Author, moved = false): void {
  const slot = draft.slots[extent.from] as Slot;
  if (extent.words && extent.words[1] - extent.words[0] < slot.tokens.length)
    strikeWords(draft, extent.from, extent.words, by);
  else for (const at of blocksIn([extent])) draft.remove(at, by, moved);
}

function removeCalls(draft: Draft, footnote: Slot, by: Author): void {
  const call = footnote.block.prefix.replace(/:\s*$/, '');
  draft.slots.forEach((slot, at) => {
    if (!slot.text.includes(call)) return;
    for (const [index, token] of slot.tokens.entries())
      if (token.key === call) draft.reword(at, { from: index, to: index + 1, tokens: [] }, by);
  });
}

/** The passages that do not quote the place. Nothing, after an error, if the proposal quotes other text for it. */
function beyondPlace(work: Work, by: Author, draft: Draft, reading: Reading, change: Strike): Shown[] | undefined {
  const { slots, name } = draft;
  const inside = new Set(blocksIn(reading));
  const elements = elementsOf(change.children, slots);
  const bestIn = (quotation: Quotation, blocks: readonly Slot[]): number =>
    blocks.reduce((best, slot) => Math.max(best, likenessOf(quotation, slot)), 0);
  const [held, others] = [slots.filter((_, at) => inside.has(at)), slots.filter((_, at) => !inside.has(at))];
  const quotations = elements.filter(
    (element): element is Quotation => element instanceof Quotation && element.passage.kind !== 'label',
  );
  const fitOf = (quotation: Quotation): number =>
    Math.max(
      bestIn(quotation, held),
      ...reading
        .map((extent) => new Wording(wordsIn(slots, extent)))
        .map((place) => (place.holds(quotation.before[0] ?? place) ? 1 : place.likeness(quotation.before[0] ?? place))),
    );
  const quotes = quotations.filter(
    (quotation) => !quotation.added && fitOf(quotation) >= Math.max(SAME_TEXT, bestIn(quotation, others)),
  );
  const rest = quotations.filter((quotation) => !quotes.includes(quotation));
  // With nothing struck and all else shown unchanged, the proposal shows the result.
  const showsResult =
    !rest.some((quotation) => quotation.struck) &&
    rest.filter((quotation) => bestIn(quotation, others) > 0.9).length >= Math.min(2, others.length || 2) &&
    change.heading !== undefined;
  const [stray] = rest.filter((quotation) => quotation.struck || !quotation.marked);
  if (!quotes.length && stray && !showsResult) {
    return work.report(
      'no-match',
      { ...by, position: stray.passage.position },
      name,
      `strikes ${change.places.map(describePlace).join(' and ')} of ${name} and quotes it as ${quote(stray.before[0]?.plain ?? stray.after.plain)}, but it reads ${quote(wordsIn(slots, reading[0] as Extent))}. Is an earlier proposal missing?`,
    );
  }
  for (const quotation of quotes.filter((one) => fitOf(one) < 1)) {
    const nearest = held.find((slot) => likenessOf(quotation, slot) === bestIn(quotation, held));
    work.report(
      'drift',
      { ...by, position: quotation.passage.position },
      name,
      `strikes ${quote(quotation.before[0]?.plain ?? '')}, but ${name} reads ${quote(nearest?.plain ?? '')}. It is taken for the same text.`,
    );
  }
  if (rest.every((quotation) => !hasMarks(quotation.passage.text) && bestIn(quotation, others) === 1)) return [];
  return elements.flatMap((element): Shown[] =>
    element instanceof Quotation
      ? quotes.includes(element) && !element.struck
        ? []
        : [element.passage]
      : element.removes
        ? []
        : [element],
  );
}

export function applyStrike(work: Work, by: Author, own: Draft, change: Strike): void {
  const { places, children } = change;
  const draft = draftWithFootnote(
    work,
    own,
    places[0]?.[0]?.unit === 'footnote' ? places[0][0].letters?.[0] : undefined,
  );
  const quoted = wordingsIn(children);
  // "Delete the following …": the text below says what goes, whatever the directive calls it.
  if (
    quoted.length &&
    places.every((place) => place.every((step) => !step.positions && !step.letters && !step.quoted))
  ) {
    const marked = children.some((each) => each.text.includes('<del'));
    const struck = children.map((each) =>
      marked || each.type === 'note' || each.kind === 'label' ? each : { ...each, text: `<del>${each.text}</del>` },
    );
    show(work, by, draft, { shown: struck, excerpt: true });
    return;
  }
  const readings = places.map((place) => locate(work, by, draft, place, quoted));
  if (readings.includes(undefined)) return;
  const reading = readings.flatMap((one) => one ?? []);
  const beyond = beyondPlace(work, by, draft, reading, change);
  if (!beyond) return;
  const step = places[0]?.at(-1);
  if (
    step?.unit === 'example' &&
    !step.plural &&
    !step.positions &&
    !step.quoted &&
    !step.about &&
    unitsOf(draft.slots, reading[0] as Extent, 'example').length > 1
  ) {
    work.report(
      'assumed',
      by,
      draft.name,
      `strikes "the example" of ${draft.name}, whose box has several. The whole box goes.`,
    );
  }
  for (const extent of reading) {
    const spared = new Set(
      blocksIn(
        change.sparing?.flatMap((unit) => unitsOf(draft.slots, { ...extent, from: extent.from + 1 }, unit)) ?? [],
      ),
    );
    if (spared.size) for (const at of blocksIn([extent]).filter((own) => !spared.has(own))) draft.remove(at, by);
    else removeExtent(draft, extent, by);
    const slot = draft.slots[extent.from] as Slot;
    if (slot.block.kind === 'footnote') removeCalls(own, slot, by);
  }
  if (beyond.length) show(work, by, draft, { shown: beyond, excerpt: true, spot: { gap: reading[0]?.from ?? 0 } });
}
