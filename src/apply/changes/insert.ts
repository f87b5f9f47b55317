import type { Insert } from '../../changeset/changeset.js';
import { accepted } from '../../changeset/marks.js';
import type { Destination, Unit } from '../../changeset/place.js';
import type { Passage } from '../../changeset/shown.js';
import { boxKindOf, cellsOf } from '../../text/blocks.js';
import type { Draft, Slot } from '../draft.js';
import { byAlphabet } from '../places/by-alphabet.js';
import { allUnits, endOf, explains, isExample, isInBox } from '../places/outline.js';
import { type Spot, tokenSpot } from '../places/spots.js';
import { spotFor } from '../places/unit-spots.js';
import { addPassages, labelFor } from '../shown/additions.js';
import { inBold } from '../shown/form-of-place.js';
import { governing } from '../shown/governing.js';
import { oneLine, splitFused } from '../shown/mend-words.js';
import { isVerbatim, likenessOf, passagesIn, Quotation } from '../shown/quotation.js';
import { show } from '../shown/show.js';
import { Wording } from '../wording.js';
import { insertWords } from '../words.js';
import type { Author, Work } from '../work.js';
import { designatorsShown, reviseDesignators } from './designator.js';
import { callFootnote, draftWithFootnote } from './footnote.js';

/** What a directive adds, where it does not say: the first passage shown tells. */
function unitOf(passage: Passage | undefined): Unit | undefined {
  if (passage?.kind === 'item') return 'line';
  return passage?.kind === 'row' || passage?.kind === 'footnote' ? passage.kind : passage?.boxes[0];
}

function addsRows({ unit, destination }: Insert): boolean {
  const isInTable =
    destination?.place.at(-1)?.unit === 'table' &&
    destination.relation !== 'after' &&
    destination.relation !== 'before';
  return unit === 'row' || (isInTable && !/paragraph|footnote|sentence/.test(unit ?? ''));
}

/** A line that has lost its bars is a row if it has one word for each column. */
function asRow(passage: Passage, slots: readonly Slot[]): Passage | undefined {
  if (passage.kind === 'row' || passage.kind === 'rule') return passage;
  const [rule, words] = [slots.find(({ block }) => block.kind === 'rule'), passage.text.split(' ')];
  return rule && cellsOf(rule.text).length === words.length
    ? { ...passage, kind: 'row', text: `| ${words.join(' | ')} |` }
    : undefined;
}

/** Whether a passage is the base's own text, shown so that the new text is seen in its place. */
function isContext(quotation: Quotation, slots: readonly Slot[]): boolean {
  const { passage, after } = quotation;
  if (quotation.marked) return true;
  if (quotation.structural || (quotation.inExample && explains(passage.text))) return false;
  return slots.some(({ block, plain }, at) => {
    const grown =
      block.kind === 'paragraph' && !block.box && plain.split(' ').length > 3 && after.holds(new Wording(plain));
    return grown || isVerbatim(likenessOf(quotation, slots[at] as Slot));
  });
}

