import { describe, expect, it } from 'vitest';
import { findReferences } from '../../src/references/find.js';
import { citedAs } from '../../src/references/reference.js';
import { DEFAULT_SETTINGS } from '../../src/references/settings.js';

const found = (source, options?) => findReferences(source, options).map(citedAs).join(' ');

describe('what is a reference', () => {
  it.each([
    ['Measure the sheet (see 4.2.1).', '4.2.1'],
    ['Use 4.2.1, 4.3, and B.7.', '4.2.1 4.3 B.7'],
    ['Use 4.2.1/4.2.2 here.', '4.2.1 4.2.2'],
    ['Charts fall under chapters 4, 7 and 12, or appendix C.', '4 7 12 C'],
    ['See chapter 4, 12 of whose rules are new.', '4'],
    ['See chapters 4–6 and appendices B and C.', '4–6 B C'],
    ['See 4.2.1.e, 4.2.2b and 4.2.3(c).', '4.2.1 4.2.2 4.2.3'],
    ['See [4.2.1](maps.md#4.2.1 "Rule 4.2.1").', '4.2.1'],
    ['See <a href="#4.2.1">4.2.1</a> and _4.2.2_.', '4.2.1 4.2.2'],
    ['| Scale | 4.2 |\n| --- | --- |\n| Size | 4.3 |', '4.2 4.3'],
    ['[^1]: Compare 4.2.1.\n\n    And 4.2.2.', '4.2.1 4.2.2'],
    ['- Sheets\n\n    folded, 4.2.1', '4.2.1'],
    ['## 4.3 Exceptions to 4.2.1', '4.2.1'],
    ['A lone ` tick, 4.2.1.\n\nAnother ` tick.', '4.2.1'],
    ['> EXAMPLE\n>\n> **For globes, see 4.2.1 and 4.2.2**', '4.2.1 4.2.2'],
    ['> Exception\n>\n> Globes follow the pattern of 4.2.1.', '4.2.1'],
    ['Prefer the title page (4.2), then the scale (4.3).', '4.2 4.3'],
    ['Use table 3 and 4.2.1.', '4.2.1'],
    ['See 4.2 second paragraph, and 4.2.1.ii.', '4.2 4.2.1'],
    ['Apply 4.2.1 in MARC records.', '4.2.1'],
    ['# Differences from AACR2\n\n4.2.1 is new.', '4.2.1'],
    ['- ISBD, D.1.1', 'D.1.1'],
    ['AACR2 3.1.4 became RDA 4.2.1.', '4.2.1'],
    ['| AACR2 | RDA |\n| --- | --- |\n| 3.1.4 | 4.2.1 |', '4.2.1'],
  ])('%j', (source, expected) => expect(found(source)).toBe(expected));

  it.each(['-', '‑', '–', '—', '−', '--', ' – ', ' through ', '&ndash;'])('joins a span with %j', (dash) => {
    expect(found(`See 4.2.1${dash}4.2.5.`)).toBe('4.2.1–4.2.5');
  });

  it.each([
    ['4.2.17–19', '4.2.17–4.2.19'],
    ['4.2.1–.4', '4.2.1–4.2.4'],
    ['4.2.1.1–3.2', '4.2.1.1–4.2.3.2'],
    ['4.2.1–5.1', '4.2.1–5.1'],
    ['[4.2.1](#a)–[4.2.4](#b)', '4.2.1–4.2.4'],
    ['**4.2.1**–**4.2.4**', '4.2.1–4.2.4'],
    ['4.2.1 – 3 copies', '4.2.1'],
    ['4.2.1\n- 4.2.4', '4.2.1 4.2.4'],
  ])('reads the ends of %j', (source, expected) => expect(found(`See ${source}`)).toBe(expected));
});

describe('what is none', () => {
  it.each([
    'Name it `4.2.1`.',
    '```\nsee 4.2.1\n```',
    '- ~~~\n  see 4.2.1\n  ~~~',
    'Text.\n\n    see 4.2.1',
    '<!-- see 4.2.1 -->',
    '---\nnote: see 4.2.1\n---\n',
    'At https://example.org/rules/4.2.1 or <https://example.org/?r=4.2.1>.',
    'The file 4.2.1.pdf, or v4.2.1.',
    'A sheet of 4.2 cm, 4.2 × 6.1 m, 4.2–4.8 mm, 4.2% or $4.25.',
    'Since version 4.2.1, as figure 4.2 shows.',
    'See AACR2 rules 3.1.4, 3.1.5 and 3.2.',
    'See ISO 8601, section 4.2.1, and 4.2.2 of ISBD.',
    'See chapter 21 of AACR2.',
    '> EXAMPLE\n>\n> Tide tables 4.2.1',
    '> **Example:**  \n> Tide tables\nnumber 4.2.1',
    '> Exception\n>\n> > EXAMPLE\n> >\n> > Tide tables 4.2.1',
    '| Sheet | Height |\n| --- | --- |\n| A | 4.2 |',
    '### 4.2.1 Scale',
    '**4.2.1** Give the scale.',
  ])('%j', (source) => expect(found(source)).toBe(''));

  it('learns other works from the settings', () => {
    const settings = { ...DEFAULT_SETTINGS, otherStandards: ['Harbour Code'] };
    expect(found('See Harbour Code 4.2.1.')).toBe('4.2.1');
    expect(found('See *Harbour Code*, rule 4.2.1.', { settings })).toBe('');
  });
});

it('says how sure it is', () => {
  const references = findReferences('See 4.2. Then 4.2.1 holds, and a mean of 4.3 results.');
  expect(references.map(({ evidence }) => evidence)).toEqual(['cue', 'form', 'guess']);
});
