import type { Change, Unread } from '../changeset/changeset.js';
import { designatorNamed } from '../changeset/place.js';
import { groupBy } from '../compare/group-by.js';
import { quote } from '../findings/finding.js';
import { findCorrections } from '../text/corrections.js';
import type { Section } from '../text/text.js';
import { type Asked, only } from './asked.js';
import { applyDesignator, bodyWithDesignator } from './changes/designator.js';
import { applyFootnote } from './changes/footnote.js';
import { applyIndexEntries } from './changes/index-entry.js';
import { applyInsert } from './changes/insert.js';
import { applyMappings } from './changes/mappings.js';
import { carryMerged } from './changes/merge.js';
import { addDestination, applyMove, checkDescribedMove } from './changes/move.js';
import { checkQuoted, leaveDeletedNote, reportEditsOfRemoved } from './changes/remove.js';
import { applyRename } from './changes/rename.js';
import { applyJoin, applySplit } from './changes/reparagraph.js';
import { applyReplace, replaceInHeadings } from './changes/replace.js';
import { applyRevise } from './changes/revise.js';
import { applyStrike } from './changes/strike.js';
import type { Draft } from './draft.js';
import { withBaseLabels } from './footnotes/base-labels.js';
import { withoutStandingNotes } from './footnotes/standing-notes.js';
import { type Claims, claimSections } from './headings/claims.js';
import { asNewInstruction } from './headings/instructions.js';
import { quoteHeading } from './headings/titles.js';
import { reportCollisions } from './numbers/collisions.js';
import { planNumbers } from './numbers/plan-numbers.js';
import { byFootnote } from './places/by-footnote.js';
import { bodyNamed } from './targets.js';
import type { Work } from './work.js';

// The order in which a proposal's changes are resolved. Each kind of change is a file in `changes/`.

function reportUnread(work: Work, { change, by }: Asked<Unread>): void {
  const message = `cannot be read: in ${quote(change.text)}, ${change.reason}.`;
  work.report('unread-item', by, change.instruction ?? by.item, message, {
    suggestion: 'Restate its directive in other words ("action": "restate"), or skip it.',
  });
}

/** Titles and new sections. Returns the section of each revision, and the headings that each replacement changed. */
function resolveHeadings(work: Work, asked: readonly Asked[]): [Claims, Map<Change, Section[]>] {
  for (const { change, by } of only(asked, 'rename')) applyRename(work, by, change);
  const revisions = only(asked, 'revise', 'term', 'footnote');
  const claims = claimSections(work, revisions);
  for (const one of only(asked, 'strike', 'insert', 'addExample')) quoteHeading(work, one);
  for (const { change, by } of only(asked, 'move')) addDestination(work, by, change);
  return [
    claims,
    new Map(only(asked, 'replace').map(({ change, by }) => [change, replaceInHeadings(work, by, change)])),
  ];
}

function resolveReferences({ base, renumbering, corrections }: Work): void {
  const { fates, added, titles, redirects } = renumbering;
  if (!fates.size && !added.size && !titles.size && !redirects.length) return;
  for (const [section, own] of groupBy(findCorrections(base, renumbering), ({ section }) => section))
    corrections.set(section, own);
}

/** The body that a change works on, if it works on one. Nothing, after an error, if that is not there. */
function bodyOf(work: Work, { change, by }: Asked, claims: Claims): Draft | undefined {
  const claimed = claims.get(change);
  if (claimed) return work.draftOf(claimed);
  if (change.type === 'strike') return bodyWithDesignator(work, by, change.target, designatorNamed(change.places));
  const edits =
    change.type === 'insert' || change.type === 'addExample' || change.type === 'join' || change.type === 'split';
  return edits ? bodyNamed(work, by, change.target) : undefined;
}

function resolveBody(work: Work, asked: Asked, claims: Claims): void {
  const { change, by } = asked;
  const draft = bodyOf(work, asked, claims);
  if (change.type === 'designator') applyDesignator(work, by, change);
  else if (change.type === 'mappings') applyMappings(work, by, change);
  else if (change.type === 'remove') checkQuoted(work, by, change);
  else if (change.type === 'move') applyMove(work, by, change);
  else if (!draft) return;
  else if (change.type === 'revise' || change.type === 'term') applyRevise(work, by, draft, change);
  else if (change.type === 'footnote') applyFootnote(work, by, draft, change);
  else if (change.type === 'strike') applyStrike(work, by, draft, change);
  else if (change.type === 'insert' || change.type === 'addExample') applyInsert(work, by, draft, change);
  else if (change.type === 'join') applyJoin(work, by, draft, change);
  else if (change.type === 'split') applySplit(work, by, draft, change);
}

/** Resolves every change against the base: numbers first, then headings, then references, then bodies. */
export function resolve(work: Work, all: readonly Asked[]): void {
  const written = all.map((one) => asNewInstruction(work, byFootnote(work.base, one)));
  for (const one of only(written, 'unread')) reportUnread(work, one);
  planNumbers(work, written);
  const [claims, replacedHeadings] = resolveHeadings(work, written);
  reportCollisions(work);
  resolveReferences(work);
  const asked = withBaseLabels(work, withoutStandingNotes(work, written, claims), claims);
  const revisions = only(asked, 'revise').filter(({ change }) => claims.has(change));
  for (const [draft, own] of groupBy(revisions, ({ change }) => work.draftOf(claims.get(change) as Section | Draft)))
    work.revisions.set(draft, own);
  for (const one of asked) resolveBody(work, one, claims);
  applyIndexEntries(work, only(asked, 'indexEntry'));
  for (const { change, by } of only(asked, 'replace'))
    applyReplace(work, by, change, replacedHeadings.get(change) ?? []);
  // These come last, because they depend on what the other changes did.
  for (const [number, fate] of work.renumbering.fates) {
    if (fate.kind === 'deleted') leaveDeletedNote(work, number);
    else if (fate.kind === 'merged') carryMerged(work, number, fate.into);
  }
  for (const { change, by } of only(asked, 'move')) if (change.descriptive) checkDescribedMove(work, by, change);
  reportEditsOfRemoved(work);
}
