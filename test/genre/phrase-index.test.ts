import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as lexicon from '../../src/proposal/directive/lexicon.js';
import { openingsOf, PhraseIndex } from '../../src/proposal/directive/phrase-index.js';

test.each([
  ['revis(?:e|ion)', ['revis']],
  ['as?', ['a']],
  ['(?:sub-?)?rules?', ['sub', 'rule']],
  ['(?:(?:at|to) )?end', ['at', 'to', 'end']],
  ['(?<=["(]|all )but', ['but']],
  ['(?:the|)end', ['the', '']],
  ['[-–]', ['']],
])('%s opens with %j', (source, openings) => expect(openingsOf(source)).toEqual(openings));

test('the index finds what trying every pattern of the lexicon finds', () => {
  const lists = Object.values(lexicon)
    .flatMap((value) => (typeof value === 'string' ? value : Object.values(value).flat()))
    .filter((value) => typeof value === 'string');
  const samples = readdirSync('proposals').map((name) => readFileSync(`proposals/${name}`, 'utf8'));
  const text = `${samples.join(' ')} ${lists.join(' ').replaceAll('_', ' ')}`;
  const starts = [...text.matchAll(/\b\w|[^\w\s]/g)].map(({ index }) => index);
  for (const words of lists) {
    const index = new PhraseIndex([[words, words]]);
    const all = new RegExp(
      `(?:${words.trim().split(/\s+/).join('|').replaceAll('_', ' ')})(?!(?<=\\w)(?:\\w|['’]\\w))`,
      'iy',
    );
    const missed = starts.filter((start) => {
      all.lastIndex = start;
      return all.exec(text)?.[0] !== index.longestAt(text, start)?.[0][0];
    });
    expect(missed, words).toEqual([]);
  }
});
