import { describe, expect, it } from 'vitest';
import { findCorrections } from '../../src/text/corrections.js';
import { rules, textOf } from './text-of.js';

const BASE = rules('4 4.1 4.1.1 4.1.2 4.1.3 4.1.3.1 4.1.4 4.1.5 4.1.6 4.2');

/** `a=b` renumbers, `a>b` merges, `-a` removes, `~a` deletes but keeps the number, `+a` adds. */
function renumberingOf(changes) {
  const [fates, added] = [new Map(), new Set()];
  for (const change of changes.split(' ').filter(Boolean)) {
    const [, from, sign, to] = /^([\w.]*)([-=>~+])([\w.]+)$/.exec(change);
    if (sign === '+') added.add(to);
    else if (from) fates.set(from, sign === '=' ? { kind: 'renumbered', to } : { kind: 'merged', into: to });
    else fates.set(to, { kind: sign === '-' ? 'removed' : 'deleted' });
  }
  return { fates, added, titles: new Map(), redirects: [] };
}

function corrected(passage, changes, { more = () => ({}), files = {}, settings = {} } = {}) {
  const text = textOf({ 'maps.md': BASE, 'notes.md': passage, ...files }, settings);
  const corrections = findCorrections(text, { ...renumberingOf(changes), ...more(text) });
  const own = corrections.filter(({ section }) => section.file.path === 'notes.md');
  for (const { start, end, before } of own) expect(passage.slice(start, end)).toBe(before);
  const result = own.reduceRight((all, { start, end, after }) => all.slice(0, start) + after + all.slice(end), passage);
  return [result, ...own.flatMap(({ problem }) => problem?.rule ?? [])].join(' ! ');
}

describe('references', () => {
  it.each([
    ['See 4.1.4 and 4.1.5.', '4.1.4=4.1.5 4.1.5=4.1.6 4.1.6=4.1.4', 'See 4.1.5 and 4.1.6.'],
    ['See 4.1.4, 4.1.5, or 4.1.6.', '4.1.4=4.1.7 4.1.5=4.1.8 4.1.6=4.1.9', 'See 4.1.7, 4.1.8, or 4.1.9.'],
    ['See 4.1.3.1, 4.1.30 and 14.1.3.', '4.1.3=4.1.7', 'See 4.1.3.1, 4.1.30 and 14.1.3.'],
    ['See 4.1.4.e and 4.1.4(b).', '4.1.4=4.1.7', 'See 4.1.7.e and 4.1.7(b).'],
    [
      'See AACR2 4.1.4 and 4.1.5, then see 4.1.4.',
      '4.1.4=4.1.7 4.1.5=4.1.8',
      'See AACR2 4.1.4 and 4.1.5, then see 4.1.7.',
    ],
    ['See chapters 3 and 4.', '4=5', 'See chapters 3 and 5.'],
    ['# 5.1 Exceptions to 4.1.4', '4.1.4=4.1.7 5.1=5.2', '# 5.1 Exceptions to 4.1.7'],
    ['See 4.1.5.', '4.1.5>4.1.4', 'See 4.1.4.'],
    ['See 4.1.5.', '-4.1.5 4.1.6=4.1.5', 'See 4.1.5. ! reference-to-removed'],
    ['See 4.1.5.', '~4.1.5', 'See 4.1.5. ! reference-to-deleted'],
    ['A margin of 4.2 cm.', '4.2=4.3', 'A margin of 4.2 cm.'],
    ['A mean of 4.2 results.', '4.2=4.3', 'A mean of 4.3 results. ! assumed'],
  ])('%s with %s', (passage, changes, expected) => expect(corrected(passage, changes)).toBe(expected));

  it('lets a redirect beat the map, the one for its instruction first', () => {
    const redirects = [
      { reference: '4.1.5', to: '4.2' },
      { reference: '4.1.5', to: '4.1.1', instruction: '5.2' },
    ];
    const result = corrected('# 5.1 A\nSee [4.1.5](maps.md#415-rule).\n# 5.2 B\nSee 4.1.5.', '-4.1.5', {
      more: () => ({ redirects }),
    });
    expect(result).toBe('# 5.1 A\nSee [4.2](maps.md#42-rule).\n# 5.2 B\nSee 4.1.1.');
  });
});

