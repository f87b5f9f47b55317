import { quote } from '../../findings/finding.js';
import type { Section } from '../../text/text.js';
import type { Draft, Slot } from '../draft.js';
import { blocksIn } from '../places/outline.js';
import { wordsIn } from '../places/readings.js';
import { NEARLY_SAME, Wording } from '../wording.js';
import type { Author, Work } from '../work.js';
import { type Element, isQuotation } from './elements.js';
import type { Matches } from './match.js';
import { bestLikeness, likenessOf, type Quotation } from './quotation.js';
import type { Showing } from './show.js';

// Passages that fit no block of the base, or several.

/** A block less like a passage than this is no help in a message. */
const WORTH_QUOTING = 0.3;
/** After these, further passages of one instruction fail for the same reason. */
const MOST_REPORTED = 3;

/** Text struck from an instruction that the proposal merges or removes is shown going, and needs no place here. */
function isStruckElsewhere(work: Work, { said }: Quotation): boolean {
  const holdsIt = (section: Section): boolean =>
    work.draftOf(section).slots.some((slot) => new Wording(slot.plain).likeness(said) >= NEARLY_SAME);
  return [...work.removed.keys()].some(holdsIt);
}

function whatIsThere({ slots, name }: Draft, quotation: Quotation, place: Showing['place']): string {
  if (place?.reading[0]) return `${place.name} of ${name} reads ${quote(wordsIn(slots, place.reading[0]))}`;
  const best = bestLikeness(quotation, slots);
  const nearest = best > WORTH_QUOTING && slots.find((slot) => likenessOf(quotation, slot) === best);
  return nearest ? `the nearest text in ${name} is ${quote(nearest.plain)}` : `${name} has no such text`;
}

/** Marked passages that are not found, and changes found only outside the place `missed`. */
function misfitsOf(
  work: Work,
  slots: readonly Slot[],
  elements: readonly Element[],
  { blocks }: Matches,
  missed: boolean,
): Quotation[] {
  const changes = ([quotation, at]: [Quotation, number]): boolean =>
    quotation.marked || (quotation.passage.kind !== 'label' && likenessOf(quotation, slots[at]) < 1);
  const astray = missed ? [...blocks].find(changes) : undefined;
  if (astray) return [astray[0]];
  const needsNoPlace = (one: Quotation): boolean => one.struck && (one.structural || isStruckElsewhere(work, one));
  return elements.filter(isQuotation).filter((one) => one.marked && !blocks.has(one) && !needsNoPlace(one));
}

/** Whether every passage that must be found is; else errors. */
export function checkFound(
  work: Work,
  by: Author,
  draft: Draft,
  elements: readonly Element[],
  matches: Matches,
  place: Showing['place'],
  missed: boolean,
): boolean {
  const misfits = misfitsOf(work, draft.slots, elements, matches, missed);
  for (const quotation of misfits.slice(0, MOST_REPORTED)) {
    const message = `${quotation.struck ? 'strikes' : 'quotes'} ${quote(quotation.said.plain)}, but ${whatIsThere(draft, quotation, place)}. Is an earlier proposal missing?`;
    work.report('no-match', { ...by, position: quotation.passage.position }, draft.name, message);
  }
  return !misfits.length;
}

/** Equal blocks that a lone marked passage could be: the editor must say which. False after an error. */
export function settleTwins(work: Work, by: Author, { slots, name }: Draft, { blocks, counted }: Matches): boolean {
  const order = [...blocks.keys()];
  const describe = (at: number): string =>
    quote(slots[at]?.plain ?? '') + (at ? `, after ${quote(slots[at - 1]?.plain ?? '')}` : '');
  return order.every((quotation, index) => {
    if (!quotation.marked || counted.has(quotation) || quotation.passage.kind === 'label') return true;
    const [above, below] = [order[index - 1], order[index + 1]];
    const at = blocks.get(quotation) as number;
    // A label says nothing of which box is meant.
    const before = above && above.passage.kind !== 'label' ? blocks.get(above) : undefined;
    const after = below && blocks.get(below);
    if (before === at - 1 || after === at + 1) return true;
    const likeness = likenessOf(quotation, slots[at]);
    const between = blocksIn([{ from: (before ?? -1) + 1, to: after ?? slots.length }]);
    const twins = between.filter((other) => likenessOf(quotation, slots[other]) >= likeness);
    const here = { ...by, position: quotation.passage.position };
    const chosen = work.choose(here, name, `marks ${quote(quotation.said.plain)} in ${name}`, twins, describe);
    if (chosen !== undefined) blocks.set(quotation, chosen);
    return chosen !== undefined;
  });
}
