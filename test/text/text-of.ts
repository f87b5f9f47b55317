import { DEFAULT_SETTINGS } from '../../src/references/settings.js';
import { scanText } from '../../src/text/scan.js';

/** A text from one file's content, or from contents by path. */
export function textOf(files, settings = {}) {
  const entries = Object.entries(typeof files === 'string' ? { 'rules.md': files } : files);
  return scanText(
    entries.map(([path, content]) => ({ path, content })),
    { ...DEFAULT_SETTINGS, ...settings },
  );
}

/** A heading and a line of body for each number. */
export const rules = (numbers) =>
  numbers
    .split(' ')
    .map((number) => `${'#'.repeat(number.split('.').length)} ${number} Rule\n\nWords.\n\n`)
    .join('');
