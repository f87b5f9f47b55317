import type { Section, TextFile } from '../../text/text.js';
import { corrected, Draft } from '../draft.js';
import type { Work } from '../work.js';
import { type Piece, writeBody } from './body.js';
import { writeHeading, writeNewHeading } from './headings.js';
import type { Order } from './order.js';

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
): string {
  if (arrival instanceof Draft) {
    const { source, inline } = writeNewHeading(work, arrival.heading as NonNullable<Draft['heading']>);
    return source + writeBody(arrival, bodies.get(arrival) ?? [], lineEnd, inline);
  }
  const { file, bodyStart, end } = arrival;
  const draft = work.drafts.get(arrival);
  const pieces = draft && bodies.get(draft);
  const heading = writeHeading(work, arrival);
  if (!draft || !pieces) return heading + corrected(file.content, bodyStart, end, work.correctionsInBody(arrival));
  return (
    heading +
    writeBody(draft, pieces, lineEnd, arrival.level === 0) +
    trailingSpace(file.content.slice(arrival.start, end))
  );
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

/** Splices the changed sections into their files. What lies between them is copied as it is. */
export function writeFiles(work: Work, bodies: ReadonlyMap<Draft, Piece[]>, order: Order): TextFile[] {
  const { base, renumbering } = work;
  const changed = new Set<Section>([
    ...[...work.corrections].flatMap(([section, own]) =>
      own.some(({ before, after }) => before !== after) ? section : [],
    ),
    ...[...bodies.keys()].flatMap((draft) => draft.section ?? []),
    ...[...renumbering.fates.keys()].flatMap((number) => base.instructions.get(number) ?? []),
    ...[renumbering.titles, work.removed, order.before, order.after].flatMap((map) => [...map.keys()]),
    ...order.moved,
  ]);
  const byFile = new Map<TextFile, Section[]>();
  for (const section of changed) byFile.get(section.file)?.push(section) ?? byFile.set(section.file, [section]);
  return base.files.map((file) => {
    const sections = byFile.get(file)?.sort((a, b) => a.start - b.start);
    if (!sections) return file;
    const lineEnd = file.content[file.content.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
    const stretches: Stretch[] = [];
    const arrive = (arrivals: readonly (Section | Draft)[] = []): void => {
      for (const arrival of arrivals)
        stretches.push({ source: writeSection(work, bodies, arrival, lineEnd).replace(/\r?\n/g, lineEnd) });
    };
    let at = 0;
    for (const section of [...sections, undefined]) {
      const start = section?.start ?? file.content.length;
      if (at < start) stretches.push({ source: file.content.slice(at, start), from: [at, start] });
      if (!section) break;
      arrive(order.before.get(section));
      if (!work.removed.has(section) && !order.moved.has(section))
        stretches.push({ source: writeSection(work, bodies, section, lineEnd), from: [start, section.end] });
      arrive(order.after.get(section));
      at = section.end;
    }
    const content = joinStretches(stretches, file, lineEnd);
    return content === file.content ? file : { path: file.path, content };
  });
}
