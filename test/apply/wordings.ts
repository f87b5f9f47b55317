// Each entry is one change to the rulebook, then many ways to ask for it. `¶` parts paragraphs.
const TAILS = '## 2.4 Tails\n\nRecord a tail if the kite has one.\n\n';
const LINES = '## 2.3 Lines\n\nRecord the fibre of the line.\n\n> *Alternative*\n>\n> Record the maker instead.\n\n';
const ONCE = 'Record each kite once.\n\n';
const SEE = 'For lines, see 2.3. For tails, see 2.4.\n\n';
const shifted = [
  ['2.5 Reels', '2.6 Reels'],
  ['2.5.1 Hand', '2.6.1 Hand'],
  ['2.6 Terms', '2.7 Terms'],
  ['2.7 Roles', '2.8 Roles'],
  ['Reels, 2.5', 'Reels, 2.6'],
];
const closed = [
  ['2.5 Reels', '2.4 Reels'],
  ['2.5.1 Hand', '2.4.1 Hand'],
  ['2.6 Terms', '2.5 Terms'],
  ['2.7 Roles', '2.6 Roles'],
  ['Reels, 2.5', 'Reels, 2.4'],
];

export const WORDINGS = {
  'strike a paragraph': [
    [[ONCE, '']],
    `
    1. Delete the third paragraph of 2.1.
    Strike the last paragraph in 2.1.
    Remove paragraph 3 from instruction 2.1.
    Item 1: 2.1, final paragraph: delete.
    1) In 2.1, omit the 3rd paragraph.
    A. The third paragraph of 2.1 is deleted.
    (1) Paragraph three of rule 2.1 should be struck out, because it says nothing.
    We propose that the final paragraph of 2.1 be removed.
    Moved: that section 2.1 be amended by striking out the third paragraph.
    #1. Deletion of last paragraph, 2.1 (Scope)
    1. 2.1 ¶ Delete para. 3.
    2.1 Scope ¶ Delete the last paragraph.
    Change 1 – Revision of 2.1: drop final paragraph [rest unchanged] ¶ ~~Record each kite once.~~
    1. Delete the following from 2.1: ¶ Record each kite once.
    1. Delete the paragraph beginning "Record each" in 2.1.
    1. From 2.1 delete "Record each kite once."
    2.1 Scope ¶ ... ¶ ~~Record each kite once.~~
    2.1 Scope ¶ [first two paragraphs unchanged] ¶ [third paragraph deleted]
    1. Section 2.1 is amended by deleting the last paragraph thereof.
    1. Please take out the last paragraph of 2.1; it's redundant.
    1. The last paragraph of 2.1 ("Record each kite once") is no longer needed and should be deleted.
    | No. | Instruction | Change |\\n| --- | --- | --- |\\n| 1 | 2.1 | Delete the last paragraph |
    - 2.1, last paragraph — delete
    Recommendation 1 ¶ Delete the final paragraph of 2.1. ¶ Rationale: it says nothing.`,
  ],
  'strike a sentence': [
    [[' It flies on the wind.', '']],
    `
    1. Delete the second sentence of the first paragraph of 2.1.
    1. 2.1, paragraph 1, sentence 2: strike.
    In the first paragraph of 2.1, remove the next-to-last sentence.
    1. Strike the sentence "It flies on the wind." from 2.1.
    2.1 Scope ¶ A kite is a tethered craft. ~~It flies on the wind.~~ It has no engine.
    1. In 2.1, delete the sentence that begins “It flies”.
    1. Delete the following sentence from 2.1: ¶ It flies on the wind.`,
  ],
  'replace words': [
    [['Record each kite once', 'Record every kite once']],
    `
    1. In 2.1, replace "each" with "every".
    1. In the last paragraph of 2.1, change “each” to “every”.
    1. 2.1: for "each" read "every".
    1. Substitute "every" for "each" in 2.1.
    1. In 2.1, strike "each" and insert "every".
    1. Amend 2.1 by striking out the word "each" and inserting in its place the word "every".
    1. In 2.1, "each" should read "every".
    1. In 2.1 the word "each" is replaced by "every".
    1. 2.1, third paragraph: "each" → "every"
    1. In 2.1, use "every" instead of "each".
    1. Replace *each* with *every* in 2.1.
    2.1 Scope ¶ Record ~~each~~ <u>every</u> kite once.
    2.1 Scope ¶ Record <del>each</del><ins>every</ins> kite once.
    2.1 Scope ¶ Record ~~each~~ every kite once.
    1. Revise the last paragraph of 2.1 to read: "Record every kite once."
    1. The third paragraph of 2.1 shall read as follows: ¶ Record every kite once.
    1. Reword 2.1, last para., as follows: ¶ > Record every kite once.
    1. 2.1 ¶ Current text: ¶ Record each kite once. ¶ Proposed text: ¶ Record every kite once.
    1. 2.1 ¶ Now reads: Record each kite once. ¶ Should read: Record every kite once.
    1. Revise 2.1 ¶ From: Record each kite once. ¶ To: Record every kite once.
    1. Revise 2.1 ¶ | Current | Proposed |\\n| --- | --- |\\n| Record each kite once. | Record every kite once. |
    2.1 Scope ¶ [two paragraphs unchanged] ¶ Record every kite once.
    2.1 Scope ¶ (No change to paragraphs 1 and 2.) ¶ Record every kite once.
    2.1 Scope ¶ * * * ¶ Record every kite once.
    2.1 Scope ¶ […] ¶ Record every kite once.
    2.1 Scope ¶ First two paragraphs as at present. ¶ Record every kite once.
    1. Revise 2.1 as follows; the rest of the instruction is unchanged. ¶ Record every kite once.
    1. Revise 2.1 ¶ Marked-up copy: ¶ 2.1 Scope ¶ Record ~~each~~ <u>every</u> kite once. ¶ Clean copy: ¶ 2.1 Scope ¶ Record every kite once.
    1. In 2.1, replace the last paragraph with the following: ¶ Record every kite once.
    1. Delete the last paragraph of 2.1 and substitute the following: ¶ Record every kite once.
    1. In 2.1, replace ¶ Record each kite once. ¶ with ¶ Record every kite once.
    | Instruction | For | Read |\\n| --- | --- | --- |\\n| 2.1 | each kite | every kite |`,
  ],
  'insert words': [
    [['has no engine', 'has no petrol engine']],
    `
    1. In 2.1, insert "petrol" before "engine".
    1. In 2.1, after "has no" insert "petrol".
    1. Add the word “petrol” after the words “has no” in the first paragraph of 2.1.
    2.1 Scope ¶ ... It has no <u>petrol</u> engine.
    1. Replace the last sentence of the first paragraph of 2.1 with: It has no petrol engine.`,
  ],
  'add a sentence': [
    [['kite once.', 'kite once. Ignore copies.']],
    `
    1. Add the following sentence at the end of 2.1: ¶ Ignore copies.
    1. At the end of the third paragraph of 2.1, add: "Ignore copies."
    1. Append to the last paragraph of 2.1 the sentence "Ignore copies."
    1. In 2.1, add a second sentence to the final paragraph: ¶ Ignore copies.
    1. Add a sentence to the last paragraph of 2.1: ¶ Record each kite once. Ignore copies.`,
  ],
  'add a paragraph': [
    [[ONCE, `Ignore toys of any kind.\n\n${ONCE}`]],
    `
    1. Insert a new paragraph after the second paragraph of 2.1: ¶ Ignore toys of any kind.
    1. Add a new third paragraph to 2.1: ¶ Ignore toys of any kind.
    1. In 2.1, insert before the last paragraph: ¶ Ignore toys of any kind.
    1. Between the second and third paragraphs of 2.1, add the following: ¶ Ignore toys of any kind.
    1. 2.1: add the following as paragraph 3. ¶ Ignore toys of any kind.
    1. In 2.1, after the paragraph beginning "For lines", add: ¶ Ignore toys of any kind.
    2.1 Scope ¶ [1st and 2nd paragraphs unchanged] ¶ Ignore toys of any kind. ¶ [last paragraph unchanged]
    2.1 Scope ¶ ... ¶ <u>Ignore toys of any kind.</u> ¶ Record each kite once.
    2.1 Scope ¶ [new paragraph after the second] ¶ Ignore toys of any kind. ¶ [remainder unchanged]`,
  ],
  'add a lettered item': [
    [
      ['- c) wood', '- c) steel\n- d) wood'],
      ['- d) other', '- e) other'],
    ],
    `
    1. In 2.2, insert a new item after b) and reletter: ¶ c) steel
    1. Add new item (c) to 2.2 and reletter the remaining items accordingly: ¶ (c) steel
    1. In the list in 2.2, add "steel" as the third item.
    1. In 2.2, insert before item c: ¶ steel`,
  ],
  'strike a nested item': [
    [['  - i) spruce\n  - ii) cedar', '  - i) cedar']],
    `
    1. Delete 2.2(c)(i).
    1. Delete item (c)(i) of 2.2.
    1. In 2.2, strike sub-item i) of item c).
    1. Remove 2.2.c.i.
    1. In 2.2, remove the line "spruce".`,
  ],
  'add an example': [
    [['> 120 cm\n', '> 120 cm\n>\n> 95 cm\n']],
    `
    1. Add an example to 2.2: ¶ 95 cm
    1. Add the following example at the end of the last example box in 2.2: ¶ EXAMPLE ¶ 95 cm
    1. In 2.2, add "95 cm" to the examples under the second paragraph.
    1. New example for 2.2, after "120 cm": ¶ 95 cm
    2.2 Frames ¶ ... ¶ EXAMPLE ¶ 120 cm ¶ <u>95 cm</u> ¶ [exceptions unchanged]`,
  ],
  'add an example box': [
    [['has one.\n', 'has one.\n\n> EXAMPLE\n>\n> Ribbon, 3 m\n']],
    `
    1. Add an example to 2.4: ¶ Ribbon, 3 m
    1. 2.4: add example "Ribbon, 3 m".
    2.4 Tails ¶ [text unchanged] ¶ EXAMPLE ¶ Ribbon, 3 m`,
  ],
  'strike an example': [
    [['>\n> Spruce, varnished\n>\n> **Frame of a box kite**\n', '']],
    `
    1. Delete the second example in 2.2.
    1. Remove the example "Spruce, varnished" from 2.2.
    1. In 2.2, delete the last example in the first example box.
    1. Delete the spruce example at 2.2.
    1. Delete the following example from 2.2: ¶ Spruce, varnished ¶ **Frame of a box kite**
    1. Delete the following example from 2.2: ¶ Spruce, varnished`,
  ],
  'move an example': [
    [
      ['> EXAMPLE\n>\n> 120 cm\n\n', ''],
      ['has one.\n', 'has one.\n\n> EXAMPLE\n>\n> 120 cm\n'],
    ],
    `
    1. Move the last example of 2.2 to 2.4.
    1. Transfer the second example box from 2.2 to the end of 2.4.
    1. The example "120 cm" in 2.2 is relocated to 2.4.
    1. Move the following example from 2.2 to 2.4: ¶ 120 cm
    1. Delete the example "120 cm" from 2.2 and add it to 2.4.`,
  ],
  'strike an exception': [
    [['>\n> For models, give the scale.\n', '']],
    `
    1. Remove the final exception in 2.2.
    1. Delete the exception for models in 2.2.
    1. 2.2, Exceptions, second paragraph: delete.`,
  ],
  'add an exception': [
    [['give the scale.\n', 'give the scale.\n>\n> For wrecks, estimate the length.\n']],
    `
    1. Add a third exception to 2.2: ¶ For wrecks, estimate the length.
    1. Add the following exception to 2.2: ¶ For wrecks, estimate the length.
    1. Add to the exceptions in 2.2: ¶ For wrecks, estimate the length.`,
  ],
  'revise an alternative': [
    [['the maker instead', 'the seller instead']],
    `
    1. Revise the alternative in 2.3 to read: ¶ Record the seller instead.
    1. Replace the Alternative at 2.3 with: ¶ *Alternative* ¶ Record the seller instead.
    2.3 Lines ¶ [main instruction unchanged] ¶ Alternative ¶ Record the seller instead.`,
  ],
  'move a paragraph': [
    [[SEE + ONCE, ONCE + SEE]],
    `
    1. In 2.1, move the second paragraph to the end.
    1. Switch the order of the second and third paragraphs of 2.1.
    1. Move the last paragraph of 2.1 before the second paragraph.
    1. In 2.1, paragraphs 2 and 3 change places.`,
  ],
  'split a paragraph': [
    [['craft. It', 'craft.\n\nIt']],
    `
    1. Split the first paragraph of 2.1 after the first sentence.
    1. In 2.1, start a new paragraph at "It flies".`,
  ],
  'join paragraphs': [
    [['see 2.4.\n\nRecord', 'see 2.4. Record']],
    `
    1. Combine the second and third paragraphs of 2.1.
    1. In 2.1, run the last two paragraphs together.`,
  ],
  rename: [
    [['2.4 Tails', '2.4 Streamers']],
    `
    1. Rename 2.4 "Streamers".
    1. Retitle 2.4 as Streamers.
    1. Change the heading of 2.4 to “Streamers”.
    1. Change the caption of 2.4 from "Tails" to "Streamers".
    1. The title of 2.4 becomes "Streamers".
    1. Revise the heading of 2.4 to read: ¶ 2.4 Streamers
    2.4 ~~Tails~~ <u>Streamers</u> ¶ [text unchanged]`,
  ],
  'add an instruction and make room': [
    [...shifted.slice(1), ['## 2.5 Reels', '## 2.5 Bags\n\nRecord the bag.\n\n## 2.6 Reels']],
    `
    1. Add new instruction 2.5 and renumber those that follow. ¶ 2.5 Bags ¶ Record the bag.
    1. Insert a new instruction after 2.4, renumbering subsequent instructions accordingly: ¶ 2.5 Bags ¶ Record the bag.
    1. New 2.5 ¶ 2.5 Bags ¶ Record the bag. ¶ 2. Renumber 2.5–2.7 as 2.6–2.8.
    1. Renumber 2.5 through 2.7 to 2.6 through 2.8. ¶ 2. Add: ¶ 2.5 Bags ¶ Record the bag.
    1. Add 2.5, Bags: ¶ Record the bag. ¶ 2. Existing 2.5, 2.6 and 2.7 become 2.6, 2.7 and 2.8 respectively.
    2.5 Bags [new] ¶ Record the bag. ¶ [Renumber the following instructions accordingly]
    1. Add the following as new 2.5; the present 2.5 and those after it move down by one. ¶ 2.5 Bags ¶ Record the bag.
    1. Add 2.5 ¶ 2.5 Bags ¶ Record the bag. ¶ 2. Renumbering ¶ 2.5 → 2.6\\n2.6 → 2.7\\n2.7 → 2.8
    1. Add 2.5 ¶ 2.5 Bags ¶ Record the bag. ¶ 2. Renumber 2.5 to 2.7 as 2.6 to 2.8.`,
  ],
  'merge and close up': [
    [
      ...closed,
      [TAILS, 'Record a tail if the kite has one.\n\n'],
      ['tails, see 2.4', 'tails, see 2.3'],
      ['see 2.3–2.4', 'see 2.3'],
      ['Tails, 2.4', 'Tails, 2.3'],
    ],
    `
    1. Merge 2.4 into 2.3 and renumber the following instructions.
    1. Combine 2.3 and 2.4. ¶ 2. Renumber 2.5–2.7 as 2.4–2.6.
    1. Fold 2.4 into 2.3; close the gap.
    1. 2.4 is merged with 2.3, and 2.5 onwards are renumbered accordingly.`,
  ],
  'switch two instructions': [
    [
      [LINES + TAILS, TAILS.replace('2.4', '2.3') + LINES.replace('2.3', '2.4')],
      [SEE, 'For lines, see 2.4. For tails, see 2.3.\n\n'],
      ['Tails, 2.4', 'Tails, 2.3'],
    ],
    `
    1. Switch the order of 2.3 and 2.4.
    1. Swap 2.3 with 2.4.
    1. Renumber 2.3 as 2.4 and 2.4 as 2.3.
    1. Move 2.4 before 2.3.
    1. Instructions 2.3 (Lines) and 2.4 (Tails) are to be transposed.
    1. Put 2.4 ahead of 2.3 and renumber both.
    1. Renumber: ¶ | Current number | New number |\\n| --- | --- |\\n| 2.3 | 2.4 |\\n| 2.4 | 2.3 |`,
  ],
  'remove an instruction': [
    [['### 2.5.1 Hand Reels\n\nSay which hand turns it.\n\n', '']],
    `
    1. Delete 2.5.1.
    1. Remove instruction 2.5.1, Hand Reels, in its entirety.
    1. 2.5.1 is hereby repealed.
    1. Withdraw rule 2.5.1 (no replacement).
    ~~2.5.1 Hand Reels~~ ¶ ~~Say which hand turns it.~~
    2.5.1 Hand Reels [delete]
    2.5.1 Hand Reels ¶ [Delete this instruction]
    1. Delete the following instructions: ¶ - 2.5.1 Hand Reels
    1. Let's get rid of 2.5.1.`,
  ],
  'remove but keep the number': [
    [['Say which hand turns it.', '[Instruction deleted]']],
    `
    1. Delete 2.5.1, retaining the numbering.
    1. Delete the text of 2.5.1 but keep its number.
    1. Remove 2.5.1. The number is to be retained.
    1. Mark 2.5.1 as deleted.
    1. Replace the text of 2.5.1 with "[Instruction deleted]".
    2.5.1 Hand Reels ¶ [Instruction deleted]`,
  ],
  'revise a footnote': [
    [['only in notes', 'only in tables']],
    `
    1. Revise footnote 1 of 2.6: ¶ Use only in tables.
    1. In 2.6, note 1, change "notes" to "tables".
    2.6 Terms ¶ [table unchanged] ¶ <sup>1</sup> Use only in tables.`,
  ],
  'add a row': [
    [['| spar | sp. |\n', '| spar | sp. |\n| tail | t. |\n']],
    `
    1. Add a row at the end of the table in 2.6: ¶ | tail | t. |
    1. In 2.6, add the following row after "spar": ¶ | Term | Short form |\\n| --- | --- |\\n| tail | t. |`,
  ],
  'add a designator': [
    [['**pilot**', '**designer** Someone who draws a kite.\n\n**pilot**']],
    `
    1. Addition to 2.7 ¶ **designer** Someone who draws a kite.
    1. Add a new relationship designator to 2.7: ¶ designer Someone who draws a kite.
    1. Add the designator "designer" to 2.7, defined as follows: ¶ Someone who draws a kite.
    2.7 Roles ¶ ... ¶ **designer** Someone who draws a kite. ¶ ...`,
  ],
  'strike a designator': [
    [['**pilot** Someone who flies a kite.\n\n', '']],
    `
    1. Delete the designator "pilot" from 2.7.
    1. Remove the relationship designator pilot.
    1. In 2.7, delete **pilot**.
    2.7 Roles ¶ ~~**pilot** Someone who flies a kite.~~`,
  ],
  'add a term': [
    [['## Spar', '## Keel\n\nA fin under a sail.\n\n## Spar']],
    `
    1. Add to the Glossary: ¶ **Keel** A fin under a sail.
    Glossary ¶ Keel ¶ A fin under a sail.
    1. New glossary term ¶ Keel: A fin under a sail.
    1. Add a definition of "Keel" to the glossary: ¶ A fin under a sail.
    1. Define "Keel" in the Glossary as "A fin under a sail."`,
  ],
  'revise a term': [
    [['A stick in', 'A rod in']],
    `
    1. Revise the Glossary definition of Spar to read: ¶ A rod in a frame.
    1. In the glossary entry for "Spar", replace "stick" with "rod".
    1. Glossary, Spar: change "stick" to "rod".
    Glossary ¶ **Spar** A ~~stick~~ <u>rod</u> in a frame.`,
  ],
  'strike a term': [
    [['## Spar\n\nA stick in a frame.\n\n', '']],
    `
    1. Delete "Spar" from the Glossary.
    1. Remove the glossary term Spar.
    1. Glossary: delete the entry for Spar.
    1. Delete the following glossary terms: ¶ - Spar`,
  ],
  'add an index entry': [
    [['- Reels', '- Lines, 2.3\n- Reels']],
    `
    1. Add the index entry "Lines, 2.3".
    1. Add to the Index: ¶ Lines, 2.3
    Index ¶ <u>Lines, 2.3</u>
    1. In the index, add an entry for Lines pointing to 2.3.`,
  ],
  'strike an index entry': [
    [['  - of wood, 2.2\n', '']],
    `
    Index ¶ Frames ¶ ~~of wood, 2.2~~
    1. In the index, delete the subentry "of wood" under "Frames".`,
  ],
  'change a reference': [
    [['tails, see 2.4', 'tails, see 2.5']],
    `
    1. In 2.1, change the reference to 2.4 to 2.5.
    1. In 2.1, correct the reference from 2.4 to 2.5.
    1. In the second paragraph of 2.1, replace "2.4" with "2.5".
    1. In the second paragraph of 2.1, change 2.4 to 2.5.`,
  ],
};

export const proposalsOf = (list) =>
  list
    .trim()
    .split('\n')
    .map((line) => line.trim().replaceAll(' ¶ ', '\n\n').replaceAll('\\n', '\n'));
