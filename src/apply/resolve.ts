import type { Insert, Move, Revise, Strike } from '../changeset/changeset.js';
import { acceptedText, hasMarks } from '../changeset/marks.js';
import type { Target } from '../changeset/place.js';
import { quote } from '../findings/finding.js';
import { isUnder } from '../references/number.js';
import { findCorrections } from '../text/corrections.js';
import type { Section } from '../text/text.js';
import { asDesignator, designatorLists, reviseDesignators, termIn } from './changes/designator.js';
import { applyFootnote } from './changes/footnote.js';
import { applyIndexEntries } from './changes/index-entry.js';
import { applyInsert } from './changes/insert.js';
import { applyMappings } from './changes/mappings.js';
import { applyMove, applyReparagraph, carryMerged } from './changes/move.js';
import { applyRename, applyReplace, replaceInHeadings } from './changes/replace.js';
import { applyRevise } from './changes/revise.js';
import { applyStrike } from './changes/strike.js';
import { addSection, type Claims, checkTitle, claimSections, retitle } from './claims.js';
import { Draft } from './draft.js';
import { reportCollisions } from './numbers/collisions.js';
import { type Asked, only, planNumbers } from './numbers/plan.js';
import { plainShape } from './shown/additions.js';
import { passagesIn, wordingsIn } from './shown/quotation.js';
import { describeTarget, sectionOf } from './targets.js';
import { titleLikeness, Wording } from './wording.js';
import type { Author, Work } from './work.js';

const asDraft = (work: Work, claimed: Section | Draft): Draft =>
  claimed instanceof Draft ? claimed : work.draftOf(claimed);

/** The body that a target names: the base's, or that of an instruction which the proposal adds. */
function draftFor(work: Work, by: Author, target: Target, term?: string): Draft | undefined {
  const lists =
    term !== undefined && (target.kind !== 'instruction' || !target.number.includes('.'))
      ? designatorLists(work, term).filter(
          ({ number = '' }) => target.kind !== 'instruction' || `${number}.`.startsWith(`${target.number}.`),
        )
      : [];
  if (term !== undefined && lists.length) {
    const list = work.choose(
      by,
      term,
      `names the designator ${quote(term)}`,
      lists,
      (section) => section.number ?? section.title,
    );
    return list && work.draftOf(list);
  }
  const fresh =
    target.kind === 'instruction' && !work.base.instructions.has(target.number)
      ? work.fresh.find((draft) => draft.name === target.number)
      : undefined;
  const claimed = fresh ?? sectionOf(work, by, target);
  return claimed && asDraft(work, claimed);
}

function revise(work: Work, { change, by }: Asked<Revise>, claims: Claims): void {
  const claimed = claims.get(change);
  if (change.type === 'designator') {
    const named = change.places[0]?.at(-1)?.quoted;
    const passages = passagesIn(change.children);
    const draft = draftFor(work, by, change.target, named ?? termIn(passages[0]));
    if (draft)
      reviseDesignators(
        work,
        by,
        draft,
        passages.map((passage) => asDesignator(draft, passage, named)),
        change.intent === 'add' ? [] : change.places,
      );
  } else if (claimed && !(change.type === 'footnote' && applyFootnote(work, by, asDraft(work, claimed), change))) {
    applyRevise(work, by, asDraft(work, claimed), change);
  }
}

/** Whether the proposal itself shows, in `draft`, text that is now in `source`. */
function showsTextOf(
  asked: readonly Asked[],
  claims: Claims,
  work: Work,
  draft: Draft,
  source: Draft,
  by: Author,
): boolean {
  return only(asked, 'revise').some(({ change, by: other }) => {
    const claimed = claims.get(change);
    if (!claimed || asDraft(work, claimed) !== draft || !passagesIn(change.children).length) return false;
    const shown = wordingsIn(change.children).concat(
      passagesIn(change.children).map(({ text }) => new Wording(acceptedText(text))),
    );
    const inFull =
      other.item === by.item &&
      !change.places.length &&
      change.intent !== 'excerpt' &&
      draft.section !== undefined &&
      change.children.every((each) => each.type === 'passage' && !hasMarks(each.text));
    const own = (wording: Wording): boolean =>
      draft !== source && draft.slots.some((slot) => new Wording(slot.plain).gist === wording.gist);
    return (
      inFull ||
      source.slots.some(
        (slot) =>
          slot.block.kind !== 'label' &&
          shown.some((wording) => !own(wording) && wording.likeness(new Wording(slot.plain)) > 0.8),
      )
    );
  });
}

function move(work: Work, { change, by }: Asked<Move>, asked: readonly Asked[], claims: Claims): void {
  const from = draftFor(work, by, change.target);
  const to = from && draftFor(work, by, change.to);
  if (!from || !to) return;
  const shown = showsTextOf(asked, claims, work, to, from, by);
  if (!shown || (from !== to && !change.swap)) applyMove(work, by, from, shown ? undefined : to, change);
}

