import { describe, expect, test } from 'vitest';
import { apply, BASE, edited } from './rulebook.js';
import { proposalsOf } from './wordings.js';

// What narrows an order or makes it wait, and what stands after its text.

const TAIL = 'Record a tail if the kite has one.';
const LINE = 'Record the fibre of the line.\n\n> *Alternative*\n>\n> Record the maker instead.';
const NO_SPAR = ['Give the length of the longest spar.\n\n', ''];
const NO_LAST = ['Record each kite once.\n\n', ''];
const TRAYS = [['- Tails, 2.4\n', '- Tails, 2.4\n- Trays, 2.4\n']];

function each(list, edits, warnings) {
  test.each(proposalsOf(list))('%j', (proposal) => {
    expect(apply(proposal)).toMatchObject({ errors: [], warnings, text: edited(edits) });
  });
}

describe('a paragraph goes without its examples', () => {
  each(
    `
    1. Delete only the text of the second paragraph of 2.2 (keep its examples).
    1. Delete only the text of the last paragraph of 2.2.
    1. Delete the last paragraph of 2.2 (text only).
    1. Delete the last paragraph of 2.2 (examples retained).
    1. Delete the last paragraph (but not the examples) of 2.2.
    1. Delete the last paragraph of 2.2 without its examples.
    1. Delete the last paragraph of 2.2, preserving its examples.
    1. Delete the last paragraph of 2.2; examples to remain.
    1. Delete the last paragraph of 2.2. Do not delete its examples.
    1. Delete the last paragraph of 2.2, which is obsolete, except for its examples.
    1. Keep the examples but delete the last paragraph of 2.2.
    1. The examples stay. Delete the last paragraph of 2.2.`,
    [NO_SPAR],
    [],
  );
  each(
    '1. Delete the last paragraph of 2.2, keeping its examples, and delete the last paragraph of 2.1.',
    [NO_SPAR, NO_LAST],
    [],
  );
});

describe('texts trade places under their headings', () => {
  each(
    `
    1. Swap the text of 2.3 and 2.4, keeping the headings.
    1. Swap the text of 2.3 and 2.4.
    1. Swap 2.3 and 2.4 but not their headings.
    1. Swap 2.3 and 2.4 except for the headings.
    1. Swap 2.3 and 2.4; the headings stay where they are.`,
    [
      [LINE, TAIL],
      [TAIL, LINE],
    ],
    [],
  );
});

describe('what stays out of reach is no obstacle', () => {
  each(
    `
    1. Delete the last paragraph of 2.1; the first paragraph and the examples are unchanged.
    1. Delete the last paragraph of 2.1. The examples in 2.2 are unchanged.
    1. Delete the last paragraph of 2.1, leaving the other paragraphs alone.`,
    [NO_LAST],
    [],
  );
});

test('a replacement in a paragraph spares the examples that are said to stay', () => {
  const { text } = apply('1. Replace "kite" with "craft" in the first paragraph of 2.2. The examples are unchanged.');
  expect(text).toBe(BASE);
});

test.each(
  proposalsOf(`
    1. Delete the first paragraph of 2.2, keeping the second example.
    1. Delete the first paragraph of 2.1, keeping the last sentence and the other paragraphs.
    1. Delete item c of 2.2, but not its sub-items.
    1. Delete the exceptions in 2.2, keeping the one for models.
    1. Delete 2.5 but not 2.5.1.
    1. Delete the second paragraph of 2.1, leaving a note in its place.
    1. Delete 2.6–2.7, keeping 2.7.
    1. Delete 2.3, keeping the heading and the alternative.
    1. Delete the index entry "Frames", but not its subentries.
    1. Swap 2.3 and 2.4, keeping their numbers.
    1. Swap 2.3 and 2.4 without changing the references.
    1. Move only the text of the last paragraph of 2.2 to 2.4.
    1. Move the last paragraph of 2.1 to 2.4, keeping a copy in 2.1.
    1. Renumber 2.5 as 2.8, but not 2.5.1.
    1. Merge 2.3 and 2.4, keeping the heading of 2.4.
    1. Replace "kite" with "craft" in 2.1, keeping the first occurrence.
    1. Retitle 2.4 "Streamers", in the index only.
    1. Revise 2.3 except for the alternative: ¶ Record the cord.
    1. If the Board agrees, delete 2.7; if not, delete 2.6.`),
)('%j is refused', (proposal) => expect(apply(proposal).errors).toContain('unread-item'));

