import type { OwnNumbering } from '../../check/proposal/own-numbering.js';
import type { MarkedRun, MarkedSection } from '../../compare/marked.js';
import { plainRuns } from '../../compare/runs.js';
import type { SplitFused } from './fused.js';

/** What a change does that cannot be marked without the base: the verb, its object, and the reason. */
export type Unmarked = [verb: string, name: string, why: string];

export interface Drawn {
  sections: MarkedSection[];
  unmarked?: Unmarked;
}

export interface Drawing {
  numbering: OwnNumbering;
  split: SplitFused;
  deletedNote: string;
}

/** Below the item's own heading. */
export const LEVEL = 3;

export function numberRuns(old: string | undefined, now: string | undefined): MarkedRun[] {
  if (!old || !now || old === now) return plainRuns(now ?? old ?? '');
  return [...plainRuns(old, { mark: 'struck' }), ...plainRuns(now, { mark: 'added' })];
}

export function headed(number: MarkedRun[], title: MarkedRun[]): MarkedRun[] {
  return [...number, ...plainRuns(number.length && title.length ? ' ' : ''), ...title];
}
