import type { Change, Revise } from '../changeset/changeset.js';
import { accepted, acceptedText, hasSureMarks, rejectedText } from '../changeset/marks.js';
import type { ShownHeading } from '../changeset/shown.js';
import { quote } from '../findings/finding.js';
import { type InstructionNumber, isUnder, parentOf, stepNumber } from '../references/number.js';
import { successorOf } from '../references/number-map.js';
import { plainText, readInline, writeInline } from '../text/inline.js';
import { nameOf, type Section } from '../text/text.js';
import { Draft, type NewHeading } from './draft.js';
import type { Asked } from './numbers/plan.js';
import { passagesIn } from './shown/quotation.js';
import { HEADINGS, indexOf, labelAbove, reportMissing, sectionOf, titled } from './targets.js';
import { gistOfMarkdown, isSlip, keysOf, titleLikeness } from './wording.js';
import type { Author, Work } from './work.js';

// Which section each shown heading is, and what it does to that section's title. Anchors depend on both.

/** The base's section, or a new one, for each change that shows text. */
export type Claims = Map<Change, Section | Draft>;

/** Two titles this alike head one subject. */
const SAME_SUBJECT = 0.6;

const titleOf = (heading?: ShownHeading): string => writeInline(accepted(heading?.title ?? ''));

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

export function addSection(work: Work, heading: NewHeading): Draft {
  const draft = new Draft(work, heading.number ?? plainText(heading.title));
  draft.heading = heading;
  work.fresh.push(draft);
  if (heading.number) work.renumbering.added.add(heading.number);
  return draft;
}

/** New text uses new numbers, but an author may show an instruction under its old one: the title tells. */
function shownSection(work: Work, number: InstructionNumber, { heading, intent }: Revise): Section | undefined {
  const { instructions } = work.base;
  const [resident, incoming] = [number, work.oldNumberOf(number) ?? work.aliases.get(number) ?? ''].map((old) =>
    instructions.get(old),
  );
  const likeness = (section?: Section): number =>
    Math.max(
      ...[rejectedText, acceptedText].map((view) => titleLikeness(view(heading?.title ?? ''), section?.title ?? '')),
    );
  if (intent === 'add') return incoming && heading?.number.includes('<ins') ? incoming : undefined;
  const leaves = work.renumbering.fates.has(number) && work.renumbering.fates.get(number)?.kind !== 'deleted';
  if (!leaves) return resident ?? incoming;
  if (incoming) return likeness(resident) > Math.max(likeness(incoming), 0.8) ? resident : incoming;
  return likeness(resident) >= SAME_SUBJECT || !heading?.title ? resident : undefined;
}

function claimInstruction(
  work: Work,
  { change, by }: Asked<Revise>,
  number: InstructionNumber,
): Section | Draft | undefined {
  const { heading, named, intent, children, places } = change;
  const { instructions } = work.base;
  const known =
    named && intent !== 'add'
      ? (instructions.get(number) ?? instructions.get(work.oldNumberOf(number) ?? ''))
      : shownSection(work, number, change);
  const shown = acceptedText(heading?.number ?? '').match(/\w+(?:\.\d+)+/)?.[0];
  if (
    known?.number &&
    named &&
    shown &&
    ![known.number, successorOf(work.renumbering, known.number)].includes(shown) &&
    shown.length <= known.number.length + 1
  ) {
    return work.report(
      'no-match',
      by,
      number,
      `names ${number} but shows the heading ${shown}, and no item renumbers the one to the other. Correct the number, or say "[renumber to ${shown}]".`,
    );
  }
  if (known) return known;
  const partial =
    places.length > 0 ||
    intent === 'context' ||
    intent === 'excerpt' ||
    change.current ||
    children.some((each) =>
      each.type === 'note' ? each.keeps.length > 0 || (/\w/.test(each.text) && each.rest) : each.text.includes('<del'),
    );
  const title = titleOf(heading);
  if (partial || (!heading && intent !== 'add')) return reportMissing(work, by, change.target);
  if (!title && !passagesIn(children).length)
    return work.report('unread-item', by, number, `adds ${number} but shows neither its heading nor its text.`);
  const twice = work.fresh.find((draft) => draft.heading?.number === number && draft.heading.by.item === by.item);
  if (twice) return twice;
  if (named && intent !== 'add')
    work.report(
      'assumed',
      by,
      number,
      `revises ${number}, which is not in the text. It is added as a new instruction.`,
    );
  const section = change.beside && instructions.get(change.beside.number);
  return addSection(work, {
    kind: 'instruction',
    number,
    title,
    announced: intent === 'add',
    ...(section && change.beside && { beside: { relation: change.beside.relation, section } }),
    by,
  });
}

