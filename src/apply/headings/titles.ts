import type { Insert, Revise, Strike } from '../../changeset/changeset.js';
import { accepted, acceptedText, hasSureMarks, rejectedText } from '../../changeset/marks.js';
import type { ShownHeading } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { plainText, readInline, writeInline } from '../../text/inline.js';
import { nameOf, type Section } from '../../text/text.js';
import type { Asked } from '../asked.js';
import { passagesIn } from '../shown/quotation.js';
import { gistOfMarkdown, HALF_ALIKE, isSlip, keysOf, titleLikeness } from '../wording.js';
import type { Author, Work } from '../work.js';

// What the headings that a proposal shows do to the base's titles.

export const titleOf = (heading?: ShownHeading): string => writeInline(accepted(heading?.title ?? ''));

export function retitle(work: Work, by: Author, section: Section, title: string): void {
  if (keysOf(readInline(title)).join(' ') === keysOf(readInline(section.title)).join(' ')) return;
  const [earlier, cause] = [work.renumbering.titles.get(section), work.retitledBy.get(section)];
  if (earlier !== undefined && plainText(earlier) !== plainText(title) && cause?.item !== by.item) {
    work.report(
      'conflict',
      by,
      nameOf(section),
      `and item ${cause?.item} give ${nameOf(section)} different titles. Skip one of them.`,
      { severity: 'error' },
    );
  }
  work.renumbering.titles.set(section, title);
  work.retitledBy.set(section, by);
}

/** A heading shown only to say where we are. */
export function checkTitle(work: Work, by: Author, section: Section, title: string): void {
  const [said, held] = [gistOfMarkdown(title), gistOfMarkdown(section.title)];
  if (!said || said === held || gistOfMarkdown(work.renumbering.titles.get(section) ?? '') === said) return;
  work.report(
    'drift',
    by,
    nameOf(section),
    `shows the heading of ${nameOf(section)} as ${quote(title)}, but it reads ${quote(section.title)}. The heading stays as it is.`,
  );
}

/** The title that a change shows: the section's new one, or one quoted only to say where we are. */
export function claimTitle(work: Work, { change, by }: Asked<Revise>, section: Section): void {
  const { heading, marked, intent, places, children } = change;
  const inHeading = places.some((place) => place[0]?.unit === 'heading');
  const given = heading?.title ?? (inHeading ? passagesIn(children)[0]?.text : undefined) ?? '';
  const [title, was, isMarked] = [writeInline(accepted(given)), rejectedText(given), hasSureMarks(given)];
  if (!title || (section.kind === 'term' && !isMarked)) return;
  if (/^[[(]\w+(?:\.\d+)+[\])]/.test(title)) {
    work.report(
      'unread-item',
      by,
      nameOf(section),
      `shows two numbers in the heading of ${nameOf(section)}. Say "Renumber … to …", and show one.`,
    );
    return;
  }
  const [said, held] = [gistOfMarkdown(title), gistOfMarkdown(section.title)];
  const misread =
    said !== held && isSlip(said, held) && marked?.heading && gistOfMarkdown(titleOf(marked.heading)) === held;
  const shouted = title === title.toUpperCase() && said === held;
  if (misread || shouted) return;
  const showsPart = intent === 'context' || places.length > 0 || (intent === 'excerpt' && !change.named);
  const quoted = showsPart && !inHeading && !isMarked;
  const strikesOther = isMarked && was && titleLikeness(was, section.title) < HALF_ALIKE;
  if (quoted || strikesOther) checkTitle(work, by, section, was);
  if (!quoted) retitle(work, by, section, title);
}

/** The heading shown above a strike or an addition changes only where it is marked. */
export function quoteHeading(work: Work, { change, by }: Asked<Strike | Insert>): void {
  const section = change.target.kind === 'instruction' ? work.base.instructions.get(change.target.number) : undefined;
  const title = change.heading?.title ?? '';
  if (section && hasSureMarks(title)) retitle(work, by, section, acceptedText(title));
  else if (section) checkTitle(work, by, section, title);
}
