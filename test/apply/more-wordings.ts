// As in wordings.ts: other kinds of marks, labels and forms, and directives that narrow or repeat a change.
const TAILS = '## 2.4 Tails\n\nRecord a tail if the kite has one.\n\n';
const toLines = [
  [TAILS, ''],
  ['tails, see 2.4', 'tails, see 2.3'],
  ['(see 2.3–2.4)', '(see 2.3)'],
  ['Tails, 2.4', 'Tails, 2.3'],
];

export const MORE_WORDINGS = {
  'marks of other kinds': [
    [['a tail if', 'a streamer if']],
    `
    2.4 Tails ¶ Record a {--tail--}{++streamer++} if the kite has one.
    2.4 Tails ¶ Record a {~~tail~>streamer~~} if the kite has one.
    2.4 Tails ¶ Record a [-tail-]{+streamer+} if the kite has one.
    2.4 Tails ¶ Record a ~~tail~~ **streamer** if the kite has one.
    2.4 Tails ¶ Record a ~~tail~~ ++streamer++ if the kite has one.
    2.4 Tails ¶ Record a ~~tail~~ <mark>streamer</mark> if the kite has one.
    2.4 Tails ¶ Record a <span style="text-decoration: line-through">tail</span> <span style="text-decoration: underline">streamer</span> if the kite has one.
    2.4 Tails ¶ Record a [tail]{.deletion} [streamer]{.underline} if the kite has one.
    2.4 Tails ¶ Record a [delete: tail] [insert: streamer] if the kite has one.
    Deleted text is in square brackets; new text is in bold. ¶ 2.4 Tails ¶ Record a [tail] **streamer** if the kite has one.
    ##\u00a02.4\u00a0Tails ¶ Record a \u001b[1mstreamer\u001b[0m if the kite has one.`,
  ],
  'copies and forms': [
    [['a tail if', 'a streamer if']],
    `
    Text with changes shown ¶ 2.4 Tails ¶ Record a ~~tail~~ streamer if the kite has one. ¶ Text without markup ¶ 2.4 Tails ¶ Record a streamer if the kite has one.
    2.4 Tails ¶ Record a tail streamer if the kite has one. ¶ As revised: ¶ 2.4 Tails ¶ Record a streamer if the kite has one.
    2.4 Tails ¶ Record a tail streamer if the kite has one. ¶ 2.4 Tails ¶ Record a streamer if the kite has one.
    2.4 currently reads: ¶ Record a tail if the kite has one. ¶ We propose it read: ¶ Record a streamer if the kite has one.
    2.4 Tails ¶ Currently: Record a tail if the kite has one. ¶ Proposed: Record a streamer if the kite has one.
    1. 2.4 ¶ Delete: a tail ¶ Insert: a streamer
    1. 2.4 ¶ Replace: "a tail" ¶ With: "a streamer"
    Instruction: 2.4 ¶ Action: Revise ¶ Text: Record a streamer if the kite has one. ¶ Rationale: it is the usual word.
    2.4 Tails ¶ [Delete and replace with the following] ¶ Record a streamer if the kite has one.
    2.4 Tails ¶ Record a streamer if the kite has one. [revised]
    2.4 Tails ¶ Record a streamer if the kite has one. ¶ Sincerely, ¶ The Kite Panel
    2.4 Tails ¶ Record a streamer if the kite has one. ¶ If this is approved, the index will need a new entry.
    1. Withdrawn. ¶ 2. No change is proposed to 2.3. ¶ 3. In 2.4, change "tail" to "streamer".`,
  ],
  'several replacements': [
    [
      ['the fibre', 'the fiber'],
      ['the maker', 'the seller'],
    ],
    `
    1. In 2.3, change "fibre" to "fiber" and "maker" to "seller".
    1. Replace "fibre" and "maker" with "fiber" and "seller" respectively in 2.3.
    1. In 2.3, substitute "fiber" for "fibre", and "seller" for "maker".`,
  ],
  'a replacement repeated': [
    [
      ['if the kite', 'if the craft'],
      ['each kite', 'each craft'],
    ],
    `
    1. In 2.4, replace "kite" with "craft". Make the same change in the last paragraph of 2.1.
    1. In 2.4, replace "kite" with "craft". ¶ 2. Likewise in 2.1, third paragraph.`,
  ],
  'one occurrence': [
    [['It has no', 'A kite has no']],
    `
    1. Change the second occurrence of "It" in 2.1 to "A kite".
    1. In 2.1, replace "It" with "A kite" the last time it appears.`,
  ],
  'a replacement with an exception': [
    [['a) bamboo', 'a) cane']],
    `
    1. Replace "bamboo" with "cane" throughout, except in examples.
    1. In chapter 2, change "bamboo" to "cane", but not in the examples.`,
  ],
  'strike what follows': [
    [['For lines, see 2.3. For tails, see 2.4.\n\nRecord each kite once.\n\n', '']],
    `
    1. Delete everything after the first paragraph in 2.1.
    1. Delete the remainder of 2.1 after the first paragraph.`,
  ],
  'strike an explanation': [
    [['>\n> **Frame of a box kite**\n', '']],
    `
    1. In 2.2, remove the explanation under the second example.
    1. In 2.2, delete the explanatory text "Frame of a box kite".`,
  ],
  'a paragraph and one of its examples': [
    [
      ['as one of', 'as one or more of'],
      ['Bamboo, split', 'Bamboo, whole'],
    ],
    '1. Revision of 2.2, first paragraph and first example ¶ Record the frame as one or more of these: ¶ [list unchanged] ¶ EXAMPLE ¶ Bamboo, whole',
  ],
  'remove, with a successor': [
    toLines,
    `
    1. Delete 2.4; references to it should point to 2.3.
    1. Delete 2.4 and change all references to 2.4 to 2.3.
    1. Delete 2.4 (covered by 2.3). Redirect references to 2.3.
    1. Remove 2.4. ¶ 2. Change references to 2.4 to 2.3.`,
  ],
  'replace two instructions by one': [
    [
      ...toLines.slice(1),
      [
        `Lines\n\nRecord the fibre of the line.\n\n> *Alternative*\n>\n> Record the maker instead.\n\n${TAILS}`,
        'Lines and Tails\n\nRecord both.\n\n',
      ],
    ],
    `
    1. Replace 2.3 and 2.4 with a single instruction: ¶ 2.3 Lines and Tails ¶ Record both.
    1. Replace 2.3–2.4 by the following: ¶ 2.3 Lines and Tails ¶ Record both.`,
  ],
  'move and reword': [
    [
      ['Record each kite once.\n\n', ''],
      ['has one.\n', 'has one.\n\nRecord each tail once.\n'],
    ],
    '1. Move the last paragraph of 2.1 to 2.4 and reword it as follows: ¶ Record each tail once.',
  ],
  'make a core element': [
    [['## 2.4 Tails\n', '## 2.4 Tails\n\nCORE ELEMENT\n']],
    `
    1. Designate 2.4 as a core element.
    1. Add the label CORE ELEMENT to 2.4.
    2.4 Tails ¶ <u>CORE ELEMENT</u> ¶ Record a tail if the kite has one.`,
  ],
  'add a row by the alphabet': [
    [['| spar', '| keel | kl. |\n| spar']],
    `
    1. In 2.6, add the following row in alphabetical order: ¶ | keel | kl. |
    1. Add to the table at 2.6, alphabetically: ¶ keel kl.`,
  ],
  'a row that has lost its bars': [[['| sp. |', '| spr. |']], '2.6 Terms ¶ ... ¶ spar ~~sp.~~ spr.'],
  'rename a designator': [
    [['**builder**', '**maker**']],
    `
    1. Rename the designator "builder" as "maker".
    1. Change the relationship designator "builder" to "maker" in 2.7.`,
  ],
  'add a designator without its bold': [
    [['**pilot**', '**judge** A person who scores a flight.\n\n**pilot**']],
    `
    2.7 Roles ¶ ... ¶ judge A person who scores a flight. ¶ ...
    1. Add the designator "judge" to 2.7 with the definition "A person who scores a flight."`,
  ],
  'add a term run in with its definition': [
    [['## Spar', '## Keel\n\nA fin under a kite.\n\n## Spar']],
    `
    Glossary ¶ Keel. A fin under a kite.
    Glossary ¶ | Term | Definition |\\n| --- | --- |\\n| Keel | A fin under a kite. |`,
  ],
  'add an instruction that has no number yet': [
    [['# Glossary', '## 2.8 Streamers\n\nRecord streamers.\n\n# Glossary']],
    `
    1. Add a new instruction after 2.7: ¶ Streamers ¶ Record streamers.
    1. Add new instruction 2.X after 2.7: ¶ 2.X Streamers ¶ Record streamers.
    1. Add new 2.8: ¶ Streamers ¶ Record streamers.`,
  ],
  'add a footnote with the next free mark': [
    [['has one.\n', 'has one.[^2]\n\n[^2]: Ribbons count as tails.\n']],
    '1. Add a footnote to the first paragraph of 2.4: "Ribbons count as tails."',
  ],
  'a place named above its text': [
    [['kite once', 'kite only once']],
    `
    2.1 Scope ¶ Paragraph 3: ¶ Record each kite only once.
    2.1 Scope ¶ Last paragraph: Record each kite only once.
    2.1 Scope ¶ <snip> ¶ Record each kite only once.
    2.1 Scope ¶ [existing text] ¶ Record each kite only once.
    Copies are common. In 2.1, last paragraph, insert "only" before "once".
    Action requested: Replace "once" with "only once" in 2.1.
    FT-1. 2.1, line 4: for "once" read "only once".`,
  ],
  'an omission inside a paragraph': [
    [['no engine', 'no motor']],
    `
    2.1 Scope ¶ A kite is a tethered craft. [...] It has no motor. ¶ [...]`,
  ],
  'a bare order above the text that goes': [
    [['Record each kite once.\n\n', '']],
    `
    2.1 Scope ¶ Delete: ¶ Record each kite once.
    1. In 2.1, strike: ¶ Record each kite once.
    Amend 2.1 as follows: ¶ (a) delete the last paragraph.`,
  ],
  'a mark of punctuation by its name': [[['a tail if', 'a tail, if']], '1. In 2.4, add a comma after "tail".'],
  'a removal under its heading': [
    [['### 2.5.1 Hand Reels\n\nSay which hand turns it.\n\n', '']],
    `
    2.5.1 Hand Reels ¶ Delete.
    2.5.1 Hand Reels ¶ [Deleted]
    2.5.1 Hand Reels — to be removed
    1. Delete the heading and text of 2.5.1.`,
  ],
  'a removal with its index entry': [
    [
      [
        '## 2.5 Reels\n\nRecord the reel with its line (see 2.3–2.4).\n\n### 2.5.1 Hand Reels\n\nSay which hand turns it.\n\n',
        '',
      ],
      ['- Reels, 2.5\n', ''],
    ],
    `
    1. Delete 2.5, together with its index entry.
    1. Delete 2.5, and the index entry for Reels.`,
  ],
  'a new number in a heading': [
    [['2.7 Roles', '2.8 Roles']],
    `
    2.7 Roles (now 2.8) ¶ [unchanged]
    2.7 → 2.8 Roles
    1. Renumber and revise 2.7: ¶ 2.8 Roles ¶ [text unchanged]`,
  ],
  'notes on lines and boxes': [
    [['Bamboo, split', 'Bamboo, whole']],
    '2.2 Frames ¶ [text unchanged; examples revised as follows] ¶ EXAMPLE ¶ Bamboo, whole ¶ Spruce, varnished ¶ Frame of a box kite',
  ],
  'a line between lines that stay': [
    [['c) wood', 'c) timber']],
    '2.2 Frames ¶ [items a) and b) unchanged] ¶ c) timber, of these kinds: ¶ [rest unchanged]',
  ],
  'add an example to an exception': [
    [['no frame.\n', 'no frame.\n>\n> > EXAMPLE\n> >\n> > Parafoil\n']],
    '1. In 2.2, add an example to the first exception: ¶ Parafoil',
  ],
  'add a group label': [
    [['## 2.2 Frames', '## PARTS\n\n## 2.2 Frames']],
    `
    1. Add a group heading "PARTS" before 2.2.
    1. Add the heading PARTS above 2.2.
    1. Add a group heading before 2.2: ¶ PARTS`,
  ],
  'rules that sound like directives': [
    [['Record a tail if the kite has one.', 'For a train of kites, add the first line of each.']],
    `
    1. Revise 2.4 to read: ¶ For a train of kites, add the first line of each.
    2.4 Tails ¶ For a train of kites, add the first line of each.`,
  ],
};