/** Whether what is added goes inside a block, and is no block of its own. */
function goesInline(
  unit: Unit | undefined,
  passages: readonly Passage[],
  draft: Draft,
  spot: Spot,
  destination?: Destination,
): boolean {
  if (unit) return unit === 'sentence' || unit === 'words';
  const text = passages[0]?.text ?? '';
  // Beside a list item, lower case may open a line of its own, but not after "and" or inside the item named.
  const isInItem =
    destination?.place.at(-1)?.unit === 'words' &&
    (destination.place.at(-2)?.unit === 'line' || /^(?:,|\(|(?:and|or) )/.test(text));
  const like = draft.slots[spot.like ?? -1]?.block;
  const standsAlone = like?.kind === 'item' || (isExample(like) && /^\p{Ll}/u.test(text));
  const continues = isInItem || (/^[\p{Ll},(]/u.test(text) && !standsAlone);
  const isAtEdge = destination?.relation === 'end' || destination?.relation === 'start';
  const extendsParagraph = isAtEdge && destination.place.at(-1)?.unit === 'paragraph';
  return passages.length === 1 && (spot.token !== undefined || continues || extendsParagraph);
}

/** Passages in the box that the directive calls them: the one at the spot, or a new one with its label. */
function boxed(passages: readonly Passage[], unit: Unit, slots: readonly Slot[], spot: Spot): Passage[] {
  const kind = boxKindOf(unit.replace(' box', ''));
  const [first, second] = passages;
  if (!kind || !first) return [...passages];
  const like = slots[spot.like ?? -1]?.block;
  const subheaded = kind === 'example' && first.kind === 'label' && explains(second?.text ?? '');
  const joins = isInBox(like) && like.box.kind === kind && unit !== 'example box' && !subheaded;
  if (first.kind === 'label') return passages.slice(Number(joins));
  const inside = passages.map(
    (passage): Passage =>
      passage.boxes.includes(kind) ? passage : { ...passage, boxes: [kind, ...passage.boxes], inferred: 'likely' },
  );
  const besideSame = [spot.gap - 1, spot.gap].some((near) => slots[near]?.block.box?.kind === kind);
  return !joins && besideSame ? [{ ...first, kind: 'label', text: labelFor(kind), boxes: [kind] }, ...inside] : inside;
}

function addBlocks(
  work: Work,
  by: Author,
  draft: Draft,
  spot: Spot,
  unit: Unit | undefined,
  shown: readonly Passage[],
  destination?: Destination,
): void {
  const { slots, name } = draft;
  const like = slots[spot.like ?? -1]?.block;
  let passages = unit ? boxed(shown, unit, slots, spot) : shown;
  const [first] = passages;
  if (unit === 'line' && like?.kind === 'item')
    passages = passages.map((each) =>
      each.kind === 'paragraph' && !each.boxes.length ? { ...each, kind: 'item' } : each,
    );
  if (unit === 'explanation') passages = inBold(passages);
  if (unit === 'footnote' && first && first.kind !== 'footnote')
    passages = [
      { ...first, kind: 'footnote', marker: callFootnote(work, by, draft, destination) },
      ...passages.slice(1),
    ];
  if (!destination && (!unit || unit === 'paragraph') && allUnits(slots, 'paragraph').length > 1)
    work.report('assumed', by, name, `adds text to ${name} without saying where. It goes at the end.`);
  const at = unit === 'paragraph' && like?.kind === 'item' ? { gap: spot.gap } : spot;
  addPassages(
    work,
    by,
    draft,
    at,
    passages.map((passage) => new Quotation(passage)),
  );
}

export function applyInsert(work: Work, by: Author, own: Draft, change: Insert): void {
  const draft = change.unit === 'footnote' ? own : draftWithFootnote(work, own, change.destination?.place);
  const { slots } = draft;
  const { destination, marked } = change;
  const shown = governing(change);
  const designators = !destination && designatorsShown(draft, shown);
  if (designators) {
    reviseDesignators(work, by, draft, designators);
    return;
  }
  const all = passagesIn(shown);
  // A table's head is shown only to make a table of the new rows.
  let passages =
    all[1]?.kind === 'rule' && slots.some((slot) => slot.block.kind === 'rule')
      ? all[2]
        ? all.slice(2)
        : all.slice(0, 1)
      : all;
  if (addsRows(change)) {
    const rows = passages.flatMap((passage) => asRow(passage, slots) ?? []);
    if (rows.length < passages.length) {
      work.report(
        'unread-item',
        by,
        draft.name,
        `adds to the table of ${draft.name} without showing the cells. Part them with bars: | a | b |.`,
      );
      return;
    }
    passages = rows;
  }
  const unit = change.unit ?? unitOf(passages[0]);
  const context = passages.filter((passage) => isContext(new Quotation(passage), slots));
  const placedByNotes = shown.some((each) => each.type === 'note' && (each.keeps.length > 0 || each.adds));
  if (!destination && (context.length || placedByNotes)) {
    show(work, by, draft, { shown, excerpt: true, adds: context.length < 2 || change.unit !== undefined, marked });
    return;
  }
  const spot = spotFor(work, by, draft, unit, destination);
  if (!spot || !passages.length) return;
  if (context.length) {
    show(work, by, draft, {
      shown,
      excerpt: true,
      adds: true,
      spot: spot.token === undefined ? spot : undefined,
      marked,
    });
    return;
  }
  const token = goesInline(unit, passages, draft, spot, destination) && tokenSpot(slots, spot, destination);
  if (token)
    insertWords(draft, token, accepted(splitFused(work, oneLine(passages.map(({ text }) => text).join(' ')))), by);
  else if (change.alphabetical && unit) {
    for (const [at, own] of byAlphabet(slots, spot, passages)) addBlocks(work, by, draft, at, unit, own, destination);
  } else if (spot.token === undefined) addBlocks(work, by, draft, spot, unit, passages, destination);
  else {
    // A block goes before or after the whole block that holds the words named.
    const before = destination?.relation === 'before' || destination?.relation === 'start';
    addBlocks(
      work,
      by,
      draft,
      { gap: before ? spot.gap : endOf(slots, spot.gap), like: spot.gap },
      unit,
      passages,
      destination,
    );
  }
}
