import { groupBy } from '../../compare/group-by.js';
import type { Section, TextFile } from '../../text/text.js';
import { corrected, Draft } from '../draft.js';
import type { Work } from '../work.js';
import { type Piece, writeBody } from './body.js';
import { partFootnotes } from './footnotes.js';
import { writeHeading, writeNewHeading } from './headings.js';
import { Labels } from './labels.js';
import type { Arrival, Order } from './order.js';

/** A stretch of the revised file. `from` is where it stood, if it stands there still. */
interface Stretch {
  source: string;
  from?: [number, number];
}

function trailingSpace(source: string): string {
  const start = source.trimEnd().length;
  // Spaces before the first line end belong to the line.
  return source.slice(start).replace(/^[ \t]+/, '');
}

function writeSection(
  work: Work,
  bodies: ReadonlyMap<Draft, Piece[]>,
  arrival: Section | Draft,
  lineEnd: string,
  labels: Labels,
): string {
  const piecesOf = (draft: Draft): Piece[] | undefined => bodies.get(draft)?.map((piece) => labels.inPiece(piece));
  if (arrival instanceof Draft) {
    const { source, inline } = writeNewHeading(work, arrival.heading as NonNullable<Draft['heading']>);
    return labels.inSection(source + writeBody(arrival, piecesOf(arrival) ?? [], lineEnd, inline), arrival);
  }
  const { file, bodyStart, end } = arrival;
  const draft = work.drafts.get(arrival);
  const pieces = draft && piecesOf(draft);
  const heading = writeHeading(work, arrival);
  const body = pieces
    ? writeBody(draft, pieces, lineEnd, arrival.level === 0) + trailingSpace(file.content.slice(arrival.start, end))
    : corrected(file.content, bodyStart, end, work.correctionsInBody(arrival));
  return labels.inSection(heading + body, draft, arrival);
}

/** Stretches that were neighbours keep what stood between them; others get one blank line. */
function joinStretches(stretches: readonly Stretch[], { content }: TextFile, lineEnd: string): string {
  return stretches
    .map(({ source, from }, at) => {
      const next = stretches[at + 1];
      if (from && from[1] === (next ? next.from?.[0] : content.length)) return source;
      return (
        source.slice(0, source.length - trailingSpace(source).length) +
        (next ? lineEnd + lineEnd : trailingSpace(content))
      );
    })
    .join('');
}

function changedSections(work: Work, bodies: ReadonlyMap<Draft, Piece[]>, order: Order): Set<Section> {
  const { base, renumbering, corrections, removed } = work;
  return new Set([
    ...[...corrections].flatMap(([section, own]) => (own.some(({ before, after }) => before !== after) ? section : [])),
    ...[...bodies.keys()].flatMap((draft) => draft.section ?? []),
    ...[...renumbering.fates.keys()].flatMap((number) => base.instructions.get(number) ?? []),
    ...[renumbering.titles, removed, order.before, order.after, order.moved].flatMap((some) => [...some.keys()]),
  ]);
}

function writeFile(
  work: Work,
  bodies: ReadonlyMap<Draft, Piece[]>,
  order: Order,
  file: TextFile,
  changed: readonly Section[],
): string {
  const { content } = file;
  const lineEnd = content[content.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
  const stretches: Stretch[] = [];
  const labels = new Labels(work, file);
  const arrive = (arrivals: readonly Arrival[] = []): void => {
    for (const arrival of arrivals) {
      const source = writeSection(work, bodies, arrival, lineEnd, labels).replace(/\r?\n/g, lineEnd);
      stretches.push({ source: arrival instanceof Draft ? source : partFootnotes(work, arrival, source)[0] });
    }
  };
  let at = 0;
  for (const section of changed) {
    const { start, end } = section;
    if (at < start) stretches.push({ source: content.slice(at, start), from: [at, start] });
    arrive(order.before.get(section));
    const source = writeSection(work, bodies, section, lineEnd, labels);
    const stays = !work.removed.has(section) && !order.moved.has(section);
    const [own, footnotes] = stays && !order.after.has(section) ? [source, ''] : partFootnotes(work, section, source);
    if (stays) stretches.push({ source: own, from: [start, footnotes ? start : end] });
    arrive(order.after.get(section));
    if (footnotes) stretches.push({ source: footnotes });
    at = end;
  }
  if (at < content.length) stretches.push({ source: content.slice(at), from: [at, content.length] });
  return labels.settle(joinStretches(stretches, file, lineEnd));
}

/** Splices the changed sections into their files. What lies between them is copied as it is. */
export function writeFiles(work: Work, bodies: ReadonlyMap<Draft, Piece[]>, order: Order): TextFile[] {
  const byFile = groupBy(changedSections(work, bodies, order), ({ file }) => file);
  return work.base.files.map((file) => {
    const changed = byFile.get(file)?.sort((a, b) => a.start - b.start);
    const content = changed ? writeFile(work, bodies, order, file, changed) : file.content;
    return content === file.content ? file : { path: file.path, content };
  });
}
