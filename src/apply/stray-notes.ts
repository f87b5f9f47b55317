import type { Change, Item } from '../changeset/changeset.js';
import { hasMarks, hasSureMarks } from '../changeset/marks.js';
import type { Passage } from '../changeset/shown.js';
import { quote } from '../findings/finding.js';
import { authorsWordsIn } from '../proposal/cues/authors-words.js';
import { plainText } from '../text/inline.js';
import { readsAsInstruction } from '../text/prose.js';
import type { Touch } from './application.js';
import { gistOf, gistOfMarkdown } from './wording.js';
import type { Work } from './work.js';

const isAtExamples = (change: Change): boolean =>
  change.type === 'insert' && change.destination?.place.at(-1)?.unit.startsWith('example') === true;

/** The passages of a change that no second copy vouches for. */
function passagesOf(change: Change): Passage[] {
  if (change.type === 'addExample' || isAtExamples(change) || !('children' in change)) return [];
  return 'marked' in change && change.marked ? [] : change.children.filter((shown) => shown.type === 'passage');
}

/** A paragraph's whole sentences after its last mark. */
const unmarkedEnd = (text: string): string =>
  hasSureMarks(text) ? (/[.?!](?:<\/\w+>)? (\p{Lu}[^<]*)$/u.exec(text)?.[1] ?? '') : text;

interface Suspect {
  words: string;
  passage: Passage;
  why: string;
}

function suspectsIn(change: Change): Suspect[] {
  const passages = passagesOf(change);
  const lastMarked = passages.findLastIndex(({ text }) => hasSureMarks(text));
  const marksAdditions = passages.some(({ text }) => text.includes('<ins'));
  // Where only strikes are marked, new rules and designators stand unmarked.
  const shouldBeMarked = (plain: string): boolean =>
    marksAdditions || (lastMarked >= 0 && /^\p{Lu}/u.test(plain) && readsAsInstruction(plain) !== 'yes');
  return passages.flatMap((passage, at) => {
    if (passage.kind !== 'paragraph' || passage.boxes.length) return [];
    const plain = plainText(unmarkedEnd(passage.text));
    const words = plain && authorsWordsIn(plain);
    if (words) return { words, passage, why: 'it sounds like a note or a directive' };
    const followsMarks =
      shouldBeMarked(plain) && at >= lastMarked && plain.endsWith('.') && !hasMarks(unmarkedEnd(passage.text));
    return followsMarks ? { words: plain, passage, why: 'it is not marked as added, and may be a note' } : [];
  });
}

/** A note or directive in unknown words would become part of the rulebook, so new text that sounds like one is reported. */
export function reportStrayNotes(work: Work, item: Item, touches: readonly Touch[]): void {
  for (const { words, passage, why } of item.children.flatMap(suspectsIn)) {
    const holds = (block: string): boolean => gistOfMarkdown(block).includes(gistOf(words));
    const touch = touches.find((one) => one.item === item.label && holds(one.after) && !holds(one.before));
    if (!touch) continue;
    const message = `puts ${quote(words)} into ${touch.instruction} as text, though ${why}. If it is one, take it out or make it an item.`;
    work.report('assumed', { item: item.label, position: passage.position }, touch.instruction, message);
  }
}
