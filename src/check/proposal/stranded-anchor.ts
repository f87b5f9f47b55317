import type { Touch } from '../../apply/application.js';
import { type Finding, finding, quote } from '../../findings/finding.js';
import type { Anchor } from '../../text/anchors.js';
import { sectionAt } from '../../text/citations.js';
import { pagesOf } from '../../text/pages.js';
import { sourceOf } from '../../text/source-of.js';
import { nameOf, type Section } from '../../text/text.js';
import type { Revised } from './revised.js';

// An anchor on a line of its own names the heading below it, but is a part of the section above.

const MAY_HAVE = /\s(?:name|id)=[^<>\n]*>(?:<\/a>)?[ \t]*\r?\n/;
const headingOf = ({ number, title }: Section): string => [number, title].filter(Boolean).join(' ');

interface Stranded {
  cause: Touch;
  /** What has become of the link, as the end of a sentence. */
  fate: string;
  /** Both the heading and its anchor are still there, but apart. */
  apart?: boolean;
}

/** `headings` are the touches of headings; `now` is the anchor of that name in the revised text. */
function strandedBy(headings: readonly Touch[], { section }: Anchor, now: Anchor | undefined): Stranded | undefined {
  const own = headings.findLast((touch) => touch.section === section);
  const found = now && headingOf(now.section);
  const expected = own?.after ?? headingOf(section);
  // A title may change with a reference in it, so an instruction is known by its number.
  if (found === expected || (section.number && now?.section.number === expected.split(' ')[0])) return undefined;
  const above = headings.find((touch) => touch.section?.file === section.file && touch.section.end === section.start);
  // A link whose anchor goes together with its heading is reported as any broken link is.
  if (!now) return above && !own ? { cause: above, fate: `its anchor goes with ${quote(above.before)}` } : undefined;
  const cause = own ?? headings.find(({ after }) => after === found) ?? above;
  const gone = own?.after === '' ? 'that is removed, and ' : '';
  return cause && { cause, fate: `${gone}its anchor is left at ${quote(found ?? '')}`, apart: !gone };
}

/** Links to an anchor that a proposal parts from the heading below it. */
export function anchorsStranded(revised: Revised): Finding[] {
  const { changeSet, base, touches } = revised.application;
  const headings = touches.filter(({ part }) => part === 'heading');
  const files = headings.length
    ? base.files.filter(({ content }) => content.includes('=') && MAY_HAVE.test(content))
    : [];
  if (!files.length) return [];
  const [before, after] = [pagesOf(base), pagesOf(revised.text)];
  const stranded = new Map<string, Stranded & { title: string }>();
  for (const file of files) {
    const anchors = after.all.find((page) => page.file.path === file.path);
    for (const anchor of before.anchorsOf(file)?.given.values() ?? []) {
      const { name, section, offset = section.start } = anchor;
      const found = offset < section.start && strandedBy(headings, anchor, anchors?.given.get(name));
      if (found) stranded.set(`${file.path}#${name}`, { ...found, title: headingOf(section) });
    }
  }
  return (stranded.size ? after.all : []).flatMap(({ file, sections }) =>
    sourceOf(file).links.flatMap((link) => {
      const destination = after.follow(link, file);
      const found = destination && stranded.get(`${destination.file?.path}#${destination.name}`);
      if (!found) return [];
      const citing = nameOf(sectionAt(sections, link.start));
      return finding(found.apart ? 'link-mismatch' : 'broken-link', {
        message: `${citing} links to #${destination.name} for ${quote(found.title)}, but ${found.fate}.`,
        suggestion: 'Revise the link, or put the anchor on the line of its heading.',
        file: changeSet.file,
        line: found.cause.line,
        item: found.cause.item,
        instruction: revised.formerOf(citing) ?? citing,
      });
    }),
  );
}
