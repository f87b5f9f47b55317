import { describe, expect, test } from 'vitest';
import { apply, edited } from './rulebook.js';
import { proposalsOf } from './wordings.js';

// What stands beside an order or a text: reasons, citations, second thoughts and notes.

const TAIL = 'Record a tail if the kite has one.';
const NO_LAST = [['Record each kite once.\n\n', '']];
const MORE = [[TAIL, `${TAIL}\n\nGive its length.`]];
const CRAFT = [
  ['A **kite** is', 'A **craft** is'],
  ['each kite once', 'each craft once'],
];

function expectResult(proposal, edits, warnings) {
  expect(apply(proposal)).toMatchObject({ errors: [], warnings, text: edited(edits) });
}

test.each([
  'Add the colour as at 2.2.',
  'Give its length. Add the colour as at 2.2.',
  'Give its length and\nits width. Add the place as in 2.3.',
  'Change the order as under 2.2.',
])('the rule %j is text', (rule) => {
  const result = apply(`2.4 Tails\n\n${TAIL}\n\n${rule}`);
  expect(result).toMatchObject({ errors: [], warnings: [] });
  expect(result.text.replace(/\s+/g, ' ')).toContain(`${TAIL} ${rule.replace('\n', ' ')} ## 2.5`);
});

test.each([
  'Add the terms listed at 2.6.',
  'Give its length. Add the term "tail" to the index.',
  'Scrap the last paragraph of 2.1.',
  'The second paragraph is new.',
  'This brings it into line with 2.3.',
  '[ditto]',
])('%j is taken for text, with a warning', (words) => {
  expectResult(`2.4 Tails\n\n${TAIL}\n\n${words}`, [[TAIL, `${TAIL}\n\n${words}`]], ['assumed']);
});

test.each([
  '(Approved in March.)',
  'I hope that the meeting can take this early.',
  'Two members were against it.',
  'The exception is left as it is.',
])('%j below a text is left out, with a warning', (words) => {
  expectResult(`2.4 Tails\n\n${TAIL}\n\n${words}`, [], ['assumed']);
});

test('words that the base has, or that are marked as added, are no stray note', () => {
  const rule = 'Quote the first paragraph of the label.';
  expect(apply(`2.4 Tails\n\n${TAIL}\n\n<ins>${rule}</ins>`).warnings).toEqual([]);
  expect(apply(`2.4 Tails\n\n${rule} Say so.`, edited([[TAIL, rule]])).warnings).toEqual([]);
});

const QUIET = {
  'a reason or a citation': [
    NO_LAST,
    `
    1. Delete the last paragraph of 2.1 (see 2.2).
    1. Delete the last paragraph of 2.1 (cf. 2.2).
    1. Delete the last paragraph of 2.1, duplicated at 2.2.
    1. Delete the last paragraph of 2.1. This repeats 2.2.
    1. Nobody needs it. Delete the last paragraph of 2.1.
    1. Delete the last paragraph of 2.1 rather than moving it.`,
  ],
  'an order after a reason, or after what stays': [
    [...NO_LAST, ['the wind', 'the breeze']],
    `
    1. Delete the last paragraph of 2.1 because it is obvious and change "wind" to "breeze" in the first paragraph.
    1. Delete the last paragraph of 2.1. The first remains, but change "wind" to "breeze".`,
  ],
  'a number that the new text cites': [
    MORE,
    `
    1. Add a reference to 2.3 at the end of 2.4: ¶ Give its length.
    1. Add to 2.4 a cross-reference to 2.3, as the last paragraph: ¶ Give its length.`,
  ],
  'examples that are said to stay': [
    [['Give the length of the longest spar.\n\n', '']],
    '1. Delete the last paragraph of 2.2. The examples are unchanged.',
  ],
  'an instruction that is said to stay': [
    [['Record the fibre of the line', 'Record the fibre of the cord']],
    '1. Replace "line" with "cord" throughout; 2.5, 2.6 and the glossary are unchanged.',
  ],
  'text added as a box': [
    [[TAIL, `${TAIL}\n\n> *Exception*\n>\n> Ignore bows.`]],
    '1. Add the following as an exception in 2.4: ¶ Ignore bows.',
  ],
  'an ordinal before the words': [[CRAFT[1]], '1. Change the last "kite" in 2.1 to "craft".'],
  'a right count': [CRAFT, '1. Change "kite" to "craft" in 2.1 (twice).'],
  'a note that closes a paragraph': [
    [['tethered craft', 'tethered thing']],
    `
    2.1 Scope ¶ A **kite** is a tethered thing. (Rest unchanged.)
    2.1 Scope ¶ A **kite** is a tethered thing. Remainder of instruction unchanged.`,
  ],
};

