import { describe, expect, test } from 'vitest';
import { apply, BASE } from './rulebook.js';
import { proposalsOf } from './wordings.js';

const REFUSED = {
  'unread-item': `
    1. Frobnicate 2.4 thoroughly.
    1. Delete all but the first paragraph of 2.1.
    1. Delete the citation in the second paragraph of 2.1.
    1. In the table at 2.6, change the short form for spar to "spr."
    1. Move 2.7 to the beginning of chapter 2.
    1. Do not delete 2.5.1.
    1. Consider deleting 2.5.1.
    1. Delete 2.5 but keep its sub-instructions.
    1. Replace "kite" with "craft" throughout, except where it means a bird.
    1. Add to the table at 2.6: ¶ flying line fl. line
    1. Delete the sub-instructions of 2.5.
    1. Delete the examples in 2.2 but keep the first.
    1. Delete the second exception in 2.2 and change the label to the singular.
    2.4 [2.8] Tails ¶ [unchanged]
    1. Delete the first two words of the last paragraph of 2.1.
    1. Replace the last word of 2.4 with "any".
    1. Add a paragraph to 2.3 and 2.4 respectively: ¶ Give its length. ¶ Give its colour.
    1. Increase the numbers of 2.5 to 2.7 by one.
    1. Reverse the order of the items in 2.2.
    1. Replace 2.5 and its sub-instructions with: ¶ 2.5 Reels ¶ Record the reel.
    1. Revise 2.4.
    1. Renumber 2.4.
    2.4 Tails ¶ Record a ~~tail if the kite has one.
    2.4 Tails ¶ Record a tail. [Note to editor: see the other paper] Give its length.
    2.4 Tails ¶ Record a tail. ¶ Nearly clean rendering: ¶ Record each tail.
    2.4 Tails ¶ [move the paragraph somewhere better]`,
  'missing-target': `
    1. Delete 2.9.
    1. Delete the fourth paragraph of 2.1.
    1. In 2.2, delete item f.
    1. Delete 2.4; references to it should point to 2.9.
    3.1.1 Balloons ¶ Record balloons.`,
  'no-match': `
    2.4 Tails ¶ ~~Weigh the anchors daily.~~
    1. In 2.4, replace "anchor" with "weight".
    1. Change the third occurrence of "It" in 2.1 to "A kite".
    1. Delete the first paragraph of 2.1: ¶ ~~Record each kite once.~~
    1. Remove 2.5.1 (Anchors).
    1. Remove 2.5.1 ¶ ~~2.5.1 Hand Reels~~ ¶ ~~Weigh the anchors daily.~~
    Glossary ¶ ~~**Spar** Weigh anchors daily.~~`,
  'ambiguous-target': `
    1. In 2.1, delete "For".
    1. Delete the example box in 2.2.`,
  'number-collision': `
    1. Renumber 2.3 to 2.4.
    1. Add new 2.4: ¶ 2.4 Streamers ¶ Record streamers.`,
  'reference-to-removed': '1. Delete 2.4.',
  conflict: `
    Option 1 ¶ Delete 2.5.1. ¶ Option 2 ¶ Delete the last paragraph of 2.1.
    1. Renumber 2.7 to 2.8. ¶ 2. Renumber 2.7 to 2.9.`,
};

describe.each(Object.entries(REFUSED))('%s', (rule, list) => {
  test.each(proposalsOf(list))('%j', (proposal) => expect(apply(proposal).errors).toContain(rule));
});

const WARNED = {
  assumed: `
    2.4 Tails ¶ Record a tail if the kite has one. ¶ [as discussed, roughly the bit about ribbons]
    2.4 Tails ¶ Record a tail if the kite has one. ¶ Note: This follows the practice of 2.2.
    2.1 Scope ¶ Record each kite only once.
    1. Add to 2.1: ¶ Ignore copies.
    1. Remove 2.5.1. ¶ The rule is obsolete.`,
  drift: '1. Delete the last paragraph of 2.1: ¶ ~~Record every kite once.~~',
  conflict:
    '1. Delete the last paragraph of 2.1. ¶ 2. In 2.1, last paragraph, change "once" to "twice". ¶ 2.1 Scope ¶ Record each ~~kite~~ <u>craft</u> once.',
};

describe.each(Object.entries(WARNED))('warning %s', (rule, list) => {
  test.each(proposalsOf(list))('%j', (proposal) =>
    expect(apply(proposal)).toMatchObject({ errors: [], warnings: expect.arrayContaining([rule]) }),
  );
});

test('an unreadable first item is no cover note, and hides no other item', () => {
  const { items, text } = apply('1. Frobnicate 2.4 thoroughly\n\n2. Remove 2.5.1\n\n3. Delete 2.9');
  expect(items.map(({ status }) => status)).toEqual(['refused', 'applied', 'refused']);
  expect(text).toBe(BASE.replace('### 2.5.1 Hand Reels\n\nSay which hand turns it.\n\n', ''));
});

test('a redirect to a number that will not exist is refused', () => {
  const redirect = (to) => apply('1. Delete 2.4.', BASE, [{ action: 'redirect', reference: '2.4', to }]);
  expect(redirect('2.3').errors).toEqual([]);
  expect(redirect('2.9').findings.find(({ severity }) => severity === 'error').message).toContain('redirected to 2.9');
});

test('the option that is not skipped is applied', () => {
  const { errors, text } = apply('Option 1\n\nDelete 2.5.1.\n\nOption 2\n\nDelete the last paragraph of 2.1.', BASE, [
    { action: 'skip', item: 'Option 1' },
  ]);
  expect({ errors, text }).toEqual({ errors: [], text: BASE.replace('Record each kite once.\n\n', '') });
});

test('an item that strikes from an instruction which another merges is applied', () => {
  const { items } = apply('1. Delete the alternative in 2.3.\n\n2. Merge 2.3 into 2.2.');
  expect(items.map(({ status }) => status)).toEqual(['applied', 'applied']);
});

test('a restatement that says nothing is refused', () => {
  expect(apply('1. Frobnicate 2.4', BASE, [{ action: 'restate', item: '1', directive: ' ' }]).errors).toEqual([
    'unread-item',
  ]);
});

test('text after a colon is taken whole, however long', () => {
  const long = `${'Record every ribbon and bow. '.repeat(80)}Stop there.`;
  expect(apply(`1. Revise 2.4 to read: ${long}`).text).toBe(BASE.replace('Record a tail if the kite has one.', long));
});

test.each([
  ['quoted', 'For lines, see 2.3. Tails have their own rule.', 'For lines, see 2.4. Tails have their own rule.'],
  ['rewritten', 'For all tails, see 2.3. For lines, see 2.4.', 'For all tails, see 2.3. For lines, see 2.4.'],
])('a renumbered reference left in a %s sentence gets a warning', (_, shown, result) => {
  const { text, warnings } = apply(
    `1. Switch the order of 2.3 and 2.4.\n\n2. Revise the second paragraph of 2.1:\n\n${shown}`,
  );
  expect(warnings).toContain('assumed');
  expect(text).toContain(`\n${result}\n`);
});
