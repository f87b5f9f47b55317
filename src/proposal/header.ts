import type { ChangeSet } from '../changeset/changeset.js';
import { plainText } from '../text/inline.js';
import { copyLabelOf } from './cues/copy-label.js';
import { headingOf } from './cues/heading.js';
import { itemNumberOf } from './cues/item-number.js';
import { HEADER_FIELD } from './cues/parts.js';
import { type Line, physicalLines } from './line.js';

/** A header stands at the top, under at most a paper's number, date and title. */
const HEADER_LINES = 14;

type Header = ChangeSet['header'];

/** A header set as a table has a field in each row. */
const fieldsText = (line: Line): string =>
  line.kind === 'row'
    ? line.plain.replace(/^\| ?(\w+):? ?\| ?(.*?) ?\|$/, '$1: $2')
    : physicalLines(line)
        .map((part) => part.plain)
        .join(' ');

/** Converters run the fields together on one line. */
function fieldsOf(line: Line | undefined): [string, string][] {
  const text = line && fieldsText(line);
  if (!text || !HEADER_FIELD.test(text)) return [];
  return text.split(/ (?=(?:From|Subject|Date|FROM|SUBJECT|DATE): )/).map((field) => {
    const [, name = '', value = ''] = HEADER_FIELD.exec(field) ?? [];
    return [name.toLowerCase().replace(/^re$/, 'subject'), value];
  });
}

export function readHeader(lines: readonly Line[]): { header: Header; rest: Line[] } {
  const header: Header = {};
  let ended = false;
  const rest = lines.filter((line, at) => {
    ended ||= at >= HEADER_LINES || (Object.keys(header).length > 0 && Boolean(headingOf(line) ?? itemNumberOf(line)));
    if (ended) return true;
    // A copy's own title block: its name above the header, and the key to its marks.
    const namesCopy = at === 0 && copyLabelOf(line.plain) && fieldsOf(lines[1]).length;
    if (namesCopy || /^(?:key|legend):.*\b(?:delet|added|struck|moved)/i.test(plainText(line.text))) return false;
    const fields = fieldsOf(line);
    if (!fields[0] || fields[0][0] in header) return true;
    for (const [name, value] of fields)
      if (name === 'to' || name === 'from' || name === 'subject' || name === 'date') header[name] ??= value;
    return false;
  });
  return { header, rest };
}
