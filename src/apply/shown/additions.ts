import { accepted } from '../../changeset/marks.js';
import type { Passage } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { type Block, ITEM_LETTER, type Shape } from '../../text/blocks.js';
import { writeInline } from '../../text/inline.js';
import { readsAsInstruction } from '../../text/prose.js';
import type { Addition, Draft, Slot } from '../draft.js';
import { isExample } from '../outline.js';
import type { Spot } from '../places.js';
import type { Author, Work } from '../work.js';
import type { Quotation } from './quotation.js';
import { splitFused, withoutDisplay } from './rewording.js';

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

/** Whether a paragraph that lost its bullet is a line of the list beside it. */
function joinsList(plain: string, neighbour: Block | undefined, named: boolean): boolean {
  if (neighbour?.kind !== 'item') return false;
  return (
    named ||
    (readsAsInstruction(plain) === 'no' && !/^(?:and|or|then:?)$/i.test(plain) && !ITEM_LETTER.test(neighbour.text))
  );
}

/** The blocks around a gap, the nearest first. */
function neighbours(slots: readonly Slot[], { gap, like }: Spot): Block[] {
  const near = [like ?? -1, ...Array.from({ length: 12 }, (_, step) => [gap - 1 - step, gap + step]).flat()];
  return near.flatMap((at) => slots[at]?.block ?? []);
}

/** New blocks for passages, in the syntax of the list or box that they join. */
export function additionsFor(
  work: Work,
  by: Author,
  draft: Draft,
  spot: Spot,
  quotations: readonly Quotation[],
): Addition[] {
  const around = neighbours(draft.slots, spot);
  const [before, after, like] = [spot.gap - 1, spot.gap, spot.like ?? -1].map((at) => draft.slots[at]?.block);
  const additions: Addition[] = [];
  // The depth of the box that the passages are in so far, and how far their list levels are from the base's.
  let boxed: number | undefined;
  let deeper = like?.kind === 'item' ? like.depth - (quotations[0]?.passage.depth ?? 0) : 0;
  for (const { passage, after: wording, looksNew } of quotations) {
    const kind = passage.boxes.at(-1);
    const first = !additions.length;
    const host = [like, before, after].find(
      (block) => block?.box && block.box.kind === kind && (block !== after || block.kind !== 'label'),
    );
    const lasts = draft.slots
      .slice(spot.gap, spot.gap + 40)
      .some((slot) => slot.block.box === before?.box && !slot.removedBy);
    const inside = before?.box && lasts && passage.inferred && passage.kind !== 'label' ? before : undefined;
    const joins =
      first && passage.kind !== 'label'
        ? (host ?? inside ?? (like?.box && like.kind !== 'label' && passage.inferred ? like : undefined))
        : undefined;
    if (passage.kind === 'label')
      boxed =
        passage.boxes.length +
        Number(
          kind === 'example' &&
            passage.boxes.length === 1 &&
            like?.box !== undefined &&
            !isExample(like) &&
            like.kind !== 'label',
        );
    else if (joins) boxed = joins.quote;
    else if (
      !kind &&
      !(
        inside ??
        (like?.box && like.kind !== 'label' && passage.inferred && !additions.some((one) => one.shape.kind === 'label'))
      )
    )
      boxed = undefined;
    else if (kind && !passage.inferred && additions.some((one) => one.shape.kind === 'label'))
      boxed = passage.boxes.length;
    const depth = boxed ?? passage.boxes.length;
    if (first && kind && passage.kind !== 'label' && !joins) {
      additions.push({ shape: plainShape('label', depth), text: labelFor(kind), by });
      boxed = depth;
    }
    const previous = additions.at(-1)?.shape;
    const neighbour =
      like?.kind === 'item' ? like : before?.kind === 'item' || !before?.text.endsWith(':') ? before : after;
    const listed =
      passage.kind === 'paragraph' &&
      passage.inferred &&
      !kind &&
      (first || previous?.kind === 'item') &&
      joinsList(
        wording.plain,
        neighbour,
        (first && like?.kind === 'item') || (before?.kind === 'item' && after?.kind === 'item'),
      );
    if (first && listed && neighbour) deeper = neighbour.depth;
    let shape = plainShape(passage.kind, depth);
    if (passage.kind === 'item' || listed)
      shape = itemShape(
        passage,
        listed ? (neighbour?.quote ?? depth) : depth,
        Math.max(0, passage.depth + deeper),
        around,
      );
    else if (passage.kind === 'footnote') shape.prefix = `[^${passage.marker}]: `;
    else if (passage.depth && previous && (previous.kind === 'item' || previous.depth))
      shape = { ...shape, depth: passage.depth, prefix: shape.prefix + '  '.repeat(passage.depth) };
    if (passage.inferred === 'doubtful' && !looksNew) {
      work.report(
        'assumed',
        { ...by, position: passage.position },
        draft.name,
        `does not show where a box ends in ${draft.name}. ${quote(wording.plain)} is taken to stand after it.`,
      );
    }
    additions.push({ shape, text: textOf(work, passage), by: { ...by, position: passage.position } });
  }
  return additions;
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

export function addPassages(work: Work, by: Author, draft: Draft, spot: Spot, quotations: readonly Quotation[]): void {
  draft.add(spot.gap, additionsFor(work, by, draft, spot, quotations));
}
