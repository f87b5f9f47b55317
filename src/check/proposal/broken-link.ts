import type { Touch } from '../../apply/application.js';
import { type Finding, finding } from '../../findings/finding.js';
import { findLinks } from '../../references/links.js';
import { sectionAt } from '../../text/citations.js';
import type { InnerLink } from '../../text/inner-links.js';
import { pointAt } from '../../text/lines.js';
import { pagesOf } from '../../text/pages.js';
import { sourceOf } from '../../text/source-of.js';
import type { Section } from '../../text/text.js';
import { brokenLinks } from '../text/broken-link.js';
import { linkMismatches } from '../text/link-mismatch.js';
import type { Revised } from './revised.js';
import { anchorsStranded } from './stranded-anchor.js';

const GIVEN_NAME = /\s(?:name|id)=["']([^"']+)|\{:?\s?#([^\s{}]+)/g;

const linksIn = (text: string): string[] => findLinks(text, []).map(({ start, end }) => text.slice(start, end));
const namesIn = (text: string): string[] => [...text.matchAll(GIVEN_NAME)].map((match) => match[1] ?? match[2] ?? '');

/** The names that a touch takes out of a block. */
const lostNames = ({ part, before, after }: Touch): string[] =>
  part === 'block' ? namesIn(before).filter((name) => !namesIn(after).includes(name)) : [];

/** The terms and other headings that go or change. Instructions follow the renumbering, which reports its own. */
const headingsTouched = (touches: readonly Touch[]): Map<Section | undefined, Touch> =>
  new Map(
    touches.flatMap((touch) =>
      touch.part === 'heading' && touch.section && !touch.section.number ? [[touch.section, touch]] : [],
    ),
  );

function linksAstray(revised: Revised, withWritten: boolean): Finding[] {
  const { changeSet, base, touches } = revised.application;
  const written = new Map(
    (withWritten ? touches : []).flatMap((touch) =>
      linksIn(touch.after)
        .filter((link) => !touch.before.includes(link))
        .map((link) => [link, touch] as const),
    ),
  );
  const lost = new Map(touches.flatMap((touch) => lostNames(touch).map((name) => [name, touch] as const)));
  const headings = headingsTouched(touches);
  const losesAnchors = lost.size > 0 || headings.size > 0;
  if (!written.size && !losesAnchors) return [];

  const pages = pagesOf(revised.text);
  const originals = new Map(base.files.map((file) => [file.path, file]));
  const causes = new Map<string, Touch>();
  const links = pages.all.flatMap(({ file, sections }): InnerLink[] => {
    const original = originals.get(file.path);
    if (original === file && !losesAnchors) return [];
    return sourceOf(file).links.flatMap((link) => {
      const source = file.content.slice(link.start, link.end);
      const writer = written.get(source);
      const destination = (writer || losesAnchors) && pages.follow(link, file);
      if (!destination || (!writer && (destination.anchor || !destination.name))) return [];
      const was =
        original && (!writer || original.content.includes(source)) ? pagesOf(base).follow(link, original) : undefined;
      const cause = writer ?? lost.get(destination.name) ?? headings.get(was?.anchor?.section);
      if (!cause) return [];
      // A link that this file already had keeps its faults, unless it was sound.
      if (was && (!was.file || (was.name && !was.anchor) || destination.anchor)) return [];
      const { line, column } = pointAt(file, link.start);
      causes.set(`${file.path}:${line}:${column}`, cause);
      return { section: sectionAt(sections, link.start), link, destination };
    });
  });
  const faults = links.length ? [...brokenLinks(revised.text, links), ...linkMismatches(revised.text, links)] : [];
  return faults.flatMap(({ rule, file, line, column, message, suggestion, instruction }) => {
    const cause = causes.get(`${file}:${line}:${column}`);
    if (!cause) return [];
    // The revised text is not on disk yet, so the finding stands where the proposal causes it.
    const place = {
      file: changeSet.file,
      line: cause.line,
      item: cause.item,
      instruction: revised.formerOf(instruction) ?? instruction,
    };
    return finding(rule, { message, ...(suggestion && { suggestion }), ...place });
  });
}

/** Links whose anchor a proposal removes or strands and, `withWritten`, those that it writes and that lead nowhere or astray. */
export function linksBroken(revised: Revised, withWritten: boolean): Finding[] {
  return [...linksAstray(revised, withWritten), ...anchorsStranded(revised)];
}
