import type { Rule } from '../findings/rules.js';
import type { InstructionNumber } from '../references/number.js';
import type { NumberMap } from '../references/number-map.js';
import type { Section } from './text.js';

/** Everything that references and anchors have to follow. */
export interface Renumbering extends NumberMap {
  /** The new title of each section whose title changes. */
  titles: Map<Section, string>;
  /** The editor's own choice of successor, which beats the map; with `instruction`, only for references there. */
  redirects: { reference: InstructionNumber; to: InstructionNumber; instruction?: string }[];
}

/** One stretch of a section's body or title that a renumbering changes, or should be reported for. */
export interface Correction {
  kind: 'reference' | 'anchor';
  section: Section;
  /** Offsets in the section's file. Corrections never overlap. */
  start: number;
  end: number;
  before: string;
  /** The same as `before` when there is only a problem to report; empty when an index entry drops a double. */
  after: string;
  problem?: {
    rule: Extract<Rule, 'reference-to-removed' | 'reference-to-deleted' | 'span-changed' | 'assumed' | 'broken-link'>;
    message: string;
    /** The old number that the problem is about. */
    number: InstructionNumber;
  };
}
