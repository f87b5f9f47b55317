import { describe, expect, test } from 'vitest';
import { apply, expectApplies } from './rulebook.js';
import { proposalsOf } from './wordings.js';

// Terse items, whose words could be taken for a whole instruction's new text or for words to replace.

const APPLIED = {
  'a strike': [
    [['Record each kite once.\n\n', '']],
    `
    1. 2.1, last paragraph ¶ Omit.
    1. 2.1, last paragraph ¶ Delete.
    1. 2.1, last paragraph ¶ To be deleted.
    1. Revision of 2.1, last paragraph ¶ Delete in full.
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
  'an explanation': [
    [['Frame of a box kite', 'Frame of a sled']],
    `
    1. In 2.2, change the explanation of the second example to "Frame of a sled".`,
  ],
  'a term and words of its definition': [
    [
      ['## Spar', '## Strut'],
      ['A stick', 'A rod'],
    ],
    `
    1. Rename the glossary term "Spar" as "Strut" and change "stick" to "rod" in its definition.`,
  ],
  'a heading and the index': [
    [
      ['2.4 Tails', '2.4 Streamers'],
      ['- Tails', '- Streamers'],
    ],
    `
    1. Change "Tails" to "Streamers" in the heading of 2.4 and in the index.`,
  ],
  'all the words of a lettered item': [
    [['- d) other.\n', '']],
    `
    1. In 2.2, delete "other".`,
  ],
  'verbs that add at the end': [
    [['has one.', 'has one.\n\nGive its length.']],
    `
    1. Expand 2.4 with the following: ¶ Give its length.
    1. Supplement 2.4 with: ¶ Give its length.
    1. Amend 2.4 to include the following: ¶ Give its length.
    1. 2.4 should also say: ¶ Give its length.`,
  ],
  'verbs that add at the start': [
    [['Record a tail', 'Tails steady a kite.\n\nRecord a tail']],
    `
    1. Preface 2.4 with the following: ¶ Tails steady a kite.
    1. Begin 2.4 with the following paragraph: ¶ Tails steady a kite.`,
  ],
  'verbs that add an example': [
    [['> 120 cm', '> 120 cm\n>\n> 90 cm']],
    `
    1. Revise 2.2 to include the following example: ¶ 90 cm
    1. Update 2.2 with the following example: ¶ 90 cm`,
  ],
  'an explanation that is added': [
    [['> 120 cm', '> 120 cm\n>\n> **Measured flat**']],
    `
    1. Add an explanation to the example "120 cm" in 2.2: ¶ Measured flat`,
  ],
  'an excerpt that is called one': [
    [['each kite once', 'each kite only once']],
    `
    1. Revise 2.1 in part: ¶ Record each kite only once.
    1. Amend 2.1 (extract): ¶ Record each kite only once.`,
  ],
  'some lines of a list': [
    [['b) carbon', 'b) carbon fibre']],
    `
    1. Revise the list in 2.2 as follows: ¶ b) carbon fibre`,
  ],
  'some rows of a table': [
    [['| spar | sp. |', '| spar | sp. or spr. |']],
    `
    1. Revise the table in 2.6 as follows: ¶ | spar | sp. or spr. |`,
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
    1. 2.1, last paragraph ¶ Not needed.
    1. 2.1, last paragraph ¶ Reword for clarity.
    1. 2.4 ¶ Change tail to streamer.
    1. Remove "Reels" from the index and from the glossary.
    1. In 2.6, change the short form of "spar" to "spr."
    1. In 2.2, replace "carbon" with "graphite" and move it to the end of the list.
    1. Change the title of 2.4 to "Streamers" and of 2.3 to "Cords".
    1. Change the heading and the text of 2.4 from "tail" to "streamer".
    1. In 2.1, remove the italics from "tethered".
    1. In 2.4, add quotation marks around "tail".
    1. In 2.4, add a hyphen to "tail".
    1. Remove the number 2.5.1, keeping its text under 2.5.
    1. Retitle 2.4 "Streamers" and change the index entry to match.
    1. Retitle 2.4 "Streamers" and amend the text accordingly.
    1. In 2.2, add "pine" as a third kind of wood.
    1. In 2.2, add "pine" under c).
    1. In 2.2, delete the last sub-item.
    1. In 2.2, delete the second item of the sub-list.
    1. Reinstate the following paragraph in 2.4: ¶ Give its length.
    1. Compare 2.4: ¶ Record a tail if there is one.
    1. The end of 2.4 should read: ¶ if the kite has any.
    1. Add the following after the first example in 2.2 and after the last one: ¶ Cane
    1. 2.1 should begin: ¶ A kite is a tethered flying craft.
    1. Revise the beginning of 2.1 to read: ¶ A kite is a tethered flying craft.
    1. Delete 2.2 from the index entry "Frames".
    1. Add "of metal" to the index entry "Reels".
    1. Replace the alternative in 2.3 with a paragraph: ¶ Give the brand name.`),
)('%j is refused', (proposal) => expect(apply(proposal).errors).toEqual(['unread-item']));
