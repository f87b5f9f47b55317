import { describe, expect, it } from 'vitest';
import { applyChangeSet } from '../../src/apply/apply-change-set.js';
import { differingCopies } from '../../src/check/proposal/copies-differ.js';
import { parseProposal } from '../../src/proposal/parse-proposal.js';
import { scanText } from '../../src/text/scan.js';
import { edited } from './rulebook.js';

const KITES = `# 2 Kites

## 2.1 Frames

Record the wood of the frame.[^2]

Give the length of the longest spar.

[^2]: Bamboo counts as wood.

## 2.2 Lines

Record the fibre of the line.[^5]

## 2.3 Tails

Record a tail if the kite has one.

## 2.4 Reels

Say which hand turns the reel.

[^5]: Wire is not a fibre.
`;
const BALLOONS = `# 3 Balloons

## 3.1 Gas

Name the gas that fills it.[^2]

Give its volume in litres.

[^2]: Hot air is a gas.

## 3.2 Baskets

Record the weave of the basket.
`;

function run(proposal) {
  const { files, findings } = applyChangeSet(
    parseProposal({ path: 'proposal.md', content: `To: The Board\n\nSubject: Kites\n\n${proposal}\n` }),
    scanText([
      { path: '2.md', content: KITES },
      { path: '3.md', content: BALLOONS },
    ]),
  );
  const said = findings.filter(({ severity }) => severity !== 'info').map(({ message }) => message);
  return { texts: files.map(({ content }) => content), said, findings };
}

function expectGives(proposal, kites, balloons = []) {
  const { texts, said } = run(proposal);
  expect(said).toEqual([]);
  expect(texts).toEqual([edited(kites, KITES), edited(balloons, BALLOONS)]);
}

const item = (label, heading, ...blocks) =>
  [`${label}. Revise ${heading.split(' ')[0]}:`, `**${heading}**`, ...blocks, ''].join('\n\n');
const TAIL = 'Record a tail if the kite has one.';
const WOOD = 'Record the wood of the frame.';
const SPAR = 'Give the length of the longest spar.';
const HAND = 'Say which <del>hand</del><ins>crank</ins> turns the reel.';
const tailNote = (label) => [TAIL, `${TAIL}[^${label}]\n\n[^${label}]: Or a drogue.`];

describe('a new footnote', () => {
  it.each([
    ['1', '1'],
    ['2', '6'],
  ])('labelled %s becomes %s', (shown, label) => {
    expectGives(item(1, '2.3 Tails', `${TAIL}<ins>[^${shown}]</ins>`, `[^${shown}]: <ins>Or a drogue.</ins>`), [
      tailNote(label),
    ]);
  });

  it('says that it has another label', () => {
    const { findings } = run(item(1, '2.3 Tails', `${TAIL}[^2]`, '[^2]: Or a drogue.'));
    expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('It becomes [^6].')]);
  });

  it('is kept apart from that of another item', () => {
    expectGives(
      item(1, '2.3 Tails', `${TAIL}[^1]`, '[^1]: Or a drogue.') +
        '2. Add a new instruction:\n\n**2.3.1 Bows**\n\nCount the bows.[^1]\n\n[^1]: Not tassels.',
      [[TAIL, `${tailNote(1)[1]}\n\n### 2.3.1 Bows\n\nCount the bows.[^6]\n\n[^6]: Not tassels.`]],
    );
  });

  it.each([
    [`${WOOD}[^1]`, `${SPAR}<ins>[^2]</ins>`, '[^1]: Bamboo counts as wood.', '[^2]: <ins>In metres.</ins>'],
    [`${WOOD}[^1]`, `${SPAR}[^2]`, '[^1]: Bamboo counts as wood.', '[^2]: In metres.'],
    ['[first paragraph unchanged]', `${SPAR}<ins>[^2]</ins>`, '[rest unchanged]', '[^2]: <ins>In metres.</ins>'],
  ])('is kept apart from one in the same instruction: %s %s', (...blocks) => {
    expectGives(item(1, '2.1 Frames', ...blocks), [
      [SPAR, `${SPAR}[^6]`],
      ['as wood.', 'as wood.\n\n[^6]: In metres.'],
    ]);
  });

  it('is one footnote in two copies that number it apart', () => {
    const copy = (name, ...blocks) => [`${name} copy:`, '**2.3 Tails**', ...blocks, ''].join('\n\n');
    const marked = copy('Marked-up', `${TAIL}<ins>[^1]</ins>`, '[^1]: <ins>Or a drogue.</ins>');
    const content = `1. Revise 2.3:\n\n${marked}${copy('Clean', `${TAIL}[^2]`, '[^2]: Or a drogue.')}`;
    expectGives(content, [tailNote(1)]);
    expect(differingCopies(parseProposal({ path: 'proposal.md', content }))).toEqual([]);
  });

  it('gets a free label when a directive names a taken one', () => {
    const { texts } = run('1. In 2.3, add footnote 2 at the end of the first paragraph:\n\nOr a drogue.');
    expect(texts[0]).toContain('[^6]: Or a drogue.');
  });

  it('is refused when only the words of a directive call it', () => {
    const { texts, said } = run('1. In 2.3, replace "tail" with "streamer[^2]".\n\n[^2]: Or a drogue.');
    expect(texts[0]).toBe(KITES);
    expect(said).toContainEqual(expect.stringContaining('Show the paragraph with the call'));
  });

  it("follows the base's when it comes with added text", () => {
    expectGives('1. Add at the end of 2.1:\n\nWeigh it.[^2]\n\n[^2]: In grams.', [
      [SPAR, `${SPAR}\n\nWeigh it.[^6]`],
      ['as wood.', 'as wood.\n\n[^6]: In grams.'],
    ]);
  });

  it('is reported when nothing calls it', () => {
    const { said } = run(item(1, '2.3 Tails', TAIL, '[^1]: <ins>Or a drogue.</ins>'));
    expect(said).toEqual([expect.stringContaining('nothing calls it')]);
  });
});

