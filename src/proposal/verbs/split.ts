import type { Destination } from '../../changeset/place.js';
import { destinationOf, mentionsIn, slotsIn, subjectsOf, type VerbReader, wordsOf } from './reading.js';
import { revisions } from './revise.js';

/** A paragraph split at a place; anything else that is split is shown below the directive. */
export const readSplit: VerbReader = (clause, context) => {
  const { position } = context;
  const [subject] = subjectsOf(clause, context);
  const located = destinationOf(clause);
  const [target, place] = [subject?.target ?? located?.target, subject?.place ?? []];
  const quoted = place.at(-1)?.quoted ?? mentionsIn(clause).map(wordsOf).find(Boolean);
  if (target && quoted && !located) {
    const destination: Destination = { relation: 'before', place: [{ unit: 'words', quoted }] };
    return [{ type: 'split', target, places: [place.filter((step) => step.positions)], destination, position }];
  }
  const inParagraph =
    place.length || located?.destination.place.some((step) => step.unit === 'sentence' || step.unit === 'words');
  if (target && located && inParagraph)
    return [{ type: 'split', target, places: [place], destination: located.destination, position }];
  return revisions({ ...clause, slots: slotsIn(clause, 'lead', 'object') }, context, undefined);
};
