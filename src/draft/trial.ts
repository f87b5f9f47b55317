import type { Application } from '../apply/application.js';
import { diffKeys } from '../compare/diff-keys.js';
import { lookOf } from '../compare/look.js';
import { cellSources, headingOf, markerOf, unitsOf } from '../compare/units.js';
import { isSpace, piecesOf } from '../compare/words.js';
import { type Finding, finding, quote } from '../findings/finding.js';
import { pointAt } from '../text/lines.js';
import { scanText } from '../text/scan.js';
import { nameOf, type Section, type Text } from '../text/text.js';

/** A draft applied to the old text. */
export type Trial = Pick<Application, 'files' | 'findings'>;

/** A heading or block, by what a reader sees of it: wrapping, bullets and the spelling of its markup do not count. */
interface Seen {
  key: string;
  source: string;
  section: Section;
}

/** A quotation starts this many characters before the first difference. */
const LEAD_IN = 20;

function wordsOf(markdown: string): string {
  const words = piecesOf(markdown).filter((run) => !isSpace(run));
  const address = (run: (typeof words)[number]): unknown => run.styles.find(({ name }) => name === 'link')?.close;
  return JSON.stringify(words.map((run) => [run.text, Object.keys(lookOf(run)).sort(), address(run)]));
}

function seenIn(section: Section, reading: Section): Seen[] {
  const heading = headingOf(reading);
  const blocks = unitsOf(reading).map((unit) => {
    const shape = [unit.kind, unit.quote, unit.depth, markerOf(unit)?.replace(/^[*+]$/, '-')];
    return { key: `${shape} ${cellSources(unit).map(wordsOf)}`, source: unit.prefix + unit.text, section };
  });
  return [
    { key: reading.level + wordsOf(heading), source: `${'#'.repeat(reading.level)} ${heading}`, section },
    ...blocks,
  ];
}

function describe(wanted: Seen | undefined, got: Seen | undefined): string {
  if (!wanted || !got) return wanted ? `lacks ${quote(wanted.source)}` : `also has ${quote(got?.source ?? '')}`;
  let same = 0;
  while (same < got.source.length && got.source[same] === wanted.source[same]) same++;
  const from = wanted.source.lastIndexOf(' ', same - LEAD_IN) + 1;
  return `has ${quote(got.source.slice(from))} for ${quote(wanted.source.slice(from))}`;
}

/** Where the result of a trial is not the edited text with its references corrected; once for each section. */
export function shortfalls({ files }: Trial, edited: Text, readings: ReadonlyMap<Section, Section>): Finding[] {
  // What stands before the first heading is reported when the draft is made.
  const headed = (text: Text): Section[] => text.sections.filter(({ kind }) => kind !== 'preamble');
  const readingOf = (section: Section): Section => readings.get(section) ?? section;
  const sourceOf = ({ file, start, end }: Section): string => file.content.slice(start, end);
  const isExact =
    files.length === edited.files.length &&
    files.every(({ path, content }, at) => content === edited.files[at]?.content && path === edited.files[at]?.path);
  if (isExact && [...readings].every(([own, reading]) => sourceOf(own) === sourceOf(reading))) return [];
  const [wanted, got] = [headed(edited), headed(scanText(files, edited.settings))];
  const found = new Map<Section, Finding>();
  for (const range of diffKeys(wanted.map(readingOf).map(sourceOf), got.map(sourceOf))) {
    const a = wanted.slice(range.aStart, range.aEnd).flatMap((section) => seenIn(section, readingOf(section)));
    const b = got.slice(range.bStart, range.bEnd).flatMap((section) => seenIn(section, section));
    const keys = (seen: Seen[]): string[] => seen.map(({ key }) => key);
    for (const { aStart, aEnd, bStart, bEnd } of diffKeys(keys(a), keys(b))) {
      const [lacked, extra] = [aStart < aEnd ? a[aStart] : undefined, bStart < bEnd ? b[bStart] : undefined];
      const section = (lacked ?? a[aStart - 1])?.section ?? wanted[Math.max(0, range.aStart - 1)];
      if (!section || found.has(section)) continue;
      found.set(
        section,
        finding('draft-differs', {
          message: `Applied to the old text, the draft does not give ${nameOf(section)} as it stands here: its result ${describe(lacked, extra)}.`,
          suggestion: 'Reword the item in the draft, or make this change by hand once the proposal is applied.',
          file: section.file.path,
          line: pointAt(section.file, section.start).line,
          instruction: nameOf(section),
        }),
      );
    }
  }
  return [...found.values()];
}

/** The errors that `apply` would stop at, as warnings: the author can still mend the draft. */
export function refusals({ findings }: Trial): Finding[] {
  return findings
    .filter(({ severity, rule }) => severity === 'error' && rule !== 'reference-to-removed')
    .map(({ message, file, line, instruction }) =>
      finding('draft-differs', {
        message: `Applied to the old text, the draft is refused. ${message}`,
        suggestion: 'Mend the edited text, or that item of the draft.',
        file,
        line,
        instruction,
      }),
    );
}
