import { describe, test } from 'vitest';
import { MORE_WORDINGS } from './more-wordings.js';
import { expectApplies } from './rulebook.js';
import { proposalsOf, WORDINGS } from './wordings.js';

describe.each(Object.entries({ ...WORDINGS, ...MORE_WORDINGS }))('%s', (_, [edits, list]) => {
  test.each(proposalsOf(list))('%j', (proposal) => expectApplies(proposal, edits));
});
