import { findReferences, type Reference } from '../../references/find.js';
import type { Settings } from '../../references/settings.js';

/** One number, or the two ends of a span. */
export type Ends = string[];

export function endsOf({ first, last }: Reference): Ends {
  return last ? [first.number, last.number] : [first.number];
}

export function spanOf(ends: Ends): string {
  return ends.join('–');
}

export interface Written {
  ends: Ends;
  written: string;
  /** The words since the reference before it. */
  after: string;
}

/** Every number in a list of corrections is a reference, so a cue is supplied. */
export function numbersIn(plain: string, settings: Settings): Written[] {
  const cued = `see ${plain}`;
  return findReferences(cued, { settings }).map((reference, at, all) => ({
    ends: endsOf(reference),
    written: cued.slice(reference.start, reference.end),
    after: cued.slice(all[at - 1]?.end ?? 0, reference.start),
  }));
}
