import { expect, test } from 'vitest';
import { apply, edited, expectApplies } from './rulebook.js';
import { proposalsOf } from './wordings.js';

const ORDER = 'That the last paragraph of 2.1 be deleted.';
const NO_LAST = [['Record each kite once.\n\n', '']];

test.each(
  proposalsOf(`
    Motion 1. ${ORDER} *Carried.*
    Motion 1. ${ORDER} (Carried unanimously.)
    Motion 1. ${ORDER} Agreed, one member abstaining.
    Minutes of the spring meeting ¶ **Item 1. Apologies** ¶ There were none. ¶ **Item 2. Repetition** ¶ It was agreed to delete the last paragraph of 2.1.
    Minutes of the ninth meeting ¶ 9.1 Opening ¶ The Chair welcomed the members. ¶ 9.2 Repetition ¶ Decision: Delete the last paragraph of 2.1.`),
)('%j is applied', (proposal) => expectApplies(proposal, NO_LAST));

test.each(
  proposalsOf(`
    Motion 1. ${ORDER} *Defeated.*
    Motion 1. ${ORDER} The motion was lost by four votes to two.
    Motion 1. ${ORDER} ¶ Not carried.
    Motion 1. ${ORDER} (Deferred to the next meeting.)`),
)('%j was not adopted, and is refused', (proposal) => {
  const { errors, findings } = apply(proposal);
  expect(errors).toEqual(['unread-item']);
  expect(findings.map(({ message }) => message).join()).toContain('not to have been adopted');
});

test('outside minutes, an item that is only a title is refused', () => {
  expect(apply('1. Delete the last paragraph of 2.1.\n\n2. Tidy up').errors).toEqual(['unread-item']);
});

test('a neutral last paragraph is a remark only in a paper whose other items end in remarks', () => {
  const item = '1. Revise 2.4 to read:\n\nRecord every tail.\n\nRibbons are common on older kites.\n\n';
  const order = '2. Delete the last paragraph of 2.1.';
  const withTail = (text) => edited([...NO_LAST, ['Record a tail if the kite has one.', text]]);
  expect(apply(item + order).text).toBe(withTail('Record every tail.\n\nRibbons are common on older kites.'));
  const { text, findings } = apply(`${item}${order}\n\nWe never apply it.`);
  expect(text).toBe(withTail('Record every tail.'));
  expect(
    findings
      .filter(({ rule }) => rule === 'assumed')
      .map(({ message }) => message)
      .join(),
  ).toContain('Ribbons');
});
