import { type ReferenceTo, referencesTo } from '../check/references-to.js';
import { InputError } from '../findings/input-error.js';
import { DOTTED_NUMBER, type InstructionNumber } from '../references/number.js';
import type { Options } from './options.js';
import { readText } from './read-text.js';
import type { Sources } from './source.js';

export interface References {
  number: InstructionNumber;
  /** Whether the text has such an instruction. References to one that it lacks are listed all the same. */
  exists: boolean;
  references: ReferenceTo[];
}

const NUMBER = new RegExp(`^(?:${DOTTED_NUMBER}|\\d+|[A-Zi])$`);

/** Every reference, span and link that reaches an instruction. */
export async function refs(text: Sources, number: InstructionNumber, options: Options = {}): Promise<References> {
  if (!NUMBER.test(number))
    throw new InputError(`Expected an instruction's number, such as 2.4.1 or B.7, but found "${number}".`);
  const read = readText(text, options).text;
  return { number, exists: read.instructions.has(number), references: referencesTo(read, number) };
}
