import { describePlace } from '../../changeset/describe-place.js';
import type { Place, Step } from '../../changeset/place.js';
import { quote } from '../../findings/finding.js';
import type { Draft, Slot } from '../draft.js';
import { NEARLY_SAME, Wording } from '../wording.js';
import type { Author, Work } from '../work.js';
import { allUnits, type Extent, unitsOf } from './outline.js';
import { type Reading, readingsOf, wordsIn } from './readings.js';

/** Any two sentences of one rulebook share this much. */
const CHANCE_LIKENESS = 0.3;
/** Readings whose fit differs by less than this fit equally well. */
const EQUAL_FIT = 0.1;
/** A box must fit better than an entry by most of a passage to be meant instead. */
const BETTER_FIT = 0.6;
/** An example with its explanation is no more passages than this. */
const ONE_EXAMPLE = 3;
/** The words on each side that tell one place of a phrase from another. */
const WORDS_AROUND = 4;

/** How well the text that a proposal shows fits a reading: the sum of each passage's best likeness in it. */
function fitOf(slots: readonly Slot[], reading: Reading, shown: readonly Wording[]): number {
  const held = reading
    .flatMap((extent) =>
      extent.words ? [wordsIn(slots, extent)] : slots.slice(extent.from, extent.to).map((slot) => slot.plain),
    )
    .map((plain) => new Wording(plain));
  const bestFit = (passage: Wording): number =>
    held.reduce((best, other) => Math.max(best, other.holds(passage) ? 1 : other.likeness(passage)), 0);
  return shown.map(bestFit).reduce((sum, fit) => sum + (fit > CHANCE_LIKENESS ? fit : 0), 0);
}

/** "Example" may mean an entry or a box; the lines shown tell which. */
function exampleReadings(slots: readonly Slot[], place: Place, shown: readonly Wording[]): Reading[] {
  const readings = readingsOf(slots, place);
  const [outer, step] = [place.slice(0, -1), place.at(-1) as Step];
  if (step.positions) {
    const [box] = readingsOf(slots, [...outer, { ...step, unit: 'example box' }]);
    const entries = (reading: Reading = []): Reading =>
      reading.flatMap((extent) => unitsOf(slots, extent, 'example')).map(({ from }) => ({ from, to: from + 1 }));
    const isBox = box && fitOf(slots, entries(box), shown) > fitOf(slots, entries(readings[0]), shown) + BETTER_FIT;
    return isBox ? [box] : readings;
  }
  if (step.quoted || step.plural || shown.length > ONE_EXAMPLE) return readings;
  const worded = shown.filter((passage) => passage.gist);
  const entries = readingsOf(slots, [...outer, { unit: 'example', positions: [[1, -1]] }]).flat();
  const fitting = entries.filter((entry) => fitOf(slots, [entry], worded) >= NEARLY_SAME);
  if (!fitting.length) return readings;
  return fitting.length > shown.length ? fitting.map((entry) => [entry]) : [fitting];
}

function reportNoPlace(work: Work, by: Author, { slots, name }: Draft, place: Place): undefined {
  const [step, ...inner] = place;
  const count = step?.positions && !inner.length ? `; it has ${allUnits(slots, step.unit).length}` : '';
  const unquoted = place.filter((part) => !part.quoted);
  const rule = unquoted.length < place.length && readingsOf(slots, unquoted).length ? 'no-match' : 'missing-target';
  const message = `names ${describePlace(place)} of ${name}, but ${name} has no such place${count}. Is an earlier proposal missing, or the number wrong?`;
  return work.report(rule, by, name, message);
}

/** The one reading of a place, helped by the text that the proposal shows for it; else an error. */
export function locate(
  work: Work,
  by: Author,
  draft: Draft,
  place: Place,
  shown: readonly Wording[] = [],
): Reading | undefined {
  const { slots, name } = draft;
  const unit = place.at(-1)?.unit;
  let readings = unit === 'example' && shown.length ? exampleReadings(slots, place, shown) : readingsOf(slots, place);
  if (!readings.length) return reportNoPlace(work, by, draft, place);
  if (readings.length > 1 && shown.length) {
    const fits = readings.map((reading) => fitOf(slots, reading, shown));
    const best = Math.max(...fits);
    readings = readings.filter((_, at) => (fits[at] as number) > best - EQUAL_FIT);
  }
  const describe = (reading: Reading): string => {
    const extent = reading[0] as Extent;
    if (!extent.words || unit !== 'words') return quote(wordsIn(slots, extent));
    const [first, last] = extent.words;
    return quote(wordsIn(slots, { ...extent, words: [Math.max(0, first - WORDS_AROUND), last + WORDS_AROUND] }));
  };
  return work.choose(by, name, `names ${describePlace(place)} of ${name}`, readings, describe);
}

/** Several places as one reading. Each is looked for, so that every missing one is reported. */
export function locateAll(
  work: Work,
  by: Author,
  draft: Draft,
  places: readonly Place[],
  shown: readonly Wording[] = [],
): Reading | undefined {
  const readings = places.map((place) => locate(work, by, draft, place, shown));
  return readings.includes(undefined) ? undefined : readings.flatMap((reading) => reading ?? []);
}