test.each([
  '1. Delete 2.5 only.',
  '1. Delete the last paragraph of 2.2. The examples are useful.',
  '1. Retitle 2.4 "Streamers" when the new edition appears.',
  '1. Add an example to 2.2:\n\nCane\n\nThis makes the rule clearer.',
  '1. Revise 2.4:\n\nRecord a tail ~~if the kite has one~~.\n\nShort tails are of no interest.',
  '1. Delete the last paragraph of 2.2. We want to keep the examples.',
  '1. Replace "kite" with "craft" throughout. This does not apply to examples.',
  '1. Add at the end of 2.4:\n\n<ins>Give its length.</ins>\n\nLengths matter to flyers.',
])('%j is reported', (proposal) => expect(apply(proposal).warnings).toContain('assumed'));

test.each(
  proposalsOf(`
    Subject to approval of proposal 12, delete the last paragraph of 2.1.
    1. If the committee agrees, delete the last paragraph of 2.1.
    1. Should item 3 be adopted, delete the last paragraph of 2.1.
    1. Were the Board to agree, delete the last paragraph of 2.1.
    1. Once proposal 12 is adopted, delete the last paragraph of 2.1.
    1. Delete the last paragraph of 2.1 (pending approval).
    1. Delete the last paragraph of 2.1, provided that the Board agrees.
    1. Delete the last paragraph of 2.1. This depends on proposal 12 being approved.
    If proposal 12 is adopted: ¶ 1. Delete the last paragraph of 2.1.`),
)('%j is applied, and its condition named', (proposal) => {
  const { text, findings } = apply(proposal);
  expect(text).toBe(edited([NO_LAST]));
  expect(findings).toMatchObject([{ rule: 'assumed', message: expect.stringContaining('has the condition') }]);
});

describe("a rule's own condition is text", () => {
  const rule = 'If the name is accepted, add the date as at 2.3.';
  each(`1. Add at the end of 2.4: ¶ ${rule}`, [[TAIL, `${TAIL}\n\n${rule}`]], []);
});

describe('a remark below the text is left out', () => {
  each(
    `
    1. Revise 2.4 to read: ¶ "Record a long tail if the kite has one." ¶ Short tails are of no interest.
    1. Revise 2.4 to read: ¶ > Record a long tail if the kite has one. ¶ Short tails are of no interest.
    1. Revise 2.4 to read: ¶ Record a long tail if the kite has one. ¶ This applies only if proposal 4 is approved.
    1. Revise 2.4: ¶ Record a <ins>long</ins> tail if the kite has one. ¶ This brings the wording into line with 2.3.
    1. Revise 2.4: ¶ Record a <ins>long</ins> tail if the kite has one. ¶ We think this is clearer.`,
    [['Record a tail', 'Record a long tail']],
    ['assumed'],
  );
});

describe("a new entry takes the index's form", () => {
  each(
    `
    1. Add an index entry for trays (2.4).
    1. Add an index entry for trays (see 2.4).
    1. Add the index entry "Trays (2.4)".
    1. Add to the index: ¶ Trays (2.4)`,
    TRAYS,
    [],
  );
  each(
    '1. Add index entries for "Trays" (2.4) and "Lines" (2.2–2.3).',
    [...TRAYS, ['- Reels', '- Lines, 2.2–2.3\n- Reels']],
    [],
  );

  test('with brackets, where the index has them', () => {
    const base = BASE.replace(/(?<=- [\w ]+), (2\.\d)$/gm, ' ($1)');
    expect(apply('1. Add the index entry "Trays, 2.4".', base).text).toBe(`${base}- Trays (2.4)\n`);
  });
});
