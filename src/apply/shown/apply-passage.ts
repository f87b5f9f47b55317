import type { Passage } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { cellsOf, ITEM_LETTER } from '../../text/blocks.js';
import { type Draft, type Edit, Slot } from '../draft.js';
import { newNotesOf } from '../footnotes/new-notes.js';
import { isExample } from '../places/outline.js';
import { NEARLY_SAME } from '../wording.js';
import type { Author, Work } from '../work.js';
import { editsBetween } from './edits.js';
import { oneLine, splitFused } from './mend-words.js';
import { fillOmissions } from './omissions.js';
import { likenessOf, PART_LIKENESS, type Quotation } from './quotation.js';
import { reword } from './rewording.js';

/** A message quotes about this many words, so a later difference must be shown by itself. */
const QUOTED_WORDS = 6;

function reportDrift(work: Work, by: Author, name: string, said: string, held: string): void {
  const [saidWords, heldWords] = [said.split(' '), held.split(' ')];
  const at = saidWords.findIndex((word, index) => word !== heldWords[index]);
  const around = (words: string[]): string => quote(words.slice(at - 1, at + 4).join(' '));
  const difference = at > QUOTED_WORDS ? ` (${around(saidWords)} against ${around(heldWords)})` : '';
  work.report(
    'drift',
    by,
    name,
    `quotes ${quote(said)}, but ${name} reads ${quote(held)}${difference}. It is taken for the same text.`,
  );
}

/** A footnote's mark or a list item's number that the proposal shows changed. */
function newMarker({ marker }: Passage, { block }: Slot, draft: Draft): string | undefined {
  if (block.kind === 'footnote') return marker && newNotesOf(draft).has(marker) ? marker : undefined;
  const counts = /\d/.test(marker ?? '') && /\d/.test(block.prefix);
  return marker && counts && !block.prefix.includes(marker) ? marker : undefined;
}

/** A lettered item that is shown without its letter keeps it. */
function withLetter({ passage, said, after }: Quotation, slot: Slot): string {
  const lettered = ITEM_LETTER.test(said.plain) || ITEM_LETTER.test(after.plain);
  return (lettered ? '' : (ITEM_LETTER.exec(slot.text)?.[0] ?? '')) + passage.text;
}

/** The same passage in the marked copy, which can outvote a slip in the clean one. */
function twinIn(marked: readonly Quotation[], quotation: Quotation, slot: Slot): string | undefined {
  const likeness = likenessOf(quotation, slot);
  if (likeness === 1 && quotation.after.plain === slot.plain) return undefined;
  return marked.find(
    (other) => other.after.likeness(quotation.after) >= NEARLY_SAME && likenessOf(other, slot) >= likeness,
  )?.passage.text;
}

const withoutBars = (row: string): string => cellsOf(row).join(' ');

/** An edit of a row's words, counted among its bars too; nothing if it runs from one cell into the next. */
function inCell({ tokens }: Slot, edit: Omit<Edit, 'by'>): Omit<Edit, 'by'> | undefined {
  const places = [...tokens.keys()].filter((at) => tokens[at]?.source !== '|');
  const to = (places[edit.to - 1] ?? 0) + 1;
  const from = edit.from < edit.to ? (places[edit.from] as number) : to;
  return to - from === edit.to - edit.from ? { from, to, tokens: edit.tokens } : undefined;
}

/** Carries one passage out on the block that it is. With `quoted`, only its marks change anything. */
export function applyPassage(
  work: Work,
  by: Author,
  draft: Draft,
  quotation: Quotation,
  at: number,
  quoted: boolean,
  marked: readonly Quotation[] = [],
): void {
  const { slots, name } = draft;
  const [slot, { passage }] = [slots[at] as Slot, quotation];
  const here = { ...by, position: passage.position };
  const likeness = likenessOf(quotation, slot);
  slot.quotedBy = here;
  // The dashes of a table carry no mark, and go with its head.
  if (passage.kind === 'rule' && slots[at - 1]?.removedBy) draft.remove(at, here);
  if (quotation.struck && likeness !== PART_LIKENESS) {
    if (likeness < 1 && passage.kind !== 'label') reportDrift(work, here, name, quotation.said.plain, slot.plain);
    draft.remove(at, here);
    return;
  }
  const isOwnSyntax = passage.kind === 'literal' || passage.kind === 'label';
  if (
    passage.kind === 'rule' ||
    (isOwnSyntax && likeness === 1 && !quotation.marked) ||
    (passage.kind === 'label' && passage.inferred)
  )
    return;
  slot.marker = newMarker(passage, slot, draft) ?? slot.marker;
  const lostBars = slot.block.kind === 'row' && passage.kind !== 'row';
  const words = lostBars
    ? new Slot({ ...slot.block, text: withoutBars(slot.block.text) }, '', withoutBars(slot.text), [])
    : slot;
  const { tokens, drift, doubtful } = reword(words, oneLine(splitFused(work, withLetter(quotation, slot), slot)), {
    quoted,
    marksAdditions: work.marksAdditions || passage.text.includes('<ins'),
    exact: passage.exact,
    marked: twinIn(marked, quotation, slot),
    added: work.renumbering.added,
    willHave: (number) => work.willHave(number),
  });
  if (drift) reportDrift(work, here, name, quotation.said.plain, slot.plain);
  if (doubtful) {
    const taken = doubtful.isNew ? 'the new number, and stays' : 'the old number, and follows its instruction';
    const message = `rewords a passage of ${name} but leaves its reference to ${doubtful.number}, which is renumbered. It is taken for ${taken}.`;
    work.report('assumed', here, name, message);
  }
  const filled = isExample(slot.block) ? tokens : fillOmissions(tokens, words.tokens);
  if (!filled)
    work.report(
      'no-match',
      here,
      name,
      `leaves out words of ${quote(slot.plain)}, and it is not clear which. Show the whole paragraph.`,
    );
  for (const edit of filled ? editsBetween(words.tokens, filled) : []) {
    const own = lostBars ? inCell(slot, edit) : edit;
    if (own) draft.reword(at, own, here);
    else
      work.report(
        'no-match',
        here,
        name,
        `changes the row ${quote(slot.plain)} across its cells. Show the row as a table's, with its bars.`,
      );
  }
}
