import type { ChangeSet } from '../changeset/changeset.js';
import type { Decision } from '../findings/decision.js';
import type { Finding } from '../findings/finding.js';
import type { Correction, Renumbering } from '../text/correction.js';
import type { Section, Text, TextFile } from '../text/text.js';

export type ItemStatus = 'applied' | 'unchanged' | 'skipped' | 'refused';

/** What one item did to one heading or block. */
export interface Touch {
  item: string;
  /** The line of the proposal that did it. */
  line: number;
  /** The base's section; nothing for a new instruction or term. */
  section: Section | undefined;
  /** The base's name for the section, or the new one's. */
  instruction: string;
  part: 'heading' | 'block';
  /** The block's offset in the base's file; for a new block, that of the place where it goes. */
  offset: number;
  /** Inline Markdown as the base has it; empty for something new. */
  before: string;
  /** Inline Markdown as it now reads; empty for something removed. */
  after: string;
}

export interface SettledCorrection extends Correction {
  /** `rewritten` and `removed`: `item` took the reference away, so there was nothing left to correct. */
  outcome: 'made' | 'rewritten' | 'removed';
  item?: string;
}

/** One proposal applied to one text. With errors among the findings, `files` holds the result of the items that fit. */
export interface Application {
  changeSet: ChangeSet;
  base: Text;
  /** Every file of the revised text. One that nothing touched is the base's own object. */
  files: TextFile[];
  renumbering: Renumbering;
  corrections: SettledCorrection[];
  touches: Touch[];
  items: { item: string; status: ItemStatus }[];
  findings: Finding[];
  /** The `skip`, `restate`, `choose` and `redirect` decisions that matched something. */
  decisionsUsed: Set<Decision>;
}
