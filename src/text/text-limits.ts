import { InputError } from '../findings/input-error.js';
import { LIMITS } from '../findings/limits.js';
import { depthOf } from '../references/number.js';
import { endOfMatchAt, lineEnd, lineStart } from '../references/search.js';
import type { Heading } from './headings.js';
import { pointAt } from './lines.js';
import { openingsOf } from './openings.js';
import type { TextFile } from './text.js';

const TOO_NESTED = new RegExp(
  String.raw`(?: {0,3}(?:>|[-*+] (?![-*+ ]*\r?\n))){${LIMITS.nesting + 1}}|[ ]{${4 * LIMITS.nesting + 1},}[-*+] `,
  'y',
);
const NESTING = `This line is nested more than ${LIMITS.nesting} deep, which is the limit on nesting. Flatten it`;

function refuse(file: TextFile, offset: number, excess: string): never {
  const message = `${excess}, or leave the file out with "exclude" in the settings.`;
  throw new InputError(message, file.path, pointAt(file, offset).line);
}

/** Leaps as far as a line may reach, and back to the start of the line that it lands in. */
function refuseLongLines(file: TextFile): void {
  const { content } = file;
  for (let start = 0; start + LIMITS.lineLength < content.length; ) {
    const next = lineStart(content, start + LIMITS.lineLength + 1);
    if (next === start) {
      const length = lineEnd(content, start) - start;
      refuse(
        file,
        start,
        `This line has ${length} characters, and the limit on line length is ${LIMITS.lineLength}. Break it up`,
      );
    }
    start = next;
  }
}

export function refusePastLimits(file: TextFile): void {
  refuseLongLines(file);
  const nested = openingsOf(file).crowded.find((start) => endOfMatchAt(TOO_NESTED, file.content, start));
  if (nested !== undefined) refuse(file, nested, NESTING);
}

export function refuseDeepNumber(file: TextFile, { number, start }: Heading): void {
  if (number && number.length > 2 * LIMITS.nesting && depthOf(number) > LIMITS.nesting) refuse(file, start, NESTING);
}
