import type { Rule } from '../findings/rules.js';

/** How a rulebook numbers and cites. RDA needs none but the defaults. */
export interface Settings {
  /** Globs of files that are copied as they are, and neither read nor checked. */
  exclude: string[];
  /** Names of other works: a number after one of them is theirs. */
  otherStandards: string[];
  /** What the rulebook calls itself: a number after one of these is a reference. */
  ownNames: string[];
  /** The body of an instruction that is removed but keeps its number. */
  deletedNote: string;
  /** With `decimal`, 0.4.35 < 0.4.355 < 0.4.36. */
  segmentOrder: 'integer' | 'decimal';
  /** Whether a number that opens the `title` in a page's front matter makes the page an instruction. */
  pageNumbers: boolean;
  /** Whether links name a page by the `permalink` in its front matter. */
  permalinks: boolean;
  rules: Partial<Record<Rule, 'off'>>;
}

export const DEFAULT_SETTINGS: Settings = {
  exclude: [],
  otherStandards: [],
  ownNames: ['RDA'],
  deletedNote: '[Instruction deleted]',
  segmentOrder: 'integer',
  pageNumbers: false,
  permalinks: false,
  rules: {},
};

/** Named sets of the public settings; a preset can do nothing that a settings file cannot. */
export const PRESETS: Record<string, Partial<Settings>> = {
  rda: {},
  dcrmr: {
    exclude: ['Changelog/**'],
    otherStandards: ['RDA'],
    ownNames: ['DCRMR'],
    segmentOrder: 'decimal',
    pageNumbers: true,
    permalinks: true,
  },
};
