import type { Unread } from '../../changeset/changeset.js';
import type { Passage } from '../../changeset/shown.js';
import type { Line } from '../line.js';

/** What reading an item's lines finds beside the text itself. */
export interface Asides {
  leftOut: Passage[];
  unread: Unread[];
}

export function asPassage(line: Line, more: Partial<Passage> = {}): Passage {
  const { text, depth, boxes, marker, position } = line;
  return {
    type: 'passage',
    kind: marker ? 'item' : 'paragraph',
    text,
    ...(marker && { marker }),
    depth,
    boxes,
    ...(line.exact && { exact: true }),
    position,
    ...more,
  };
}
