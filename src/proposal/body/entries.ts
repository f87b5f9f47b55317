import { readNote } from '../cues/note.js';
import { type Line, physicalLines, withText } from '../line.js';
import { hangs } from '../line-ends.js';

export const isTableRule = (line: Line): boolean => line.kind === 'divider' || /^[\s|:-]+$/.test(line.plain);

export function splitEntries(lines: readonly Line[]): Line[] {
  const entries: Line[] = [];
  for (const line of lines.flatMap(physicalLines)) {
    const last = entries.at(-1);
    const continues = last && line.glued && !line.marker && (hangs(last.plain) || /[,;–:]$/.test(last.plain));
    if (last && continues) entries[entries.length - 1] = withText(last, `${last.text} ${line.text}`);
    else entries.push(line);
  }
  return entries.filter((line) => !isTableRule(line) && typeof readNote(line) !== 'object');
}
