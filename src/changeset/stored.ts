import type { Decision } from '../findings/decision.js';
import type { Finding } from '../findings/finding.js';
import type { InstructionNumber } from '../references/number.js';
import type { Fate } from '../references/number-map.js';
import type { Settings } from '../references/settings.js';
import type { ChangeSet } from './changeset.js';
import type { Patch } from './patch.js';

/** Raised only when an older release would misread a file; a new optional field does not raise it. */
export const FORMAT_VERSION = 1;

interface Versioned {
  formatVersion: typeof FORMAT_VERSION;
}

export interface StoredNumberMap {
  fates: { old: InstructionNumber; fate: Fate }[];
  added: InstructionNumber[];
}

/** changes.json */
export interface Changes extends Versioned {
  /** What gives the same text again. After a partial run or a revert only the patches do. */
  replay: 'proposals' | 'patches';
  settings: Partial<Settings>;
  proposals: { changeSet: ChangeSet; decisions: Decision[] }[];
  numberMap: StoredNumberMap;
  patches: Patch[];
}

/** What `parse --json` prints. */
export interface StoredChangeSet extends ChangeSet, Versioned {}

export interface ReportedFinding extends Finding {
  /** The line as it was read. For a Word or PDF file it is the only way to the place. */
  excerpt?: string;
}

export interface ReportedItem {
  proposal: string;
  item: string;
  status: 'applied' | 'unchanged' | 'skipped' | 'refused';
}

/** report.json */
export interface Report extends Versioned {
  ok: boolean;
  items: ReportedItem[];
  findings: ReportedFinding[];
  decisions: { decision: Decision; used: boolean }[];
  /** The findings that an `accept` decision settled. */
  accepted: ReportedFinding[];
}

export interface DecisionsFile extends Versioned {
  decisions: Decision[];
}
