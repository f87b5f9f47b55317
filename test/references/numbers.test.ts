import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nearestNumber } from '../../src/references/nearest.js';
import { compareNumbers } from '../../src/references/number.js';
import { NumberSet } from '../../src/references/number-set.js';
import { DEFAULT_SETTINGS, PRESETS } from '../../src/references/settings.js';
import { settingsSchema } from '../../src/references/settings-schema.js';

it.each([
  ['integer', ['i.1', '2', '2.1', '2.1.1', '2.2', '2.10', '2.19', '10', '10.1', 'A', 'A.1', 'B']],
  ['decimal', ['0.4.05', '0.4.35', '0.4.35.1', '0.4.355', '0.4.36', '0.4.4', '2', '10']],
])('sorts by %s segments', (order, sorted) => {
  expect(sorted.toReversed().sort((a, b) => compareNumbers(a, b, order))).toEqual(sorted);
});

it.each([
  ['7.12.34', 'a dropped segment'],
  ['7.12.5.5.34', 'a doubled segment'],
  ['7.1.2.5.34', 'a stray dot'],
  ['7.12..5.34', 'a doubled dot'],
  ['7.125.34', 'a missing dot'],
  ['7.21.5.34', 'swapped digits'],
  ['7.12.5.35', 'its neighbour'],
])('suggests the right number for %s: %s', (typed) => {
  expect(nearestNumber(typed, new Set(['7', '7.12', '7.12.5', '7.12.5.33', '7.12.5.34']))).toBe('7.12.5.34');
});

it('has presets that a settings file could spell out', () => {
  for (const preset of Object.values(PRESETS)) {
    const settings = { ...DEFAULT_SETTINGS, ...preset };
    expect(settingsSchema.parse(settings)).toEqual(settings);
  }
});

it.each([{ exclud: [] }, { rules: { typo: 'off' } }, { formatVersion: 2 }])('refuses the settings %j', (settings) => {
  expect(settingsSchema.safeParse(settings).success).toBe(false);
});

it('a NumberSet holds what a Set does', () => {
  const segment = fc.constantFrom('0', '1', '01', '9', '10', '11', '111', '999999');
  const number = fc
    .tuple(fc.constantFrom('1', '11', 'A', 'i'), fc.array(segment, { maxLength: 4 }))
    .map((parts) => parts.flat().join('.'));
  const agrees = (held, asked) => {
    const set = new NumberSet(held);
    expect([...held, ...asked].filter((one) => set.has(one) !== held.includes(one))).toEqual([]);
  };
  fc.assert(fc.property(fc.array(number, { maxLength: 70, size: 'max' }), fc.array(number), agrees), { seed: 7 });
});
