import { describe, test } from 'vitest';
import { expectApplies } from './rulebook.js';
import { proposalsOf, WORDINGS } from './wordings.js';

describe.each(Object.entries(WORDINGS))('%s', (_, [edits, list]) => {
  test.each(proposalsOf(list))('%j', (proposal) => expectApplies(proposal, edits));
});