function claimUnnumbered(
  work: Work,
  { change, by }: Asked<Revise>,
  previous: Section | Draft | undefined,
): Section | Draft | undefined {
  const { target, heading, intent } = change;
  const { base } = work;
  const [was, title] = [rejectedText(heading?.title ?? ''), titleOf(heading)];
  if (target.kind === 'term') {
    const name = hasSureMarks(heading?.title ?? '') && was ? was : target.term;
    const renamed = [...work.renumbering.titles].find(
      ([section, now]) => section.kind === 'term' && gistOfMarkdown(now) === gistOfMarkdown(name),
    )?.[0];
    const [known] = [
      ...titled(base, name, ['term']),
      ...(renamed ? [renamed] : []),
      ...titled(base, name, heading?.level === 1 ? HEADINGS : []),
    ];
    if (known) return known;
    const [near] =
      intent === 'add'
        ? []
        : titled(base, name, ['term'], true).filter(
            (section) => Math.abs(plainText(section.title).length - name.length) < 2 && section.title[0] === name[0],
          );
    if (near)
      work.report(
        'drift',
        by,
        nameOf(near),
        `shows the term ${quote(name)}, which is taken for the glossary's ${quote(near.title)}.`,
      );
    if (near) return near;
    if (
      !passagesIn(change.children).length ||
      change.places.length ||
      change.children.some((each) => each.text.includes('<del')) ||
      !base.sections.some((section) => section.kind === 'glossary')
    )
      return reportMissing(work, by, target);
    return addSection(work, { kind: 'term', title: title || target.term, by });
  }
  if (target.kind !== 'heading' || intent !== 'add') {
    const named = target.kind === 'heading' && was ? { ...target, title: was } : target;
    const found = named.kind === 'heading' ? titled(base, named.title, HEADINGS, true) : [];
    // An author's own subheading, with nothing under it, is no part of the text.
    if (named.kind === 'heading' && !found.length && !change.children.length && !hasSureMarks(heading?.title ?? ''))
      return undefined;
    const from =
      previous && !(previous instanceof Draft) && found.length > 1 ? indexOf(base, previous) : Number.POSITIVE_INFINITY;
    return found.find((section) => indexOf(base, section) > from) ?? sectionOf(work, by, named);
  }
  if (!previous)
    return work.report(
      'unread-item',
      by,
      title,
      `adds the heading ${quote(title)} without showing the heading that it follows.`,
    );
  return addSection(work, {
    kind: 'other',
    title,
    beside: { relation: 'after', section: previous },
    ...(heading?.level && { level: heading.level }),
    by,
  });
}

function claimTitle(work: Work, { change, by }: Asked<Revise>, section: Section): void {
  const { heading, marked, intent, places, children } = change;
  const inHeading = places.some((place) => place[0]?.unit === 'heading');
  const given = heading?.title ?? (inHeading ? passagesIn(children)[0]?.text : undefined);
  const title = writeInline(accepted(given ?? ''));
  if (!title || (section.kind === 'term' && !hasSureMarks(given ?? ''))) return;
  const [said, held] = [gistOfMarkdown(title), gistOfMarkdown(section.title)];
  const misread = isSlip(said, held) && marked?.heading && gistOfMarkdown(titleOf(marked.heading)) === held;
  const quoted =
    !inHeading &&
    !hasSureMarks(given ?? '') &&
    (intent === 'context' || places.length > 0 || (intent === 'excerpt' && !change.named));
  const shouted = title === title.toUpperCase() && said === held;
  if (misread || shouted) return;
  if (
    quoted ||
    (hasSureMarks(given ?? '') &&
      rejectedText(given ?? '') &&
      titleLikeness(rejectedText(given ?? ''), section.title) < 0.5)
  )
    checkTitle(work, by, section, rejectedText(given ?? ''));
  if (!quoted) retitle(work, by, section, title);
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

/** A group label shown above an instruction: the base's own, the base's in other words, or a new one. */
function claimLabel(work: Work, by: Author, label: string, claimed: Section | Draft): void {
  const { base } = work;
  const [was, title] = [rejectedText(label), writeInline(accepted(label))];
  const isNew = claimed instanceof Draft;
  const number = isNew ? (claimed.heading?.number ?? '') : '';
  const holder = isNew
    ? [number, stepNumber(number, 1)].map((other) => base.instructions.get(other)).find(Boolean)
    : claimed;
  const same = titled(base, was, ['label'], true);
  const above = holder && labelAbove(base, holder);
  const existing =
    (above && same.includes(above) ? above : same[0]) ??
    (was && above && (!isNew || titleLikeness(was, above.title) >= SAME_SUBJECT) ? above : undefined);
  if (existing && !title) work.removed.set(existing, by);
  else if (existing) retitle(work, by, existing, title);
  else if (title) addSection(work, { kind: 'label', title, beside: { relation: 'before', section: claimed }, by });
  if (existing && isNew && claimed.heading) claimed.heading.under = existing;
}

/** Finds or makes the section of every change that shows an instruction, a term or a heading. */
export function claimSections(work: Work, revisions: readonly Asked<Revise>[]): Claims {
  const claims: Claims = new Map();
  let previous: Section | Draft | undefined;
  for (const asked of revisions) {
    const { change, by } = asked;
    const { target } = change;
    if (change.type === 'designator') continue;
    const claimed =
      target.kind === 'instruction'
        ? claimInstruction(work, asked, target.number)
        : claimUnnumbered(work, asked, previous);
    if (!claimed) continue;
    claims.set(change, claimed);
    if (!(claimed instanceof Draft)) claimTitle(work, asked, claimed);
    if (change.label) claimLabel(work, by, change.label, claimed);
    previous = claimed;
  }
  for (const { heading } of work.fresh) {
    const parent = heading?.number && parentOf(heading.number);
    const chapter =
      parent && !parent.includes('.') && [...work.base.instructions.keys()].some((other) => isUnder(other, parent));
    if (heading?.number && parent && !chapter && !work.willHave(parent)) {
      work.report(
        'missing-target',
        heading.by,
        heading.number,
        `shows ${heading.number}, but neither that nor its parent ${parent} is in the text. Is the number wrong, or an earlier proposal missing?`,
      );
    }
  }
  return claims;
}