describe('a footnote that comes from another file', () => {
  it.each(['Renumber 3.1 as 2.5.', 'Merge 3.1 into 2.3.'])('gets a free label: %s', (directive) => {
    const [kites] = run(`1. ${directive}`).texts;
    for (const text of ['fills it.[^6]', '[^6]: Hot air', 'frame.[^2]', '[^2]: Bamboo']) expect(kites).toContain(text);
  });

  it("never lends its call to another's text", () => {
    const { texts, said } = run('1. Move the first paragraph of 3.1 to the end of 2.3.');
    expect(texts[0]).toContain('fills it.[^6]');
    expect(said).toEqual([expect.stringContaining('does not have its text')]);
  });
});

describe("a footnote of the base under another label keeps the base's", () => {
  const timber = [WOOD, 'Record the timber of the frame.'];
  it.each([
    ['Record the <del>wood</del><ins>timber</ins> of the frame.[^1]', '[^1]: Bamboo counts as wood.', [timber]],
    ['Record the timber of the frame.[^1]', '[^1]: Bamboo counts as wood.', [timber]],
    [`${WOOD}[^1]`, '[^1]: <del>Bamboo</del><ins>Cane</ins> counts as wood.', [['Bamboo', 'Cane']]],
    [`${WOOD}[^1]`, '[^1]: Ignore any glue.', [['Bamboo counts as wood.', 'Ignore any glue.']]],
  ])('%s %s', (first, note, edits) => expectGives(item(1, '2.1 Frames', first, SPAR, note), edits));

  it('where only its call is shown', () => {
    expectGives(item(1, '2.1 Frames', 'Record the timber of the frame.[^1]', SPAR), [timber]);
  });

  it('where a directive names it', () => {
    expectGives('1. Revise footnote 2 of 2.1:\n\n[^1]: Ignore any glue.', [
      ['Bamboo counts as wood.', 'Ignore any glue.'],
    ]);
  });

  it.each([
    ['Wire is not a fibre.', []],
    ['<del>Wire</del><ins>Steel</ins> is not a fibre.', [['Wire', 'Steel']]],
  ])('and its place at the end of the file: %s', (note, edits) => {
    const proposal = item(
      1,
      '2.2 Lines',
      'Record the fibre of <del>the</del><ins>each</ins> line.[^1]',
      `[^1]: ${note}`,
    );
    expectGives(proposal, [['of the line', 'of each line'], ...edits]);
  });

  it('and a directive to renumber it is refused', () => {
    const { findings } = run('1. Renumber footnote 2 in 2.1 as footnote 3.');
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'unread-item', severity: 'error' }));
  });

  it('unless the change of label is marked', () => {
    expectGives(item(1, '2.1 Frames', `${WOOD}<del>[^2]</del><ins>[^3]</ins>`, SPAR, '[^3]: Bamboo counts as wood.'), [
      ['[^2]\n', '[^3]\n'],
      ['[^2]:', '[^3]:'],
    ]);
  });
});

describe('a footnote goes to the passage that calls it', () => {
  const calling = item(1, '2.3 Tails', `${TAIL}<ins>[^1]</ins>`);
  const note = '[^1]: <ins>Or a drogue.</ins>';
  const crank = ['which hand', 'which crank'];
  it.each([
    ['from under the last item', `${calling}${item(2, '2.4 Reels', HAND)}${note}`],
    ['from under a later directive', `${calling}In 2.4, replace "hand" with "crank".\n\n${note}`],
    ['from under closing remarks', `${calling}${item(2, '2.4 Reels', HAND)}## Rationale\n\nKites vary.\n\n${note}`],
    ['among bare instructions', `## 2.3 Tails\n\n${TAIL}<ins>[^1]</ins>\n\n## 2.4 Reels\n\n${HAND}\n\n${note}`],
  ])('%s', (_, proposal) => expectGives(proposal, [tailNote(1), crank]));

  it.each([note, '[^1]: Or a drogue.'])('of a marked and a clean copy: %s', (text) => {
    const copies = `Marked-up copy:\n\n**2.3 Tails**\n\n${TAIL}<ins>[^1]</ins>\n\nClean copy:\n\n**2.3 Tails**\n\n${TAIL}[^1]`;
    expectGives(`1. Revise 2.3:\n\n${copies}\n\n${item(2, '2.4 Reels', HAND)}${text}`, [tailNote(1), crank]);
  });

  it('and is no text when the cover note calls it', () => {
    expectGives(`Reels have changed.[^1]\n\n${item(1, '2.4 Reels', HAND)}[^1]: See the survey.`, [crank]);
  });

  it('and is in doubt when the cover note and the text call it', () => {
    const { texts, said } = run(
      `Frames vary.[^2]\n\n${item(1, '2.1 Frames', `${WOOD}[^2]`, SPAR)}[^2]: See the survey.`,
    );
    expect(texts[0]).toBe(KITES);
    expect(said).toEqual([expect.stringContaining('taken for a remark')]);
  });

  it('and is a remark when a directive calls it', () => {
    const { texts, said } = run(`1. Revise 2.4:[^1]\n\n**2.4 Reels**\n\n${HAND}\n\n[^1]: Agreed in May.`);
    expect(texts[0]).toBe(edited([crank], KITES));
    expect(said).toEqual([expect.stringContaining('"Agreed in May.", taken for a remark')]);
  });
});
