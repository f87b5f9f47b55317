import { quote } from '../findings/finding.js';
import { InputError } from '../findings/input-error.js';
import { LIMITS } from '../findings/limits.js';
import type { TextFile } from './text.js';

const SIGN = /[*_[]|<(?!\/|(?:del|ins|u)>)/g;

/** Inline Markdown is read without its file, so the refusal carries the paragraph until a caller can place it. */
class Tangled extends InputError {
  constructor(
    message: string,
    readonly paragraph: string,
  ) {
    super(message);
  }
}

const signsIn = (source: string): number =>
  source.length > LIMITS.markupSigns ? (source.match(SIGN)?.length ?? 0) : 0;

/** Remark takes the square of their number to pair them. */
export function refuseTangled(source: string): void {
  const signs = signsIn(source);
  if (signs <= LIMITS.markupSigns) return;
  throw new Tangled(
    `The paragraph ${quote(source)} has ${signs} signs of markup (*, _, [ and tags), and the limit for one paragraph is ${LIMITS.markupSigns}. Break it up, or remove the stray signs.`,
    source,
  );
}

/** Enough of a paragraph's opening to tell it from another that is tangled too. */
const OPENING = 40;

function placeOf(paragraph: string, files: readonly TextFile[]): [string, number] | undefined {
  const opening = paragraph.trimStart().slice(0, OPENING).split(/\r?\n/)[0] ?? '';
  let first: [string, number] | undefined;
  for (const { path, content } of files) {
    for (const { 0: block, index } of content.matchAll(/(?:[^\r\n]+(?:\r?\n|$))+/g)) {
      if (signsIn(block) <= LIMITS.markupSigns) continue;
      const at = block.indexOf(opening);
      const place: [string, number] = [path, content.slice(0, index + Math.max(0, at)).split('\n').length];
      if (at >= 0) return place;
      // Marks and corrected numbers may have changed its opening.
      first ??= place;
    }
  }
  return first;
}

/** Runs `read`. If that refuses a tangled paragraph of `files`, the refusal names the file and the line. */
export function placingTangled<Result>(files: readonly TextFile[], read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const place = error instanceof Tangled && placeOf(error.paragraph, files);
    throw place ? new InputError(error.message, ...place) : error;
  }
}
