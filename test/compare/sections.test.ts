import { describe, expect, it } from 'vitest';
import { composeNumberMaps } from '../../src/compare/numbers.js';
import type { Fate, NumberMap } from '../../src/references/number-map.js';
import { toMarkdown } from '../../src/render/markdown.js';
import { compared, marked } from './copies.js';

const to = (number: string): Fate => ({ kind: 'renumbered', to: number });
const text = (...blocks: string[]) => blocks.join('\n\n');

describe('sections', () => {
  it('shows only what changed, and tables the numbers', () => {
    const document = compared(
      text('## 2.1 Maps', 'Keep this.', '## 2.2 Plans', 'Drop this.', '## 2.3 Globes', 'Spin it.'),
      text('## 2.1 Maps', 'Keep this.', '## 2.2 Globes', 'Spin it.'),
      { fates: { '2.3': to('2.2'), '2.2': { kind: 'removed' } } },
    );
    const numbers = text(
      '# Renumbering',
      '| Old number | New number | Title |\n| --- | --- | --- |\n| 2.2 | removed | Plans |\n| 2.3 | 2.2 | Globes |',
      '# Revisions',
    );
    expect(toMarkdown(document, 'marked')).toBe(
      text(
        '# Marked-up copy',
        numbers,
        '## <del>2.2 Plans</del>',
        '<del>Drop this.</del>',
        '## <del>2.3</del><ins>2.2</ins> Globes',
        '[text unchanged]\n',
      ),
    );
    expect(toMarkdown(document, 'clean')).toBe(text('# Clean copy', numbers, '## 2.2 Globes', '[text unchanged]\n'));
  });

  it('keeps an edit apart from the move when its instruction is also swapped', () => {
    const copy = marked(
      text('## 2.1 Maps', 'Fold the sheet once.', '## 2.2 Globes', 'Spin it.', '### 2.2.1 Stands', 'Oil it.'),
      text('## 2.1 Globes', 'Spin it.', '### 2.1.1 Stands', 'Oil it.', '## 2.2 Maps', 'Fold the sheet twice.'),
      { fates: { '2.1': to('2.2'), '2.2': to('2.1'), '2.2.1': to('2.1.1') } },
    );
    expect(copy).toContain(text('## [-2.1-][< Maps<]', '[<Fold the sheet <][-once-][<.<]'));
    expect(copy).toContain(text('## [+2.2+][> Maps>]', '[>Fold the sheet >][+twice+][>.>]'));
  });

  it('leaves alone the instruction between two that are swapped', () => {
    const around = (first: string, last: string) => text(`## 2.1 ${first}`, '## 2.2 Plans', `## 2.3 ${last}`);
    const fates = { '2.1': to('2.3'), '2.3': to('2.1') };
    expect(marked(around('Maps', 'Globes'), around('Globes', 'Maps'), { fates })).not.toContain('Plans');
  });

  it('tells a paragraph moved to another instruction from one deleted, though its reference changed', () => {
    expect(
      marked(
        text('## 2.1 Maps', 'For relief, see 2.8.', 'Burn every spare copy.', '## 2.2 Globes'),
        text('## 2.1 Maps', '## 2.2 Globes', 'For relief, see 2.9.'),
      ),
    ).toBe(
      text(
        '## 2.1 Maps',
        '[<For relief, see <][-2.8-][<.<]',
        '[-Burn every spare copy.-]',
        '## 2.2 Globes',
        '[>For relief, see >][+2.9+][>.>]',
      ),
    );
  });

  it('places a group label by the next instruction, and a term by the glossary', () => {
    const around = (label: string, definition: string) =>
      text(
        '## 2.1 Maps',
        'Fold it.',
        `## ${label}`,
        '## 2.2 Globes',
        'Spin it.',
        '# Glossary',
        '## Atlas',
        'Bound maps.',
        '## Globe',
        definition,
      );
    expect(marked(around('ROUND THINGS', 'A round map.'), around('SPHERES', 'A round map, mounted.'))).toBe(
      text(
        '## [-ROUND THINGS-][+SPHERES+]',
        '## 2.2 Globes',
        '[text unchanged]',
        '# Glossary',
        '## Globe',
        'A round map[+, mounted+].',
      ),
    );
  });

  it('shows the number of a numbered paragraph whose later block changes', () => {
    const page = (word: string) => text('## 2.1 Maps', '**2.1.1** Fold it.', `Then press the ${word} sheet flat.`);
    expect(marked(page('whole'), page('top'))).toBe(
      text('**2.1.1** Fold it.', 'Then press the [-whole-][+top+] sheet flat.'),
    );
  });
});

describe('composeNumberMaps', () => {
  const map = (fates: Record<string, Fate>, added: string[] = []): NumberMap => ({
    fates: new Map(Object.entries(fates)),
    added: new Set(added),
  });

  it('follows each instruction through every map', () => {
    const first = map({ '2.2': to('2.3'), '2.3': to('2.4'), '2.7': { kind: 'merged', into: '2.4' } }, ['2.2']);
    const second = map({ '2.2': to('2.1'), '2.1': { kind: 'removed' }, '2.3': to('2.2'), '2.4': to('2.5') });
    expect(composeNumberMaps([first, second])).toEqual(
      map({ '2.1': { kind: 'removed' }, '2.3': to('2.5'), '2.7': { kind: 'merged', into: '2.5' } }, ['2.1']),
    );
  });

  it('forgets an instruction that one proposal adds and the next removes', () => {
    expect(composeNumberMaps([map({}, ['2.9']), map({ '2.9': { kind: 'removed' } })])).toEqual(map({}));
  });
});
