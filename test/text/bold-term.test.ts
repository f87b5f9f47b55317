import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { boldTermAt } from '../../src/text/bold-term.js';
import { apply, BASE, expectApplies } from '../apply/rulebook.js';

describe.each(['**', '__'])('bold written %s', (sign) => {
  const spelt = (text: string): string => text.replaceAll('**', sign);

  test.each([
    ['**pilot** Someone who **flies**.', 'pilot'],
    ['**pilot**', 'pilot'],
    ['**test\npilot** Someone.', 'test\npilot'],
    ['**pilot *in* command** Someone.', 'pilot *in* command'],
    ['<del>**pilot** Someone.</del>', 'pilot'],
    ['A **pilot** flies.', undefined],
    ['*pilot* Someone.', undefined],
    ['**pilot\n\nSomeone.**', undefined],
    ['** pilot** Someone.', undefined],
    ['********', undefined],
  ])('%j opens with %j', (text, term) => expect(boldTermAt(spelt(text))?.term).toBe(term));

  test('a term is found inside a file, with its tags and its end', () => {
    expect(boldTermAt(spelt('Roles\n\n<u>**pilot**</u> Someone.'), 7)).toEqual({ tags: '<u>', term: 'pilot', end: 19 });
  });

  test('a designator is found without its instruction', () => {
    const entry = spelt('**pilot** Someone who flies a kite.\n\n');
    expectApplies('1. Delete the designator "pilot".', [[entry, '']], spelt(BASE));
  });

  test('a designator after a page break stays a paragraph', () => {
    const shown = '2.7 Roles\n\n**builder** Someone who makes a kite or has one made\n\n**pilot** Anyone who flies it.';
    expect(apply(spelt(shown), spelt(BASE)).text).toContain(spelt('has one made\n\n**pilot** Anyone'));
  });

  test('a glossary entry may share a line with its term', () => {
    expectApplies(spelt('1. Add to the glossary:\n\n**Keel**: A fin.\n\n**Lines, Etc.** Cords.'), [
      ['## Spar', '## Keel\n\nA fin.\n\n## Lines, Etc.\n\nCords.\n\n## Spar'],
    ]);
  });

  test('designators are checked for their order, in a text and after a proposal', async () => {
    const text = spelt('# 1 Designators\n\n**builder** A maker.\n\n**pilot** A flyer.\n\n**seller** A dealer.\n');
    const proposals = '1. Replace "builder" with "wright" throughout.';
    for (const input of [{ text: text.replace('builder', 'wright') }, { text, proposals }])
      expect((await check(input)).findings.map(({ rule }) => rule)).toContain('out-of-order');
  });
});
