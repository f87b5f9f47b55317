import type { Passage } from '../../changeset/shown.js';
import { type Box, ITEM_LETTER } from '../../text/blocks.js';
import { readsAsExplanation, readsAsInstruction } from '../../text/prose.js';
import { isEmphasised, type Line } from '../line.js';
import { labelOf } from '../spelling.js';

export const FOOTNOTE = /^((?:<\w+>)*?)(?:\[\^(\w+)\]:|<sup>(\w+)<\/sup>|\^(\w+)\^|([¹²³⁴-⁹]))\s*(?=\S)/;

const opening = (line: Line): string => (/^(?:<\w+>)*[*_]/.test(line.text) ? '*' : (line.plain.split(' ')[0] ?? ''));

type Verdict = 'yes' | 'no' | 'doubtful';

/** Whether a line carries on an example box whose latest line is `last`. */
function isExampleLine(line: Line, last: Line | undefined, next: Line | undefined): Verdict {
  const { text, plain } = line;
  if (isEmphasised(text) || /^(?:<\w+>)*\*\*[^*]+:\*\*/.test(text)) return 'yes';
  const reads = readsAsInstruction(plain);
  // A box is not empty, so its first line is an example unless it is plainly a rule.
  if (!last) return reads === 'yes' && /\d\.\d|^(?:If|When|For)\b/.test(plain) ? 'no' : 'yes';
  const opensOther = ITEM_LETTER.test(plain) || line.kind === 'row' || FOOTNOTE.test(text);
  if (reads === 'yes' || (opensOther && last.kind !== 'row')) return 'no';
  const isExplained = next && !labelOf(next.plain) && (isEmphasised(next.text) || readsAsExplanation(next.plain));
  return reads === 'no' || isExplained ? 'yes' : 'doubtful';
}

/** Follows the boxes of a proposal that has lost them, line by line. */
export class Boxes {
  private open: { kind: Box['kind']; plural: boolean; lines: Line[] } | undefined;

  get inExample(): boolean {
    return this.open?.kind === 'example';
  }

  start(kind: Box['kind'], plural: boolean): void {
    this.open = { kind, plural, lines: [] };
  }

  close(): void {
    this.open = undefined;
  }

  /** Where the line stands, and how surely. */
  place(line: Line, next: Line | undefined): Pick<Passage, 'boxes' | 'inferred'> {
    const verdict = this.holds(line, next);
    if (verdict === 'yes' && this.open) {
      this.open.lines.push(line);
      return { boxes: [...line.boxes, this.open.kind], inferred: 'likely' };
    }
    this.open = undefined;
    return line.boxes.length || line.exact
      ? { boxes: line.boxes }
      : { boxes: [], inferred: verdict === 'doubtful' ? 'doubtful' : 'likely' };
  }

  private holds(line: Line, next: Line | undefined): Verdict {
    const { open } = this;
    const [first, last] = [open?.lines[0], open?.lines.at(-1)];
    if (!open || (last && last.boxes.length !== line.boxes.length)) return 'no';
    if (first?.quoted && !first.boxes.length) return line.quoted ? 'yes' : 'no';
    if (open.kind === 'example') return isExampleLine(line, last, next);
    if (!first || !last || line.marker || /^\P{L}*\p{Ll}/u.test(line.plain) || !/[.)]["”]?$/.test(last.plain))
      return 'yes';
    const second = open.plural && open.lines.filter((other) => /^\P{L}*\p{Lu}/u.test(other.plain)).length < 2;
    return second || (open.plural && opening(line) === opening(first)) ? 'yes' : 'doubtful';
  }
}
