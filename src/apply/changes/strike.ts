import type { Strike } from '../../changeset/changeset.js';
import { describePlaces } from '../../changeset/describe-place.js';
import { hasMarks, hasStrikes } from '../../changeset/marks.js';
import { isPositioned, type Place } from '../../changeset/place.js';
import type { Shown } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import type { Draft, Slot } from '../draft.js';
import { locateAll } from '../places/locate.js';
import { blocksIn, type Extent, isPartOfBlock, unitsOf } from '../places/outline.js';
import { type Reading, wordsIn } from '../places/readings.js';
import { elementsOf, isQuotation } from '../shown/elements.js';
import { bestLikeness, likenessOf, passagesIn, Quotation, wordingsIn } from '../shown/quotation.js';
import { show } from '../shown/show.js';
import { HALF_ALIKE, NEARLY_SAME, Wording } from '../wording.js';
import { removeExtent } from '../words.js';
import type { Author, Work } from '../work.js';
import { draftWithFootnote, removeCalls } from './footnote.js';

/** The passages that do not quote the place. Nothing, after an error, if the proposal quotes other text for it. */
function beyondPlace(work: Work, by: Author, draft: Draft, reading: Reading, change: Strike): Shown[] | undefined {
  const { slots, name } = draft;
  const inside = new Set(blocksIn(reading));
  const [held, others] = [slots.filter((_, at) => inside.has(at)), slots.filter((_, at) => !inside.has(at))];
  const places = reading.map((extent) => new Wording(wordsIn(slots, extent)));
  const fitOf = (quotation: Quotation): number =>
    places.reduce(
      (best, place) => Math.max(best, place.holds(quotation.said) ? 1 : place.likeness(quotation.said)),
      bestLikeness(quotation, held),
    );
  const elements = elementsOf(change.children, slots);
  const quotations = elements.filter(isQuotation).filter(({ passage }) => passage.kind !== 'label');
  const quotes = new Set(
    quotations.filter((one) => !one.added && fitOf(one) >= Math.max(HALF_ALIKE, bestLikeness(one, others))),
  );
  const rest = quotations.filter((one) => !quotes.has(one));
  // With nothing struck and all else shown unchanged, the proposal shows the result.
  const unchanged = rest.filter((one) => bestLikeness(one, others) > NEARLY_SAME);
  const showsResult =
    change.heading && !rest.some((one) => one.struck) && unchanged.length >= Math.min(2, others.length || 2);
  const stray = rest.find((one) => one.struck || !one.marked);
  if (!quotes.size && stray && !showsResult) {
    const message = `strikes ${describePlaces(change.places)} of ${name} and quotes it as ${quote(stray.said.plain)}, but it reads ${quote(places[0]?.plain ?? '')}. Is an earlier proposal missing?`;
    return work.report('no-match', { ...by, position: stray.passage.position }, name, message);
  }
  for (const drifted of [...quotes].filter((one) => fitOf(one) < 1)) {
    const nearest = held.find((slot) => likenessOf(drifted, slot) === bestLikeness(drifted, held));
    const message = `strikes ${quote(drifted.said.plain)}, but ${name} reads ${quote(nearest?.plain ?? '')}. It is taken for the same text.`;
    work.report('drift', { ...by, position: drifted.passage.position }, name, message);
  }
  if (rest.every((one) => !hasMarks(one.passage.text) && bestLikeness(one, others) === 1)) return [];
  return elements.flatMap((element): Shown[] => {
    if (!isQuotation(element)) return element.removes ? [] : [element];
    return quotes.has(element) && !element.struck ? [] : [element.passage];
  });
}

/** All of a quotation is struck, unless its own marks say which words. */
function asStruck(shown: readonly Shown[]): readonly Shown[] {
  if (shown.some(({ text }) => hasStrikes(text))) return shown;
  return shown.map((each) =>
    each.type === 'note' || each.kind === 'label' ? each : { ...each, text: `<del>${each.text}</del>` },
  );
}

function warnOfWholeBox(work: Work, by: Author, { slots, name }: Draft, place: Place, box: Extent): void {
  const step = place.at(-1);
  if (step?.unit !== 'example' || step.plural || step.about || isPositioned([step])) return;
  if (unitsOf(slots, box, 'example').length > 1)
    work.report('assumed', by, name, `strikes "the example" of ${name}, whose box has several. The whole box goes.`);
}

/** Whether the place is shown with only some of its words struck, so that the directive only says where those are. */
function marksLess({ slots }: Draft, [extent, ...more]: Reading, shown: readonly Shown[]): boolean {
  const marksPart = (one: Quotation): boolean =>
    one.marked && !one.struck && likenessOf(one, slots[extent?.from ?? -1]) > NEARLY_SAME;
  return !extent?.words && !more.length && passagesIn(shown).some((passage) => marksPart(new Quotation(passage)));
}

export function applyStrike(work: Work, by: Author, own: Draft, change: Strike): void {
  const { places, children, sparing = [] } = change;
  const draft = draftWithFootnote(work, own, places[0]);
  const quoted = wordingsIn(children);
  // "Delete the following …": the text below says what goes, whatever the directive calls it.
  if (quoted.length && !places.some(isPositioned)) {
    show(work, by, draft, { shown: asStruck(children), excerpt: true });
    return;
  }
  const reading = locateAll(work, by, draft, places, quoted);
  if (reading && marksLess(draft, reading, children)) {
    show(work, by, draft, { shown: children, excerpt: true });
    return;
  }
  const beyond = reading && beyondPlace(work, by, draft, reading, change);
  if (!reading || !beyond) return;
  warnOfWholeBox(work, by, draft, places[0] ?? [], reading[0] as Extent);
  for (const extent of reading) {
    const attached = { ...extent, from: extent.from + 1 };
    const spared = new Set(blocksIn(sparing.flatMap((unit) => unitsOf(draft.slots, attached, unit))));
    if (spared.size) for (const at of blocksIn([extent]).filter((each) => !spared.has(each))) draft.remove(at, by);
    else removeExtent(draft, extent, by);
    const slot = draft.slots[extent.from] as Slot;
    if (slot.block.kind === 'footnote' && !isPartOfBlock(draft.slots, extent)) removeCalls(work, by, own, slot);
  }
  if (beyond.length) show(work, by, draft, { shown: beyond, excerpt: true, spot: { gap: reading[0]?.from ?? 0 } });
}
