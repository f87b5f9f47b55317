import type { Revise } from '../../changeset/changeset.js';
import { accepted, hasMarks, hasStrikes, hasSureMarks, rejectedText } from '../../changeset/marks.js';
import type { ShownHeading } from '../../changeset/shown.js';
import { quote } from '../../findings/finding.js';
import { stepNumber } from '../../references/number.js';
import { plainText, writeInline } from '../../text/inline.js';
import { nameOf, type Section } from '../../text/text.js';
import type { Asked } from '../asked.js';
import { Draft } from '../draft.js';
import { passagesIn } from '../shown/quotation.js';
import { HEADINGS, indexOf, labelAbove, reportMissing, sectionOf, titled } from '../targets.js';
import { gistOfMarkdown, SAME_SUBJECT, titleLikeness } from '../wording.js';
import type { Author, Work } from '../work.js';
import { addSection } from './add-section.js';
import { retitle, titleOf } from './titles.js';

// Which glossary term, group label or other unnumbered heading a shown heading is.

function knownTerm(work: Work, name: string, heading: ShownHeading | undefined): Section | undefined {
  const { base, renumbering } = work;
  const renamed = [...renumbering.titles].find(
    ([section, now]) => section.kind === 'term' && gistOfMarkdown(now) === gistOfMarkdown(name),
  );
  return (
    titled(base, name, ['term'])[0] ??
    renamed?.[0] ??
    (heading?.level === 1 ? titled(base, name, HEADINGS)[0] : undefined)
  );
}

export function claimTerm(work: Work, { change, by }: Asked<Revise>, term: string): Section | Draft | undefined {
  const { heading, intent, children, places } = change;
  const { base } = work;
  const name = (hasSureMarks(heading?.title ?? '') && rejectedText(heading?.title ?? '')) || term;
  const known = knownTerm(work, name, heading);
  if (known) return known;
  const isMisspelt = ({ title }: Section): boolean =>
    title[0] === name[0] && Math.abs(plainText(title).length - name.length) < 2;
  const near = intent === 'add' ? undefined : titled(base, name, ['term'], true).find(isMisspelt);
  if (near) {
    work.report(
      'drift',
      by,
      nameOf(near),
      `shows the term ${quote(name)}, which is taken for the glossary's ${quote(near.title)}.`,
    );
    return near;
  }
  const defines = passagesIn(children).length > 0 && !places.length && !children.some(({ text }) => hasStrikes(text));
  if (!defines || !base.sections.some(({ kind }) => kind === 'glossary')) return reportMissing(work, by, change.target);
  return addSection(work, { kind: 'term', title: titleOf(heading) || term, by });
}

/** Of several headings with one title, the first after `previous`, the section that the proposal showed last. */
export function claimHeading(
  work: Work,
  { change, by }: Asked<Revise>,
  written: string,
  previous: Section | Draft | undefined,
): Section | Draft | undefined {
  const { heading, intent, children } = change;
  const { base } = work;
  if (intent === 'add') {
    const title = titleOf(heading);
    if (!previous)
      return work.report(
        'unread-item',
        by,
        title,
        `adds the heading ${quote(title)} without showing the heading that it follows.`,
      );
    const level = heading?.level && { level: heading.level };
    return addSection(work, { kind: 'other', title, beside: { relation: 'after', section: previous }, ...level, by });
  }
  const title = rejectedText(heading?.title ?? '') || written;
  const found = titled(base, title, HEADINGS, true);
  // An author's own subheading, with nothing under it, is no part of the text.
  if (!found.length && !children.length && !hasSureMarks(heading?.title ?? '')) return undefined;
  const follows = (section: Section): boolean =>
    previous !== undefined && !(previous instanceof Draft) && indexOf(base, section) > indexOf(base, previous);
  return found.find(follows) ?? sectionOf(work, by, { kind: 'heading', title });
}

/** The base's label that a shown one stands for: one in the same words, or else the one above that instruction. */
function labelMeant({ base }: Work, was: string, claimed: Section | Draft): Section | undefined {
  const isNew = claimed instanceof Draft;
  const number = isNew ? (claimed.heading?.number ?? '') : '';
  const holder = isNew ? (base.instructions.get(number) ?? base.instructions.get(stepNumber(number, 1))) : claimed;
  const above = holder && labelAbove(base, holder);
  const same = titled(base, was, ['label'], true);
  if (same.length) return above && same.includes(above) ? above : same[0];
  return was && above && (!isNew || titleLikeness(was, above.title) >= SAME_SUBJECT) ? above : undefined;
}

/** A group label shown above an instruction: the base's own, the base's in other words, or a new one. */
export function claimLabel(work: Work, by: Author, label: string, claimed: Section | Draft): void {
  const title = writeInline(accepted(label));
  const existing = labelMeant(work, rejectedText(label), claimed);
  if (existing && !title) work.removed.set(existing, by);
  else if (existing) retitle(work, by, existing, title);
  else if (title) {
    addSection(work, { kind: 'label', title, beside: { relation: 'before', section: claimed }, by });
    const name = claimed instanceof Draft ? claimed.name : nameOf(claimed);
    if (!hasMarks(label))
      work.report('assumed', by, name, `shows ${quote(title)} above ${name}. It is added as a new group label.`);
  }
  if (existing && claimed instanceof Draft && claimed.heading) claimed.heading.under = existing;
}
