import { type Candidate, eachChapter, eachDotted, type Sought } from './candidates.js';
import { evidenceFor } from './evidence.js';
import type { Reference } from './reference.js';
import { matchAt, stretchAt } from './search.js';
import { DEFAULT_SETTINGS, type Settings } from './settings.js';
import { Source } from './source.js';

export type { Cited, Reference } from './reference.js';

export interface FindOptions extends Sought {
  settings?: Settings;
  /** The source is the inside of an example box, without its label. */
  inExample?: boolean;
  /** Only between these offsets. */
  from?: number;
  to?: number;
}

/** Part of a longer word, a path, a tag, an address or a footnote's label. */
const JOINED_BEFORE =
  /(?<=[\p{L}\d#=@\\^+]|[\p{L}\d][_.]|\p{L}-|(?<!\.\d+\.\d+)\/|(?::\/\/|www\.)[^\s<>()[\]]{0,500}|<[a-z]+\s[^<>]{0,500}|\{[:#][^{}\n]{0,100})/uy;
const JOINED_AFTER =
  /[A-Z@]|[a-z][\p{L}\d]|_[\p{L}\d]|\.(?![ivx]{2,4}\b)[a-z]\w|\/(?!\d+\.\d+\.\d)|,\d{3}\b|\.?-[a-z]+[-.]\w/uy;
/** The number of a heading or of a numbered paragraph is the instruction itself. */
const OWN_NUMBER =
  /(?<=(?:^|\n) {0,3}#{1,6}[ \t]+(?:[*_]|<[^<>]{1,200}>){0,4}(?:(?:chapter|appendix|rule|section|§)\s?)?|(?:^|\n\r?\n)(?:\*\*|__)|<a (?:name|id)=[^<>]{1,200}>)/iy;

function shift(candidate: Candidate, by: number): void {
  for (const stretch of [candidate, candidate.first, candidate.last, candidate.joiner]) {
    if (!stretch) continue;
    stretch.start += by;
    stretch.end += by;
  }
}

function isRunningText(source: Source, { first, last, start, end }: Candidate): boolean {
  const { content } = source;
  if (matchAt(OWN_NUMBER, content, start) || matchAt(JOINED_BEFORE, content, start)) return false;
  if (matchAt(JOINED_AFTER, content, end) || stretchAt(source.literals, start)) return false;
  const link = stretchAt(source.links, start);
  // In a linked picture, the inner address and title lie within the outer link's text.
  if (link && (start >= link.textEnd || content.slice(link.textStart, start).includes(']('))) return false;
  first.link = link;
  if (last) last.link = stretchAt(source.links, last.start);
  return !source.inIndentedCode(start);
}

/** The references in any Markdown, in order. Pass a `Source` to share its reading between calls. */
export function findReferences(markdown: string | Source, options: FindOptions = {}): Reference[] {
  const source = typeof markdown === 'string' ? new Source(markdown) : markdown;
  const { settings = DEFAULT_SETTINGS, inExample = false, wanted, from = 0, to } = options;
  const references: Reference[] = [];
  const visit = (candidate: Candidate): void => {
    if (wanted && !wanted(candidate.first.number, candidate.last?.number)) return;
    if (from) shift(candidate, from);
    const evidence = isRunningText(source, candidate) && evidenceFor(source, candidate, settings, inExample);
    if (evidence) references.push({ ...candidate, evidence });
  };
  const stretch = source.content.slice(from, to);
  eachDotted(stretch, options, visit);
  eachChapter(stretch, visit);
  return references.sort((a, b) => a.start - b.start);
}
