import type { ChangeSet } from '../changeset/changeset.js';
import {
  copyLabelOf,
  HEADER_FIELD,
  headingOf,
  itemNumberOf,
  opensCommentary,
  opensGlossary,
  opensIndex,
  opensRevisions,
} from './cues.js';
import { isItemDirective } from './directive/recognise.js';
import { directiveIn, NUMBERS, opensRenumbering } from './directive-line.js';
import { type Line, physicalLines } from './line.js';

/** A header stands at the top, under at most a paper's number, date and title. */
const HEADER_LINES = 14;

export function readHeader(lines: readonly Line[]): { header: ChangeSet['header']; rest: Line[] } {
  const header: ChangeSet['header'] = {};
  let ended = false;
  const rest = lines.filter((line, at) => {
    ended ||=
      at >= HEADER_LINES ||
      (!HEADER_FIELD.test(line.plain) &&
        Boolean(headingOf(line) ?? itemNumberOf(line)) &&
        Object.keys(header).length > 0);
    if (ended) return true;
    // A copy's own title block: its name above the header, and the key to its marks.
    if (
      /^(?:key|legend)\b/i.test(line.plain) ||
      (at === 0 &&
        copyLabelOf(line.plain) &&
        HEADER_FIELD.test(lines[1]?.plain.replace(/^\| ?(\w+):? ?\|/, '$1:') ?? ''))
    )
      return false;
    const plain = line.kind === 'row' ? line.plain.replace(/^\| ?(\w+):? ?\| ?(.*?) ?\|$/, '$1: $2') : line.plain;
    const name = HEADER_FIELD.exec(plain)?.[1]?.toLowerCase().replace(/^re$/, 'subject');
    if (!name || name in header) return true;
    // Converters run the fields together on one line.
    const joined =
      line.kind === 'row'
        ? plain
        : physicalLines(line)
            .map((part) => part.plain)
            .join(' ');
    for (const field of joined.split(/ (?=(?:From|Subject|Date|FROM|SUBJECT|DATE): )/)) {
      const [, key = '', value = ''] = HEADER_FIELD.exec(field) ?? [];
      const known = key.toLowerCase().replace(/^re$/, 'subject');
      if (known === 'to' || known === 'from' || known === 'subject' || known === 'date') header[known] ??= value;
    }
    return false;
  });
  return { header, rest };
}

interface Landmark {
  at: number;
  kind: 'marker' | 'directive' | 'text';
  label?: string;
}

function landmarksOf(lines: readonly Line[]): Landmark[] {
  return lines.flatMap((line, at): Landmark[] => {
    if (line.furniture) return [];
    const number = itemNumberOf(line);
    if (opensRevisions(line.plain) && (!number?.sure || !number.rest) && !/\d/.test(line.plain.replace(/^\d+\W/, '')))
      return [{ at, kind: 'marker' }];
    if (opensRenumbering(line)) return [{ at, kind: 'text' }];
    if (
      number &&
      (isItemDirective(number.rest) ||
        (number.sure && !line.marker) ||
        headingOf({ ...line, text: number.rest, plain: line.plain.replace(/^\S+ /, '') }))
    )
      return [{ at, kind: 'directive', label: number.label }];
    if (directiveIn(line)) return [{ at, kind: 'directive' }];
    return headingOf(line) || copyLabelOf(line.plain) || opensGlossary(line.plain) || opensIndex(line.plain)
      ? [{ at, kind: 'text' }]
      : [];
  });
}

const isFirst = (label?: string): boolean => /^(?:1|a|i|one)$/i.test(label ?? '');

/** Enough to see past any summary of the items; the rest of a long proposal need not be read twice. */
const COVER_LINES = 400;

/** Where the revisions start. A cover note may list them first, in the words of directives. */
export function endOfCover(lines: readonly Line[]): number {
  const landmarks = landmarksOf(lines.slice(0, COVER_LINES));
  const numbersIn = (part: readonly Line[]): string[] => part.flatMap((line) => line.plain.match(NUMBERS) ?? []);
  let start = landmarks[0];
  for (const [index, landmark] of landmarks.entries()) {
    if (!start || landmark === start || !(landmark.kind === 'marker' || isFirst(landmark.label))) continue;
    const from = start.at;
    const passed = landmarks.slice(0, index).filter((other) => other.at >= from);
    const after = landmarks
      .slice(index + Number(landmark.kind === 'marker'))
      .filter((other) => other.kind !== 'marker');
    const directives = passed.filter((other) => other.kind === 'directive');
    const labelled = directives.findLast((other) => other.label);
    const next = after.find((other) => other.label)?.label;
    const perItem =
      directives.length === 1 &&
      labelled &&
      landmark.kind === 'marker' &&
      !isFirst(next) &&
      landmark.at - labelled.at < 4;
    if (
      !after.length ||
      perItem ||
      (labelled && next && !isFirst(next)) ||
      passed.some((other) => opensRenumbering(lines[other.at] as Line))
    )
      break;
    const inBackground = lines.slice(0, from).some((line) => opensCommentary(line.plain));
    const firstMarker = landmark.kind === 'marker' && start.kind !== 'marker';
    if (
      passed.some((other) => other.kind === 'text') &&
      !(firstMarker && inBackground && !labelled && !passed.some((other) => copyLabelOf(lines[other.at]?.plain ?? '')))
    )
      break;
    const later = new Set(numbersIn(lines.slice(landmark.at)));
    const repeated = numbersIn(directives.map((other) => lines[other.at] as Line)).every((number) => later.has(number));
    const restarts =
      landmark.kind === 'marker' ||
      (labelled !== undefined &&
        itemNumberOf(lines[labelled.at] as Line)
          ?.style.replace(/\W/g, '')
          .at(-1) ===
          itemNumberOf(lines[landmark.at] as Line)
            ?.style.replace(/\W/g, '')
            .at(-1));
    if (firstMarker || (repeated && restarts)) start = landmark;
  }
  // An item in words that are not understood is refused as such, so that it can be restated.
  const unknown = lines.findIndex((line) => isFirst(itemNumberOf(line)?.label) && line.plain.match(NUMBERS));
  if (!start) return unknown < 0 ? Math.min(lines.length, COVER_LINES) : unknown;
  // An item's number, or a group label, may stand just above the first thing recognised.
  const above = lines[start.at - 1];
  const leads =
    above &&
    start.kind !== 'marker' &&
    !start.label &&
    (isFirst(itemNumberOf(above)?.label) ||
      (/^[^\p{Ll}]+$/u.test(above.plain) &&
        headingOf(lines[start.at] as Line) &&
        start.at > 1 &&
        !opensCommentary(above.plain)));
  return start.at - (leads ? 1 : 0);
}
