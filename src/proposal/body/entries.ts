import { readNote } from '../cues/note.js';
import { type Line, physicalLines, withText } from '../line.js';
import { FULL_LINE, hangs, startsLower } from '../line-ends.js';

export const isTableRule = (line: Line): boolean => line.kind === 'divider' || /^[\s|:-]+$/.test(line.plain);

function goesOn({ plain }: Line, next: Line): boolean {
  const isWrapped =
    next.glued === 'soft' && plain.length > FULL_LINE && /\p{Ll}$/u.test(plain) && startsLower(next.plain);
  return isWrapped || hangs(plain) || /[,;–:]$/.test(plain);
}

export function splitEntries(lines: readonly Line[]): Line[] {
  const entries: Line[] = [];
  for (const line of lines.flatMap(physicalLines)) {
    const last = entries.at(-1);
    const continues = last && line.glued && !line.marker && goesOn(last, line);
    if (last && continues) entries[entries.length - 1] = withText(last, `${last.text} ${line.text}`);
    else entries.push(line);
  }
  return entries.filter((line) => !isTableRule(line) && typeof readNote(line) !== 'object');
}
