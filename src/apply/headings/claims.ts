import type { Change, Revise } from '../../changeset/changeset.js';
import type { Section } from '../../text/text.js';
import type { Asked } from '../asked.js';
import { Draft } from '../draft.js';
import { sectionOf } from '../targets.js';
import type { Work } from '../work.js';
import { claimInstruction, reportOrphans } from './instructions.js';
import { claimTitle } from './titles.js';
import { claimHeading, claimLabel, claimTerm } from './unnumbered.js';

/** The base's section, or a new one, for each change that shows text. */
export type Claims = Map<Change, Section | Draft>;

function claim(work: Work, asked: Asked<Revise>, previous: Section | Draft | undefined): Section | Draft | undefined {
  const { target } = asked.change;
  if (target.kind === 'instruction') return claimInstruction(work, asked, target.number);
  if (target.kind === 'term') return claimTerm(work, asked, target.term);
  return target.kind === 'heading'
    ? claimHeading(work, asked, target.title, previous)
    : sectionOf(work, asked.by, target);
}

/** Finds or makes the section of every change that shows an instruction, a term or a heading. */
export function claimSections(work: Work, revisions: readonly Asked<Revise>[]): Claims {
  const claims: Claims = new Map();
  let previous: Section | Draft | undefined;
  for (const asked of revisions) {
    const { change, by } = asked;
    const claimed = claim(work, asked, previous);
    if (!claimed) continue;
    claims.set(change, claimed);
    if (!(claimed instanceof Draft)) claimTitle(work, asked, claimed);
    if (change.label) claimLabel(work, by, change.label, claimed);
    previous = claimed;
  }
  reportOrphans(work);
  return claims;
}
