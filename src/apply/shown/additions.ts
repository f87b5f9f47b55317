import { accepted } from '../../changeset/marks.js';
import type { Passage } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { type Block, ITEM_LETTER, type Shape } from '../../text/blocks.js';
import { writeInline } from '../../text/inline.js';
import { readsAsInstruction } from '../../text/prose.js';
import type { Addition, Draft, Slot } from '../draft.js';
import { isExample, isInBox } from '../places/outline.js';
import type { Spot } from '../places/spots.js';
import type { Author, Work } from '../work.js';
import { splitFused, withoutDisplay } from './mend-words.js';
import type { Quotation } from './quotation.js';

export const plainShape = (kind: Shape['kind'], quote: number): Shape => ({
  kind,
  quote,
  depth: 0,
  prefix: '> '.repeat(quote),
});

function itemShape(passage: Passage, quote: number, depth: number, around: readonly Block[]): Shape {
  const ordered = /\d/.test(passage.marker ?? '');
  const sibling = around.find(
    (block) =>
      block.kind === 'item' &&
      block.quote === quote &&
      block.depth === depth &&
      (!passage.marker || /\d/.test(block.prefix) === ordered),
  );
  if (sibling)
    return {
      kind: 'item',
      quote,
      depth,
      prefix: ordered ? sibling.prefix.replace(/\d+[.)]/, passage.marker ?? '') : sibling.prefix,
    };
  const parent = around.find((block) => block.kind === 'item' && block.quote === quote && block.depth === depth - 1);
  const indent = parent ? parent.prefix.replace(/[^>\s]/g, ' ') : '> '.repeat(quote) + '  '.repeat(depth);
  return { kind: 'item', quote, depth, prefix: `${indent}${ordered ? passage.marker : '-'} ` };
}

/** How far from a spot, in blocks, a list is looked for whose bullets new items can copy; and a box for its end. */
const [NEAR, LONG_BOX] = [12, 40];

/** The blocks around a gap, the nearest first. */
function neighbours(slots: readonly Slot[], { gap, like }: Spot): Block[] {
  const near = [like ?? -1, ...Array.from({ length: NEAR }, (_, step) => [gap - 1 - step, gap + step]).flat()];
  return near.flatMap((at) => slots[at]?.block ?? []);
}

/** Gives new passages, one after another, the syntax of the list or box that they join. */
class Shaper {
  readonly additions: Addition[] = [];
  private readonly around: Block[];
  private readonly before: Block | undefined;
  private readonly after: Block | undefined;
  private readonly like: Block | undefined;
  /** Whether the box above the spot goes on below it. */
  private readonly boxGoesOn: boolean;
  /** The depth of the box that the passages are in so far. */
  private boxed: number | undefined;
  private labelled = false;
  /** How far their list levels are from the base's. */
  private deeper: number;

  constructor(slots: readonly Slot[], spot: Spot, first: Passage | undefined) {
    [this.before, this.after, this.like] = [spot.gap - 1, spot.gap, spot.like ?? -1].map((at) => slots[at]?.block);
    const box = this.before?.box;
    this.around = neighbours(slots, spot);
    this.boxGoesOn =
      box !== undefined &&
      slots.slice(spot.gap, spot.gap + LONG_BOX).some((slot) => slot.block.box === box && !slot.removedBy);
    this.deeper = this.like?.kind === 'item' ? this.like.depth - (first?.depth ?? 0) : (spot.deeper ?? 0);
  }

  add(passage: Passage, plain: string, text: string, by: Author): void {
    const quote = passage.kind === 'label' ? this.openBox(passage) : this.enterBox(passage, by);
    this.additions.push({
      shape: this.shapeOf(passage, plain, quote),
      text,
      by: { ...by, position: passage.position },
    });
  }

  /** An example box shown by itself, and put in an exception, stands inside that. */
  private openBox({ boxes }: Passage): number {
    const nests = boxes.length === 1 && boxes[0] === 'example' && isInBox(this.like) && !isExample(this.like);
    [this.boxed, this.labelled] = [boxes.length + Number(nests), true];
    return this.boxed;
  }

  /** The block of the base whose box takes in a passage that has lost its own. */
  private surrounding({ inferred }: Passage): Block | undefined {
    if (!inferred) return undefined;
    if (this.boxGoesOn) return this.before;
    return isInBox(this.like) && !this.labelled ? this.like : undefined;
  }

