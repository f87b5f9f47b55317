import { readNote } from '../cues/note.js';
import { type Line, physicalLines, withText } from '../line.js';
import { FULL_LINE, hangs, startsLower } from '../line-ends.js';

export const isTableRule = (line: Line): boolean => line.kind === 'divider' || /^[\s|:-]+$/.test(line.plain);

function goesOn({ plain }: Line, next: Line): boolean {
  // A long entry of the index may have no number and stand above its subentries; a correction opens with one.
  const lacksClaim = plain.length > FULL_LINE && /\d\.\d.* \p{Ll}+$/u.test(plain) && /:/.test(plain);
  return (lacksClaim && next.glued === 'soft' && startsLower(next.plain)) || hangs(plain) || /[,;–:]$/.test(plain);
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
