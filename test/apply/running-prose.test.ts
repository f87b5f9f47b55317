import { describe, expect, test } from 'vitest';
import { apply, edited, expectApplies } from './rulebook.js';
import { proposalsOf } from './wordings.js';

// Papers written as letters or minutes: orders among small talk, and remarks with no label.

const TAIL = 'Record a tail if the kite has one.';
const NO_LAST = [['Record each kite once.\n\n', '']];
const STREAMER = [['a tail if', 'a streamer if']];
const MORE = [[TAIL, `${TAIL}\n\nGive its length.`]];

const APPLIED = {
  'an order in a sentence': [
    NO_LAST,
    `
    1. Our members find it odd, so please delete the last paragraph of 2.1.
    1. Could the committee delete the last paragraph of 2.1?
    1. We would like the last paragraph of 2.1 to be deleted.
    1. It was agreed that the last paragraph of 2.1 be deleted.
    1. The last paragraph of 2.1 has never been used and should be struck.
    1. The last paragraph of 2.1 is a relic. Please delete it.
    1. Delete the last paragraph of 2.1 (it was added by mistake).
    1. Delete 2.1's last paragraph.
    1. Delete the third of the three paragraphs of 2.1.
    **2.1** Delete the last paragraph.`,
  ],
  'words with no quotation marks': [
    STREAMER,
    `
    1. In 2.4, for tail read streamer.
    1. In 2.4, replace the word tail with the word streamer.`,
  ],
  'figures with no quotation marks': [
    [['120 cm', '90 cm']],
    `
    1. In 2.2, change 120 to 90.
    1. In 2.2, replace 120 with 90.`,
  ],
  'items that are counted in other ways': [
    [...NO_LAST, ...STREAMER],
    `
    First, delete the last paragraph of 2.1. ¶ Second, in 2.4 change "tail" to "streamer".
    One: delete the last paragraph of 2.1. ¶ Two: in 2.4 change "tail" to "streamer".
    Motion 1. Delete the last paragraph of 2.1. ¶ Motion 2. In 2.4, change "tail" to "streamer".
    1.1 Delete the last paragraph of 2.1. ¶ 1.2 In 2.4, change "tail" to "streamer".
    1 – Delete the last paragraph of 2.1. ¶ 2 – In 2.4, change "tail" to "streamer".
    1. We ask (a) that the last paragraph of 2.1 be deleted, and (b) that "tail" be changed to "streamer" in 2.4.
    **Issue 1: repetition** ¶ 1. Delete the last paragraph of 2.1. ¶ **Issue 2: terms** ¶ 2. In 2.4, change "tail" to "streamer".`,
  ],
  'a place that is named alone': [
    [['Record each kite once.', 'Count it once.']],
    `
    2.1, third paragraph ¶ Current text: ¶ Record each kite once. ¶ Proposed text: ¶ Count it once.
    Rule: 2.1 ¶ Current text: ¶ Record each kite once. ¶ Proposed text: ¶ Count it once.`,
  ],
  'a footnote that is named by its number alone': [
    [['only in notes', 'only in lists']],
    `
    1. In footnote 1, change "notes" to "lists".`,
  ],
  'a remark below an order or its text': [
    MORE,
    `
    1. Add the following paragraph at the end of 2.4: ¶ Give its length. ¶ Several libraries do so already.
    1. Add the following paragraph at the end of 2.4: ¶ Give its length. ¶ Best wishes, ¶ The Kite Panel
    **Background** ¶ Lengths are often wanted. ¶ 1. Add at the end of 2.4: ¶ Give its length. ¶ **Next steps** ¶ A vote follows in spring.`,
  ],
};

describe.each(Object.entries(APPLIED))('%s', (_, [edits, list]) => {
  test.each(proposalsOf(list))('%j', (proposal) => expectApplies(proposal, edits));
});

test('a remark that is left out is reported', () => {
  const { findings, text } = apply('1. Delete the last paragraph of 2.1.\n\nSeveral libraries ignore it.');
  expect(text).toBe(edited(NO_LAST));
  expect(findings.map(({ message }) => message).join()).toContain('Several libraries ignore it.');
});

test("an author's remark that names nothing, below a complete order, is reported with no warning", () => {
  const { findings, warnings } = apply('1. Remove 2.5.1.\n\nNobody applies it any more.');
  expect(warnings).toEqual([]);
  expect(findings.find(({ rule }) => rule === 'left-out').message).toContain('Nobody applies it any more.');
});

test.each(
  proposalsOf(`
    1. Delete one of the examples in 2.2.
    1. Delete the last paragraph of 2.1. ¶ We would also like the examples of 2.2 tidied.
    Current text: ¶ Record each kite once. ¶ Proposed text: ¶ Count it once. ¶ 1. In 2.4, change "tail" to "streamer".`),
)('%j is refused', (proposal) => expect(apply(proposal).errors).not.toEqual([]));
