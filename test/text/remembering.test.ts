import { expect, test, vi } from 'vitest';
import { remembering } from '../../src/text/remembering.js';

test('an answer is worked out once, even when it is nothing', () => {
  const answerFor = vi.fn((text) => text.match(/\d/)?.[0]);
  const figureIn = remembering(answerFor);
  expect(['a1', 'b', 'a1', 'b'].map(figureIn)).toEqual(['1', undefined, '1', undefined]);
  expect(answerFor).toHaveBeenCalledTimes(2);
});

test('nothing is kept past the work at hand', async () => {
  const answerFor = vi.fn((text) => text.length);
  const lengthOf = remembering(answerFor);
  lengthOf('a');
  await Promise.resolve();
  lengthOf('a');
  expect(answerFor).toHaveBeenCalledTimes(2);
});
