import type { Link } from './links.js';
import type { InstructionNumber } from './number.js';
import type { Stretch } from './search.js';

/** One number as the source shows it. For a span's short end, `number` is the whole and the stretch is the part shown. */
export interface Cited extends Stretch {
  number: InstructionNumber;
  /** The link in whose text it stands. */
  link?: Link | undefined;
}

/** One number or one span; each member of a list is a reference of its own. The stretch ends with the last digit. */
export interface Reference extends Stretch {
  first: Cited;
  /** A span's other end. */
  last: Cited | undefined;
  /** The dash or "through" of a span, with its spaces but without the markup around the ends. */
  joiner: Stretch | undefined;
  /**
   * Why it is taken for a reference: words such as "see", or a link into the text (`cue`); its look or its place
   * alone (`form`); or only that nothing speaks against it (`guess`), as for a bare 2.5 in a sentence.
   */
  evidence: 'cue' | 'form' | 'guess';
}

/** `6.2.1`, or `6.2.1–6.2.4` with a short end written out. */
export function citedAs({ first, last }: Pick<Reference, 'first' | 'last'>): string {
  return last ? `${first.number}–${last.number}` : first.number;
}
