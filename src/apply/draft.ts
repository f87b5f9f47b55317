import { quote } from '../findings/finding.js';
import { type Block, readBlocks, type Shape } from '../text/blocks.js';
import type { Correction } from '../text/correction.js';
import { plainText, readInline, type Token } from '../text/inline.js';
import type { Section } from '../text/text.js';
import type { Author, Work } from './work.js';

/** Tokens `from` up to `to` of a block give way to `tokens`. */
export interface Edit {
  from: number;
  to: number;
  tokens: Token[];
  /** The space that the next kept token takes. */
  spaceAfter?: string;
  by: Author;
}

/** The source between two offsets with the corrections inside it made. */
export function corrected(source: string, start: number, end: number, corrections: readonly Correction[]): string {
  let [text, at] = ['', start];
  for (const correction of corrections) {
    text += source.slice(at, correction.start) + correction.after;
    at = correction.end;
  }
  return text + source.slice(at, end);
}

/** One block of the base, with what the items do to it. */
export class Slot {
  readonly edits: Edit[] = [];
  removedBy: Author | undefined;
  /** It goes from here because it stands elsewhere now. */
  moved = false;
  /** A footnote that stands here, at the end of a file, but belongs to another instruction. */
  isGuest = false;
  /** An item quotes it, so a reference in it has been seen. */
  quotedBy: Author | undefined;
  /** An ordered item's number, where an item shows one. */
  marker: string | undefined;
  private read: Token[] | undefined;
  private readBefore: Token[] | undefined;

  constructor(
    readonly block: Block,
    /** Its Markdown, prefix included, with its references renumbered. */
    readonly source: string,
    /** Its words with its references renumbered. */
    readonly text: string,
    readonly corrections: readonly Correction[],
  ) {}

  get tokens(): Token[] {
    this.read ??= readInline(this.text);
    return this.read;
  }

  /** Its tokens with the old numbers. */
  get oldTokens(): Token[] {
    this.readBefore ??= this.text === this.block.text ? this.tokens : readInline(this.block.text);
    return this.readBefore;
  }

  get plain(): string {
    return plainText(this.block.text);
  }
}

/** A block that the base does not have at this place: new words, or a block moved from elsewhere. */
export interface Addition {
  shape: Shape;
  text: string;
  from?: Slot;
  by: Author;
}

export interface NewHeading {
  kind: Section['kind'];
  number?: string;
  title: string;
  /** Where it goes, when its number or the alphabet does not say. */
  beside?: { relation: 'before' | 'after'; section: Section | Draft };
  /** It stands below this group label. */
  under?: Section;
  level?: number;
  /** The proposal says that it is new, and so nothing of what it replaces. */
  announced?: boolean;
  by: Author;
}

function isCalledElsewhere({ file, start, end }: Section, footnote: Block): boolean {
  const call = footnote.prefix.replace(/:\s*$/, '');
  const first = file.content.indexOf(call);
  return first < start || (first === footnote.start && file.content.includes(call, end));
}

const sameEdit = (a: Edit, b: Omit<Edit, 'by'>): boolean =>
  a.from === b.from &&
  a.to === b.to &&
  a.tokens.map((token) => token.key).join(' ') === b.tokens.map((token) => token.key).join(' ');

/** One section's body while items change it. Every change comes down to three edits: remove, reword and add. */
export class Draft {
  readonly slots: Slot[] = [];
  /** What is added before each slot; the last entry is the end of the body. */
  readonly additions = new Map<number, Addition[][]>();
  heading: NewHeading | undefined;

  constructor(
    private readonly work: Work,
    readonly name: string,
    readonly section?: Section,
  ) {
    if (!section) return;
    const { content } = section.file;
    const corrections = work.correctionsInBody(section);
    let next = 0;
    for (const block of readBlocks(content, section.bodyStart, section.end)) {
      const first = next;
      while ((corrections[next]?.start ?? Number.POSITIVE_INFINITY) < block.end) next++;
      const own = corrections.slice(first, next);
      const source = corrected(content, block.start, block.end, own);
      const text = !own.length ? block.text : source.slice(block.prefix.length).replace(/\r?\n[> \t]*/g, '\n');
      this.slots.push(new Slot(block, source, text, own));
    }
    for (const slot of this.slots)
      slot.isGuest = slot.block.kind === 'footnote' && isCalledElsewhere(section, slot.block);
  }

  /** Both hold when one item removes what another edits: the removal wins. */
  private warnOfRemoval(slot: Slot, editor: Author, remover: Author): void {
    if (editor.item === remover.item) return;
    const message = `edits ${quote(slot.plain)} in ${this.name}, which item ${remover.item} removes. The removal holds.`;
    this.work.report('conflict', editor, this.name, message);
  }

  remove(at: number, by: Author, moved = false): void {
    const slot = this.slots[at] as Slot;
    const [edit] = slot.edits;
    if (edit && !moved) this.warnOfRemoval(slot, edit.by, by);
    if (slot.removedBy && slot.removedBy.item !== by.item && moved && slot.moved) {
      this.work.report(
        'conflict',
        by,
        this.name,
        `moves ${quote(slot.plain)}, which item ${slot.removedBy.item} moves too. Skip one of them.`,
        { severity: 'error' },
      );
    }
    slot.removedBy ??= by;
    slot.moved ||= moved;
  }

  /** An edit that overlaps the same item's earlier one only shows its result again. */
  reword(at: number, edit: Omit<Edit, 'by'>, by: Author): void {
    const slot = this.slots[at] as Slot;
    if (slot.removedBy && !slot.moved) this.warnOfRemoval(slot, by, slot.removedBy);
    if (slot.edits.some((other) => sameEdit(other, edit))) return;
    const overlaps = (other: Edit): boolean => other.from < edit.to && edit.from < other.to;
    const clash = slot.edits.find(overlaps);
    if (clash && clash.by.item !== by.item) {
      const message = `and item ${clash.by.item} reword the same words of ${quote(slot.plain)} in different ways. Skip one of them.`;
      this.work.report('conflict', by, this.name, message, { severity: 'error' });
      return;
    }
    const neighbour = slot.edits.find((other) => other.by.item !== by.item);
    if (neighbour)
      this.work.report(
        'conflict',
        by,
        this.name,
        `and item ${neighbour.by.item} both edit ${quote(slot.plain)}, in different words. Both edits are made.`,
      );
    slot.edits.splice(0, slot.edits.length, ...slot.edits.filter((other) => !overlaps(other)), { ...edit, by });
  }

  add(gap: number, additions: Addition[]): void {
    if (additions.length) this.additions.set(gap, [...(this.additions.get(gap) ?? []), additions]);
  }

  get changed(): boolean {
    return this.additions.size > 0 || this.slots.some((slot) => slot.removedBy ?? slot.marker ?? slot.edits.length);
  }
}
