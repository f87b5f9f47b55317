import { InputError } from '../findings/input-error.js';
import { LIMITS } from '../findings/limits.js';
import { lineEnd, matchAt } from '../references/search.js';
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
  const pattern = first === '#' ? TOO_MANY_SEGMENTS : (first === '>' || first === ' ' || first === '-') && TOO_NESTED;
  if (!pattern || !matchAt(pattern, content, start)) return undefined;
  return `This line is nested more than ${LIMITS.nesting} deep, which is the limit on nesting. Flatten it`;
}

export function refusePastLimits({ path, content }: TextFile): void {
  for (let start = 0, line = 1; start < content.length; line++) {
    const end = content.charCodeAt(start) === 10 ? start : lineEnd(content, start);
    const excess = end - start > LIMITS.nesting && excessAt(content, start, end - start);
    if (excess) throw new InputError(`${excess}, or leave the file out with "exclude" in the settings.`, path, line);
    start = end + 1;
  }
}