/** "Relocate the content" is only a description, which is in order as long as other changes do the work. */
function checkDescribedMove(work: Work, { change, by }: Asked<Move>): void {
  const number = change.target.kind === 'instruction' ? change.target.number : '';
  const section = work.base.instructions.get(number);
  if (work.renumbering.fates.has(number) || (section && work.drafts.get(section)?.changed)) return;
  const to = describeTarget(change.to);
  const arrives = [...work.fresh, ...work.drafts.values()].some(
    (draft) => draft.changed && draft.section !== section && (draft.name === to || isUnder(draft.name, to)),
  );
  if (arrives)
    work.report(
      'assumed',
      by,
      number,
      `moves text from ${number} to ${to} without saying exactly which. What it shows is added, and nothing is taken from ${number}.`,
    );
  else
    work.report(
      'unread-item',
      by,
      number,
      `moves text from ${number} without saying exactly which, or where. Name the paragraphs or examples, and the instruction that takes them.`,
    );
}

function quoteHeading(work: Work, { change, by }: Asked<Strike | Insert>): void {
  const section = change.target.kind === 'instruction' ? work.base.instructions.get(change.target.number) : undefined;
  const title = change.heading?.title ?? '';
  if (section && /<(?:del|ins)>/.test(title)) retitle(work, by, section, acceptedText(title));
  else if (section) checkTitle(work, by, section, title);
}

/** "Add:" above a heading that the base lacks, or has for another subject, adds an instruction. */
function asNewInstruction({ base }: Work, asked: Asked): Asked {
  const { change, by } = asked;
  if (
    change.type !== 'insert' ||
    change.unit ||
    change.destination?.place.length ||
    change.target.kind !== 'instruction' ||
    !change.heading?.title
  )
    return asked;
  if (
    titleLikeness(acceptedText(change.heading.title), base.instructions.get(change.target.number)?.title ?? '') >= 0.5
  )
    return asked;
  const { target, heading, children, position } = change;
  return {
    change: { type: 'revise', target, places: [], intent: 'add', named: true, heading, children, position },
    by,
  };
}

/** Resolves every change against the base: numbers first, then headings, then references, then bodies. */
export function resolve(work: Work, all: readonly Asked[]): void {
  const { base, renumbering } = work;
  const asked = all.map((one) => asNewInstruction(work, one));
  for (const { change, by } of only(asked, 'unread')) {
    work.report(
      'unread-item',
      by,
      change.instruction ?? by.item,
      `cannot be read: in ${quote(change.text)}, ${change.reason}. Restate it, or skip it.`,
      { decision: { action: 'restate', item: by.item, directive: change.text } },
    );
  }
  planNumbers(work, asked);
  for (const { change, by } of only(asked, 'rename')) applyRename(work, by, change);
  const claims = claimSections(work, only(asked, 'revise', 'term', 'designator', 'footnote'));
  for (const one of only(asked, 'strike', 'insert', 'addExample')) quoteHeading(work, one);
  const moves = only(asked, 'move').filter(({ change }) => !change.descriptive);
  for (const {
    change: { to, title },
    by,
  } of moves) {
    if (to.kind === 'instruction' && title && !work.willHave(to.number))
      addSection(work, { kind: 'instruction', number: to.number, title, by });
  }
  const replacements = only(asked, 'replace').map((one) => ({
    ...one,
    headings: replaceInHeadings(work, one.by, one.change),
  }));
  reportCollisions(work);
  if (renumbering.fates.size || renumbering.added.size || renumbering.titles.size || renumbering.redirects.length) {
    for (const correction of findCorrections(base, renumbering))
      work.corrections.get(correction.section)?.push(correction) ??
        work.corrections.set(correction.section, [correction]);
  }
  for (const { change, by } of asked) {
    if (change.type === 'strike' || change.type === 'insert' || change.type === 'addExample') {
      const draft = draftFor(
        work,
        by,
        change.target,
        change.type === 'strike'
          ? change.places[0]?.flatMap((step) =>
              step.unit === 'designator' ? (step.quoted ?? step.about ?? '') : [],
            )[0]
          : undefined,
      );
      if (draft && change.type === 'strike') applyStrike(work, by, draft, change);
      else if (draft && change.type !== 'strike') applyInsert(work, by, draft, change);
    } else if (change.type === 'join' || change.type === 'split') {
      const draft = draftFor(work, by, change.target);
      if (draft) applyReparagraph(work, by, draft, change);
    } else if (change.type === 'mappings') applyMappings(work, by, change);
    else if (change.type === 'move' && !change.descriptive) move(work, { change, by }, asked, claims);
    else if ('places' in change && 'children' in change) revise(work, { change: change as Revise, by }, claims);
  }
  applyIndexEntries(work, only(asked, 'indexEntry'));
  for (const { change, by, headings } of replacements) applyReplace(work, by, change, headings);
  for (const [number, fate] of renumbering.fates) {
    if (fate.kind !== 'deleted' && fate.kind !== 'merged') continue;
    const [draft, by] = [work.draftOf(base.instructions.get(number) as Section), work.causes.get(number) as Author];
    const into = fate.kind === 'merged' ? base.instructions.get(work.oldNumberOf(fate.into) ?? fate.into) : undefined;
    if (fate.kind === 'deleted') {
      for (const at of draft.slots.keys()) draft.remove(at, by);
      draft.additions.clear();
      draft.add(0, [{ shape: plainShape('paragraph', 0), text: base.settings.deletedNote, by }]);
    } else if (
      into &&
      !work.struck.has(number) &&
      !showsTextOf(asked, claims, work, work.draftOf(into), draft, by) &&
      !work.shownInFull.has(into)
    )
      carryMerged(by, draft, work.draftOf(into));
  }
  for (const one of only(asked, 'move')) if (one.change.descriptive) checkDescribedMove(work, one);
}