describe('spans', () => {
  it.each([
    ['4.1.4–6', '4.1.4=4.1.9 4.1.5=4.1.10 4.1.6=4.1.11', '4.1.9–11'],
    ['4.1.5-.6', '4.1.5=4.2.1 4.1.6=4.2.2', '4.2.1-.2'],
    ['4.1.4 through 4.1.6', '-4.1.6', '4.1.4 through 4.1.5'],
    ['4.1.4—4.1.6', '-4.1.4', '4.1.5—4.1.6'],
    ['4.1.4–4.1.6', '-4.1.5 4.1.6=4.1.5', '4.1.4–4.1.5'],
    ['4.1.4–6', '4.1.5>4.1.4 4.1.6>4.1.4', '4.1.4'],
    ['4.1.4–4.1.6', '4.1.4=4.1.6 4.1.6=4.1.4', '4.1.4–4.1.6'],
    ['4.1.4–4.1.6', '-4.1.4 -4.1.5 -4.1.6', '4.1.4–4.1.6 ! reference-to-removed'],
    ['4.1.4–4.1.6', '~4.1.5', '4.1.4–4.1.6'],
    ['4.1.4–4.1.6', '4.1.6=4.2.1', '4.1.4–4.1.5 ! span-changed'],
    ['4.1.4–4.1.6', '4.1.5=4.2.1', '4.1.4–4.1.6 ! span-changed'],
    ['4.1.4–4.1.5', '4.1.5=4.1.6 4.1.6=4.1.5', '4.1.4 ! span-changed'],
    ['4.1.4–4.1.5', '4.1.4=4.2.1', '4.1.5 ! span-changed'],
    ['4.1.1–4.1.2', '4.1.2>4.1.6', '4.1.1 ! span-changed'],
    ['4.1.4–4.1.6', '+4.1.5 4.1.5=4.1.6 4.1.6=4.1.7', '4.1.4–4.1.7 ! span-changed'],
    ['4.1.4–4.1.5', '4.1.1=4.1.5 4.1.5=4.1.6 4.1.6=4.1.7', '4.1.4–4.1.6 ! span-changed'],
    ['4.1.4–4.1.6', '+4.1.5.1 +4.1.7', '4.1.4–4.1.6'],
    ['4.1.2–4.1.4', '4.1.3.1=4.2.1', '4.1.2–4.1.4 ! span-changed'],
    ['4.1–4.1.2', '-4.1.2', '4.1–4.1.1'],
    ['4.1.2–4.1.3.1', '4.1.2=4.1.1 -4.1.1 4.1.3=4.1.2 4.1.3.1=4.1.2.1', '4.1.1–4.1.2.1'],
    ['**4.1.4**–**4.1.5**', '-4.1.4', '**4.1.5**'],
    [
      '[4.1.4](maps.md#414-rule)–[4.1.6](maps.md#416-rule)',
      '-4.1.6',
      '[4.1.4](maps.md#414-rule)–[4.1.5](maps.md#415-rule)',
    ],
    ['[4.1.4](maps.md#414-rule)–[4.1.5](maps.md#415-rule)', '-4.1.5', '[4.1.4](maps.md#414-rule)'],
    ['[4.1.4–4.1.6](maps.md#414-rule)', '-4.1.4 4.1.5=4.1.4 4.1.6=4.1.5', '[4.1.4–4.1.5](maps.md#414-rule)'],
  ])('%s with %s', (span, changes, expected) => expect(corrected(`See ${span}`, changes)).toBe(`See ${expected}`));
});

describe('anchors', () => {
  const files = { 'part/globes.md': '# 5 Globes\n\n<a name="5.1">5.1</a> Words.\n\n## Stands\n' };
  it.each([
    ['[4.1.4](maps.md#414-rule)', '4.1.4=4.1.7', '[4.1.7](maps.md#417-rule)'],
    ['[scale](./maps.md#414-rule "Scale")', '4.1.4=4.1.7', '[scale](./maps.md#417-rule "Scale")'],
    ['[scale]: maps.md#414-rule', '4.1.4>4.1.2', '[scale]: maps.md#412-rule'],
    ['[scale](maps.md#414-rule)', '4.1.4=5.2', '[scale](part/globes.md#52-rule)'],
    ['[scale](maps.md#414-rule)', '-4.1.4', '[scale](maps.md#414-rule) ! reference-to-removed'],
    ['[4.1.4](maps.md#414-rule)', '-4.1.4', '[4.1.4](maps.md#414-rule) ! reference-to-removed'],
    ['# 6.1 After 4.1.4\n[up](#61-after-414)', '4.1.4=4.1.7', '# 6.1 After 4.1.7\n[up](#61-after-417)'],
    ['[5.1](part/globes.md#5.1)', '5.1=5.3', '[5.3](part/globes.md#5.3)'],
    ['[there](https://example.org/maps.md#414-rule)', '4.1.4=4.1.7', '[there](https://example.org/maps.md#414-rule)'],
    ['# 6.1 A\n[up](#62-b)\n# 6.2 B', '6.1=4.3', '# 6.1 A\n[up](notes.md#62-b)\n# 6.2 B'],
  ])('%j with %s', (link, changes, expected) => expect(corrected(link, changes, { files })).toBe(expected));

  it('follows a new title', () => {
    const more = (text) => ({
      titles: new Map([
        [text.instructions.get('4.2'), 'Size, *Etc.*'],
        [text.sections.at(-1), 'Cradles'],
      ]),
    });
    const result = corrected('[a](maps.md#42-rule) [b](part/globes.md#stands)', '', { more, files });
    expect(result).toBe('[a](maps.md#42-size-etc) [b](part/globes.md#cradles)');
  });

  it('goes through permalinks', () => {
    const page = { 'x.md': '---\npermalink: /book/globes/\n---\n<a name="5.1">5.1</a> Words.' };
    const result = corrected('[Globes, 5.1](/book/globes#5.1)', '5.1=5.3', {
      files: page,
      settings: { permalinks: true },
    });
    expect(result).toBe('[Globes, 5.3](/book/globes#5.3)');
  });
});

describe('the index', () => {
  it.each([
    ['4.1.4, 4.1.5, 4.2', '4.1.4, 4.2'],
    ['4.1.5, 4.2, 4.1.4', '4.1.4, 4.2'],
    ['4.1.4, [4.1.5](maps.md#415-rule)', '4.1.4'],
    ['4.1.4–4.1.5, 4.1.4', '4.1.4'],
    ['4.1.5 *See also* notes at 4.1.4', '4.1.4 *See also* notes at 4.1.4'],
    ['4.1.5, 4.2, 4.2', '4.1.4, 4.2, 4.2'],
  ])('lists no number twice in %s', (numbers, expected) => {
    expect(corrected(`# Index\n\n- Scale, ${numbers}\n`, '4.1.5>4.1.4')).toBe(`# Index\n\n- Scale, ${expected}\n`);
  });
});
