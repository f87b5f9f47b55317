import { plainText } from '../../text/inline.js';
import { Draft, type NewHeading } from '../draft.js';
import type { Work } from '../work.js';

export function addSection(work: Work, heading: NewHeading): Draft {
  const draft = new Draft(work, heading.number ?? plainText(heading.title));
  draft.heading = heading;
  work.fresh.push(draft);
  if (heading.number) work.renumbering.added.add(heading.number);
  return draft;
}
