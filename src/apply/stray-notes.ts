import type { Change, Item } from '../changeset/changeset.js';
import { hasSureMarks } from '../changeset/marks.js';
import type { Passage } from '../changeset/shown.js';
import { quote } from '../findings/finding.js';
import { authorsWordsIn } from '../proposal/cues/authors-words.js';
import { plainText } from '../text/inline.js';
import type { Touch } from './application.js';
import { gistOf, gistOfMarkdown } from './wording.js';
import type { Work } from './work.js';

const isAtExamples = (change: Change): boolean =>
  change.type === 'insert' && change.destination?.place.at(-1)?.unit.startsWith('example') === true;

/** Paragraphs that nothing vouches for as the rulebook's words: no box, no marks and no second copy. */
function unvouched({ children }: Item): Passage[] {
  return children
    .filter((change) => change.type !== 'addExample' && !isAtExamples(change))
    .flatMap((change) => ('children' in change && !('marked' in change && change.marked) ? change.children : []))
    .filter((shown) => shown.type === 'passage')
    .filter(({ kind, boxes, text }) => kind === 'paragraph' && !boxes.length && !hasSureMarks(text));
}

/** A note or directive in unknown words would become part of the rulebook, so new text that sounds like one is reported. */
export function reportStrayNotes(work: Work, item: Item, touches: readonly Touch[]): void {
  for (const { text, position } of unvouched(item)) {
    const words = authorsWordsIn(plainText(text));
    if (!words) continue;
    const holds = (block: string): boolean => gistOfMarkdown(block).includes(gistOf(words));
    const touch = touches.find((one) => one.item === item.label && holds(one.after) && !holds(one.before));
    if (!touch) continue;
    const message = `puts ${quote(words)} into ${touch.instruction} as text, though it sounds like a note or a directive. If it is one, take it out or make it an item.`;
    work.report('assumed', { item: item.label, position }, touch.instruction, message);
  }
}
