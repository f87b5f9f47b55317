import { describe, expect, test } from 'vitest';
import { apply, expectApplies } from './rulebook.js';
import { proposalsOf } from './wordings.js';

// Items that name a place on one line and give their order on the next, and quotations that only name an entry.

const APPLIED = {
  'a strike': [
    [['Record each kite once.\n\n', '']],
    `
    1. 2.1, last paragraph ¶ Omit.
    1. 2.1, last paragraph ¶ Delete.
    1. 2.1, last paragraph ¶ To be deleted.
    1. 2.1, last paragraph ¶ This is redundant and should go.`,
  ],
  'a replacement': [
    [['a tail if', 'a streamer if']],
    `
    1. Rule 2.4 ¶ For "tail" substitute "streamer".
    1. Rule 2.4 ¶ Omit "tail". Insert instead "streamer".
    1. 2.4 ¶ tail → streamer
    1. In 2.4, "streamer" is substituted for "tail".`,
  ],
  "a designator's definition": [
    [['Someone who flies a kite.', 'A flyer of kites.']],
    `
    1. In 2.7, change the definition of "pilot" to "A flyer of kites."
    1. In 2.7, the definition of "pilot" should read "A flyer of kites."`,
  ],
  "a term's definition": [
    [['A stick in a frame.', 'A rod.']],
    `
    1. The definition of "Spar" should read "A rod."`,
  ],
};

describe.each(Object.entries(APPLIED))('%s', (_, [edits, list]) => {
  test.each(proposalsOf(list))('%j', (proposal) => expectApplies(proposal, edits));
});

test.each(
  proposalsOf(`
    1. Delete the index entry "Tails" and 2.4.
    1. Delete 2.2 from the index entry "Frames".
    1. Add "of metal" to the index entry "Reels".
    1. Replace the alternative in 2.3 with a paragraph: ¶ Give the brand name.`),
)('%j is refused', (proposal) => expect(apply(proposal).errors).toEqual(['unread-item']));
