import { describe, expect, it } from 'vitest';
import { markedBody } from './copies.js';

describe('marks inside a paragraph', () => {
  it.each([
    ['a whole number', 'For scale, see 2.4.19.', 'For scale, see 2.4.16.', 'For scale, see [-2.4.19-][+2.4.16+].'],
    ['one end of a span', 'Apply 2.3–2.9 to maps.', 'Apply 2.3–2.8 to maps.', 'Apply 2.3–[-2.9-][+2.8+] to maps.'],
    [
      'one end of a hyphened span',
      'Apply B.3-B.9 to maps.',
      'Apply B.3-B.8 to maps.',
      'Apply B.3-[-B.9-][+B.8+] to maps.',
    ],
    [
      'a whole quantity',
      'Round the scale to 1:25,000.',
      'Round the scale to 1:50,000.',
      'Round the scale to [-1:25,000-][+1:50,000+].',
    ],
    [
      'a whole compound',
      'Record the half-title too.',
      'Record the sub-title too.',
      'Record the [-half-title-][+sub-title+] too.',
    ],
    ['a word with its space', 'Record the printed scale.', 'Record the scale.', 'Record the [-printed -]scale.'],
    [
      'words inside bold',
      'A **scale of a map** is a ratio.',
      'A **scale of a chart** is a ratio.',
      'A **scale of a [-map-][+chart+]** is a ratio.',
    ],
    [
      'a change of emphasis',
      'Record the word circa first.',
      'Record the word *circa* first.',
      'Record the word [-circa-][+*circa*+] first.',
    ],
    [
      'a link whose address changes',
      'Go on to [2.4](#24-scale).',
      'Go on to [2.5](#25-scale).',
      'Go on to [-[2.4](#24-scale)-][+[2.5](#25-scale)+].',
    ],
    [
      'a first sentence from its start',
      'The grid is optional. The scale is required.',
      'The scale is required.',
      '[-The grid is optional. -]The scale is required.',
    ],
    [
      'a last sentence after the full stop',
      'Give a scale here.',
      'Give the scale here. Then stop.',
      'Give [-a-][+the+] scale here.[+ Then stop.+]',
    ],
    [
      'a parenthesis with both its brackets',
      'Use maps (see 2.2) and globes (see 2.3).',
      'Use the maps (see 2.2).',
      'Use [+the +]maps (see 2.2)[- and globes (see 2.3)-].',
    ],
  ])('marks %s', (_, before, after, expected) => {
    expect(markedBody(before, after)).toBe(expected);
  });

  it('keeps no stray article inside a rewritten phrase', () => {
    expect(
      markedBody(
        'When cataloguing a printed atlas, copy out the first heading exactly as found.',
        'When cataloguing a printed atlas, always transcribe the cover title exactly as found.',
      ),
    ).toBe(
      'When cataloguing a printed atlas, [-copy out the first heading-][+always transcribe the cover title+] exactly as found.',
    );
  });

  it('strikes and adds whole a paragraph that shares only small words with the new one', () => {
    expect(markedBody('Measure the height of the sheet.', 'Name the engraver of the plate.')).toBe(
      '[-Measure the height of the sheet.-]\n\n[+Name the engraver of the plate.+]',
    );
  });

  it('sees no change in a paragraph that is only wrapped anew', () => {
    expect(markedBody('Record the\nscale.', 'Record the scale.')).toBe('');
  });
});
