import { expect, it } from 'vitest';
import { markdownOf, p, run, val } from './word-file.js';

const CALL = '<w:r><w:footnoteReference w:id="1"/></w:r>';
const noteOf = (content: string) => ({ footnotes: `<w:footnote w:id="1">${p(content)}</w:footnote>` });
const NOTE = '[^1]: At sea.';

it.each([
  ['before the next numbered item', ['1. Add:', '4.1 Maps', 'Name it.[^1]', 'Date it.', NOTE, '2. Delete 4.2.']],
  ['before the next named item', ['Change 1: Add', 'Name it.[^1]', NOTE, 'Change 2: Delete 4.2.']],
  ['before the lead-in to a heading', ['4.1 Maps', 'Name it.[^1]', NOTE, 'Revise as shown:', '4.2 Globes']],
  ['in the cover note that calls it', ['We asked.[^1]', 'We propose:', NOTE, '1. Delete 4.2.']],
  ['after a list in its own passage', ['4.1 Maps', 'Give:[^1]', '1. scale', '2. date', NOTE, '4.2 Globes']],
  ['after the list that calls it', ['4.1 Maps', '1. scale[^1]', 'As printed.', '2. date', NOTE]],
])('a footnote stands %s', async (_, lines) => {
  const body = lines
    .filter((line) => line !== NOTE)
    .map((line) =>
      p(
        line
          .split('[^1]')
          .map((text) => run(text))
          .join(CALL),
      ),
    );
  expect((await markdownOf(body.join(''), noteOf('At sea.'))).split(/\n+/)).toEqual(lines);
});

it.each([
  [run('At sea.', val('u', 'double')), 'Name it.<ins>[^1]</ins>'],
  [run('At sea.', '<w:strike/>'), 'Name it.<del>[^1]</del>'],
  [run('At sea', '<w:strike/>') + run(' or ashore.'), 'Name it.[^1]'],
])('a call takes the mark that all of its note has', async (note, line) => {
  expect((await markdownOf(p(run('Name it.') + CALL), noteOf(note))).split('\n')[0]).toBe(line);
});