  private enterBox(passage: Passage, by: Author): number {
    const { boxes, inferred } = passage;
    const kind = boxes.at(-1);
    if (!this.additions.length) {
      const below = isInBox(this.after) ? this.after : undefined;
      const same = [this.like, this.before, below].find((block) => kind && block?.box?.kind === kind);
      const host = same ?? (kind === 'example' ? undefined : this.surrounding(passage));
      this.boxed = host?.quote;
      if (kind && !host)
        this.additions.push({ shape: plainShape('label', this.openBox(passage)), text: labelFor(kind), by });
    } else if (!kind && !this.surrounding(passage)) this.boxed = undefined;
    else if (kind && !inferred && this.labelled) this.boxed = boxes.length;
    return this.boxed ?? boxes.length;
  }

  /** The item of the base whose list a paragraph joins, having lost its bullet. */
  private listJoined({ kind, inferred, boxes }: Passage, plain: string): Block | undefined {
    const { like, before, after } = this;
    const previous = this.additions.at(-1)?.shape;
    if (kind !== 'paragraph' || !inferred || boxes.length || (previous && previous.kind !== 'item')) return undefined;
    const opensList = before?.kind !== 'item' && before?.text.endsWith(':');
    const neighbour = like?.kind === 'item' ? like : (opensList && after) || before;
    if (neighbour?.kind !== 'item') return undefined;
    const isAmongItems = (!previous && like?.kind === 'item') || (before?.kind === 'item' && after?.kind === 'item');
    const readsAsLine =
      readsAsInstruction(plain) === 'no' && !/^(?:and|or|then:?)$/i.test(plain) && !ITEM_LETTER.test(neighbour.text);
    return isAmongItems || readsAsLine ? neighbour : undefined;
  }

  private shapeOf(passage: Passage, plain: string, quote: number): Shape {
    const { kind, depth, marker } = passage;
    const previous = this.additions.at(-1)?.shape;
    const list = this.listJoined(passage, plain);
    if (list && !previous) this.deeper = list.depth;
    if (kind === 'item' || list)
      return itemShape(passage, list?.quote ?? quote, Math.max(0, depth + this.deeper), this.around);
    const shape = plainShape(kind, quote);
    if (kind === 'footnote') return { ...shape, prefix: `[^${marker}]: ` };
    const inItem = depth > 0 && previous && (previous.kind === 'item' || previous.depth > 0);
    return inItem ? { ...shape, depth, prefix: shape.prefix + '  '.repeat(depth) } : shape;
  }
}

export function labelFor(kind: string): string {
  return kind === 'example' ? 'EXAMPLE' : `*${kind.replace(/\b\w/g, (letter) => letter.toUpperCase())}*`;
}

/** A passage as the text will hold it. */
export function textOf(work: Work, passage: Passage): string {
  if (passage.kind === 'literal') return passage.text;
  const text = writeInline(withoutDisplay(accepted(splitFused(work, passage.text))));
  return text.replace(/(?<! {2})\n/g, ' ').replace(/(?<=\S) {2,}(?=\S)/g, ' ');
}

/** Brackets that are content hold a word or two: "[year]". */
const mayBeNote = (plain: string): boolean => /^\[(?:[^\s[\]]+ ){3,}[^[\]]*\]\.?$|^(?:note|n\.?b\.?):/i.test(plain);

export function addPassages(work: Work, by: Author, draft: Draft, spot: Spot, quotations: readonly Quotation[]): void {
  const shaper = new Shaper(draft.slots, spot, quotations[0]?.passage);
  for (const quotation of quotations) {
    const { passage, after } = quotation;
    if (quotation.struck) continue;
    if (passage.inferred === 'doubtful' && !quotation.looksNew) {
      const message = `does not show where a box ends in ${draft.name}. ${quote(after.plain)} is taken to stand after it.`;
      work.report('assumed', { ...by, position: passage.position }, draft.name, message);
    }
    if (
      !quotation.inExample &&
      !quotation.added &&
      mayBeNote(after.plain) &&
      after.plain !== work.base.settings.deletedNote
    ) {
      const message = `has ${quote(after.plain)}, which is not understood as a note. It is taken for text of ${draft.name}.`;
      work.report('assumed', { ...by, position: passage.position }, draft.name, message);
    }
    if (!quotation.inExample && /\[[^[\]]* unchanged\]/.test(after.plain)) {
      const message = `says in ${quote(after.plain)} that some words stay, but ${draft.name} has no paragraph like it. Show the whole paragraph.`;
      work.report('no-match', { ...by, position: passage.position }, draft.name, message);
    }
    shaper.add(passage, after.plain, textOf(work, passage), by);
  }
  draft.add(spot.gap, shaper.additions);
}
