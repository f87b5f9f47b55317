import { expect, test } from 'vitest';
import * as library from '../../src/index.js';

test('the library exports this and nothing else', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'apply',
    'check',
    'importRulebook',
    'parse',
    'propose',
    'readChanges',
    'readDecisions',
    'readReport',
    'readSettings',
    'refs',
    'remarkCheckProposal',
    'remarkCheckText',
    'remarkProposal',
    'render',
    'renumber',
    'revert',
  ]);
});
