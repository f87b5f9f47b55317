import { isEmphasised, type Line } from '../line.js';
import { labelOf } from '../spelling.js';
import { headingOf } from './heading.js';

/** More words than this are no heading of remarks, and no signature. */
const FEW_WORDS = 5;

export const isShort = ({ plain }: Line): boolean =>
  plain.split(' ').length <= FEW_WORDS && !/\d\.\d|[.:]$/.test(plain);

const isTitle = (line: Line, next: Line | undefined): boolean =>
  line.kind === 'text' &&
  !line.quoted &&
  isShort(line) &&
  /^(?:\d\.? )?\p{Lu}/u.test(line.plain) &&
  !labelOf(line.plain) &&
  !headingOf(line) &&
  /[.!?]["”)]?$/.test(next?.plain ?? '');

const lookOf = ({ level, marker, text }: Line): string =>
  [level, marker?.replace(/\d+/, ''), isEmphasised(text)].join();

/** A paper whose cover note has headings may close with more of them. Flags its last lines that look the same. */
export function flagClosingTitles(cover: readonly Line[], last: readonly Line[]): void {
  const looks = new Set(cover.filter((line, at) => isTitle(line, cover[at + 1])).map(lookOf));
  for (const [at, line] of looks.size ? last.entries() : [])
    if (isTitle(line, last[at + 1]) && looks.has(lookOf(line))) line.mayHeadRemarks = true;
}
