import type { Rule } from '../findings/rules.js';

/** How a rulebook numbers and cites. RDA needs none but the defaults. */
export interface Settings {
  /** Globs of files that are copied as they are, and neither read nor checked. */
  exclude: string[];
  /** Names of other works: a number after one of them is theirs. */
  otherStandards: string[];
  /** The body of an instruction that is removed but keeps its number. */
  deletedNote: string;
  /** With `decimal`, 0.4.35 < 0.4.355 < 0.4.36. */
  segmentOrder: 'integer' | 'decimal';
  rules: Partial<Record<Rule, 'off'>>;
}

export const DEFAULT_SETTINGS: Settings = {
  exclude: [],
  otherStandards: [],
  deletedNote: '[Instruction deleted]',
  segmentOrder: 'integer',
  rules: {},
};