describe.each(Object.entries(QUIET))('%s', (_, [edits, list]) => {
  test.each(proposalsOf(list))('%j', (proposal) => expectResult(proposal, edits, []));
});

const WARNED = {
  'words that are passed over': [
    NO_LAST,
    `
    1. Tidy the wording of 2.3. Delete the last paragraph of 2.1.
    1. Delete the last paragraph of 2.1. The first paragraph of 2.2 goes too.
    1. Delete the last paragraph of 2.1. The first paragraph is covered at 2.2.
    1. Delete the last paragraph of 2.1, which should open 2.4.
    1. Delete the last paragraph of 2.1 in the next edition.
    1. Delete the last paragraph of 2.1. A later proposal will delete the last paragraph of 2.2.`,
  ],
  'a number in passing': [
    MORE,
    `
    1. Add a paragraph to the end of 2.4, like the one in 2.3: ¶ Give its length.
    1. On the model of 2.3, add a paragraph to the end of 2.4: ¶ Give its length.
    1. As in 2.3, add a paragraph to the end of 2.4: ¶ Give its length.`,
  ],
};

describe.each(Object.entries(WARNED))('%s', (_, [edits, list]) => {
  test.each(proposalsOf(list))('%j', (proposal) => expectResult(proposal, edits, ['assumed']));
});

test('a wrong count of words is reported, and stops nothing', () => {
  expectResult('1. Change "kite" to "craft" in 2.1 (three occurrences).', CRAFT, ['count-mismatch']);
});

test.each(
  proposalsOf(`
    1. Delete the last paragraph of 2.1 or, alternatively, move it to 2.4.
    1. Delete the first or second paragraph of 2.1.
    1. Delete the last paragraph of 2.1. [Withdrawn]
    1. Delete the last paragraph of 2.1. Scrap the last paragraph of 2.2 as well.
    1. Delete the last paragraph of 2.1. The same goes for 2.2.
    1. Delete the last paragraph of 2.1, echoed at 2.2.
    1. Delete the examples in 2.2. The last one stays.
    1. Delete the second and subsequent paragraphs of 2.1.
    1. Delete the second paragraph of 2.1 and those that follow.
    1. Delete the paragraph following the first paragraph in 2.1.
    1. Delete the end of the first paragraph of 2.1.
    1. Delete the beginning of the first paragraph of 2.1.
    1. In 2.4, delete "if the" through "one".
    1. Change "kite" to "craft" from 2.4 onwards.
    1. Change "kite" to "craft" in 2.1 after the first paragraph.
    1. Change the first two occurrences of "It" in 2.1 to "This".
    1. In 2.4, replace "tail" with "kite" and vice versa.
    1. Move the last paragraph of 2.1 to 2.4 as an exception.
    1. Move the last paragraph of 2.2 to 2.4, but not the examples.
    1. Renumber 2.5 as 2.8, leaving its sub-instructions where they are.
    1. Merge 2.3 and 2.4 into one paragraph.
    1. Combine the terms at 2.3 and 2.4.
    2.4 Tails ¶ Record a tail. ¶ Make the same change in 2.3.`),
)('%j is refused', (proposal) => expect(apply(proposal).errors).toContain('unread-item'));
