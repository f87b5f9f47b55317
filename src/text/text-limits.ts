import { InputError } from '../findings/input-error.js';
import { LIMITS } from '../findings/limits.js';
import { matchAt } from '../references/search.js';
import { lineStarts } from './lines.js';
import type { TextFile } from './text.js';

const TOO_NESTED = new RegExp(
  String.raw`(?: {0,3}(?:>|[-*+] (?![-*+ ]*\r?\n))){${LIMITS.nesting + 1}}|[ ]{${4 * LIMITS.nesting + 1},}[-*+] `,
  'y',
);
const TOO_MANY_SEGMENTS = new RegExp(String.raw`#+ \w+(?:\.\d+){${LIMITS.nesting}}`, 'y');

function excessAt(content: string, start: number, length: number): string | undefined {
  if (length > LIMITS.lineLength) {
    return `This line has ${length} characters, and the limit on line length is ${LIMITS.lineLength}. Break it up`;
  }
  const first = content[start];
  const nests = (first === '>' || first === ' ' || first === '-') && content.charCodeAt(start + LIMITS.nesting) < 65;
  const pattern = first === '#' ? length > 2 * LIMITS.nesting && TOO_MANY_SEGMENTS : nests && TOO_NESTED;
  if (!pattern || !matchAt(pattern, content, start)) return undefined;
  return `This line is nested more than ${LIMITS.nesting} deep, which is the limit on nesting. Flatten it`;
}

export function refusePastLimits(file: TextFile): void {
  const starts = lineStarts(file);
  for (let line = 1; line < starts.length; line++) {
    const start = starts[line - 1] as number;
    const length = (starts[line] as number) - 1 - start;
    const excess = length > LIMITS.nesting && excessAt(file.content, start, length);
    if (excess)
      throw new InputError(`${excess}, or leave the file out with "exclude" in the settings.`, file.path, line);
  }
}
