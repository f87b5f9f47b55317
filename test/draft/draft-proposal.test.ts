import { describe, expect, it } from 'vitest';
import { textOfRuns } from '../../src/compare/views.js';
import { draftProposal } from '../../src/draft/draft-proposal.js';
import { toMarkdown } from '../../src/render/markdown.js';
import { textOf } from '../compare/copies.js';

const text = (...blocks: string[]) => blocks.join('\n\n');
const draft = (before: string, after: string) => draftProposal(textOf(before), textOf(after));
const written = (before: string, after: string) => toMarkdown(draft(before, after), 'marked');
const directives = (before: string, after: string) =>
  draft(before, after).sections.flatMap(({ kind, heading }) => (kind === 'item' ? textOfRuns(heading) : []));

const BODIES = {
  Maps: 'Fold each sheet along its creases.',
  Plans: 'Store blueprints away from daylight.',
  Globes: 'Turn the sphere by its stand.',
  Charts: 'Note the soundings and the tides.',
};
const chapter = (...titles: (keyof typeof BODIES)[]) =>
  text('# 2 Places', ...titles.map((title, at) => `## 2.${at + 1} ${title}\n\n${BODIES[title]}`));
const citing = (words: string) => text('# 3 Notes', '## 3.1 Sources', 'Name the source.', words);

describe('items', () => {
  it('writes a revision with both its copies', () => {
    expect(written(chapter('Maps'), chapter('Maps').replace('each', 'every'))).toBe(
      text(
        '# Proposal',
        '# Revisions',
        '## 1. Revision of RDA 2.1',
        '**Marked-up copy:**',
        '## 2.1 Maps',
        'Fold <del>each</del><ins>every</ins> sheet along its creases.',
        '**Clean copy:**',
        '## 2.1 Maps',
        'Fold every sheet along its creases.\n',
      ),
    );
  });

  it('has no item for texts that are the same', () => {
    expect(directives(chapter('Maps'), chapter('Maps'))).toEqual([]);
  });

  it('renumbers what follows a new instruction', () => {
    const copy = written(chapter('Maps', 'Plans', 'Globes'), chapter('Maps', 'Charts', 'Plans', 'Globes'));
    expect(copy).toContain('## 1. Add new instruction 2.2');
    expect(copy).toContain('## 2. Renumber the following instructions\n\n- 2.2 to 2.3\n- 2.3 to 2.4\n');
  });

  it('follows an instruction that is reworded as well as renumbered', () => {
    const after = chapter('Globes').replace('Globes', 'Globes and Models').replace('Turn', 'Spin');
    expect(directives(chapter('Maps', 'Globes'), after)).toEqual([
      '1. Remove RDA 2.1',
      '2. Revision of RDA 2.2 [renumber to 2.1]',
    ]);
  });

  it('lets sub-instructions that read alike follow their own parents', () => {
    const family = (at: number, title: string) =>
      text(`## 2.${at} ${title}`, `### 2.${at}.1 Sources`, 'Use any source.');
    expect(directives(text(family(1, 'Maps'), family(2, 'Globes')), family(1, 'Globes'))).toEqual([
      '1. Remove RDA 2.1',
      '2. Renumber 2.2 to 2.1',
    ]);
  });

  it('moves an instruction to another parent', () => {
    const after = chapter('Maps', 'Plans').replace('## 2.2', '### 2.1.1');
    expect(directives(chapter('Maps', 'Plans'), after)).toEqual(['1. Move 2.2 to 2.1.1']);
  });

  it.each([
    ['as it was', text(BODIES.Plans, BODIES.Globes)],
    ['reworded', 'Also store blueprints far from daylight, and turn a sphere by the stand.'],
  ])('merges instructions whose text lives on %s', (_, gained) => {
    expect(directives(chapter('Maps', 'Plans', 'Globes'), text(chapter('Maps'), gained))).toEqual([
      '1. Merge 2.1 through 2.3 into 2.1',
    ]);
  });

  it('merges an instruction whose title goes into its neighbour', () => {
    const after = chapter('Plans').replace('Plans', 'Maps and Plans');
    expect(directives(chapter('Maps', 'Plans'), after)).toEqual([
      '1. Merge 2.1 and 2.2 into 2.2 [renumber 2.2 to 2.1]',
    ]);
  });

  it('renumbers numbered paragraphs without revising them', () => {
    const page = (...bodies: string[]) => text('# 2.1 Care', ...bodies.map((body, at) => `**2.1.${at + 1}** ${body}`));
    expect(directives(page(BODIES.Maps, BODIES.Plans), page(BODIES.Plans))).toEqual([
      '1. Remove RDA 2.1.1',
      '2. Renumber 2.1.2 to 2.1.1',
    ]);
  });

  it('keeps the number of a deleted instruction', () => {
    const after = chapter('Maps', 'Plans').replace(BODIES.Maps, '[Instruction deleted]');
    expect(directives(chapter('Maps', 'Plans'), after)).toEqual(['1. Remove RDA 2.1, retaining the numbering']);
  });
});

describe('references', () => {
  const [before, after] = [chapter('Maps', 'Plans', 'Globes'), chapter('Charts', 'Maps', 'Plans', 'Globes')];

  it.each([
    ['left behind', '2.1 and 2.2'],
    ['corrected by the author', '2.2 and 2.3'],
  ])('lists references %s in the appendix, and makes no item of them', (_, numbers) => {
    const copy = written(text(before, citing('See 2.1 and 2.2.')), text(after, citing(`See ${numbers}.`)));
    expect(copy).not.toContain('Revision of RDA 3.1');
    expect(copy).toContain(
      '# Appendix: Reference corrections\n\n' +
        '- 3.1, 2nd paragraph: change reference: <del>2.1</del><ins>2.2</ins>\n' +
        '- 3.1, 2nd paragraph: change reference: <del>2.2</del><ins>2.3</ins>\n',
    );
  });

  it('corrects an old reference in a reworded sentence, and takes a new one as written', () => {
    const copy = written(
      text(before, citing('For round things, see 2.3.')),
      text(after, citing('For all round things, see 2.3.'), 'For tides, see 2.1.'),
    );
    expect(copy.split('Clean copy').at(-1)).toContain('For all round things, see 2.4.\n\nFor tides, see 2.1.');
  });

  it('lists the index entries that change under their parents', () => {
    const index = (...entries: string[]) => text('# Index', ['- Atlases, 3.1', '- Shapes', ...entries].join('\n'));
    expect(
      written(text(before, index('  - round, 2.3')), text(after, index('  - flat, 2.2', '  - round, 2.3'))),
    ).toContain('# Index\n\n- Shapes\n  - <ins>flat, 2.2</ins>\n  - round, <del>2.3</del><ins>2.4</ins>\n');
  });

  it('warns of a reference to a removed instruction only while the new text keeps it', () => {
    const rulesFor = (words: string) =>
      draft(
        text(before, citing('For round things, see 2.3.')),
        text(chapter('Maps', 'Plans'), citing(words)),
      ).findings.map(({ rule }) => rule);
    expect(rulesFor('For round things, see 2.3.')).toEqual(['reference-to-removed']);
    expect(rulesFor('For round things, see 2.1.')).toEqual([]);
  });
});

it('says when the texts differ before the first heading, which no item can state', () => {
  const { findings } = draft(text('First edition', chapter('Maps')), text('Second edition', chapter('Maps')));
  expect(findings).toMatchObject([{ rule: 'unmarked-passage', file: 'rules.md' }]);
});
