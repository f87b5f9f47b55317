import { describe, expect, it } from 'vitest';
import { toMarkdown } from '../../src/render/markdown.js';
import { compared, markedBody } from './copies.js';

const table = (...rows: string[]) => ['| Term | Form | Note |', '| --- | :---: | --- |', ...rows].join('\n');
const box = (...lines: string[]) => lines.map((line) => `> ${line}`).join('\n>\n');
const full = { full: true };

describe('blocks', () => {
  it('leaves the last word alone when the next paragraph goes', () => {
    expect(markedBody('Record the scale.\n\nOmit the scale.', 'Record the scale.')).toBe(
      'Record the scale.\n\n[-Omit the scale.-]',
    );
  });

  it('marks the second half of a split paragraph as moved, not as new', () => {
    const [first, second] = ['Record the scale as a ratio.', 'Put it in brackets.'];
    expect(markedBody(`${first} ${second}`, `${first}\n\n${second}`)).toBe(`${first}[< ${second}<]\n\n[>${second}>]`);
    expect(markedBody(`${first}\n\n${second}`, `${first} ${second}`)).toBe(`${first}[> ${second}>]\n\n[<${second}<]`);
  });

  it("keeps a list's start number", () => {
    expect(markedBody('7. north sheet\n8. south sheet', '7. north sheet\n8. south plate')).toBe(
      '7. north sheet\n8. south [-sheet-][+plate+]',
    );
  });

  it('marks the numbers of a list in a full copy, so that dropping the marks gives either text', () => {
    expect(markedBody('1. north\n2. south', '1. north\n2. east\n3. south', full)).toBe(
      '1. north\n\n[+2. +][+east+]\n\n[-2. -][+3. +]south',
    );
  });

  it('keeps every cell in its column', () => {
    expect(
      markedBody(table('| folio |  | rare \\| old |'), table('| folio | fol. | rare \\| old |', '| plate | pl. |  |')),
    ).toBe(table('| folio | [+fol.+] | rare \\| old |', '| [+plate+] | [+pl.+] |  |'));
  });

  it('shows a table that gains a column as two tables', () => {
    const after = '| Term | Form |\n| --- | --- |\n| folio | fol. |';
    expect(markedBody('| Term |\n| --- |\n| folio |', after)).toBe(
      '| [-Term-] |\n| --- |\n| [-folio-] |\n\n| [+Term+] | [+Form+] |\n| --- | --- |\n| [+folio+] | [+fol.+] |',
    );
  });

  it('marks a new box from its own label', () => {
    const old = box('EXAMPLE', 'Coast of Fife');
    expect(markedBody(old, `${box('EXAMPLE', 'Isle of Mull')}\n\n${old}`, full)).toBe(
      `${box('[+EXAMPLE+]', '[+Isle of Mull+]')}\n\n${old}`,
    );
  });

  it('adds an example to its box before it strikes the paragraph after the box', () => {
    const after = box('EXAMPLE', 'Coast of Fife', 'Isle of Mull');
    expect(markedBody(`${box('EXAMPLE', 'Coast of Fife')}\n\nStop there.`, after)).toBe(
      `${box('EXAMPLE', 'Coast of Fife', '[+Isle of Mull+]')}\n\n[-Stop there.-]`,
    );
  });

  it('makes one box of two in the clean copy when what parted them goes', () => {
    const after = `## 2.1 Maps\n\n${box('EXAMPLE', 'Coast of Fife', 'Isle of Mull')}`;
    const before = `## 2.1 Maps\n\n${box('EXAMPLE', 'Coast of Fife')}\n\nAlso islands.\n\n${box('EXAMPLE', 'Isle of Mull')}`;
    expect(toMarkdown(compared(before, after, full), 'clean')).toBe(`# Clean copy\n\n# Revisions\n\n${after}\n`);
  });

  it('strikes and adds whole a block whose kind changes', () => {
    expect(markedBody('Give every sheet a number.', '- Give every sheet a number.')).toBe(
      '[<Give every sheet a number.<]\n\n- [>Give every sheet a number.>]',
    );
  });
});

describe('notes', () => {
  it('counts whole paragraphs with their lists and boxes, and leaves out CORE ELEMENT', () => {
    const kept = `CORE ELEMENT\n\nUse these:\n\n- maps\n- globes\n\nName it.\n\n${box('EXAMPLE', 'Fife')}\n\n`;
    expect(markedBody(`${kept}Give the year.`, `${kept}Give the full year.`)).toBe(
      'CORE ELEMENT\n\n[2 paragraphs unchanged]\n\nGive the [+full +]year.',
    );
  });

  it("keeps a box's paragraph and label, and one line before an insertion", () => {
    const kept = `Name it.\n\n${box('EXAMPLE', 'Fife', 'Mull', 'Skye')}`;
    expect(markedBody(kept, `${kept}\n>\n> Iona`)).toBe(
      `Name it.\n\n${box('EXAMPLE', '[2 lines unchanged]', 'Skye', '[+Iona+]')}`,
    );
  });

  it.each([
    [box('*Exception*', 'Omit it for a globe.', 'Say so.'), '[1 exception unchanged]'],
    [box('*Alternatives*', 'Omit it.', 'Guess it.'), '[2 alternatives unchanged]'],
  ])('names a whole box', (kept, note) => {
    expect(markedBody(`Give the year.\n\n${kept}`, `Give the full year.\n\n${kept}`)).toBe(
      `Give the [+full +]year.\n\n${note}`,
    );
  });

  it("keeps a table's head and an item's parents", () => {
    const rows = ['| x | y | z |', '| a | b | c |', '| d | e | f |'];
    expect(markedBody(table(...rows, '| g | h | i |'), table(...rows))).toBe(
      table('| [2 lines unchanged] |  |  |', '| d | e | f |', '| [-g-] | [-h-] | [-i-] |'),
    );
    const list = '- Atlases\n- Charts\n- Maps\n  - old\n  - plain\n  - relief, ';
    expect(markedBody(`${list}2.4`, `${list}2.5`)).toBe(
      '[2 lines unchanged]\n\n- Maps\n\n  [2 lines unchanged]\n\n  - relief, [-2.4-][+2.5+]',
    );
  });
});
